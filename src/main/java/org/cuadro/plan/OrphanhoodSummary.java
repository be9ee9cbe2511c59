package org.cuadro.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cuadro.data.InputShape;
import org.cuadro.demography.Series;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Layout;
import org.cuadro.method.Link;
import org.cuadro.method.Summaries;
import org.cuadro.wording.Wording;

/** Cuenca (1986), gráfico 9: every sheet's life expectancy at 25 against its date, beside independent life tables. */
final class OrphanhoodSummary {
    private static final int OUTSIDE_ROWS = 6;
    private static final int FIRST_DURATION = 10;
    private static final int LAST_DURATION = 55;

    /** Below that of the lowest model level. */
    private static final double LEAST_E25 = 20;

    /** One estimate: its sheet (-1 for an outside one), its name, and the formulas of its date and e25. */
    private record Row(int sheet, String label, String date, String e25) {}

    private OrphanhoodSummary() {}

    static Optional<Summary> of(List<MethodSheet> methods) {
        List<Row> rows = new ArrayList<>();
        IntStream.range(0, OUTSIDE_ROWS).forEach(index -> rows.add(new Row(-1, "", "", "")));
        IntStream.range(0, methods.size()).forEach(index -> rows.addAll(estimates(methods, index)));
        if (rows.size() == OUTSIDE_ROWS) {
            return Optional.empty();
        }
        Layout<Void> sheet = new Layout<>(InputShape.none(), List.of());
        Block<Void> table = sheet.table(Summary.TABLE, rows.size(), none -> List.of());
        table.texts(Block.ROW_LABEL, rows.stream().map(Row::label).toList());
        table.column("reference_date", "", 1, none -> Series.empty(0))
                .isByRow(rows.stream().map(Row::date).toList());
        table.column("e25", "e°25", 2, none -> Series.empty(0))
                .isByRow(rows.stream().map(Row::e25).toList());
        table.constants("series", Series.of(rows.size(), row -> rows.get(row).sheet() + 1));
        Chart<Void> chart = sheet.scatter("e25", "reference_date", "e25").startingAt(LEAST_E25);
        chart.points(table, "outside", "reference_date", "e25")
                .where("series=0")
                .labelledBy(Block.ROW_LABEL);
        rows.stream()
                .map(Row::sheet)
                .filter(index -> index >= 0)
                .distinct()
                .forEach(index -> chart.joinedPoints(table, "sheet", "reference_date", "e25")
                        .named(methods.get(index).sheet().name())
                        .where("series=" + (index + 1)));
        List<Integer> typed = IntStream.range(0, OUTSIDE_ROWS).boxed().toList();
        return Optional.of(new Summary("cuadro_orphanhood", sheet, Wording.of(List.of("orphanhood-summary")), typed));
    }

    private static List<Row> estimates(List<MethodSheet> methods, int index) {
        MethodSheet method = methods.get(index);
        Summaries declared = method.method().summaries();
        String name = method.sheet().name();
        if (declared.e25().isEmpty()) {
            return List.of();
        } else if (method.method().layout().singles().find(declared.e25()).isPresent()) {
            return List.of(new Row(index, name, Summary.on(index, declared.date()), Summary.on(index, declared.e25())));
        }
        // A sheet without dates of its own takes those of the sheet that gives it its estimates.
        Optional<Link> link = method.method().links().stream()
                .filter(each -> each.isColumn() && method.entry().links().contains(each.target()))
                .findFirst();
        Optional<Integer> dating = declared.date().isEmpty()
                ? link.flatMap(each ->
                        Wiring.source(methods.stream().map(MethodSheet::method).toList(), index, each))
                : Optional.of(index);
        List<Row> rows = new ArrayList<>();
        for (int duration = FIRST_DURATION; dating.isPresent() && duration <= LAST_DURATION; duration += 5) {
            MethodSheet dated = methods.get(dating.get());
            String key = dated.method().summaries().date();
            String date = dated.method().layout().singles().find(key).isPresent()
                    ? Summary.on(dating.get(), key)
                    : inRow(dating.get(), key, duration - 5);
            int lower =
                    declared.date().isEmpty() ? duration + link.orElseThrow().ageOffset() : duration - 5;
            rows.add(new Row(index, name + ", N = " + duration, date, inRow(index, declared.e25(), lower)));
        }
        return rows;
    }

    private static String inRow(int sheet, String key, int lower) {
        String ages = Summary.on(sheet, "lower[:]");
        return "IF(COUNTIF(" + ages + "," + lower + ")=1,INDEX(" + Summary.on(sheet, key + "[:]") + ",MATCH(" + lower
                + "," + ages + ",0)),\"\")";
    }
}
