package org.cuadro.method;

import java.util.ArrayList;
import java.util.List;
import org.cuadro.data.Value;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Series;
import org.cuadro.layout.Block;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;

/**
 * Everything that one run of a method gives, by key.
 *
 * @param tables the method's tables
 * @param results its single results, absent ones included
 * @param warnings what the analyst should know
 */
public record Figures(List<Rows> tables, List<Result> results, List<Message> warnings) {
    /** A table: the block that declares it, its rows' labels, and its columns. */
    public record Rows(Block<?> block, List<String> labels, List<Column> columns) {}

    /** A column, or the column of a grid under a heading (otherwise empty). */
    public record Column(Item<?> item, String heading, Series figures) {}

    /** A single result. */
    public record Result(Item<?> item, Value value) {}

    /** One figure: its key, the label of its row (empty for a single result), and its value. */
    public record Figure(String key, String row, Value value) {}

    static <R extends Estimate> Figures of(Layout<R> layout, R estimate, List<String> inputLabels) {
        List<Rows> tables = new ArrayList<>();
        for (Block<R> block : layout.blocks()) {
            List<Column> columns = new ArrayList<>();
            for (Item<R> item : block.items(Item.Role.OUTPUT)) {
                List<Series> series = item.columnsOf(estimate);
                for (int index = 0; index < series.size(); index++) {
                    Series figures = series.get(index);
                    for (int row = 0; row < figures.size(); row++) {
                        requireFinite(item, figures.has(row) ? figures.get(row) : 0);
                    }
                    String heading = item.headings().isEmpty()
                            ? ""
                            : item.headings().get(index).text();
                    columns.add(new Column(item, heading, figures));
                }
            }
            if (!columns.isEmpty()) {
                tables.add(new Rows(block, block.labelsOf(estimate).orElse(inputLabels), columns));
            }
        }
        List<Result> results = new ArrayList<>();
        for (Item<R> item : layout.singles().items(Item.Role.OUTPUT)) {
            Value value = item.valueOf(estimate);
            requireFinite(item, value instanceof Value.Figure ? value.number() : 0);
            results.add(new Result(item, value));
        }
        return new Figures(tables, results, estimate.warnings());
    }

    private static void requireFinite(Item<?> item, double figure) {
        if (!Double.isFinite(figure)) {
            throw new Refusal("common.not-finite", item.key());
        }
    }

    /** A single result, empty if it is absent. */
    public Value result(String key) {
        for (Result result : results) {
            if (result.item().key().equals(key)) {
                return result.value();
            }
        }
        throw new IllegalArgumentException("No result " + key);
    }

    /** A column's figures. */
    public Series column(String key) {
        return tables.stream()
                .flatMap(table -> table.columns().stream())
                .filter(column -> column.item().key().equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No column " + key))
                .figures();
    }

    /** The single results that are there. */
    public List<Figure> singles() {
        List<Figure> figures = new ArrayList<>();
        for (Result result : results) {
            if (!result.value().isEmpty()) {
                figures.add(new Figure(result.item().key(), "", result.value()));
            }
        }
        return figures;
    }

    /** Every figure that is there: the tables' column by column, then the single results. */
    public List<Figure> all() {
        List<Figure> figures = new ArrayList<>();
        for (Rows table : tables) {
            for (Column column : table.columns()) {
                for (int row = 0; row < table.labels().size(); row++) {
                    if (column.figures().has(row)) {
                        String label =
                                table.labels().get(row) + (column.heading().isEmpty() ? "" : "/" + column.heading());
                        figures.add(new Figure(
                                column.item().key(),
                                label,
                                Value.of(column.figures().get(row))));
                    }
                }
            }
        }
        figures.addAll(singles());
        return figures;
    }
}
