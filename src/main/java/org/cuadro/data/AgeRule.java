package org.cuadro.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.wording.Refusal;

/**
 * The age groups that a method can use. They always rise, and only the last may be open.
 *
 * @param widths how wide the closed groups may be
 * @param open whether the table ends in an open group
 * @param firstAges the ages at which the table may start; none means any
 * @param gaps whether ages may be skipped between rows
 */
public record AgeRule(Widths widths, OpenGroup open, List<Integer> firstAges, boolean gaps) {
    /** How wide the closed groups may be. */
    public enum Widths {
        ANY,
        /** Five years each, starting at multiples of 5. */
        FIVE_YEARS,
        /** The same, but {@code 0} and {@code 1-4} together may stand for {@code 0-4}. */
        ABRIDGED
    }

    /** Whether the table ends in an open group. */
    public enum OpenGroup {
        REQUIRED,
        OPTIONAL,
        NONE
    }

    public AgeRule {
        firstAges = List.copyOf(firstAges);
    }

    /** Groups that join up, from any age. */
    public static AgeRule of(Widths widths, OpenGroup open) {
        return new AgeRule(widths, open, List.of(), false);
    }

    public AgeRule startingAt(int... ages) {
        return new AgeRule(widths, open, Arrays.stream(ages).boxed().toList(), gaps);
    }

    public AgeRule allowingGaps() {
        return new AgeRule(widths, open, firstAges, true);
    }

    /** The ages at which the table may start, as {@code 0 / 5}. */
    public String firstAgesText() {
        return firstAges.stream().map(String::valueOf).collect(Collectors.joining(" / "));
    }

    /** Refuses ages that break the rule, naming the first row that does. */
    public void require(Ages ages) {
        if (ages.size() == 0) {
            throw new Refusal("ages.no-rows");
        }
        for (int row = 1; row < ages.size(); row++) {
            requireToFollow(ages.get(row - 1), ages.get(row), row);
        }
        for (int row = 0; row < ages.size(); row++) {
            if (!isRightWidth(ages, row)) {
                String key = widths == Widths.ABRIDGED ? "ages.not-abridged" : "ages.not-five-years";
                throw new Refusal(key, ages.get(row)).inRow(row);
            }
        }
        if (!firstAges.isEmpty() && !firstAges.contains(ages.lower(0))) {
            throw new Refusal("ages.wrong-start", ages.get(0), firstAgesText()).inRow(0);
        }
        if (open == OpenGroup.REQUIRED && !ages.last().isOpen()) {
            throw new Refusal("ages.no-open-group", ages.last()).inRow(ages.size() - 1);
        }
        if (open == OpenGroup.NONE && ages.last().isOpen()) {
            throw new Refusal("ages.open-group", ages.last()).inRow(ages.size() - 1);
        }
    }

    private void requireToFollow(AgeGroup above, AgeGroup group, int row) {
        if (group.lower() <= above.upper()) {
            throw new Refusal("ages.overlap", group, above).inRow(row);
        }
        if (!gaps && group.lower() > above.upper() + 1) {
            AgeGroup missing = new AgeGroup(above.upper() + 1, group.lower() - 1);
            throw new Refusal("ages.gap", group, above, missing).inRow(row);
        }
    }

    private boolean isRightWidth(Ages ages, int row) {
        AgeGroup group = ages.get(row);
        if (widths == Widths.ANY || (group.lower() % 5 == 0 && (group.isOpen() || group.width() == 5))) {
            return true;
        }
        return widths == Widths.ABRIDGED && (group.upper() == 0 || (row == 1 && group.equals(new AgeGroup(1, 4))));
    }
}
