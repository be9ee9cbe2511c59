package org.cuadro.audit;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.DateUtil;
import org.cuadro.data.AgeLabels;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.data.Value;
import org.cuadro.demography.Series;
import org.cuadro.plan.Area;
import org.cuadro.plan.MethodSheet;
import org.cuadro.plan.Spot;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.Readout;
import org.cuadro.workbook.Results;

/** What is typed on a method's sheet, read for the engine by the engine's own rules and not by the sheet's formulas. */
record TypedInput(Readout sheet, boolean dates1904) {
    private InputShape shape() {
        return sheet.plan().method().shape();
    }

    private List<String> columnNames() {
        List<String> names = new ArrayList<>(shape().hasAges() ? List.of("in_" + Table.AGE) : List.of());
        shape().columns().forEach(column -> names.add("in_" + column.key()));
        return names;
    }

    /** Whether nothing is typed that the method could start from. */
    boolean isBlank() {
        return sheet.isWithheld() && Results.isBlank(sheet.plan().method(), sheet::values);
    }

    /** The cells that should hold a number, and hold a text. */
    List<Spot> texts() {
        List<Spot> spots = new ArrayList<>();
        shape().columns()
                .forEach(column ->
                        spots.addAll(sheet.plan().named("in_" + column.key()).spots()));
        for (Setting<?> setting : sheet.plan().method().layout().settings()) {
            Spot spot = sheet.plan().named("set_" + setting.key()).first();
            boolean day = setting.kind() == Setting.Kind.DATE
                    && sheet.cells().apply(spot).text().matches("\\d{4}-\\d\\d-\\d\\d");
            if (setting.choices().isEmpty() && !day) {
                spots.add(spot);
            }
        }
        return spots.stream()
                .filter(spot -> sheet.cells().apply(spot) instanceof Value.Text)
                .toList();
    }

    Table table() {
        int size = 0;
        for (String name : columnNames()) {
            List<Value> values = sheet.values(name);
            for (int row = size; row < values.size(); row++) {
                size = values.get(row).isEmpty() ? size : row + 1;
            }
        }
        Table table = Table.ofRows(size);
        if (shape().hasAges()) {
            List<String> labels = sheet.values("in_" + Table.AGE).stream()
                    .limit(size)
                    .map(Value::text)
                    .toList();
            boolean unknown = size > 0 && AgeLabels.isUnknown(labels.get(size - 1));
            table = Table.of(AgeLabels.groups(labels.subList(0, unknown ? size - 1 : size), shape()));
        }
        for (InputColumn column : shape().columns()) {
            List<Value> values = sheet.values("in_" + column.key());
            Series figures = Series.of(table.size(), row -> values.get(row).number());
            table = figures.count() > 0 ? table.with(column.key(), figures) : table;
            if (table.size() < size && values.get(size - 1) instanceof Value.Figure) {
                table = table.withUnknown(column.key(), values.get(size - 1).number());
            }
        }
        return table;
    }

    Settings settings() {
        Settings settings = sheet.plan().method().defaults();
        for (Setting<?> setting : sheet.plan().method().layout().settings()) {
            Value value = sheet.values("set_" + setting.key()).get(0);
            boolean day = setting.kind() == Setting.Kind.DATE
                    && value.number() > Setting.YEARS.high()
                    && value.number() < Integer.MAX_VALUE;
            settings = settings.with(
                    setting.name(),
                    day
                            ? DateUtil.getLocalDateTime(Math.floor(value.number()), dates1904)
                                    .toLocalDate()
                                    .toString()
                            : value.text());
        }
        return settings;
    }

    /** The cell that a refusal blames, as nearly as it says; or else the status cell. */
    Spot blamedBy(Refusal refusal) {
        MethodSheet plan = sheet.plan();
        for (String value : refusal.reason().values()) {
            Area setting = plan.sheet().names().get("set_" + value.replace('-', '_'));
            Area column = plan.sheet().names().get("in_" + value.split(" ", -1)[0]);
            if (setting != null) {
                return setting.first();
            } else if (column != null && refusal.row().isPresent()) {
                return column.first().down(refusal.row().getAsInt());
            }
        }
        return refusal.row().isPresent() && !columnNames().isEmpty()
                ? plan.named(columnNames().get(0)).first().down(refusal.row().getAsInt())
                : plan.status();
    }
}
