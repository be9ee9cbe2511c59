package org.cuadro.estimate.deaths;

import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.data.AgeRule;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Fit;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.FittedLine;
import org.cuadro.demography.LineRule;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * Brass's growth balance: N(x) / N(x+) = r + f × D(x+) / N(x+), where f corrects the registered deaths D. After
 * Castellanos (1976), chapter III.
 */
public final class BrassGrowthBalance {
    static final AgeRule AGES = AgeRule.of(AgeRule.Widths.ABRIDGED, AgeRule.OpenGroup.REQUIRED);

    private BrassGrowthBalance() {}

    /** The mean of the two groups on either side of an age, from which N(x) is taken. */
    public enum Mean {
        ARITHMETIC,
        GEOMETRIC
    }

    /**
     * The analyst's choices.
     *
     * @param deathYears the number of years whose deaths are added together
     * @param unknownAge what is done with unknown ages
     * @param atAgeMean the mean that gives N(x)
     * @param relative whether to fit on the death rates relative to the crude one: Castellanos' variant 2
     * @param line the line
     * @param range the groups fitted, of which the open one never is
     * @param yearsAfterCensus the years from the census to the middle of the deaths' period
     * @param birthRate an outside estimate of the crude birth rate
     * @param childDeathRate an outside estimate of the death rate at ages 0-4
     */
    public record Options(
            double deathYears,
            UnknownAge unknownAge,
            Mean atAgeMean,
            boolean relative,
            LineRule line,
            FitRange range,
            double yearsAfterCensus,
            OptionalDouble birthRate,
            OptionalDouble childDeathRate) {
        /** Yearly deaths, and Wald's line through the ages 5 to 70. */
        public static final Options USUAL = new Options(
                1,
                UnknownAge.IGNORE,
                Mean.ARITHMETIC,
                false,
                LineRule.of(Fit.WALD),
                new FitRange(5, 70),
                0,
                OptionalDouble.empty(),
                OptionalDouble.empty());

        public Options {
            Limits.POSITIVE.require("death-years", deathYears);
            Limits.CRUDE_RATE.require("birth-rate", birthRate);
            Limits.CRUDE_RATE.require("child-death-rate", childDeathRate);
            range.requireOrdered();
        }
    }

    /** The cumulated counts of cuadros 4 and 5, and the points that they give. */
    public record Balance(
            Series population, Series populationAbove, Series populationAtAge, Series deaths, Series deathsAbove) {
        public double totalPopulation() {
            return populationAbove.get(0);
        }

        public double totalDeaths() {
            return deathsAbove.get(0);
        }

        /** The crude death rate before any correction. */
        public double registeredDeathRate() {
            return totalDeaths() / totalPopulation();
        }

        /** The rate of entry into the ages x and over. */
        public Series y() {
            return populationAtAge.dividedBy(populationAbove);
        }

        /** The registered death rate at the ages x and over. */
        public Series x() {
            return atPoints(deathsAbove).dividedBy(populationAbove);
        }

        /** The same over the crude rate. */
        public Series xRelative() {
            return x().dividedBy(registeredDeathRate());
        }

        Series atPoints(Series column) {
            return column.where(populationAtAge::has);
        }
    }

    /** The line and what follows from it. */
    public record Result(
            Balance balance,
            FittedLine line,
            double correctionFactor,
            double completeness,
            Series adjustedRate,
            Series deathProbability,
            OptionalDouble adultMortality,
            OptionalDouble deathRateByDifference,
            OptionalDouble deathRateCombined,
            List<Message> warnings)
            implements Estimate {
        /** The line's intercept, r. */
        public double growthRate() {
            return line.intercept();
        }

        /** The corrected crude death rate. */
        public double deathRate() {
            return correctionFactor * balance.registeredDeathRate();
        }

        /** The growth rate plus the corrected death rate. */
        public double birthRate() {
            return growthRate() + deathRate();
        }
    }

    /** Estimates the growth rate and the completeness of death registration from a census and its deaths. */
    public static Result estimate(Ages ages, Counts population, Counts deaths, Options options) {
        require(ages, population, deaths, options);
        Balance balance = balance(ages, population, deaths, options);
        FittedLine line = options.line()
                .fit(
                        options.relative() ? balance.xRelative() : balance.x(),
                        balance.y(),
                        row -> ages.isClosed(row) && options.range().includes(ages.get(row)),
                        3);
        if (line.slope() <= 0) {
            throw new Refusal("registration.slope-not-positive", line.slope());
        }
        double growth = line.intercept();
        double factor = options.relative() ? line.slope() / balance.registeredDeathRate() : line.slope();
        double completeness = 1 / (factor * Math.exp(growth * options.yearsAfterCensus()));
        Series rate = balance.deaths()
                .times(factor)
                .dividedBy(balance.population())
                .where(row -> ages.lower(row) >= 5 && balance.population().get(row) > 0);
        Series probability = Registration.deathProbability(ages, rate);

        double byDifference = options.birthRate().orElse(Series.NONE) - growth;
        Warnings warnings = new Warnings()
                .when(completeness > 1.05, "brass-growth-balance.completeness-high", completeness)
                .when(completeness < 0.6, "registration.completeness-low", completeness)
                .when(growth < -0.01 || growth > 0.05, "common.unusual-growth", growth)
                .inRows(
                        ages.labels(),
                        row -> Math.abs(line.residualInFit().get(row)) > 0.01,
                        "registration.far-from-line")
                .when(population.hasManyUnknown() || deaths.hasManyUnknown(), "registration.many-unknown")
                .inRows(ages.labels(), row -> probability.get(row) == 1, "registration.probability-cut")
                .when(ages.lower(0) > 0, "brass-growth-balance.starts-late", ages.get(0))
                .when(byDifference <= 0, "brass-growth-balance.birth-rate-low", growth);
        return new Result(
                balance,
                line,
                factor,
                completeness,
                rate,
                probability,
                Registration.adultMortality(ages, probability),
                Series.optional(byDifference),
                Series.optional(combinedDeathRate(
                        ages, balance, factor, options.childDeathRate().orElse(Series.NONE))),
                warnings.list());
    }

    private static void require(Ages ages, Counts population, Counts deaths, Options options) {
        AGES.require(ages);
        population.require("population", ages);
        deaths.require("deaths", ages);
        if (population.byAge().get(ages.size() - 1) == 0) {
            throw new Refusal("brass-growth-balance.empty-open-group", ages.last()).inRow(ages.size() - 1);
        }
        if (deaths.byAge().sum() == 0) {
            throw new Refusal("registration.no-deaths");
        }
        if (options.childDeathRate().isPresent() && ages.lower(0) > 0) {
            throw new Refusal("brass-growth-balance.no-children");
        }
    }

    private static Balance balance(Ages ages, Counts counted, Counts registered, Options options) {
        Series population = counted.used(options.unknownAge());
        Series deaths = registered.used(options.unknownAge()).dividedBy(options.deathYears());
        Series atAge = Series.of(ages.size(), row -> {
            int age = ages.lower(row);
            return row == 0 || age < 5
                    ? Series.NONE
                    : populationAtExactAge(
                            ages.sum(population, age - 5, age - 1), population.get(row), options.atAgeMean());
        });
        return new Balance(population, population.sumToEnd(), atAge, deaths, deaths.sumToEnd());
    }

    /** N(x), persons reaching age x in a year, from the five-year groups on either side (cuadro 4). */
    private static double populationAtExactAge(double groupBelow, double groupAbove, Mean mean) {
        return mean == Mean.GEOMETRIC ? Math.sqrt(groupBelow * groupAbove) / 5 : (groupBelow + groupAbove) / 10;
    }

    /** The crude death rate with an outside rate under age 5, and corrected deaths from there on. */
    private static double combinedDeathRate(Ages ages, Balance balance, double factor, double childDeathRate) {
        int five = ages.rowStartingAt(5);
        double children = balance.totalPopulation() - balance.populationAbove().get(five);
        return (children * childDeathRate + factor * balance.deathsAbove().get(five)) / balance.totalPopulation();
    }
}
