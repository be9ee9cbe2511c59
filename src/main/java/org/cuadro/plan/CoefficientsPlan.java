package org.cuadro.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cuadro.data.Value;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Coefficients;
import org.cuadro.wording.Wording;

/** The sheet of coefficient tables, one under another, each with its title and source. */
final class CoefficientsPlan {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]*\\.?[0-9]+(E-?[0-9]+)?");
    private static final int TEXT_COLUMNS = 12;

    private final PlannedSheet sheet;
    private final Map<String, String> addresses = new HashMap<>();
    private int row;
    private int widest = TEXT_COLUMNS;

    CoefficientsPlan(PlannedSheet sheet, String title) {
        this.sheet = sheet;
        sheet.widths().put(0, 15);
        sheet.widths().put(1, 18);
        sheet.write(new Spot(0, 0), TEXT_COLUMNS, Look.TITLE, title);
        row = 2;
    }

    /** Adds a table, which the entry {@code coefficients.<name>} describes and credits. */
    void add(String name, Coefficients published, Labels labels) {
        Coefficients table = withLowerBounds(published);
        String caption = Wording.fill(labels.text("coefficients." + published.name()), List.of());
        sheet.write(new Spot(row, 0), TEXT_COLUMNS, Look.TEXT, caption);
        Spot head = new Spot(row + 1, 0);
        int count = table.rows().size();
        int firstNumbered = -1;
        for (int column = 0; column < table.columns().size(); column++) {
            String header = table.columns().get(column);
            Value heading = valueOf(header);
            firstNumbered = firstNumbered < 0 && heading instanceof Value.Figure ? column : firstNumbered;
            if (header.length() >= sheet.widths().getOrDefault(column, PlannedSheet.COLUMN_WIDTH)) {
                sheet.widths().put(column, header.length() + 2);
            }
            sheet.put(head.right(column), new PlannedCell(Look.HEADING, -1, heading, "", name + "_heading", -1));
            for (int index = 0; index < count; index++) {
                String text = table.rows().get(index).get(column);
                if (!NUMBER.matcher(text).matches() && text.length() > PlannedSheet.COLUMN_WIDTH) {
                    sheet.widths().merge(column, text.length(), Math::max);
                }
                int decimals = text.length() > 12 && NUMBER.matcher(text).matches() ? 5 : -1;
                sheet.put(
                        head.down(index + 1).right(column),
                        new PlannedCell(Look.CALCULATION, decimals, valueOf(text), "", name + "." + header, index));
            }
            remember(name + "." + header + "[:]", Area.of(head.down(1).right(column), count, 1));
        }
        if (firstNumbered >= 0) {
            int across = table.columns().size() - firstNumbered;
            remember(name + ".figures[across]", Area.of(head.right(firstNumbered), 1, across));
            remember(name + ".figures[grid]", Area.of(head.down(1).right(firstNumbered), count, across));
        }
        widest = Math.max(widest, table.columns().size());
        row += count + 3;
        sheet.print(Area.of(new Spot(0, 0), row - 1, widest), List.of());
    }

    /** A criterion such as "5-9" may be taken for a date, so formulas look ages up by their lower bounds. */
    private static Coefficients withLowerBounds(Coefficients table) {
        List<String> columns = new ArrayList<>(table.columns());
        List<List<String>> rows = new ArrayList<>();
        table.rows().forEach(row -> rows.add(new ArrayList<>(row)));
        for (String column : table.columns()) {
            if (column.endsWith("age") && table.texts(column).get(0).matches("\\d+-\\d+")) {
                columns.add(column.substring(0, column.length() - "age".length()) + "lower");
                List<String> labels = table.texts(column);
                for (int row = 0; row < rows.size(); row++) {
                    rows.get(row)
                            .add(Integer.toString(
                                    AgeGroup.parse(labels.get(row)).lower()));
                }
            }
        }
        return new Coefficients(table.name(), columns, rows);
    }

    private static Value valueOf(String text) {
        return NUMBER.matcher(text).matches() ? Value.of(Double.parseDouble(text)) : Value.of(text);
    }

    private void remember(String reference, Area area) {
        addresses.put(
                reference,
                Area.on(sheet.name()) + area.first().fixed() + ":" + area.last().fixed());
    }

    /** The address of each column and grid, by the reference that means it. */
    Map<String, String> addresses() {
        return addresses;
    }
}
