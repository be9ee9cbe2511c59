package org.cuadro.estimate.deaths;

import java.util.List;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Fit;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.FittedLine;
import org.cuadro.demography.Line;
import org.cuadro.demography.LineRule;
import org.cuadro.demography.Points;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * Hill's (1987) generalized growth balance: b(x+) − r(x+) + i(x+) = a + f × d(x+), where f corrects the death rates d, and exp(a t) is the coverage of the first census over that of the second.
 */
public final class GeneralizedGrowthBalance {
    static final int FEWEST_POINTS = 3;

    private GeneralizedGrowthBalance() {}

    /**
     * The analyst's choices.
     *
     * @param line the line
     * @param fitAges whether the range is given or searched for
     * @param range the groups fitted, if given
     */
    public record Options(LineRule line, FitAges fitAges, FitRange range) {
        public Options {
            if (fitAges == FitAges.BEST && line.fit() == Fit.MANUAL) {
                throw new Refusal("generalized-growth-balance.best-and-manual");
            }
        }
    }

    /** The counts at each age and over, and the birthdays in a year at that age. */
    public record Cumulated(
            Series first, Series second, Series deaths, Series migrants, Series exposure, Series birthdays) {}

    /** The rates at each age and over: of entry, of growth net of migration, of registered death (x), and y. */
    public record Balance(Series entry, Series growth, Series x, Series y) {}

    /** The line, the lower bounds of the first and last group that it rests on, and what follows from it. */
    public record Result(
            double interval,
            Cumulated above,
            Balance balance,
            FittedLine line,
            FitRange agesUsed,
            double rmse,
            double relativeCoverage,
            double completeness,
            CorrectedRates rates,
            List<Message> warnings)
            implements Estimate {
        /** The line's slope. */
        public double correctionFactor() {
            return line.slope();
        }

        /** The better census is taken as complete. */
        public double firstCoverage() {
            return Math.min(1, relativeCoverage);
        }

        /** The second census's coverage, taking the better of the two as complete. */
        public double secondCoverage() {
            return Math.min(1, 1 / relativeCoverage);
        }
    }

    /** Estimates the completeness of death registration, and the relative coverage of the censuses. */
    public static Result estimate(TwoCensuses data, Options options) {
        Ages ages = data.ages();
        Series first = data.firstUsed();
        Series second = data.secondUsed();
        Series deaths = data.annualDeaths();
        Cumulated above = cumulate(data, first, second, deaths);
        Balance balance = balance(above, data.interval());
        FitRange range =
                options.fitAges().choose(ages, options.range(), run -> error(ages, balance, options.line(), run));
        FittedLine line =
                options.line().fit(balance.x(), balance.y(), row -> range.includes(ages.get(row)), FEWEST_POINTS);
        if (line.slope() <= 0) {
            throw new Refusal("registration.slope-not-positive", line.slope());
        }
        double coverage = Math.exp(line.intercept() * data.interval());
        double completeness = Math.sqrt(Math.min(coverage, 1 / coverage)) / line.slope();
        CorrectedRates rates =
                CorrectedRates.of(ages, deaths.dividedBy(TwoCensuses.exposure(first, second)), line.slope());
        Warnings warnings = data.warnings(completeness, coverage)
                .inRows(
                        ages.labels(),
                        row -> Math.abs(line.residualInFit().get(row)) > 0.01,
                        "registration.far-from-line");
        rates.warn(ages, warnings);
        return new Result(
                data.interval(),
                above,
                balance,
                line,
                Registration.agesUsed(ages, line.residualInFit()),
                rmse(line.points(), line.line()),
                coverage,
                completeness,
                rates,
                warnings.list());
    }

    private static Cumulated cumulate(TwoCensuses data, Series first, Series second, Series deaths) {
        Ages ages = data.ages();
        double underFive = ages.sum(data.wholeFirst(), 0, 4);
        // Those who reach age x between the censuses are in the group below at the first, and in this one at the
        // second.
        Series birthdays = Series.of(
                ages.size(),
                row -> row == 0 || !ages.isClosed(row)
                        ? Series.NONE
                        : Math.sqrt((ages.lower(row) == 5 ? underFive : first.get(row - 1)) * second.get(row)) / 5);
        Series firstAbove = first.sumToEnd();
        Series secondAbove = second.sumToEnd();
        return new Cumulated(
                firstAbove,
                secondAbove,
                deaths.sumToEnd(),
                data.annualMigrants().sumToEnd(),
                TwoCensuses.exposure(firstAbove, secondAbove),
                birthdays);
    }

    private static Balance balance(Cumulated above, double interval) {
        Series entry = above.birthdays().dividedBy(above.exposure());
        Series growth = above.second()
                .minus(above.first())
                .dividedBy(interval)
                .minus(above.migrants())
                .dividedBy(above.exposure());
        return new Balance(entry, growth, above.deaths().dividedBy(above.exposure()), entry.minus(growth));
    }

    /** The error of the line through a run of groups; none if no line can be drawn through them. */
    private static double error(Ages ages, Balance balance, LineRule rule, FitRange run) {
        try {
            Points points = Points.of(balance.x(), balance.y(), row -> run.includes(ages.get(row)))
                    .requireAtLeast(FEWEST_POINTS);
            return rmse(points, rule.through(points));
        } catch (Refusal noLine) {
            return Series.NONE;
        }
    }

    private static double rmse(Points points, Line line) {
        double squares = 0;
        for (int rank = 0; rank < points.count(); rank++) {
            double residual = points.get(rank).y() - line.at(points.get(rank).x());
            squares += residual * residual;
        }
        return Math.sqrt(squares / points.count());
    }
}
