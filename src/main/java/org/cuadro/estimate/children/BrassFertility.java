package org.cuadro.estimate.children;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Coefficients;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Warnings;

/** Brass's check of the last 12 months' births against the children ever born (CELADE D/27, section I). */
public final class BrassFertility {
    static final Coefficients COEFFICIENTS = Coefficients.named("brass-fertility-coefficients");

    /** The years by which mothers are older at the survey than at the births of the 12 months before it. */
    static final double SURVEY_LAG = 0.5;

    /** For each group j, the coefficients λ(i, j) by which its rate enters the parity of every group i. */
    private static final List<Series> WEIGHTS = ParityRatios.AGES.labels().stream()
            .map(label -> COEFFICIENTS.where("fertility_age", label).numbers("coefficient"))
            .toList();

    private BrassFertility() {}

    /**
     * The analyst's choices.
     *
     * @param ageAt when the mothers' ages were taken
     * @param range the groups whose ratios are averaged
     * @param observedBirthRate a crude birth rate to be corrected
     * @param sexRatioAtBirth boys per girl
     */
    public record Options(AgeAt ageAt, FitRange range, OptionalDouble observedBirthRate, double sexRatioAtBirth) {
        public Options {
            ParityRatios.RATES.require("observed-birth-rate", observedBirthRate);
            Limits.POSITIVE.require("sex-ratio-at-birth", sexRatioAtBirth);
        }
    }

    /** Current fertility rates, and the parities that they imply (cuadro 2). */
    public record Schedule(Series rates, AgeAt ageAt) {
        public Schedule {
            ParityRatios.RATES.require("fertility_rate", ParityRatios.AGES.labels(), rates);
        }

        double lag() {
            return ageAt == AgeAt.SURVEY ? SURVEY_LAG : 0;
        }

        /** λ(i, j) × f(j): a column for each j. */
        public List<Series> terms() {
            return IntStream.range(0, rates.size())
                    .mapToObj(group -> WEIGHTS.get(group).times(rates.get(group)))
                    .toList();
        }

        /** The sum of the {@link #terms}. */
        public Series weightedSum() {
            return terms().stream().reduce(Series::plus).orElseThrow();
        }

        /** The parity that the rates imply if they are by age at the birth. */
        public Series unshiftedParity() {
            return weightedSum().times(5);
        }

        /** What is added to it if they are by age at the inquiry. */
        public Series shiftCorrection() {
            return rates.times(lag());
        }

        /** F, the mean parity that the rates imply in each group. */
        public Series parityEquivalent() {
            return unshiftedParity().plus(shiftCorrection());
        }

        /** The children that a woman bears in each group's five years. */
        public Series groupFertility() {
            return rates.times(5);
        }

        /** Those that she has borne by the end of each group. */
        public Series cumulated() {
            return groupFertility().runningSum();
        }

        /** The total fertility rate, uncorrected. */
        public double totalFertility() {
            return 5 * rates.sum();
        }

        /** The mean age of the schedule. */
        public double meanAge() {
            return ParityRatios.AGES
                            .map(group -> group.lower() + 2.5 - lag())
                            .times(rates)
                            .sum()
                    / rates.sum();
        }
    }

    /** The comparison of cuadro 3, with its rough second one at the end of each group, and the corrected fertility. */
    public record Result(
            Schedule schedule,
            ParityRatios ratios,
            Series parityStep,
            Series parityAtEnd,
            Series endRatio,
            double adjustedTotalFertility,
            double grossReproductionRate,
            OptionalDouble birthRate,
            List<Message> warnings)
            implements Estimate {
        /** The rates times the correction factor. */
        public Series adjustedRates() {
            return schedule.rates().times(ratios.correctionFactor());
        }
    }

    /** Corrects the level of the fertility rates of the seven groups from 15-19 to 45-49. */
    public static Result estimate(Ages ages, Series rates, Series parity, Options options) {
        ParityRatios.requireSevenGroups(ages);
        Schedule schedule = new Schedule(rates, options.ageAt());
        Limits.NOT_NEGATIVE.require("parity", ages.labels(), parity);
        ParityRatios ratios = ParityRatios.of(parity, schedule.parityEquivalent(), options.range());
        Series step = parity.shifted(1).minus(parity);
        Series atEnd = parity.plus(step.times((2.5 - schedule.lag()) / 5));
        Series endRatio = ParityRatios.ratios(atEnd, schedule.cumulated());
        double total = ratios.correctionFactor() * schedule.totalFertility();
        Warnings warnings = ratios.warnings()
                .inRows(ages.labels(), row -> atEnd.has(row) && !endRatio.has(row), "brass-fertility.no-end-ratio");
        return new Result(
                schedule,
                ratios,
                step,
                atEnd,
                endRatio,
                total,
                total / (1 + options.sexRatioAtBirth()),
                Series.optional(
                        ratios.correctionFactor() * options.observedBirthRate().orElse(Series.NONE)),
                warnings.list());
    }
}
