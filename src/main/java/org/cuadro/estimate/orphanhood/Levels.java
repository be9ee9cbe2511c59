package org.cuadro.estimate.orphanhood;

import org.cuadro.demography.Family;
import org.cuadro.demography.ModelTables;
import org.cuadro.demography.Series;
import org.cuadro.demography.Sex;

/** The female model level that each l(25+N)/l(25) implies in one family, and the life expectancy at 25 of that level. */
public record Levels(Series level, Series e25) {
    static final int BASE_AGE = 25;

    /** The model tables end at 25 + 55. */
    static final int LAST_DURATION = 55;

    static Levels of(Family family, Series duration, Series survivorship) {
        ModelTables model = ModelTables.of(family, Sex.FEMALE);
        Series level = Series.of(
                duration.size(),
                row -> isSought(duration, survivorship, row)
                        ? model.survivorship(BASE_AGE, BASE_AGE + duration.get(row))
                                .levelOf(survivorship.get(row))
                        : Series.NONE);
        return new Levels(level, level.map(model.lifeExpectancy(BASE_AGE)::at));
    }

    /** Whether a row's estimate is beyond levels 1 to 25. */
    boolean isBeyond(Series duration, Series survivorship, int row) {
        return isSought(duration, survivorship, row) && !level.has(row);
    }

    private static boolean isSought(Series duration, Series survivorship, int row) {
        return survivorship.has(row) && duration.get(row) <= LAST_DURATION;
    }
}
