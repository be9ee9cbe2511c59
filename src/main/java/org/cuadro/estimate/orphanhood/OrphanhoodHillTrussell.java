package org.cuadro.estimate.orphanhood;

import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Coefficients;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Family;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * Women's survivorship from age 25 by Hill and Trussell's (1977) regression: l(25+N)/l(25) = a + b M + c S(N−5). After
 * Cuenca (1986), sections 1.2, 1.3 and 3.2.
 */
public final class OrphanhoodHillTrussell {
    static final Coefficients TABLE = Coefficients.named("orphanhood-hill-trussell");
    static final int FIRST_DATED_AGE = 5;
    static final int LAST_DATED_AGE = 45;

    private OrphanhoodHillTrussell() {}

    /**
     * The analyst's choices.
     *
     * @param surveyDate the date of the inquiry, as a decimal year
     * @param mothersAge the source of M, the mothers' mean age at a birth
     * @param family the family of model life tables
     * @param periodFrom the decimal year that starts the period of the mean level; it may be left open
     * @param periodTo the one that ends it; likewise
     */
    public record Options(
            double surveyDate,
            MothersAge mothersAge,
            Family family,
            OptionalDouble periodFrom,
            OptionalDouble periodTo) {
        public Options {
            if (periodFrom.orElse(Series.NONE) > periodTo.orElse(Series.NONE)) {
                throw new Refusal(
                        "orphanhood-hill-trussell.period-reversed", periodFrom.getAsDouble(), periodTo.getAsDouble());
            }
        }
    }

    /** The columns of cuadros 4 and IV.3, their three-term moving averages, and the level in the period. */
    public record Result(
            Respondents respondents,
            double meanAge,
            Series duration,
            Series survivorship,
            Levels levels,
            TimeLocation time,
            Series levelSmoothed,
            Series dateSmoothed,
            OptionalDouble meanLevel,
            OptionalDouble midPeriodLevel,
            List<Message> warnings)
            implements Estimate {}

    /** Estimates survivorship. Births, last year's by the age of the mother, are needed unless M is given. */
    public static Result estimate(Respondents respondents, Series births, Options options) {
        respondents.require("mother");
        Ages ages = respondents.ages();
        double meanAge = options.mothersAge().of(ages, births, MothersAge.PLAUSIBLE);
        Series proportion = respondents.proportionAlive();
        Series duration = ages.lowerBounds()
                .plus(ages.widths())
                .where(row -> ages.lower(row) >= FIRST_DATED_AGE && ages.lower(row) <= LAST_DATED_AGE);
        Series survivorship =
                Series.of(ages.size(), row -> survivorship(duration.get(row), meanAge, proportion.get(row)));
        if (survivorship.count() == 0) {
            throw new Refusal("orphanhood-hill-trussell.no-estimate");
        }
        Levels levels = Levels.of(options.family(), duration, survivorship);
        TimeLocation time =
                new TimeLocation(options.surveyDate(), meanAge, duration.map(years -> years - 2.5), proportion);
        Series date = time.date();
        Series levelSmoothed = movingAverage(levels.level().where(date::has));
        Series dateSmoothed = movingAverage(date.where(levels.level()::has));

        FitRange period = new FitRange(
                options.periodFrom().orElse(Double.NEGATIVE_INFINITY),
                options.periodTo().orElse(Double.POSITIVE_INFINITY));
        OptionalDouble meanLevel = Series.optional(
                levels.level().where(row -> period.includes(date.get(row))).mean());
        double midpoint =
                (options.periodFrom().orElse(Series.NONE) + options.periodTo().orElse(Series.NONE)) / 2;
        double rise = yearlyRise(dateSmoothed.defined(), levelSmoothed.defined());

        List<String> rows = ages.labels();

        Warnings warnings = respondents
                .warnings()
                .addAll(options.mothersAge().warnings(ages, births))
                .when(
                        !BrassWeights.MEAN_AGES.allow(meanAge),
                        "orphanhood.unusual-mean-age",
                        meanAge,
                        BrassWeights.MEAN_AGES.low(),
                        BrassWeights.MEAN_AGES.high())
                .inRows(
                        rows,
                        row -> survivorship.get(row) < 0 || survivorship.get(row) > 1,
                        "orphanhood.not-a-probability")
                .inRows(rows, row -> levels.isBeyond(duration, survivorship, row), "model.beyond-levels")
                .inRows(rows, time::isExtended, "orphanhood.old-mothers")
                .when(meanLevel.isEmpty(), "orphanhood-hill-trussell.none-in-period")
                .when(rise > 0.5, "orphanhood-hill-trussell.steep", rise);
        return new Result(
                respondents,
                meanAge,
                duration,
                survivorship,
                levels,
                time,
                levelSmoothed,
                dateSmoothed,
                meanLevel,
                levelAt(midpoint, dateSmoothed, levelSmoothed),
                warnings.list());
    }

    /** l(25+N)/l(25), or none if cuadro 2 lacks this N. */
    static double survivorship(double duration, double meanAge, double proportion) {
        Coefficients line = TABLE.where("duration", duration);
        return line.number("a") + line.number("b") * meanAge + line.number("c") * proportion;
    }

    private static Series movingAverage(Series column) {
        return column.shifted(-1).plus(column).plus(column.shifted(1)).dividedBy(3);
    }

    /** Interpolates between the first two adjacent rows whose dates differ and enclose this one. */
    private static OptionalDouble levelAt(double date, Series dates, Series levels) {
        for (int row = 0; row < dates.size(); row++) {
            double here = dates.get(row);
            double next = dates.get(row + 1);
            if (here != next && (date - here) * (date - next) <= 0) {
                return OptionalDouble.of(
                        levels.get(row) + (levels.get(row + 1) - levels.get(row)) * (date - here) / (next - here));
            }
        }
        return OptionalDouble.empty();
    }

    private static double yearlyRise(double[] dates, double[] levels) {
        int last = dates.length - 1;
        return last < 1 || dates[0] == dates[last]
                ? Series.NONE
                : (levels[0] - levels[last]) / (dates[0] - dates[last]);
    }
}
