package org.cuadro.input;

import java.util.ArrayList;
import java.util.List;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.InputShape.Habit;
import org.cuadro.demography.AgeGroup;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;

/** Brings a part's rows to the method's groups: sums single years, joins the under-fives, drops the unused ages. */
record Regrouping(InputShape shape, Part part, List<Message> notes) {
    /** Whether the method uses a group, or drops it on reading. */
    static boolean isKept(InputShape shape, AgeGroup group) {
        if (shape.window().isEmpty()) {
            return true;
        }
        AgeGroup window = shape.window().get();
        boolean summed = group.lower() == group.upper() && !shape.has(Habit.KEEPS_SINGLE_YEARS);
        int lower = summed ? startOfGroupAround(group.lower()) : group.lower();
        return lower >= window.lower() && lower <= window.upper();
    }

    List<AgeRow> apply(List<AgeRow> given) {
        List<AgeRow> rows = withinWindow(given);
        if (!shape.has(Habit.KEEPS_SINGLE_YEARS)) {
            rows = withSingleYearsSummed(rows);
        }
        if (shape.has(Habit.JOINS_UNDER_FIVE) && rows.size() > 1 && Subtotals.cover(rows.subList(0, 2), 0, 4)) {
            AgeRow underFive = sum(rows.subList(0, 2));
            rows = new ArrayList<>(rows.subList(1, rows.size()));
            rows.set(0, underFive);
            notes.add(Message.of("input.under-five-joined", part.origin().whole()));
        }
        int last = rows.size() - 1;
        if (shape.has(Habit.OPENS_LAST_ROW_OF_WINDOW)
                && shape.window().isPresent()
                && rows.get(last).upper() >= shape.window().get().upper()) {
            rows.set(last, rows.get(last).as(AgeGroup.open(rows.get(last).lower())));
        }
        return rows;
    }

    /** Adds up rows that follow one another. A rate that the method needs is refused, and any other is left out. */
    AgeRow sum(List<AgeRow> rows) {
        AgeRow first = rows.get(0);
        if (rows.size() == 1) {
            return first;
        }
        AgeGroup group = new AgeGroup(first.lower(), rows.get(rows.size() - 1).upper());
        double[] figures = new double[part.figures().size()];
        for (int cell = 0; cell < figures.length; cell++) {
            InputColumn input = part.figures().get(cell).input();
            int given = 0;
            for (AgeRow row : rows) {
                given += Double.isNaN(row.figure(cell)) ? 0 : 1;
            }
            figures[cell] = given == 0 ? Double.NaN : Subtotals.sum(rows, cell);
            if (given > 0 && input.kind() == InputColumn.Kind.RATE) {
                if (input.presence() == InputColumn.Presence.EVERY_ROW || !hasCounts()) {
                    String label = part.label(first.source()).text();
                    throw new Refusal("input.rates-not-summed", label, part.name(cell), group)
                            .at(part.place(first.source()));
                }
                figures[cell] = Double.NaN;
                notes.add(Message.of("input.rate-left-out", part.place(first.source()), part.name(cell), group));
            } else if (given > 0 && given < rows.size()) {
                notes.add(Message.of("input.partly-empty", part.place(first.source()), part.name(cell), group));
            }
        }
        return new AgeRow(group, first.source(), figures, true);
    }

    private boolean hasCounts() {
        return shape.columns().stream().anyMatch(column -> column.kind() == InputColumn.Kind.COUNT);
    }

    private List<AgeRow> withinWindow(List<AgeRow> rows) {
        if (shape.window().isEmpty()) {
            return rows;
        }
        List<AgeRow> kept = new ArrayList<>();
        for (AgeRow row : rows) {
            if (isKept(shape, row.group())) {
                kept.add(row);
            }
        }
        if (kept.isEmpty()) {
            throw new Refusal("input.none-in-window", shape.window().get())
                    .at(part.origin().whole());
        }
        if (kept.size() < rows.size()) {
            notes.add(Message.of(
                    "input.outside-window",
                    part.origin().whole(),
                    rows.size() - kept.size(),
                    new AgeGroup(kept.get(0).lower(), kept.get(kept.size() - 1).upper())));
        }
        return kept;
    }

    /** Only rows that follow one another are summed, so a missing year stays a gap and is refused as one. */
    private List<AgeRow> withSingleYearsSummed(List<AgeRow> rows) {
        List<AgeRow> groups = new ArrayList<>(rows.size());
        int start = 0;
        for (int end = 1; end <= rows.size(); end++) {
            if (end == rows.size() || !joins(rows.get(end), rows.get(end - 1))) {
                groups.add(end - start == 1 ? rows.get(start) : sum(rows.subList(start, end)));
                start = end;
            }
        }
        if (groups.size() < rows.size()) {
            notes.add(Message.of("input.single-years-summed", part.origin().whole()));
        }
        return groups;
    }

    private static boolean joins(AgeRow row, AgeRow above) {
        return above.lower() == above.upper()
                && (row.lower() == row.upper() || row.group().isOpen())
                && row.follows(above)
                && startOfGroupAround(row.lower()) == startOfGroupAround(above.lower());
    }

    /** The start of the group, among 0, 1-4, 5-9, ..., that holds an age. */
    private static int startOfGroupAround(int age) {
        return age < 5 ? Math.min(age, 1) : age - age % 5;
    }
}
