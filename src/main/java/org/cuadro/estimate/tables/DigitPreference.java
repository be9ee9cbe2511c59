package org.cuadro.estimate.tables;

import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.wording.Refusal;

/** Whipple's and Myers's indices of preference for final digits, from single years of age (Siegel and Swanson 2004, chapter 7). */
public final class DigitPreference {
    static final int WHIPPLE_FROM = 23;
    static final int WHIPPLE_TO = 62;
    static final int DIGITS = 10;

    private DigitPreference() {}

    /** Where Myers's first sum ends. */
    public enum MyersRule {
        /** Ten years before the second, so that equal counts at all ages score 0. */
        BALANCED,
        /** With the second, as in the U.S. Census Bureau's SINGAGE. */
        WHOLE
    }

    /** The population at ages 25, 30, ..., 60, and at all ages from 23 to 62. */
    public record Whipple(double heaped, double total) {
        /** 100 with no preference, and 500 at most. */
        public double index() {
            return 500 * heaped / total;
        }
    }

    /** The two sums of the population at ages that end in each digit from 0 to 9. */
    public record Myers(Series firstSum, Series secondSum) {
        /** The blended population of each last digit. */
        public Series blended() {
            return Series.of(DIGITS, digit -> (digit + 1) * firstSum.get(digit) + (9 - digit) * secondSum.get(digit));
        }

        /** Each digit's share of it, per unit. */
        public Series share() {
            return blended().shares();
        }

        /** Each share less one tenth. */
        public Series deviation() {
            return share().map(share -> share - 0.1);
        }

        /** From 0 to 180. */
        public double sum() {
            return 100 * deviation().map(Math::abs).sum();
        }

        /** From 0 to 90. */
        public double index() {
            return sum() / 2;
        }
    }

    /** Needs only the single years 23 to 62. */
    public static Whipple whipple(Ages ages, Series population) {
        Series counts = singleYears(ages, population, WHIPPLE_FROM, WHIPPLE_TO, "age-heaping.short-for-whipple");
        if (counts.sum() == 0) {
            throw new Refusal("age-heaping.nobody");
        }
        return new Whipple(counts.where(age -> age % 5 == 0).sum(), counts.sum());
    }

    /** Needs only the single years from one age, which ends in 0, to another, which ends in 9. */
    public static Myers myers(Ages ages, Series population, double from, double to, MyersRule rule) {
        if (from < 0 || from % DIGITS != 0 || to % DIGITS != 9 || to - from + 1 < 2 * DIGITS) {
            throw new Refusal("age-heaping.myers-range", from, to);
        }
        Series counts = singleYears(ages, population, from, to, "age-heaping.short-for-myers");
        double firstEnd = rule == MyersRule.BALANCED ? to - DIGITS : to;
        Myers myers = new Myers(
                byDigit(counts.where(age -> age <= firstEnd)), byDigit(counts.where(age -> age >= from + DIGITS)));
        if (myers.blended().sum() == 0) {
            throw new Refusal("age-heaping.nobody");
        }
        return myers;
    }

    private static Series byDigit(Series counts) {
        return Series.of(
                DIGITS, digit -> counts.where(age -> age % DIGITS == digit).sum());
    }

    /** The counts from one age to another, each in the row of its age. */
    private static Series singleYears(Ages ages, Series population, double from, double to, String refusal) {
        Series counts = Series.of(AgeGroup.OLDEST + 1, age -> {
            int row = ages.rowStartingAt(age);
            return age >= from && age <= to && row >= 0 && ages.get(row).upper() == age
                    ? population.get(row)
                    : Series.NONE;
        });
        if (counts.count() < to - from + 1) {
            throw new Refusal(refusal, from, to);
        }
        return counts;
    }
}
