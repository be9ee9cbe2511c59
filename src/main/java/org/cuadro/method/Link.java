package org.cuadro.method;

import java.util.List;
import java.util.Optional;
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
 * @param pooling for a setting, when the figure must not be taken
 */
public record Link(
        String target,
        List<String> sources,
        String figure,
        String matchedOn,
        int ageOffset,
        Optional<Pooling> pooling) {
    /** The source divides this column by this setting, a number of years, and the sheet that takes the figure does not. */
    public record Pooling(InputColumn column, Setting<?> years) {}

    public Link {
        sources = List.copyOf(sources);
    }

    /** A setting that takes a single result. */
    public static Link setting(Setting<?> setting, String result, String... sources) {
        return new Link(setting.name(), List.of(sources), result, "", 0, Optional.empty());
    }

    /** An input column that takes the column of the same key, in the row where lower = matchedOn + ageOffset. */
    public static Link column(InputColumn column, String matchedOn, int ageOffset, String... sources) {
        return new Link(column.key(), List.of(sources), column.key(), matchedOn, ageOffset, Optional.empty());
    }

    /** Withholds the figure while both sheets have the same counts, and the source says that they are not of one year. */
    public Link unlessPooled(InputColumn column, Setting<?> years) {
        return new Link(target, sources, figure, matchedOn, ageOffset, Optional.of(new Pooling(column, years)));
    }

    public boolean isColumn() {
        return !matchedOn.isEmpty();
    }
}
