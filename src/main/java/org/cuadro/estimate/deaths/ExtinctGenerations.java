package org.cuadro.estimate.deaths;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.Interpolation;
import org.cuadro.demography.Points;
import org.cuadro.demography.Series;
import org.cuadro.demography.Sex;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * The population that deaths imply: everyone now aged x will die at some later age, and those deaths are today's, inflated by growth. Each group grows at a rate of its own plus a constant, which is r in {@link PrestonCoale} and delta in {@link SyntheticExtinctGenerations}.
 */
public final class ExtinctGenerations {
    static final int FEWEST_GROUPS = 3;
    static final int SECANT_STEPS = 6;
    static final double SECOND_TRIAL = 0.02;
    static final double SAME_TILT = 1e-12;
    static final double LEVEL_TILT = 1e-8;

    /** Beyond this growth over a lifetime, as a logarithm, the squares of the ratios would overflow. */
    static final double MOST_GROWTH = 300;

    private final Ages ages;
    private final Series population;
    private final Series deaths;
    private final Series ownGrowth;
    private final Options options;

    /**
     * The choices that both methods have.
     *
     * @param tiltRange the groups over which the ratios' slope is measured
     * @param openLifeExpectancy e(A), unless it is to be read from Bennett and Horiuchi's table
     * @param sex the half of that table
     */
    public record Options(FitRange tiltRange, OptionalDouble openLifeExpectancy, Sex sex) {
        public Options {
            Limits.POSITIVE.require("open-life-expectancy", openLifeExpectancy);
        }
    }

    /** The table at one value of the constant, and the slope of the logarithm of its ratios on age. */
    public record Trial(
            Series growth,
            Series cumulatedGrowth,
            Series lifeTableDeaths,
            double deathsRatio,
            double openLifeExpectancy,
            Series atAge,
            Series estimated,
            Series population,
            Series ratio,
            double tilt) {
        /** The ratio of the sums from each row to the last closed one. */
        public Series ratioAbove() {
            return estimated
                    .sumToEnd()
                    .dividedBy(population.where(estimated::has).sumToEnd());
        }
    }

    /** The ratios in the fit range: their mean, their standard deviation and their quartiles. */
    public record Ratios(double mean, double rmse, double lowerQuartile, double median, double upperQuartile) {
        static Ratios of(Series inRange) {
            double[] sorted = inRange.defined();
            if (sorted.length < FEWEST_GROUPS) {
                throw new Refusal("fit.too-few-points", sorted.length, FEWEST_GROUPS);
            }
            Arrays.sort(sorted);
            double mean = inRange.mean();
            double variance =
                    inRange.map(ratio -> (ratio - mean) * (ratio - mean)).mean();
            return new Ratios(mean, Math.sqrt(variance), quartile(sorted, 1), quartile(sorted, 2), quartile(sorted, 3));
        }

        private static double quartile(double[] sorted, int quarters) {
            double position = quarters * (sorted.length - 1) / 4.0;
            int below = (int) position;
            return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
        }

        /** The inverse of the trimean. */
        public double correctionFactor() {
            return 4 / (lowerQuartile + 2 * median + upperQuartile);
        }
    }

    /** Takes the population, the yearly deaths and each group's own growth rate, with figures from age 5 only. */
    ExtinctGenerations(Ages ages, Series population, Series deaths, Series ownGrowth, Options options) {
        this.ages = ages;
        this.population = population;
        this.deaths = deaths;
        this.ownGrowth = ownGrowth;
        this.options = options;
        int open = ages.size() - 1;
        if (deaths.get(open) == 0) {
            throw new Refusal("extinct-generations.no-open-deaths", ages.last()).inRow(open);
        }
        if (ages.sum(deaths, 40, 59) == 0) {
            throw new Refusal("extinct-generations.no-middle-deaths");
        }
        int groups = inTiltRange(population).count();
        if (groups < FEWEST_GROUPS) {
            throw new Refusal("extinct-generations.too-few-for-tilt", groups, FEWEST_GROUPS);
        }
    }

    /** The table at a constant that the analyst gives. */
    Trial at(double constant) {
        if (overflows(constant)) {
            throw new Refusal("extinct-generations.runaway-growth");
        }
        Trial trial = trial(constant);
        for (int row = 0; row < ages.size(); row++) {
            if (trial.ratio().get(row) <= 0) {
                throw new Refusal("extinct-generations.ratio-not-positive", ages.get(row)).inRow(row);
            }
        }
        return trial;
    }

    /** The constant at which the ratios are level. The number of secant steps is fixed, so that a sheet can make them. */
    double levellingConstant() {
        double previous = 0;
        double current = SECOND_TRIAL;
        double previousTilt = tiltAt(previous);
        for (int step = 0; step < SECANT_STEPS; step++) {
            double tilt = tiltAt(current);
            double change = tilt - previousTilt;
            double next = Math.abs(change) < SAME_TILT ? current : current - tilt * (current - previous) / change;
            previous = current;
            previousTilt = tilt;
            current = next;
        }
        if (Math.abs(tiltAt(current)) > LEVEL_TILT) {
            throw new Refusal("extinct-generations.not-levelled");
        }
        return current;
    }

    private double tiltAt(double constant) {
        Trial trial = trial(constant);
        if (overflows(constant) || !(trial.ratio().min() > 0)) {
            throw new Refusal("extinct-generations.not-levelled");
        }
        return trial.tilt();
    }

    private boolean overflows(double constant) {
        double years = ages.last().lower() + options.openLifeExpectancy().orElse(0);
        return (Math.abs(constant) + ownGrowth.map(Math::abs).max()) * years > MOST_GROWTH;
    }

    private Trial trial(double constant) {
        Series growth = ownGrowth.map(rate -> rate + constant);
        Series cumulated = growth.runningSum().times(5).minus(growth.times(2.5)).where(ages::isClosed);
        Series lifeTableDeaths = deaths.times(cumulated.map(Math::exp));
        double deathsRatio = ages.sum(lifeTableDeaths, 10, 39) / ages.sum(lifeTableDeaths, 40, 59);
        double expectancy =
                options.openLifeExpectancy().orElseGet(() -> expectancies().clamped(deathsRatio));
        Series atAge = atExactAges(growth, expectancy);
        Series estimated = atAge.plus(atAge.shifted(1)).times(2.5);
        Series ratio = estimated.dividedBy(population);
        double tilt = Points.of(ages.lowerBounds(), inTiltRange(ratio).map(Math::log), row -> true)
                .leastSquares()
                .slope();
        return new Trial(
                growth, cumulated, lifeTableDeaths, deathsRatio, expectancy, atAge, estimated, population, ratio, tilt);
    }

    /** N(A) = D (exp(r e) − (r e)² / 6), and from there upwards N(x) = N(x+5) exp(5r) + D exp(2.5r). */
    private Series atExactAges(Series growth, double openLifeExpectancy) {
        int open = ages.size() - 1;
        double[] atAge = new double[ages.size()];
        double openGrowth = growth.get(open) * openLifeExpectancy;
        atAge[open] = deaths.get(open) * (Math.exp(openGrowth) - openGrowth * openGrowth / 6);
        for (int row = open - 1; row >= 0; row--) {
            atAge[row] =
                    atAge[row + 1] * Math.exp(5 * growth.get(row)) + deaths.get(row) * Math.exp(2.5 * growth.get(row));
        }
        return Series.of(atAge);
    }

    private Series inTiltRange(Series column) {
        return column.where(row -> ages.isClosed(row) && options.tiltRange().includes(ages.get(row)));
    }

    private Interpolation expectancies() {
        return OpenAgeExpectancy.of(options.sex(), ages.last().lower());
    }

    /** Warns if e(A) had to be taken from the end of the table. */
    void warn(Trial trial, Warnings warnings) {
        warnings.when(
                options.openLifeExpectancy().isEmpty()
                        && Interpolation.isBeyond(
                                trial.deathsRatio(), expectancies().x()),
                "extinct-generations.beyond-table",
                trial.deathsRatio());
    }
}
