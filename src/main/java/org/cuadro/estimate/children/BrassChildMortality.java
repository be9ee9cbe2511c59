package org.cuadro.estimate.children;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.cuadro.data.AgeRule;
import org.cuadro.data.Limits;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Coefficients;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Interpolation;
import org.cuadro.demography.Logit;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/** Brass's q(x) from the proportions dead among the children of women of each age (CELADE D/27, section II). */
public final class BrassChildMortality {
    static final AgeRule AGES =
            AgeRule.of(AgeRule.Widths.ANY, AgeRule.OpenGroup.NONE).startingAt(15);
    static final Coefficients MULTIPLIERS = Coefficients.named("brass-child-multipliers");

    /** The lines of one group. Every group has the same parity ratios and mean ages. */
    static final Coefficients LINES = MULTIPLIERS.where("age", "15-19");

    static final int OLDEST_MOTHER = 64;

    /** Up to this age of the children, the parity ratio is a better entry to the table than the mean age. */
    static final int OLDEST_BY_RATIO = 3;

    private BrassChildMortality() {}

    /**
     * The two ways into the table of multipliers.
     *
     * @param parityRatio r1/r2: parity at 15-19 over parity at 20-24
     * @param meanAge the mean age of the fertility schedule
     */
    public record Options(OptionalDouble parityRatio, OptionalDouble meanAge) {
        public Options {
            Limits.POSITIVE.require("parity-ratio", parityRatio);
        }
    }

    /** One group's children's age x, and its multiplier by each entry; {@link Series#NONE} where the entry is not given. */
    public record Multiplier(double childAge, double byRatio, double byMeanAge) {
        static Multiplier of(AgeGroup group, Options entries) {
            Coefficients lines = MULTIPLIERS.where("age", group.toString());
            if (lines.rows().isEmpty()) {
                throw new Refusal("brass-child-mortality.other-groups", group);
            }
            if (entries.parityRatio().isEmpty() && entries.meanAge().isEmpty()) {
                throw new Refusal("brass-child-mortality.no-entry");
            }
            return new Multiplier(
                    lines.numbers("child_age").get(0),
                    read(lines, "parity_ratio", entries.parityRatio()),
                    read(lines, "mean_age", entries.meanAge()));
        }

        private static double read(Coefficients lines, String column, OptionalDouble entry) {
            return entry.isEmpty()
                    ? Series.NONE
                    : new Interpolation(lines.numbers(column), lines.numbers("multiplier"))
                            .clamped(entry.getAsDouble());
        }

        /**
         * The multiplier used: by the parity ratio for the younger women and by the mean age for the older, or else
         * the one that is given.
         */
        public double chosen() {
            return Double.isNaN(byMeanAge) || (childAge <= OLDEST_BY_RATIO && !Double.isNaN(byRatio))
                    ? byRatio
                    : byMeanAge;
        }
    }

    /** The probabilities of dying, their logits against the general standard's, and the l(2) that smooths the first. */
    public record Result(
            ChildSurvival counts,
            OptionalDouble parityRatio,
            List<Multiplier> multipliers,
            Series deathProbability,
            Series logit,
            Series logitDifference,
            OptionalDouble l2,
            List<Message> warnings)
            implements Estimate {}

    /** Estimates q(x) from five-year or ten-year groups of women. The rows give the parity ratio unless it is set. */
    public static Result estimate(ChildSurvival counts, Options options) {
        Ages ages = counts.ages();
        require(ages);
        boolean fiveYear = ages.get(0).width() == 5;
        double ownRatio = fiveYear ? counts.parity().get(0) / counts.parity().get(1) : Series.NONE;
        Options entries = new Options(Series.optional(options.parityRatio().orElse(ownRatio)), options.meanAge());
        List<Multiplier> multipliers = ages.groups().stream()
                .map(group -> Multiplier.of(group, entries))
                .toList();
        Series childAge = column(multipliers, Multiplier::childAge);
        Series probability = counts.deathProbability(column(multipliers, Multiplier::chosen));
        Series logit = probability.map(q -> q > 0 ? Logit.of(1 - q) : Series.NONE);
        Series difference = logit.minus(childAge.map(Logit::standard));
        double early = difference
                .where(row -> childAge.get(row) >= 2 && childAge.get(row) <= 5)
                .mean();

        Warnings warnings = counts.warnings();
        warnIfBeyond(warnings, "parity_ratio", entries.parityRatio(), "brass-child-mortality.ratio-beyond");
        warnIfBeyond(warnings, "mean_age", entries.meanAge(), "brass-child-mortality.mean-age-beyond");
        warnings.inRows(
                ages.labels(),
                row -> childAge.get(row - 1) > 1 && probability.get(row) < probability.get(row - 1),
                "brass-child-mortality.probability-falls");
        return new Result(
                counts,
                entries.parityRatio(),
                multipliers,
                probability,
                logit,
                difference,
                Series.optional(Logit.survivorship(Logit.standard(2) + early)),
                warnings.list());
    }

    static Series column(List<Multiplier> multipliers, ToDoubleFunction<Multiplier> figure) {
        return Series.of(multipliers.size(), row -> figure.applyAsDouble(multipliers.get(row)));
    }

    private static void warnIfBeyond(Warnings warnings, String column, OptionalDouble entry, String key) {
        entry.ifPresent(value -> warnings.when(Interpolation.isBeyond(value, LINES.numbers(column)), key, value));
    }

    private static void require(Ages ages) {
        AGES.require(ages);
        int width = ages.get(0).width();
        for (int row = 0; row < ages.size(); row++) {
            if ((width != 5 && width != 10)
                    || ages.get(row).width() != width
                    || ages.get(row).upper() > OLDEST_MOTHER) {
                throw new Refusal("brass-child-mortality.other-groups", ages.get(row)).inRow(row);
            }
        }
        if (ages.size() < 2) {
            throw new Refusal("brass-child-mortality.one-group");
        }
    }
}
