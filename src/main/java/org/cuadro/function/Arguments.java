package org.cuadro.function;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cuadro.data.AgeLabels;
import org.cuadro.data.InputShape;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.data.Value;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.wording.Refusal;

/** The cells passed to a named function, read as what the analyst meant. A function's body asks for them by name. */
public final class Arguments {
    private final NamedFunction function;
    private final Map<String, List<Value>> cells = new HashMap<>();
    private final int rows;
    private final boolean unknownRow;

    Arguments(NamedFunction function, List<Grid> passed) {
        this.function = function;
        int filled = 0;
        for (int index = 0; index < function.parameters().size(); index++) {
            Parameter parameter = function.parameters().get(index);
            List<Value> values = read(parameter, index < passed.size() ? passed.get(index) : Grid.OMITTED);
            cells.put(parameter.name(), values);
            if (parameter.kind() == Parameter.Kind.AGES || parameter.kind() == Parameter.Kind.COLUMN) {
                filled = Math.max(filled, values.size());
            }
        }
        List<Value> labels = cells.getOrDefault("ages", List.of());
        unknownRow = function.shape().unknownAge() == InputShape.UnknownRow.KEEP
                && !labels.isEmpty()
                && AgeLabels.isUnknown(labels.get(labels.size() - 1).text());
        rows = filled - (unknownRow ? 1 : 0);
    }

    private static List<Value> read(Parameter parameter, Grid grid) {
        if (parameter.kind().isRange()
                ? Math.min(grid.height(), grid.width()) > 1
                : grid.cells().size() > 1) {
            throw new Refusal(
                    parameter.kind().isRange() ? "function.not-a-line" : "function.not-one-value", parameter.name());
        }
        List<Value> values = grid.cells();
        while (!values.isEmpty() && values.get(values.size() - 1).isEmpty()) {
            values.remove(values.size() - 1);
        }
        if (values.size() == 1 && parameter.zeroIsOmitted() && values.get(0).number() == 0) {
            values.clear();
        }
        if (values.isEmpty() && !parameter.isOptional()) {
            throw new Refusal("function.argument-missing", parameter.name());
        }
        return values;
    }

    /** The number of rows in the function's table. */
    public int rows() {
        return rows;
    }

    /** The groups of the argument {@code ages}. */
    public Ages ages() {
        List<String> labels = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            labels.add(cell("ages", row).text());
        }
        return AgeLabels.groups(labels, function.shape());
    }

    /** A column of the function's table, with no figure where a cell is empty. */
    public Series column(String name) {
        return Series.of(rows, row -> figure(name, row));
    }

    /** A range with a length of its own, without the empty cells at its end. */
    public Series list(String name) {
        return Series.of(values(name).size(), row -> figure(name, row));
    }

    public double number(String name) {
        return figure(name, 0);
    }

    public OptionalDouble optionalNumber(String name) {
        return Series.optional(number(name));
    }

    /** The group that a label names. A plain number is the lower bound of a five-year group. */
    public AgeGroup ageGroup(String name) {
        AgeGroup group = AgeLabels.group(cell(name, 0).text());
        return group.lower() == group.upper() ? new AgeGroup(group.lower(), group.lower() + 4) : group;
    }

    /** The value of an argument that is a setting, or else the setting's default. */
    public <T> T get(Setting<T> setting) {
        return settings().get(setting);
    }

    /** The arguments that are settings. A setting that is not among them has its default. */
    public Settings settings() {
        List<Setting<?>> declared = new ArrayList<>();
        function.parameters().forEach(parameter -> parameter.setting().ifPresent(declared::add));
        Settings settings = new Settings(declared, Map.of());
        for (Parameter parameter : function.parameters()) {
            if (parameter.setting().isPresent()) {
                settings = settings.with(
                        parameter.setting().get().name(),
                        cell(parameter.name(), 0).text());
            }
        }
        return settings;
    }

    /** The ages, and the arguments that are input columns, as the method's table. */
    public Table table() {
        Table table = cells.containsKey("ages") ? Table.of(ages()) : Table.ofRows(rows);
        for (Parameter parameter : function.parameters()) {
            if (parameter.column().isPresent()) {
                String key = parameter.column().get().key();
                table = table.with(key, column(parameter.name()));
                double unknown = unknownRow ? figure(parameter.name(), rows) : Series.NONE;
                table = Double.isNaN(unknown) ? table : table.withUnknown(key, unknown);
            }
        }
        return table;
    }

    private double figure(String name, int row) {
        Value value = cell(name, row);
        if (value instanceof Value.Text) {
            throw new Refusal("function.not-a-number", name, row + 1, value.text());
        }
        return value.number();
    }

    private Value cell(String name, int row) {
        List<Value> values = values(name);
        return row < values.size() ? values.get(row) : Value.empty();
    }

    private List<Value> values(String name) {
        List<Value> values = cells.get(name);
        if (values == null) {
            throw new IllegalArgumentException(function.name() + " has no argument " + name);
        }
        return values;
    }
}
