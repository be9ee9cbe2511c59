package org.cuadro.estimate.children;

import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Coefficients;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Words;

/** The P/F ratio method, with Coale and Trussell's coefficients (United Nations 1983, Manual X, chapter II). */
public final class PfRatio {
    static final Coefficients COEFFICIENTS = Coefficients.named("pf-ratio-coefficients");

    private PfRatio() {}

    /**
     * The analyst's choices.
     *
     * @param ageAt when the mothers' ages were taken
     * @param range the groups whose ratios are averaged
     * @param totalPopulation both sexes and all ages, for the birth rate
     */
    public record Options(AgeAt ageAt, FitRange range, OptionalDouble totalPopulation) {}

    /** Current fertility rates, and the parities that they imply. */
    public record Schedule(Series rates, AgeAt ageAt) {
        public Schedule {
            ParityRatios.RATES.require("fertility_rate", ParityRatios.AGES.labels(), rates);
            if (rates.sum() == 0) {
                throw new Refusal("pf-ratio.no-births");
            }
        }

        /** The total fertility rate, uncorrected. */
        public double totalFertility() {
            return 5 * rates.sum();
        }

        /** The children that a woman has borne by the end of each group. */
        public Series cumulated() {
            return rates.runningSum().times(5);
        }

        /** F(i) = φ(i−1) + a f(i) + b n + c T. */
        public Series parityEquivalent() {
            return cumulated()
                    .shifted(-1)
                    .orElse(0)
                    .plus(coefficient("a").times(rates))
                    .plus(coefficient("b").times(neighbour()))
                    .plus(coefficient("c").times(totalFertility()));
        }

        /** w(i) = x + (y f(i) + z n) / T: the share of the next group's rate that belongs to this one. */
        public Series weight() {
            Series varying = coefficient("y").times(rates).plus(coefficient("z").times(neighbour()));
            return coefficient("x").plus(varying.dividedBy(totalFertility())).orElse(0);
        }

        /** The rates of the ordinary groups, from those of groups half a year younger. */
        public Series shifted() {
            Series weight = weight();
            return weight.shifted(-1)
                    .orElse(0)
                    .map(given -> 1 - given)
                    .times(rates)
                    .plus(weight.times(neighbour()));
        }

        /** The mean age of the shifted schedule. */
        public double meanAge() {
            return ParityRatios.AGES
                    .map(group -> group.lower() + 2.5)
                    .times(shifted().shares())
                    .sum();
        }

        /** n: the next group's rate, except at 45-49, where it is that of 40-44. */
        private Series neighbour() {
            return rates.shifted(1).orElse(rates.get(rates.size() - 2));
        }

        private Series coefficient(String name) {
            return COEFFICIENTS.where("age_at", Words.of(ageAt)).numbers(name);
        }
    }

    /** The ratios, and the rates and births that they correct. */
    public record Result(
            Schedule schedule,
            ParityRatios ratios,
            Series adjustedRates,
            double adjustedBirths,
            double generalFertilityRate,
            OptionalDouble birthRate,
            List<Message> warnings)
            implements Estimate {
        /** The total fertility rate times the correction factor. */
        public double adjustedTotalFertility() {
            return ratios.correctionFactor() * schedule.totalFertility();
        }
    }

    /** Corrects the level of one year's births to the seven groups of women from 15-19 to 45-49. */
    public static Result estimate(Ages ages, Series women, Series childrenBorn, Series births, Options options) {
        ParityRatios.requireSevenGroups(ages);
        Limits.POSITIVE.require("women", ages.labels(), women);
        Limits.NOT_NEGATIVE.require("children_born", ages.labels(), childrenBorn);
        Limits.NOT_NEGATIVE.require("births", ages.labels(), births);
        for (int row = 0; row < ages.size(); row++) {
            if (births.get(row) > women.get(row)) {
                throw new Refusal("pf-ratio.too-many-births", ages.get(row)).inRow(row);
            }
        }
        double population = options.totalPopulation().orElse(Series.NONE);
        if (population < women.sum()) {
            throw new Refusal("pf-ratio.small-population", population, women.sum());
        }
        Schedule schedule = new Schedule(births.dividedBy(women), options.ageAt());
        ParityRatios ratios =
                ParityRatios.of(childrenBorn.dividedBy(women), schedule.parityEquivalent(), options.range());
        Series shifted = schedule.shifted();
        Series adjusted = shifted.times(ratios.correctionFactor());
        double adjustedBirths = adjusted.times(women).sum();
        return new Result(
                schedule,
                ratios,
                adjusted,
                adjustedBirths,
                adjustedBirths / women.sum(),
                Series.optional(adjustedBirths / population),
                ratios.warnings()
                        .inRows(ages.labels(), row -> shifted.get(row) < 0, "pf-ratio.negative-rate")
                        .list());
    }
}
