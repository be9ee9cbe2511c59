package org.cuadro.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cuadro.data.InputColumn;
import org.cuadro.wording.Refusal;

/** Lists the places where a file may hold figures: its columns, or its series if it is in long format. */
final class Slots {
    /** A column with more distinct values than this does not name series. */
    private static final int MOST_SERIES = 500;

    private static final int MOST_COLUMNS = 200;

    private Slots() {}

    static List<Slot> of(int file, Layout layout, Request request, Label.Reader labels) throws IOException {
        Header header = layout.header();
        List<Slot> wide = new ArrayList<>();
        for (int column = 0; column < header.names().size(); column++) {
            String name = header.names().get(column);
            if (!name.isEmpty() && (column != header.anchor() || !request.isLabelled())) {
                wide.add(new Slot(file, name, column, -1));
            }
        }
        int values = request.isLabelled() ? valueColumn(wide, request) : -1;
        int most = values < 0 ? 0 : inputsNamed(wide, request);
        if (values < 0 || most == request.figures().size()) {
            return wide;
        }
        List<Slot> best = wide;
        List<String> rivals = new ArrayList<>();
        List<Set<String>> distinct = distinctValues(layout, labels);
        for (int column = 0; column < distinct.size(); column++) {
            if (column == values
                    || column == header.anchor()
                    || distinct.get(column).size() > MOST_SERIES) {
                continue;
            }
            List<Slot> series = new ArrayList<>();
            for (String name : distinct.get(column)) {
                series.add(new Slot(file, name, values, column));
            }
            int named = layout.by().contains(column) ? 0 : inputsNamed(series, request);
            if (named > most) {
                most = named;
                best = series;
                rivals.clear();
                rivals.add(header.names().get(column));
            } else if (named == most && !rivals.isEmpty()) {
                rivals.add(header.names().get(column));
            }
        }
        if (rivals.size() > 1) {
            throw new Refusal("input.two-series-columns", Names.list(rivals)).at(header.place());
        }
        return best;
    }

    /** The column headed Value or the like, unless {@code --column} gives it to an input; or -1. */
    private static int valueColumn(List<Slot> columns, Request request) {
        for (String list : List.of("@value", "@total")) {
            for (Slot slot : columns) {
                if (Synonyms.is(slot.name(), list)) {
                    for (ReadOptions.Pair given : request.options().columns()) {
                        if (Names.same(given.value(), slot.name())
                                || given.value().endsWith(":" + slot.name())) {
                            return -1;
                        }
                    }
                    return slot.column();
                }
            }
        }
        return -1;
    }

    private static int inputsNamed(List<Slot> slots, Request request) {
        int count = 0;
        for (InputColumn input : request.figures()) {
            Optional<String> given = request.headerOf(input.key());
            boolean named = slots.stream()
                    .anyMatch(slot -> Names.same(slot.name(), given.orElse(input.key()))
                            || (given.isEmpty() && Synonyms.names(slot.name(), input.key(), input.kind())));
            count += named ? 1 : 0;
        }
        return count;
    }

    private static List<Set<String>> distinctValues(Layout layout, Label.Reader labels) throws IOException {
        Header header = layout.header();
        List<Set<String>> distinct = new ArrayList<>();
        for (int column = 0; column < Math.min(header.names().size(), MOST_COLUMNS); column++) {
            distinct.add(new LinkedHashSet<>());
        }
        RowFilter filter = new RowFilter(layout);
        header.scan(row -> {
            Label label = labels.read(row.text(header.anchor()));
            if (filter.keeps(row, label) && label.isGroup()) {
                for (int column = 0; column < distinct.size(); column++) {
                    if (distinct.get(column).size() <= MOST_SERIES) {
                        distinct.get(column).add(row.text(column));
                    }
                }
            }
        });
        filter.finish(new ArrayList<>());
        return distinct;
    }
}
