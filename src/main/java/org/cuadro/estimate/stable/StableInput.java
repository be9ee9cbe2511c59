package org.cuadro.estimate.stable;

import java.util.OptionalDouble;
import org.cuadro.data.AgeRule;
import org.cuadro.data.Limits;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.Series;
import org.cuadro.wording.Refusal;

/** The checks and defaults of input that the stable-population methods share. */
final class StableInput {
    static final AgeRule ANY_GROUPS = AgeRule.of(AgeRule.Widths.ANY, AgeRule.OpenGroup.REQUIRED);

    /** Five-year groups from birth, of which the first may be split in 0 and 1-4. */
    static final AgeRule ABRIDGED =
            AgeRule.of(AgeRule.Widths.ABRIDGED, AgeRule.OpenGroup.REQUIRED).startingAt(0);

    /** The share by which a sum of fractional counts may exceed their true total through rounding. */
    static final double ROUNDING = 1e-9;

    /** No life table has fewer person-years per birth in a young group than its width over this. */
    static final double WIDTH_OVER_FEWEST_YEARS = 5;

    private StableInput() {}

    /** A column of counts as shares of its total, which must be above 0. */
    static Series shares(String name, Ages ages, Series counts) {
        requireCounts(name, ages, counts);
        return counts.shares();
    }

    /** Refuses a column unless every row has a count and some are above 0. */
    static void requireCounts(String name, Ages ages, Series counts) {
        Limits.NOT_NEGATIVE.require(name, ages.labels(), counts);
        if (counts.sum() == 0) {
            throw new Refusal("stable.empty-column", name);
        }
    }

    /** Checks a census that is read from age 5, and returns the row of the closed group which starts there. */
    static int firstRowFromFive(Ages ages, Series population) {
        ANY_GROUPS.require(ages);
        Limits.NOT_NEGATIVE.requireFromAge(5, "population", ages, population);
        int five = ages.rowStartingAt(5);
        if (!ages.isClosed(five)) {
            throw new Refusal("stable.no-group-at-5");
        }
        if (population.get(five) == 0) {
            throw new Refusal("stable.nobody-at-5").inRow(five);
        }
        return five;
    }

    /** Refuses a closed group from age 5 up that has another width. */
    static void requireWidthFromFive(Ages ages, int width) {
        for (int row = 0; ages.isClosed(row); row++) {
            if (ages.lower(row) >= 5 && ages.get(row).width() != width) {
                throw new Refusal("stable.other-width", ages.get(row), width).inRow(row);
            }
        }
    }

    /** The population of all ages: the one given, or else the table's, if that covers them all. */
    static double totalPopulation(Ages ages, Series population, OptionalDouble given) {
        if (given.isEmpty()) {
            if (ages.lower(0) > 0) {
                throw new Refusal("stable.total-needed", ages.get(0));
            }
            Limits.NOT_NEGATIVE.require("population", ages.labels(), population);
            return population.sum();
        }
        double total = Limits.POSITIVE.require("total-population", given.getAsDouble());
        if (total < population.sum() * (1 - ROUNDING)) {
            throw new Refusal("stable.total-too-small", total, population.sum());
        }
        return total;
    }

    /** Refuses a radix by which a young closed group's person-years per birth are impossible. */
    static void requireRadix(double radix, AgeGroup group, double personYears) {
        double perBirth = personYears / Limits.POSITIVE.require("radix", radix);
        if (perBirth > group.width() || perBirth < group.width() / WIDTH_OVER_FEWEST_YEARS) {
            throw new Refusal("stable.wrong-radix", group, perBirth);
        }
    }

    /** The middle of each closed group; for the open one the age given, or else so many years past its start. */
    static Series midAges(Ages ages, OptionalDouble openMidAge, double usualOpenYears) {
        int openAge = ages.last().lower();
        double open = openMidAge.orElse(openAge + usualOpenYears);
        if (open < openAge) {
            throw new Refusal("common.open-mid-age-low", open, openAge);
        }
        return ages.map(group -> group.isOpen() ? open : group.lower() + group.width() / 2.0);
    }

    /** The range up to the age given, or else up to so many years before the open group. */
    static FitRange range(Ages ages, double from, OptionalDouble to, int yearsBeforeOpen) {
        return to.isPresent()
                ? new FitRange(from, to.getAsDouble()).requireOrdered()
                : new FitRange(from, ages.last().lower() - yearsBeforeOpen);
    }
}
