package org.cuadro.estimate.orphanhood;

import org.cuadro.demography.Family;
import org.cuadro.demography.LevelScale;
import org.cuadro.demography.ModelTables;
import org.cuadro.demography.Series;
import org.cuadro.demography.Sex;
import org.cuadro.wording.Refusal;

/** The model life table, at a level that need not be whole, against which Brass's α is measured with β = 1. */
public record LogitStandard(ModelTables tables, double level) {
    /** The table of a family and sex that has this life expectancy at birth. */
    public static LogitStandard of(Family family, Sex sex, double lifeExpectancy) {
        ModelTables tables = ModelTables.of(family, sex);
        LevelScale scale = tables.lifeExpectancy(0);
        double level = scale.levelOf(lifeExpectancy);
        if (Double.isNaN(level)) {
            throw new Refusal(
                    "orphanhood-timaeus.no-such-standard",
                    lifeExpectancy,
                    scale.values().min(),
                    scale.values().max());
        }
        return new LogitStandard(tables, level);
    }

    /** α of the table in which l(to) / l(from) is p: ½ ln((1 − p) / (p u(to) − u(from))). None if there is no such table. */
    public double alpha(double survivorship, double fromAge, double toAge) {
        double divisor = survivorship * odds(toAge) - odds(fromAge);
        return survivorship > 0 && survivorship < 1 && divisor > 0
                ? Math.log((1 - survivorship) / divisor) / 2
                : Series.NONE;
    }

    /** 45q15 of the table with this α. */
    public double adultMortality(double alpha) {
        double factor = Math.exp(2 * alpha);
        return 1 - (1 + factor * odds(15)) / (1 + factor * odds(60));
    }

    /** u(x), the odds of dying before an age. */
    private double odds(double age) {
        return 1 / tables.survivors(age).at(level) - 1;
    }
}
