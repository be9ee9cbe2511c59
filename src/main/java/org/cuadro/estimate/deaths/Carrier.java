package org.cuadro.estimate.deaths;

import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.data.AgeRule;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Family;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.ModelTables;
import org.cuadro.demography.Series;
import org.cuadro.demography.Sex;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * Carrier's life table from deaths by age and a growth rate: l(a) is in proportion to the sum, from age a up, of
 * D(z) / (1 − r)^z. After Castellanos (1976), chapter I.
 */
public final class Carrier {
    static final AgeRule AGES = AgeRule.of(AgeRule.Widths.ANY, AgeRule.OpenGroup.REQUIRED);
    static final double RADIX = 10_000;

    /** The age at which Castellanos ends the open group. */
    static final double END_OF_LIFE = 90;

    private Carrier() {}

    /**
     * The analyst's choices.
     *
     * @param growthRate the rate of natural increase
     * @param openMidAge the mean age of the open group, if not the usual one
     * @param family the family of model tables
     * @param sex their sex, which may be both
     * @param range the groups whose estimates are averaged
     */
    public record Options(double growthRate, OptionalDouble openMidAge, Family family, Sex sex, FitRange range) {
        public Options {
            Limits.GROWTH_RATES.require("growth-rate", growthRate);
        }
    }

    /** The columns of cuadro 1, the model level and life expectancies that each row implies, and their means. */
    public record Result(
            Series midAge,
            Series growthFactor,
            Series adjustedDeaths,
            Series adjustedDeathsAbove,
            Series survivorship,
            Series level,
            Series e0,
            Series e5,
            OptionalDouble meanLevel,
            OptionalDouble meanE0,
            OptionalDouble meanE5,
            List<Message> warnings)
            implements Estimate {
        /** l(a), with l(5) = 10 000. */
        public Series survivors() {
            return survivorship.times(RADIX);
        }
    }

    /** Estimates survivorship from age 5. Rows under 5 are ignored, and may be empty. */
    public static Result estimate(Ages ages, Series deaths, Options options) {
        int five = require(ages, deaths);
        int openAge = ages.last().lower();
        double openMidAge = options.openMidAge().orElse(Math.max((openAge + END_OF_LIFE) / 2, openAge + 2.5));
        if (openMidAge < openAge) {
            throw new Refusal("common.open-mid-age-low", openMidAge, openAge);
        }
        Series midAge = ages.map(group -> group.isOpen() ? openMidAge : (group.lower() + group.upper()) / 2.0)
                .where(row -> row >= five);
        Series growthFactor = midAge.map(age -> Math.pow(1 - options.growthRate(), age));
        Series adjusted = deaths.dividedBy(growthFactor);
        Series above = adjusted.sumToEnd();
        Series survivorship = above.dividedBy(above.get(five));

        ModelTables model = ModelTables.of(options.family(), options.sex());
        Series level = Series.of(
                ages.size(),
                row -> isModelAge(ages.lower(row))
                        ? model.survivorship(5, ages.lower(row)).levelOf(survivorship.get(row))
                        : Series.NONE);
        Series e0 = level.map(model.lifeExpectancy(0)::at);
        Series e5 = level.map(model.lifeExpectancy(5)::at);
        OptionalDouble meanLevel = options.range().mean(ages, level);

        Warnings warnings = new Warnings()
                .inRows(ages.labels(), row -> isModelAge(ages.lower(row)) && !level.has(row), "model.beyond-levels")
                .when(meanLevel.isEmpty(), "carrier.nothing-averaged")
                .when(e0.span() > 5, "carrier.uneven", e0.span())
                .when(openAge < 65, "carrier.young-open-group", ages.last());
        return new Result(
                midAge,
                growthFactor,
                adjusted,
                above,
                survivorship,
                level,
                e0,
                e5,
                meanLevel,
                options.range().mean(ages, e0),
                options.range().mean(ages, e5),
                warnings.list());
    }

    private static boolean isModelAge(int age) {
        return age > 5 && ModelTables.EXACT_AGES.contains(age);
    }

    /** Returns the row that starts at age 5. */
    private static int require(Ages ages, Series deaths) {
        AGES.require(ages);
        Limits.NOT_NEGATIVE.requireFromAge(5, "deaths", ages, deaths);
        int five = ages.rowStartingAt(5);
        if (five < 0 || five == ages.size() - 1) {
            throw new Refusal("carrier.no-group-at-5");
        }
        if (deaths.where(row -> row >= five).sum() == 0) {
            throw new Refusal("carrier.no-deaths");
        }
        return five;
    }
}
