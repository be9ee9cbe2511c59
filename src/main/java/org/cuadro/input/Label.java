package org.cuadro.input;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cuadro.data.AgeLabels;
import org.cuadro.data.Folding;
import org.cuadro.data.InputShape;
import org.cuadro.demography.AgeGroup;

/**
 * What a cell in the column of ages, or of years, says of its row.
 *
 * @param text the cell as typed
 * @param group the ages that it names; a year is a group one year wide
 */
record Label(String text, Kind kind, AgeGroup group) {
    private static final AgeGroup NO_AGES = AgeGroup.open(0);

    /** The label of a row that needs none. */
    static final Label NONE = new Label("", Kind.OTHER, NO_AGES);

    /** The label of a row that only gives its group's settings. */
    static final Label SETTINGS = new Label("", Kind.NOTE, NO_AGES);

    enum Kind {
        GROUP,
        /** A group that a spreadsheet turned into a date. */
        DATE,
        TOTAL,
        UNKNOWN,
        /** The start of a source or footnote. */
        NOTE,
        OTHER
    }

    boolean isGroup() {
        return kind == Kind.GROUP || kind == Kind.DATE;
    }

    /** Whether the row belongs to the table. */
    boolean isRead() {
        return kind != Kind.NOTE && kind != Kind.OTHER;
    }

    static boolean isYear(String text) {
        long year = Numeral.whole(text);
        return year >= 1500 && year <= 2200;
    }

    /** Reads labels, each distinct one once. */
    static final class Reader {
        private static final int MOST_REMEMBERED = 20_000;
        private static final int LONGEST_REMEMBERED = 200;

        private final Map<String, Label> known = new HashMap<>();
        private final boolean years;

        Reader(Request request) {
            years = request.rowsAre(InputShape.Rows.YEARS);
        }

        Label read(String text) {
            Label label = known.get(text);
            if (label == null) {
                label = parse(text);
                if (known.size() < MOST_REMEMBERED && text.length() <= LONGEST_REMEMBERED) {
                    known.put(text, label);
                }
            }
            return label;
        }

        private Label parse(String text) {
            Optional<AgeGroup> group = years ? year(text) : AgeLabels.find(text);
            if (group.isPresent()) {
                return new Label(text, !years && AgeLabels.isDate(text) ? Kind.DATE : Kind.GROUP, group.get());
            }
            if (AgeLabels.isUnknown(text)) {
                return new Label(text, Kind.UNKNOWN, NO_AGES);
            }
            if (AgeLabels.isTotal(text)) {
                return new Label(text, Kind.TOTAL, NO_AGES);
            }
            return new Label(text, Synonyms.startsWith(text, "@note") ? Kind.NOTE : Kind.OTHER, NO_AGES);
        }

        private static Optional<AgeGroup> year(String text) {
            String folded = Folding.fold(text);
            String digits = folded.endsWith(".0") ? folded.substring(0, folded.length() - 2) : folded;
            return isYear(digits) ? Optional.of(AgeGroup.parse(digits)) : Optional.empty();
        }
    }
}
