package org.cuadro.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cuadro.data.AgeLabels;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.demography.AgeGroup;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;

/** One group's rows in one part: sorted by age, rid of totals and subtotals, and in the method's groups. */
final class PartRows {
    private static final int USUAL_ROWS = 24;

    private final Request request;
    private final InputShape shape;
    private final Part part;
    private final int group;
    private final List<Message> notes;
    private final int width;
    private final Map<String, Integer> unknownRows = new LinkedHashMap<>();
    private final Map<String, Integer> totalRows = new LinkedHashMap<>();
    private final double[] unknown;
    private final boolean[] absent;
    private List<AgeRow> rows = new ArrayList<>(USUAL_ROWS);

    PartRows(Request request, Part part, int group, List<Message> notes) {
        this.request = request;
        this.part = part;
        this.group = group;
        this.notes = notes;
        shape = request.shape();
        width = part.figures().size();
        unknown = new double[width];
        absent = new boolean[width];
        Arrays.fill(unknown, Double.NaN);
        part.requireSound(group);
        readRows(sortedRows());
        rows = new Subtotals(part, group, notes).drop(rows);
        requireFigures();
        readUnknown();
        for (int total : totalRows.values()) {
            new Subtotals(part, group, notes).checkTotal(total, rows, unknown);
        }
        treatUnknown();
        if (request.rowsAre(InputShape.Rows.AGE_GROUPS)) {
            rows = new Regrouping(shape, part, notes).apply(rows);
        }
    }

    Part part() {
        return part;
    }

    List<AgeRow> rows() {
        return rows;
    }

    /** An input's figure at unknown age, where the method keeps it; else NaN. */
    double unknown(int cell) {
        return shape.unknownAge() == InputShape.UnknownRow.KEEP ? unknown[cell] : Double.NaN;
    }

    /** Whether a column is wholly empty, in a table that others will complete. */
    boolean isAbsent(int cell) {
        return absent[cell];
    }

    /** The rows that have ages: youngest first and, from the same age, widest first. */
    private List<Integer> sortedRows() {
        List<Integer> rising = new ArrayList<>(USUAL_ROWS);
        int age = -1;
        for (int row = part.firstRow(group); row != Part.NO_ROW; row = part.nextRow(row)) {
            Label label = part.label(row);
            if (!label.isGroup() || label.group().lower() <= age) {
                return sortedFromAnyOrder();
            }
            age = label.group().lower();
            rising.add(row);
        }
        return rising.isEmpty() ? sortedFromAnyOrder() : rising;
    }

    /** The same for rows that are not simply rising ages. It sets totals and unknown ages aside. */
    private List<Integer> sortedFromAnyOrder() {
        Map<Long, Integer> byAge = new TreeMap<>();
        for (int row = part.firstRow(group); row != Part.NO_ROW; row = part.nextRow(row)) {
            Label label = part.label(row);
            Integer twin = null;
            if (label.isGroup()) {
                long end = request.rowsAre(InputShape.Rows.EXACT_AGES)
                        ? 0
                        : label.group().upper();
                twin = byAge.put(((long) label.group().lower() << Integer.SIZE) - end, row);
            } else if (label.kind() == Label.Kind.UNKNOWN) {
                twin = unknownRows.put(label.text(), row);
            } else {
                totalRows.putIfAbsent(label.text(), row);
            }
            if (twin != null) {
                throw new Subtotals(part, group, notes).clash("input.twice", row, twin);
            }
        }
        if (byAge.isEmpty()) {
            throw new Refusal(request.by().isEmpty() ? "ages.no-rows" : "input.no-rows-of-group")
                    .at(part.origin().whole());
        }
        return new ArrayList<>(byAge.values());
    }

    private void readRows(List<Integer> sorted) {
        List<AgeGroup> typed = new ArrayList<>(sorted.size());
        for (int row : sorted) {
            Label label = part.label(row);
            typed.add(label.group());
            if (label.kind() == Label.Kind.DATE) {
                notes.add(Message.of("input.date-read", part.place(row), label.text(), label.group()));
            }
        }
        List<AgeGroup> meant = shape.hasAges() ? AgeLabels.inColumn(typed, shape) : typed;
        if (request.rowsAre(InputShape.Rows.AGE_GROUPS) && AgeLabels.areLowerBounds(typed)) {
            notes.add(
                    Message.of("input.lower-bounds", part.origin().whole(), meant.get(0), meant.get(meant.size() - 1)));
        }
        for (int i = 0; i < sorted.size(); i++) {
            int row = sorted.get(i);
            double[] figures = new double[width];
            boolean kept = Regrouping.isKept(shape, meant.get(i));
            for (int cell = 0; cell < width; cell++) {
                figures[cell] = kept
                        ? part.figure(row, cell, part.label(row).text())
                        : part.marks().value(part.cell(row, cell), input(cell).kind());
            }
            rows.add(new AgeRow(meant.get(i), row, figures, false));
        }
    }

    /** Refuses an empty or negative cell before a sum can hide it. */
    private void requireFigures() {
        for (int cell = 0; cell < width; cell++) {
            absent[cell] = request.options().missingColumnsAllowed();
            for (int i = 0; absent[cell] && i < rows.size(); i++) {
                absent[cell] = Double.isNaN(rows.get(i).figure(cell));
            }
        }
        for (AgeRow row : rows) {
            boolean kept = Regrouping.isKept(shape, row.group());
            for (int cell = 0; kept && cell < width; cell++) {
                if (Double.isNaN(row.figure(cell)) && !absent[cell] && Cells.isNeeded(input(cell), row.lower())) {
                    throw Cells.notGiven(
                            part, row.source(), cell, part.label(row.source()).text());
                }
                requireSign(row.source(), cell, row.figure(cell));
            }
        }
    }

    private void requireSign(int row, int cell, double figure) {
        if (figure < 0 && input(cell).limits().low() >= 0) {
            throw Cells.beyondLimits(part, row, cell, part.label(row).text(), figure);
        }
    }

    private void readUnknown() {
        for (int row : unknownRows.values()) {
            String label = part.label(row).text();
            for (int cell = 0; cell < width; cell++) {
                double figure = part.figure(row, cell, label);
                if (Double.isNaN(figure)) {
                    continue;
                }
                if (shape.unknownAge() == InputShape.UnknownRow.REFUSE) {
                    throw new Refusal("input.unknown-refused", label).at(part.place(row));
                }
                requireSign(row, cell, figure);
                unknown[cell] = Double.isNaN(unknown[cell]) ? figure : unknown[cell] + figure;
            }
        }
    }

    /** Spreads the unknown over all known ages, also those that the method then drops. */
    private void treatUnknown() {
        Optional<Integer> first = unknownRows.isEmpty()
                ? Optional.empty()
                : Optional.of(unknownRows.values().iterator().next());
        for (int cell = 0; cell < width && shape.unknownAge() != InputShape.UnknownRow.KEEP; cell++) {
            if (first.isEmpty() || Double.isNaN(unknown[cell]) || unknown[cell] == 0) {
                continue;
            }
            String place = part.place(first.get());
            String label = part.label(first.get()).text();
            if (shape.unknownAge() == InputShape.UnknownRow.DROP || input(cell).kind() == InputColumn.Kind.RATE) {
                notes.add(Message.of("input.unknown-dropped", place, label, part.name(cell), unknown[cell]));
                continue;
            }
            double known = Subtotals.sum(rows, cell);
            if (known <= 0) {
                throw new Refusal("input.nothing-to-spread-over", label, part.name(cell)).at(place);
            }
            for (AgeRow row : rows) {
                row.scale(cell, (known + unknown[cell]) / known);
            }
            notes.add(Message.of("input.unknown-spread", place, label, part.name(cell), unknown[cell]));
        }
    }

    private InputColumn input(int cell) {
        return part.figures().get(cell).input();
    }
}
