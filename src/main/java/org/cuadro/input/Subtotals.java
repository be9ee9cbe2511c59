package org.cuadro.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuadro.data.InputColumn;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;

/** Checks the rows that repeat what others say: totals, subtotals, and ages given twice. */
record Subtotals(Part part, int group, List<Message> notes) {
    private static final int MOST_DECIMALS = 9;

    /** Drops, from sorted rows, each group that others cover exactly and add up to. Any other overlap is refused. */
    List<AgeRow> drop(List<AgeRow> rows) {
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).lower() <= rows.get(i - 1).upper()) {
                return dropOverlapping(rows);
            }
        }
        return rows;
    }

    private List<AgeRow> dropOverlapping(List<AgeRow> rows) {
        List<AgeRow> finest = new ArrayList<>(rows.size());
        List<AgeRow> wider = new ArrayList<>();
        int lowestEnd = Integer.MAX_VALUE;
        // Rows that lie inside another come after it, so going backwards meets them first.
        for (int i = rows.size() - 1; i >= 0; i--) {
            AgeRow row = rows.get(i);
            (i < rows.size() - 1 && lowestEnd <= row.upper() ? wider : finest).add(0, row);
            lowestEnd = Math.min(lowestEnd, row.upper());
        }
        for (int i = 1; i < finest.size(); i++) {
            if (finest.get(i).lower() <= finest.get(i - 1).upper()) {
                throw clash(
                        "input.overlap",
                        finest.get(i).source(),
                        finest.get(i - 1).source());
            }
        }
        for (AgeRow subtotal : wider) {
            requireSubtotal(subtotal, finest);
            notes.add(Message.of("input.subtotal-dropped", part.place(subtotal.source()), label(subtotal.source())));
        }
        return finest;
    }

    /** Warns of a total that is not the sum of the rows, with or without those of unknown age. */
    void checkTotal(int row, List<AgeRow> rows, double[] unknown) {
        for (int cell = 0; cell < part.figures().size(); cell++) {
            double total = part.marks().value(part.cell(row, cell), InputColumn.Kind.COUNT);
            double rest = Double.isNaN(unknown[cell]) ? 0 : unknown[cell];
            if (isCount(cell) && differs(total, rows, cell) && differs(total - rest, rows, cell)) {
                double sum = tidy(sum(rows, cell) + rest);
                notes.add(Message.of("input.total-differs", part.place(row), label(row), part.name(cell), total, sum));
            }
        }
    }

    /** Refuses two rows that claim the same ages, pointing to a column that tells them apart if there is one. */
    Refusal clash(String key, int row, int other) {
        Optional<String> column = part.columnTellingApart(group, row, other);
        return new Refusal(
                        column.isPresent() ? "input.told-apart" : key,
                        label(row),
                        label(other),
                        part.line(other),
                        Names.shown(column.orElse("")))
                .at(part.place(row));
    }

    static double sum(List<AgeRow> rows, int cell) {
        double sum = 0;
        for (AgeRow row : rows) {
            sum += Double.isNaN(row.figure(cell)) ? 0 : row.figure(cell);
        }
        return sum;
    }

    /** Whether sorted rows cover these ages with no gap and nothing over. */
    static boolean cover(List<AgeRow> rows, int lower, int upper) {
        boolean covered =
                rows.get(0).lower() == lower && rows.get(rows.size() - 1).upper() == upper;
        for (int i = 1; i < rows.size(); i++) {
            covered &= rows.get(i).follows(rows.get(i - 1));
        }
        return covered;
    }

    private void requireSubtotal(AgeRow subtotal, List<AgeRow> finest) {
        List<AgeRow> inside = finest.stream()
                .filter(row -> row.lower() >= subtotal.lower() && row.upper() <= subtotal.upper())
                .toList();
        int first = inside.get(0).source();
        boolean checkable = part.figures().isEmpty();
        for (int cell = 0; cell < part.figures().size(); cell++) {
            checkable |= isCount(cell);
        }
        if (!checkable || !cover(inside, subtotal.lower(), subtotal.upper())) {
            throw clash("input.overlap", subtotal.source(), first);
        }
        for (int cell = 0; cell < part.figures().size(); cell++) {
            if (isCount(cell) && differs(subtotal.figure(cell), inside, cell)) {
                throw new Refusal(
                                "input.subtotal-differs",
                                label(subtotal.source()),
                                part.name(cell),
                                subtotal.figure(cell),
                                tidy(sum(inside, cell)),
                                part.line(first),
                                part.line(inside.get(inside.size() - 1).source()))
                        .at(part.place(subtotal.source(), cell));
            }
        }
    }

    /** Each figure, and the total, may be off by half a unit of the last decimal that any of them shows. */
    private static boolean differs(double total, List<AgeRow> rows, int cell) {
        int decimals = decimals(total);
        for (AgeRow row : rows) {
            decimals = Math.max(decimals, decimals(row.figure(cell)));
        }
        double rounding = (rows.size() + 1) * 0.5 / Math.pow(10, decimals) + 1e-9 * Math.abs(total);
        return Math.abs(total - sum(rows, cell)) > rounding;
    }

    private static int decimals(double figure) {
        int decimals = 0;
        double scaled = figure;
        while (decimals < MOST_DECIMALS && Math.abs(scaled - Math.rint(scaled)) > 1e-12 * Math.abs(scaled)) {
            decimals++;
            scaled *= 10;
        }
        return decimals;
    }

    /** A sum without the noise of binary fractions, for a message. */
    private static double tidy(double sum) {
        return Math.rint(sum * 1e6) / 1e6;
    }

    private boolean isCount(int cell) {
        return part.figures().get(cell).input().kind() == InputColumn.Kind.COUNT;
    }

    private String label(int row) {
        return Names.shown(part.label(row).text());
    }
}
