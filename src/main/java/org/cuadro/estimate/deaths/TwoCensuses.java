package org.cuadro.estimate.deaths;

import org.cuadro.data.Limits;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * Two censuses, and the deaths and migration between them.
 *
 * @param ages the groups: from 0 or 5, five years wide from 5, to an open group
 * @param first the first census
 * @param second the second census
 * @param deaths the registered deaths
 * @param netMigrants arrivals less departures; a row without a figure counts as 0
 * @param interval the years between the censuses
 * @param deathYears the number of years added together in the deaths and in the migrants
 * @param unknownAge what is done with unknown ages
 */
public record TwoCensuses(
        Ages ages,
        Counts first,
        Counts second,
        Counts deaths,
        Series netMigrants,
        double interval,
        double deathYears,
        UnknownAge unknownAge) {
    public TwoCensuses {
        Limits.POSITIVE.require("death-years", deathYears);
        if (!(interval > 0)) {
            throw new Refusal("two-censuses.no-interval", interval);
        }
        Registration.requireAdultAges(ages);
        Registration.requirePopulation("population_1", ages, first);
        Registration.requirePopulation("population_2", ages, second);
        deaths.require("deaths", ages);
        Limits.ANY.requireWhereGiven("net_migrants", ages.labels(), netMigrants);
        if (ages.sum(deaths.byAge(), 5, AgeGroup.OLDEST) == 0) {
            throw new Refusal("two-censuses.no-deaths");
        }
    }

    /** The first census in every row. The columns below have figures from age 5 only. */
    Series wholeFirst() {
        return first.used(unknownAge);
    }

    Series firstUsed() {
        return Registration.fromFive(ages, wholeFirst());
    }

    Series secondUsed() {
        return Registration.fromFive(ages, second.used(unknownAge));
    }

    Series annualDeaths() {
        return Registration.fromFive(ages, deaths.used(unknownAge).dividedBy(deathYears));
    }

    Series annualMigrants() {
        return Registration.fromFive(ages, netMigrants.orElse(0).dividedBy(deathYears));
    }

    /** The person-years lived in a year: the geometric mean of two counts. */
    static Series exposure(Series first, Series second) {
        return first.times(second).map(Math::sqrt);
    }

    /** The warnings that both two-census methods give. */
    Warnings warnings(double completeness, double relativeCoverage) {
        return new Warnings()
                .when(completeness > 3, "two-censuses.completeness-absurd", completeness)
                .when(completeness > 1.1 && completeness <= 3, "two-censuses.completeness-high", completeness)
                .when(completeness < 0.6, "registration.completeness-low", completeness)
                .when(
                        relativeCoverage < 0.9 || relativeCoverage > 1.1,
                        "two-censuses.uneven-coverage",
                        relativeCoverage)
                .when(interval > 15, "two-censuses.long-interval", interval)
                .when(
                        first.hasManyUnknown() || second.hasManyUnknown() || deaths.hasManyUnknown(),
                        "registration.many-unknown");
    }
}
