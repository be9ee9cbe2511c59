package org.cuadro.estimate.stable;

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
import org.cuadro.demography.Line;
import org.cuadro.demography.Logit;
import org.cuadro.demography.LogitTable;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * Brass's vital rates from a female age distribution and l(2). The share below each age is matched to a stable population of the standard's mortality, whose rates are then corrected (CELADE D/27, section III).
 */
public final class BrassStableFit {
    static final AgeRule AGES =
            AgeRule.of(AgeRule.Widths.ANY, AgeRule.OpenGroup.REQUIRED).startingAt(0);
    static final Coefficients SHARES = Coefficients.named("brass-stable-ages");
    static final Coefficients RATES = Coefficients.named("brass-stable-rates");
    static final Series GROWTH_RATES = SHARES.where("age", 5).numbers("growth_rate");
    static final Series MEAN_AGES = RATES.where("growth_rate", 0).numbers("mean_age");
    static final Limits SURVIVORSHIP = Limits.POSITIVE.below(1);
    static final Limits MEAN_AGE = Limits.between(20, 40);

    /** The length of a generation, at which Brass compares the two life tables. */
    static final int GENERATION = 27;

    /** Beyond this growth rate, the stable population cannot be held in a spreadsheet's numbers. */
    static final double FASTEST_GROWTH = 6;

    private BrassStableFit() {}

    /** The population's logit life table, given by l(2) and β, and how it differs from the standard. */
    public record Mortality(double l2, double slope) {
        public Mortality {
            SURVIVORSHIP.require("l2", l2);
            Limits.POSITIVE.require("slope", slope);
        }

        /** The life table with this l(2) and β. */
        public LogitTable table() {
            return new LogitTable(new Line(Logit.of(l2) - slope * Logit.standard(2), slope));
        }

        /** 1 / k, where k is l(2) over the standard's. */
        public double birthMultiplier() {
            return LogitTable.STANDARD.survivors(2) / l2;
        }

        /** d = (ln k − ln(l(27) / ls(27))) / 27. */
        public double growthDifference() {
            return -Math.log(birthMultiplier()
                            * table().survivors(GENERATION)
                            / LogitTable.STANDARD.survivors(GENERATION))
                    / GENERATION;
        }
    }

    /** Rates from reported births and deaths, with the factors that bracket the true death rate (cuadro 11). */
    public record DirectRates(
            OptionalDouble birthRate, OptionalDouble observedDeathRate, double lowFactor, double highFactor) {
        public DirectRates {
            Limits.CRUDE_RATE.require("direct-birth-rate", birthRate);
            Limits.CRUDE_RATE.require("observed-death-rate", observedDeathRate);
            Limits.POSITIVE.require("death-correction-low", lowFactor);
            if (lowFactor > highFactor) {
                throw new Refusal("brass-stable-fit.factors-reversed", lowFactor, highFactor);
            }
        }

        public double meanFactor() {
            return (lowFactor + highFactor) / 2;
        }

        /** The observed death rate times a factor. */
        public OptionalDouble deathRate(double factor) {
            return Series.optional(observedDeathRate.orElse(Series.NONE) * factor);
        }

        public OptionalDouble growthRate(double factor) {
            return Series.optional(
                    birthRate.orElse(Series.NONE) - deathRate(factor).orElse(Series.NONE));
        }
    }

    /**
     * The analyst's choices.
     *
     * @param mortality the population's life table
     * @param growthDifference the analyst's own d
     * @param meanAge the mean age of the fertility schedule
     * @param firstLimit one of the two age limits whose estimates are averaged
     * @param secondLimit the other, which may be the same
     * @param direct the rates to compare with
     */
    public record Options(
            Mortality mortality,
            OptionalDouble growthDifference,
            double meanAge,
            double firstLimit,
            double secondLimit,
            DirectRates direct) {
        public Options {
            MEAN_AGE.require("mean-age", meanAge);
        }
    }

    /** The rates that go with each age limit of cuadro 7. */
    public record Rates(Series growth, Series birth, Series grossReproduction) {
        public Series death() {
            return birth.minus(growth);
        }
    }

    /** The model's rates and those that they imply, their means, and the stable population that has them. */
    public record Result(
            Options options,
            Ages ages,
            Series ageLimit,
            Series proportionBelow,
            double growthDifference,
            Rates model,
            Rates implied,
            double birthRate,
            double growthRate,
            double grossReproductionRate,
            Series fitted,
            double fittedBirthRate,
            List<Message> warnings)
            implements Estimate {
        public double deathRate() {
            return birthRate - growthRate;
        }

        /** The growth over one generation, exp(r T). */
        public double netReproductionRate() {
            return Math.exp(GENERATION * growthRate);
        }
    }

    /** Estimates the rates from women by age. The rows 0 and 1-4 are joined first. */
    public static Result estimate(Ages givenAges, Series givenPopulation, Options options) {
        Ages ages = require(givenAges, givenPopulation);
        Series limit = ages.lowerBounds().plus(ages.widths());
        Series below =
                givenAges.joinUnderFive(givenPopulation).shares().runningSum().where(ages::isClosed);
        Rates model = match(limit, below, options.meanAge());
        int first = rowEndingAt(ages, model, "age-1", options.firstLimit());
        int second = rowEndingAt(ages, model, "age-2", options.secondLimit());
        ToDoubleFunction<Series> mean = column -> (column.get(first) + column.get(second)) / 2;

        Mortality mortality = options.mortality();
        LogitTable lifeTable = mortality.table();
        double difference = options.growthDifference().orElse(mortality.growthDifference());
        Rates implied = new Rates(
                model.growth().map(rate -> rate - difference),
                model.birth().times(mortality.birthMultiplier()),
                model.grossReproduction().times(mortality.birthMultiplier()));
        double growth = mean.applyAsDouble(implied.growth());
        if (Math.abs(growth) > FASTEST_GROWTH) {
            throw new Refusal("common.not-finite", "fitted");
        }
        Series stable = lifeTable.stablePopulation(growth);
        Series fitted = limit.map(age -> LogitTable.AGES.sum(stable, 0, (int) age - 1) / stable.sum());

        Series deaths = implied.death();
        Warnings warnings = new Warnings()
                .addAll(lifeTable.warnings())
                .inRows(
                        ages.labels(),
                        row -> Interpolation.isBeyond(model.growth().get(row), GROWTH_RATES),
                        "brass-stable-fit.growth-beyond")
                .when(
                        Interpolation.isBeyond(options.meanAge(), MEAN_AGES),
                        "brass-stable-fit.mean-age-beyond",
                        options.meanAge())
                .inRows(ages.labels(), row -> deaths.get(row) < 0, "brass-stable-fit.negative-death-rate")
                .when(
                        implied.birth().span() > 0.01,
                        "brass-stable-fit.uneven",
                        implied.birth().span());
        return new Result(
                options,
                ages,
                limit,
                below,
                difference,
                model,
                implied,
                mean.applyAsDouble(implied.birth()),
                growth,
                mean.applyAsDouble(implied.grossReproduction()),
                fitted,
                1 / stable.sum(),
                warnings.list());
    }

    /** Reads cuadro 7 at each share, extending its end segments. */
    private static Rates match(Series limit, Series below, double meanAge) {
        Series growth = Series.of(limit.size(), row -> {
            Coefficients shares = SHARES.where("age", limit.get(row));
            return shares.rows().isEmpty()
                    ? Series.NONE
                    : new Interpolation(shares.numbers("proportion_below"), GROWTH_RATES).extended(below.get(row));
        });
        Series reproduction = growth.map(rate -> new Interpolation(
                        MEAN_AGES, MEAN_AGES.map(age -> read("gross_reproduction_rate", age, rate)))
                .extended(meanAge));
        return new Rates(growth, growth.map(rate -> read("birth_rate", MEAN_AGES.get(0), rate)), reproduction);
    }

    private static double read(String column, double meanAge, double growthRate) {
        return new Interpolation(GROWTH_RATES, RATES.where("mean_age", meanAge).numbers(column)).extended(growthRate);
    }

    private static int rowEndingAt(Ages ages, Rates model, String setting, double limit) {
        int row = ages.rowStartingAt(limit) - 1;
        if (!model.growth().has(row)) {
            throw new Refusal("brass-stable-fit.no-such-limit", setting, limit);
        }
        return row;
    }

    /** Returns the groups with 0 and 1-4 joined. */
    private static Ages require(Ages given, Series population) {
        AGES.require(given);
        Limits.NOT_NEGATIVE.require("population", given.labels(), population);
        Ages ages = given.withUnderFiveJoined();
        for (AgeGroup group : ages.groups()) {
            if (!group.isOpen() && (group.upper() + 1) % 5 != 0) {
                throw new Refusal("brass-stable-fit.odd-group", group).inRow(given.rowStartingAt(group.lower()));
            }
        }
        if (population.sum() == 0) {
            throw new Refusal("brass-stable-fit.nobody");
        }
        return ages;
    }
}
