package org.cuadro.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuadro.wording.Refusal;

/**
 * The columns of one file that hold no figures, but say which rows to read and how.
 *
 * @param by the column of each {@code --by}
 * @param where the values that {@code --where} keeps, by column
 * @param settings the column of each setting that has one
 */
record Layout(Header header, List<Integer> by, Map<Integer, List<String>> where, Map<String, Integer> settings) {
    static final String SEX = "sex";

    static Layout of(Header header, Request request) {
        List<Integer> by = new ArrayList<>();
        for (String name : request.by()) {
            by.add(header.column(name, "--by"));
            if (by.contains(-1)) {
                throw new Refusal("input.no-such-header", "--by", name, Names.list(header.names())).at(header.place());
            }
        }
        Map<Integer, List<String>> where = new LinkedHashMap<>();
        for (ReadOptions.Pair condition : request.options().where()) {
            int column = header.column(condition.name(), "--where");
            if (column >= 0) {
                where.computeIfAbsent(column, key -> new ArrayList<>()).add(condition.value());
            }
        }
        Map<String, Integer> settings = new LinkedHashMap<>();
        for (String name : request.settings()) {
            int column = header.column(name, name);
            for (int other = 0;
                    column < 0 && name.equals(SEX) && other < header.names().size();
                    other++) {
                column = Synonyms.is(header.names().get(other), "@sex") ? other : -1;
            }
            if (column >= 0 && column != header.anchor()) {
                settings.put(name, column);
            }
        }
        return new Layout(header, by, where, settings);
    }

    /** Whether a column is used to choose or to group rows. */
    boolean selects(int column) {
        return by.contains(column) || where.containsKey(column);
    }
}
