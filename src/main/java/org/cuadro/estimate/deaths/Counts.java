package org.cuadro.estimate.deaths;

import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;

/**
 * People or deaths by age.
 *
 * @param byAge the count in each age group
 * @param unknown the count of unknown age
 */
public record Counts(Series byAge, double unknown) {
    /** Above this share of unknown ages, the estimate is in doubt. */
    static final double MANY_UNKNOWN = 0.05;

    /** Counts that all have an age. */
    public static Counts of(double... byAge) {
        return new Counts(Series.of(byAge), 0);
    }

    void require(String name, Ages ages) {
        Limits.NOT_NEGATIVE.require(name, ages.labels(), byAge);
        Limits.NOT_NEGATIVE.require(name + " (unknown)", unknown);
    }

    Series used(UnknownAge rule) {
        return rule == UnknownAge.DISTRIBUTE ? byAge.times((byAge.sum() + unknown) / byAge.sum()) : byAge;
    }

    boolean hasManyUnknown() {
        return unknown > MANY_UNKNOWN * (byAge.sum() + unknown);
    }
}
