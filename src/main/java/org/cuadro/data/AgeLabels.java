package org.cuadro.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.wording.Refusal;

/** Reads age labels as people write them. */
public final class AgeLabels {
    private static final int LONGEST = 100;

    private static final String UNKNOWN = " 999 9999 unknown unk notstated notreported notreportedmissing missing"
            + " notspecified unspecified notknown dontknow noespecificado noespecificada sinespecificar ignorado"
            + " ignorada ignorados ignoradas ign seignora desconocido desconocida nodeclarado nodeclarada noconsta"
            + " nosabe sindato sindatos sininformacion naoinformado naoinformada naodeclarado naodeclarada"
            + " semdeclaracao desconhecido desconhecida nondeclare nondeclaree nondeclares inconnu inconnue"
            + " nonprecise indetermine ";

    private static final String TOTAL =
            " all todas todaslas todasas todos tous tousles ensemble sum suma soma grandtotal ";

    /** Words that may stand beside those for an unknown age or a total. */
    private static final String ABOUT = " age ages edad edades idade idades year years ano anos annee de ";

    private AgeLabels() {}

    /** Whether a label marks the row of unknown age. */
    public static boolean isUnknown(String label) {
        return LabelWords.isIn(gist(label), UNKNOWN);
    }

    /** Whether a label marks a row of totals. */
    public static boolean isTotal(String label) {
        String gist = gist(label);
        return gist.startsWith("total") || gist.startsWith("subtotal") || LabelWords.isIn(gist, TOTAL);
    }

    /** Whether a label is a date that a spreadsheet made of an age group. */
    public static boolean isDate(String label) {
        return DateLabels.read(words(label)).isPresent();
    }

    /**
     * The group that one label names, if any. A plain number is that single year. A date gives the group that it was
     * made of, whether it comes as text ({@code 05-sep}, {@code 2024-09-05}) or as Excel's serial number ({@code 45540}).
     */
    public static Optional<AgeGroup> find(String label) {
        List<String> words = words(label);
        Optional<AgeGroup> spelled = SpelledAges.read(words);
        return spelled.isPresent() ? spelled : DateLabels.read(words);
    }

    /** The group that one label names, as {@link #find} reads it, or a refusal. */
    public static AgeGroup group(String label) {
        return find(label).orElseThrow(() -> new Refusal("ages.unreadable", label));
    }

    /** The groups that a column of labels names, in its order. Plain numbers are lower bounds or single years. */
    public static Ages groups(List<String> labels, InputShape shape) {
        List<AgeGroup> groups = new ArrayList<>();
        for (int row = 0; row < labels.size(); row++) {
            Optional<AgeGroup> group = find(labels.get(row));
            if (group.isEmpty()) {
                throw new Refusal("ages.unreadable", labels.get(row)).inRow(row);
            }
            groups.add(group.get());
        }
        return new Ages(inColumn(groups, shape));
    }

    /** What groups that were read one by one mean as a column: exact ages, lower bounds, or just themselves. */
    public static List<AgeGroup> inColumn(List<AgeGroup> groups, InputShape shape) {
        boolean exact = shape.rows() == InputShape.Rows.EXACT_AGES;
        if (!exact && !areLowerBounds(groups)) {
            return groups;
        }
        List<AgeGroup> meant = new ArrayList<>();
        for (int row = 0; row < groups.size(); row++) {
            int lower = groups.get(row).lower();
            if (exact) {
                meant.add(new AgeGroup(lower, lower));
            } else if (groups.get(row).isOpen() || (row == groups.size() - 1 && shape.opensLastLowerBound())) {
                meant.add(AgeGroup.open(lower));
            } else {
                meant.add(new AgeGroup(lower, lower + widthFrom(groups, row, shape) - 1));
            }
        }
        return meant;
    }

    /** Whether no group is a range, and each starts at 1 or a multiple of 5. */
    public static boolean areLowerBounds(List<AgeGroup> groups) {
        for (AgeGroup group : groups) {
            if ((!group.isOpen() && group.width() > 1) || (group.lower() != 1 && group.lower() % 5 != 0)) {
                return false;
            }
        }
        return true;
    }

    /** A step that stands out from its neighbours is a missing row: the group stays narrow, so that the gap shows. */
    private static int widthFrom(List<AgeGroup> bounds, int row, InputShape shape) {
        int step = step(bounds, row);
        if (bounds.get(row).lower() == 1) {
            return 4;
        }
        if (step == 1) {
            return 1;
        }
        if (shape.ages().widths() != AgeRule.Widths.ANY) {
            return 5;
        }
        if (step <= 0) {
            return Math.max(5, step(bounds, row - 1));
        }
        int next = step(bounds, row + 1);
        if (next >= 5) {
            return Math.min(step, next);
        }
        boolean afterFives = step(bounds, row - 1) == 5 && step(bounds, row - 2) == 5 && step(bounds, row - 3) == 5;
        return afterFives ? 5 : step;
    }

    private static int step(List<AgeGroup> bounds, int row) {
        return row < 0 || row + 1 >= bounds.size()
                ? 0
                : bounds.get(row + 1).lower() - bounds.get(row).lower();
    }

    private static List<String> words(String label) {
        return label.length() > LONGEST ? List.of() : LabelWords.of(Folding.fold(label));
    }

    /** A label's letters and digits, without the words for age. */
    private static String gist(String label) {
        StringBuilder gist = new StringBuilder();
        List<String> words = words(label);
        for (String word : words) {
            if (Character.isLetter(word.charAt(0)) ? !LabelWords.isIn(word, ABOUT) : words.size() == 1) {
                gist.append(word);
            }
        }
        return gist.toString();
    }
}
