package org.cuadro.estimate.stable;

import java.util.OptionalDouble;
import org.cuadro.data.AgeRule;
import org.cuadro.demography.Ages;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.FittedLine;
import org.cuadro.demography.LineRule;
import org.cuadro.demography.Series;
import org.cuadro.wording.Warnings;

/**
 * How the line in age is drawn that compares data with a life table.
 *
 * @param openMidAge the mean age of the open group, if not the usual one
 * @param rule the kind of line
 * @param fitFrom the first age fitted
 * @param fitTo the last, if not that of the last closed group
 */
public record LifeTableLine(OptionalDouble openMidAge, LineRule rule, double fitFrom, OptionalDouble fitTo) {
    static final AgeRule AGES = StableInput.ANY_GROUPS.startingAt(0);
    static final double USUAL_OPEN_YEARS = 2.5;

    /** By default the fit ends with the last year of the last closed group. */
    static final int YEARS_BEFORE_OPEN = 1;

    /** Beyond this residual, the data and the life table disagree. */
    static final double FAR = 0.25;

    Series midAges(Ages ages) {
        return StableInput.midAges(ages, openMidAge, USUAL_OPEN_YEARS);
    }

    FittedLine fit(Ages ages, Series y) {
        FitRange range = StableInput.range(ages, fitFrom, fitTo, YEARS_BEFORE_OPEN);
        return rule.fit(midAges(ages), y, row -> range.includes(ages.get(row)), 3);
    }

    /** The warnings of unlikely rates, and of fitted points far from the line. */
    static Warnings doubts(Ages ages, FittedLine line, VitalRates rates) {
        return rates.doubts()
                .inRows(ages.labels(), row -> Math.abs(line.residualInFit().get(row)) > FAR, "stable.far-from-line");
    }
}
