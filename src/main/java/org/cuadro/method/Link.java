package org.cuadro.method;

import java.util.List;
import org.cuadro.data.InputColumn;
import org.cuadro.data.Setting;

/**
 * A figure that a sheet takes, by live reference, from another sheet of its workbook: from the nearest before it that
 * has one of the source methods, or else from the first after it.
 *
 * @param target the name of the setting, or the key of the input column, that takes the figure
 * @param sources the ids of the methods that can give it
 * @param figure their result or column
 * @param matchedOn for a column, their column that tells the rows apart; empty for a setting
 * @param ageOffset for a column, a row's lower bound less its {@code matchedOn}
 */
public record Link(String target, List<String> sources, String figure, String matchedOn, int ageOffset) {
    public Link {
        sources = List.copyOf(sources);
    }

    /** A setting that takes a single result. */
    public static Link setting(Setting<?> setting, String result, String... sources) {
        return new Link(setting.name(), List.of(sources), result, "", 0);
    }

    /** An input column that takes the column of the same key, in the row where lower = matchedOn + ageOffset. */
    public static Link column(InputColumn column, String matchedOn, int ageOffset, String... sources) {
        return new Link(column.key(), List.of(sources), column.key(), matchedOn, ageOffset);
    }

    public boolean isColumn() {
        return !matchedOn.isEmpty();
    }
}
