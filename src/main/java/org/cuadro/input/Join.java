package org.cuadro.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Table;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.jspecify.annotations.Nullable;

/** Makes one group's table from its parts, joined on age at the finest grouping that all of them can give. */
final class Join {
    private final Request request;
    private final List<Message> notes;
    private final List<PartRows> parts = new ArrayList<>();
    private final List<AgeGroup> groups;

    /** For each part, its row in each of the table's groups, or null where it has none. */
    private final @Nullable AgeRow[][] aligned;

    Join(Request request, List<Part> sources, int group, List<Message> notes) {
        this.request = request;
        this.notes = notes;
        for (Part part : sources) {
            parts.add(new PartRows(request, part, group, notes));
        }
        groups = sharedGroups();
        aligned = new AgeRow[parts.size()][groups.size()];
        for (int part = 0; part < parts.size(); part++) {
            align(part);
        }
    }

    /** The table, once it has passed the method's rule for ages and its columns' limits. */
    Table table() {
        Ages ages = new Ages(request.shape().hasAges() ? groups : List.of());
        Map<String, Series> columns = new LinkedHashMap<>();
        Map<String, Double> unknown = new LinkedHashMap<>();
        if (request.shape().hasAges()) {
            requireAges(ages);
        } else {
            InputColumn year = request.shape().columns().get(0);
            columns.put(year.key(), new Ages(groups).lowerBounds());
        }
        for (int position = 0; position < request.figures().size(); position++) {
            for (int part = 0; part < parts.size(); part++) {
                PartRows rows = parts.get(part);
                for (int cell = 0; cell < rows.part().figures().size(); cell++) {
                    Part.Figure figure = rows.part().figures().get(cell);
                    if (figure.position() == position && !rows.isAbsent(cell)) {
                        columns.put(figure.input().key(), column(part, cell));
                        if (!Double.isNaN(rows.unknown(cell))) {
                            unknown.put(figure.input().key(), rows.unknown(cell));
                        }
                    }
                }
            }
        }
        return new Table(groups.size(), ages, columns, unknown);
    }

    /** The lines that a row of the table came from, with its label where that was typed otherwise. */
    String place(int row) {
        Set<String> places = new LinkedHashSet<>();
        for (int part = 0; part < parts.size(); part++) {
            AgeRow found = aligned[part][row];
            if (found != null) {
                Part source = parts.get(part).part();
                String label = source.label(found.source()).text();
                boolean plain = label.equals(groups.get(row).toString());
                places.add(source.place(found.source()) + (plain ? "" : " (\"" + Names.shown(label) + "\")"));
            }
        }
        return String.join("; ", places);
    }

    private void requireAges(Ages ages) {
        try {
            request.shape().ages().require(ages);
        } catch (Refusal refusal) {
            throw refusal.at(place(refusal.row().orElse(0)));
        }
    }

    /** Rows of different parts that overlap fall into one group. */
    private List<AgeGroup> sharedGroups() {
        List<AgeGroup> all = new ArrayList<>();
        for (PartRows part : parts) {
            for (AgeRow row : part.rows()) {
                all.add(row.group());
            }
        }
        if (parts.size() == 1) {
            return all;
        }
        all.sort((one, other) -> Integer.compare(one.lower(), other.lower()));
        List<AgeGroup> shared = new ArrayList<>();
        for (AgeGroup group : all) {
            int last = shared.size() - 1;
            if (last < 0 || group.lower() > shared.get(last).upper()) {
                shared.add(group);
            } else if (group.upper() > shared.get(last).upper()) {
                shared.set(last, new AgeGroup(shared.get(last).lower(), group.upper()));
            }
        }
        return shared;
    }

    private void align(int index) {
        Part part = parts.get(index).part();
        List<AgeRow> rows = parts.get(index).rows();
        if (parts.size() == 1) {
            rows.toArray(aligned[index]);
            return;
        }
        List<String> summed = new ArrayList<>();
        int end = 0;
        for (int row = 0; row < groups.size(); row++) {
            AgeGroup group = groups.get(row);
            int start = end;
            while (end < rows.size() && rows.get(end).lower() <= group.upper()) {
                end++;
            }
            if (start == end) {
                continue;
            }
            List<AgeRow> inside = rows.subList(start, end);
            if (!Subtotals.cover(inside, group.lower(), group.upper())) {
                throw new Refusal("input.partly-covered", group)
                        .at(part.place(rows.get(start).source()));
            }
            aligned[index][row] = new Regrouping(request.shape(), part, notes).sum(inside);
            if (inside.size() > 1) {
                summed.add(group.toString());
            }
        }
        if (!summed.isEmpty()) {
            notes.add(Message.of("input.joined-coarser", part.origin().whole(), String.join(", ", summed)));
        }
    }

    private Series column(int index, int cell) {
        Part part = parts.get(index).part();
        InputColumn input = part.figures().get(cell).input();
        double[] figures = new double[groups.size()];
        Arrays.fill(figures, Double.NaN);
        for (int row = 0; row < figures.length; row++) {
            AgeRow found = aligned[index][row];
            if (found != null) {
                figures[row] = found.figure(cell);
                if (!Double.isNaN(figures[row]) && !input.limits().allow(figures[row])) {
                    throw beyondLimits(part, found, cell);
                }
            } else if (Cells.isNeeded(input, groups.get(row).lower()) || isHole(index, row)) {
                throw new Refusal("input.row-missing", groups.get(row), part.name(cell), place(row))
                        .at(part.origin().whole());
            }
        }
        return Series.of(figures);
    }

    /** Whether a part of counts skips an age group between two that it has. */
    private boolean isHole(int index, int row) {
        List<AgeRow> rows = parts.get(index).rows();
        return request.rowsAre(InputShape.Rows.AGE_GROUPS)
                && parts.get(index).part().figures().stream()
                        .anyMatch(figure -> figure.input().kind() == InputColumn.Kind.COUNT)
                && groups.get(row).lower() > rows.get(0).lower()
                && groups.get(row).lower() < rows.get(rows.size() - 1).lower();
    }

    private static Refusal beyondLimits(Part part, AgeRow row, int cell) {
        Limits limits = part.figures().get(cell).input().limits();
        double figure = row.figure(cell);
        if (row.isSummed()) {
            return new Refusal(limits.refusalKey(), part.name(cell) + " (" + row.group() + ")", figure, limits)
                    .at(part.place(row.source(), cell));
        }
        return Cells.beyondLimits(
                part, row.source(), cell, part.label(row.source()).text(), figure);
    }
}
