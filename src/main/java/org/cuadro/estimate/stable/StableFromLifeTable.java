package org.cuadro.estimate.stable;

import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * The rates of a stable population from its census and its life table: N(x) / L(x) = N × b × exp(−r x). After Chackiel
 * and Macció (1978), equations 4 to 6.
 */
public final class StableFromLifeTable {
    static final int FEWEST_GROUPS = 3;

    /** An open group that starts below this age is too wide to count as one more step. */
    static final int YOUNG_OPEN_AGE = 65;

    private StableFromLifeTable() {}

    /**
     * The analyst's choices.
     *
     * @param radix the life table's l(0)
     * @param totalPopulation the population of all ages, if it is not the table's sum
     */
    public record Options(double radix, OptionalDouble totalPopulation) {}

    /** The ratios N(x) / L(x) from age 5, in groups of one width, and their fall with age. */
    public record Decline(Series ratio, int width) {
        /** S1: every ratio but the first. */
        public double sumOlder() {
            return ratio.where(row -> ratio.has(row - 1)).sum();
        }

        /** S0: every ratio but the last. */
        public double sumYounger() {
            return ratio.where(row -> ratio.has(row + 1)).sum();
        }

        /** The {@link #sumOlder} over the {@link #sumYounger}. */
        public double sumRatio() {
            return sumOlder() / sumYounger();
        }

        /** The yearly rate that would make the ratios fall so. */
        public double growthRate() {
            return -Math.log(sumRatio()) / width;
        }
    }

    /** Cuadro 1, and the rates that follow from it. */
    public record Result(
            Decline decline, double totalPopulation, double growthFactor, VitalRates rates, List<Message> warnings)
            implements Estimate {}

    /** Estimates the three rates. Rows under 5 count only towards the total. */
    public static Result estimate(Ages ages, Series population, Series personYears, Options options) {
        Series perBirth = personYears.dividedBy(Limits.POSITIVE.require("radix", options.radix()));
        Decline decline = decline(ages, population, perBirth);
        int five = ages.rowStartingAt(5);
        StableInput.requireRadix(options.radix(), ages.get(five), personYears.get(five));
        double total = StableInput.totalPopulation(ages, population, options.totalPopulation());

        Series ratio = decline.ratio();
        double growthFactor = Math.exp(-decline.growthRate() * (5 + decline.width() / 2.0));
        VitalRates rates = VitalRates.ofBirths(decline.growthRate(), ratio.get(five) / (total * growthFactor));
        Warnings warnings = rates.doubts()
                .inRows(ages.labels(), row -> ratio.get(row) > ratio.get(row - 1), "stable-from-life-table.rising")
                .when(ages.last().lower() < YOUNG_OPEN_AGE, "stable-from-life-table.young-open-group", ages.last());
        return new Result(decline, total, growthFactor, rates, warnings.list());
    }

    /** The part that gives the growth rate, which depends on neither the radix nor the total. */
    static Decline decline(Ages ages, Series population, Series personYears) {
        int five = StableInput.firstRowFromFive(ages, population);
        Limits.POSITIVE.requireFromAge(5, "person_years", ages, personYears);
        int width = ages.get(five).width();
        StableInput.requireWidthFromFive(ages, width);
        if (ages.size() - five < FEWEST_GROUPS) {
            throw new Refusal("stable-from-life-table.too-few-groups");
        }
        if (population.where(row -> row > five).sum() == 0) {
            throw new Refusal("stable-from-life-table.nobody-older");
        }
        return new Decline(population.dividedBy(personYears).where(row -> row >= five), width);
    }
}
