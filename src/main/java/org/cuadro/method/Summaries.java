package org.cuadro.method;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a method adds to the summary sheets of a workbook.
 *
 * @param compared for each column of the comparison that the method estimates itself, the key of its result
 * @param level the key of the model level from which the comparison completes its death rate, or an empty text
 * @param e25 the key of its life expectancies at 25, a column or a single cell, or an empty text
 * @param date the key of the dates to which those refer; if empty, the dates of the sheet that it is linked to
 */
public record Summaries(Map<String, String> compared, String level, String e25, String date) {
    static final Summaries NONE = new Summaries(Map.of(), "", "", "");

    public Summaries {
        compared = Map.copyOf(compared);
    }

    Summaries comparing(String column, String result) {
        Map<String, String> more = new LinkedHashMap<>(compared);
        more.put(column, result);
        return new Summaries(more, level, e25, date);
    }
}
