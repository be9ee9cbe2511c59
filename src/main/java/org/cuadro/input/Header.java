package org.cuadro.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cuadro.wording.Refusal;

/**
 * Where a table is in a sheet, and what its columns are called.
 *
 * @param names each column's header, with its tiers joined
 * @param top the row that names the anchor
 * @param lastLine the line of the last tier
 * @param anchors the columns that could be the ages, the years or x; a table that can be read has one
 */
record Header(Sheet sheet, List<String> names, Row top, int lastLine, List<Integer> anchors, Fit fit) {
    static final int MOST_ROWS = 5_000_000;

    /** How well the rows below bear a header out, from worst to best. */
    enum Fit {
        NO_LABELS,
        /** In a text, so few that they may be pieces of lines split at the wrong separator. */
        FEW_LABELS,
        ONE_COLUMN,
        /** Cells are parted by spaces, and some rows have fewer than the header. */
        RAGGED,
        GOOD
    }

    Origin origin() {
        return sheet.origin();
    }

    int anchor() {
        return anchors.get(0);
    }

    /** Hands over each row below the header. */
    void scan(Consumer<Row> visitor) throws IOException {
        int[] rows = {0};
        sheet.scan(row -> {
            if (row.line() > lastLine) {
                if (++rows[0] > MOST_ROWS) {
                    throw new Refusal("input.too-many-rows").at(origin().whole());
                }
                visitor.accept(row);
            }
            return true;
        });
    }

    /** The column that a flag names, or -1. */
    int column(String wanted, String flag) {
        List<Integer> found = Names.find(wanted, names);
        if (found.size() > 1) {
            throw new Refusal("input.header-twice", flag, wanted, Names.list(namesOf(found))).at(place());
        }
        return found.isEmpty() ? -1 : found.get(0);
    }

    List<String> namesOf(List<Integer> columns) {
        List<String> chosen = new ArrayList<>();
        for (int column : columns) {
            chosen.add(names.get(column));
        }
        return chosen;
    }

    String place() {
        return origin().line(top.line());
    }
}
