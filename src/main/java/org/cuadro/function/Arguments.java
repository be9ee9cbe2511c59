package org.cuadro.function;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.cuadro.data.AgeLabels;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.data.Value;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.wording.Refusal;

/**
 * The cells passed to a named function, read as what the analyst meant. A function's body asks for them by name.
 *
 * <p>The rules are the same in every host. A host passes an error or a logical value as its name, such as {@code #N/A}
 * or {@code TRUE}, and it is refused.
 */
public final class Arguments {
    private static final Pattern ERROR_OR_LOGICAL = Pattern.compile("#[A-Z][A-Z0/_]+[!?]?|TRUE|FALSE");

    /** Day 0 of a spreadsheet's serial dates, for every day since March 1900. */
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    private static final int LAST_SERIAL_DATE = 2_958_465;

    private final NamedFunction function;
    private final Map<String, List<Value>> cells = new HashMap<>();
    private final TableRows span;
    private final int rows;

    Arguments(NamedFunction function, List<Grid> passed) {
        this.function = function;
        Map<String, List<Value>> table = new LinkedHashMap<>();
        for (int index = 0; index < function.parameters().size(); index++) {
            Parameter parameter = function.parameters().get(index);
            List<Value> values = read(parameter, index < passed.size() ? passed.get(index) : Grid.OMITTED);
            cells.put(parameter.name(), values);
            if (TableRows.includes(parameter) && !values.isEmpty()) {
                table.put(parameter.name(), values);
            }
        }
        span = TableRows.of(table, function.shape());
        rows = span.count();
    }

    /** An argument's cells in order, or none if it was left out. */
    private static List<Value> read(Parameter parameter, Grid grid) {
        boolean range = parameter.kind().isRange();
        if ((range ? Math.min(grid.height(), grid.width()) : Math.max(grid.height(), grid.width())) > 1) {
            throw new Refusal(range ? "function.not-a-line" : "function.not-one-value", parameter.name());
        }
        List<Value> values = grid.cells();
        for (int index = 0; index < values.size(); index++) {
            Value value = values.get(index);
            if (value instanceof Value.Text
                    && ERROR_OR_LOGICAL.matcher(value.text()).matches()) {
                throw new Refusal("function.error-or-logical", parameter.name(), index + 1, value.text());
            }
            if ((value instanceof Value.Text && value.text().isBlank())
                    || (parameter.zeroIsOmitted() && value.number() == 0)) {
                values.set(index, Value.empty());
            }
        }
        boolean zerosAreNothing = range && parameter.isOptional();
        if (values.stream().anyMatch(value -> !value.isEmpty() && !(zerosAreNothing && value.number() == 0))) {
            return values;
        }
        if (!parameter.isOptional() && !(range && parameter.zeroIsOmitted())) {
            throw new Refusal("function.argument-missing", parameter.name());
        }
        return List.of();
    }

    /** The number of rows in the function's table. */
    public int rows() {
        return rows;
    }

    /** The groups of the argument {@code ages}. */
    public Ages ages() {
        List<String> labels = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            labels.add(cell(TableRows.AGES, span.first() + row).text());
        }
        return AgeLabels.groups(labels, function.shape());
    }

    /** A column of the function's table, with no figure where a cell is empty. */
    public Series column(String name) {
        return Series.of(rows, row -> figure(name, span.first() + row));
    }

    /** A range with a length of its own, without the empty cells at its end. */
    public Series list(String name) {
        return Series.of(TableRows.filled(values(name)), row -> figure(name, row));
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
                Setting<?> setting = parameter.setting().get();
                settings = settings.with(setting.name(), typed(setting, cell(parameter.name(), 0)));
            }
        }
        return settings;
    }

    /** A cell as a setting's text. A date that is too large for a year is a day of the spreadsheet's calendar. */
    private static String typed(Setting<?> setting, Value cell) {
        double number = cell.number();
        boolean serial = setting.kind() == Setting.Kind.DATE
                && number > 0
                && number <= LAST_SERIAL_DATE
                && !Setting.YEARS.allow(number);
        return serial ? DAY_ZERO.plusDays((long) number).toString() : cell.text();
    }

    /** The ages, and the arguments that are input columns, as the method's table. */
    public Table table() {
        Table table = cells.containsKey(TableRows.AGES) ? Table.of(ages()) : Table.ofRows(rows);
        for (Parameter parameter : function.parameters()) {
            if (parameter.column().isPresent() && !values(parameter.name()).isEmpty()) {
                String key = parameter.column().get().key();
                table = table.with(key, column(parameter.name()));
                double unknown = span.keepsUnknown() ? figure(parameter.name(), span.first() + rows) : Series.NONE;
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
