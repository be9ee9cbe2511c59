package org.cuadro.estimate.orphanhood;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Family;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * Women's survivorship from age 25 by Brass's weights: l(25+N)/l(25) = W S(N−5) + (1 − W) S(N), with a model level
 * and a date for each N. After Cuenca (1986), sections 1.1, 1.3, 2.1 and 2.4.
 */
public final class OrphanhoodBrass {

    private OrphanhoodBrass() {}

    /**
     * The analyst's choices.
     *
     * @param surveyDate the date of the inquiry, as a decimal year
     * @param mothersAge the source of M, the mothers' mean age at a birth
     * @param family the family of model life tables
     */
    public record Options(double surveyDate, MothersAge mothersAge, Family family) {}

    /** The columns of cuadros 5 and 6; {@code pooled} joins each row with the next, and gives the dates. */
    public record Result(
            Respondents respondents,
            double meanAge,
            Series duration,
            Series weight,
            Series survivorship,
            Map<Family, Levels> families,
            Family family,
            Respondents pooled,
            TimeLocation time,
            List<Message> warnings)
            implements Estimate {
        /** The levels in any of the four families. */
        public Levels levels(Family of) {
            return Objects.requireNonNull(families.get(of));
        }

        /** The highest less the lowest e25 of the four families, where all have one. */
        public Series e25Range() {
            return acrossFamilies(Series::span);
        }

        /** That range over the lowest family's e25. */
        public Series e25RangeRelative() {
            return e25Range().dividedBy(acrossFamilies(Series::min));
        }

        /** The proportion with mother alive among all the respondents. */
        public double totalProportion() {
            double alive = respondents.alive().sum();
            return alive / (alive + respondents.dead().sum());
        }

        private Series acrossFamilies(ToDoubleFunction<Series> summary) {
            Family[] all = Family.values();
            return Series.of(duration.size(), row -> {
                Series e25 =
                        Series.of(all.length, index -> levels(all[index]).e25().get(row));
                return e25.count() == all.length ? summary.applyAsDouble(e25) : Series.NONE;
            });
        }
    }

    /** Estimates survivorship. Births, last year's by the age of the mother, are needed unless M is given. */
    public static Result estimate(Respondents respondents, Series births, Options options) {
        respondents.require("mother");
        Ages ages = respondents.ages();
        double meanAge = options.mothersAge().of(ages, births, BrassWeights.MEAN_AGES);
        Series duration = BrassWeights.durations(ages);
        Series weight = duration.map(years -> BrassWeights.weight(years, meanAge));
        if (weight.count() == 0) {
            throw new Refusal("orphanhood-brass.no-estimate");
        }
        Series survivorship = BrassWeights.survivorship(weight, respondents.proportionAlive());
        Map<Family, Levels> families = new EnumMap<>(Family.class);
        for (Family family : Family.values()) {
            families.put(family, Levels.of(family, duration, survivorship));
        }

        Respondents pooled =
                new Respondents(ages, withNext(respondents.alive(), duration), withNext(respondents.dead(), duration));
        TimeLocation time = new TimeLocation(options.surveyDate(), meanAge, duration, pooled.proportionAlive());
        Series date = time.date();

        List<String> rows = ages.labels();
        Warnings warnings = respondents
                .warnings()
                .addAll(options.mothersAge().warnings(ages, births))
                .inRows(
                        rows,
                        row -> weight.has(row) && (duration.get(row) <= 15 || duration.get(row) > 45),
                        "orphanhood-brass.understated")
                .inRows(rows, row -> survivorship.get(row) > survivorship.get(row - 1), "orphanhood.survivorship-rises")
                .inRows(
                        rows,
                        row -> survivorship.get(row) < 0 || survivorship.get(row) > 1,
                        "orphanhood.not-a-probability")
                .inRows(
                        rows,
                        row -> families.values().stream()
                                .anyMatch(levels -> levels.isBeyond(duration, survivorship, row)),
                        "orphanhood-brass.beyond-levels")
                .inRows(rows, time::isExtended, "orphanhood.old-mothers")
                .inRows(rows, row -> date.get(row) >= date.get(row - 1), "orphanhood.date-not-earlier");
        return new Result(
                respondents,
                meanAge,
                duration,
                weight,
                survivorship,
                families,
                options.family(),
                pooled,
                time,
                warnings.list());
    }

    private static Series withNext(Series counts, Series duration) {
        return counts.plus(counts.shifted(1)).where(duration::has);
    }
}
