package org.cuadro.estimate.stable;

import java.util.List;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.FittedLine;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Warnings;

/**
 * Whether a census agrees with a life table: in a stable population ln L(x) − ln C(x) = r x − ln b. After Chackiel and
 * Macció (1978), section 3, first case.
 */
public final class PopulationCompatibility {
    private PopulationCompatibility() {}

    /**
     * The analyst's choices.
     *
     * @param radix the life table's l(0)
     * @param line how the line is drawn
     */
    public record Options(double radix, LifeTableLine line) {}

    /** The columns of cuadro 6, and the line with its rates. */
    public record Result(
            Series x, Series populationShare, Series y, FittedLine line, VitalRates rates, List<Message> warnings)
            implements Estimate {}

    /** Estimates the rates from counts or shares of all ages. */
    public static Result estimate(Ages ages, Series population, Series personYears, Options options) {
        LifeTableLine.AGES.require(ages);
        Series share = StableInput.shares("population", ages, population);
        Limits.POSITIVE.require("person_years", ages.labels(), personYears);
        if (ages.isClosed(0)) {
            StableInput.requireRadix(options.radix(), ages.get(0), personYears.get(0));
        }
        Series y = personYears
                .dividedBy(options.radix())
                .map(Math::log)
                .minus(share.map(Math::log))
                .where(row -> population.get(row) > 0);
        FittedLine line = options.line().fit(ages, y);
        VitalRates rates = VitalRates.ofBirths(line.slope(), Math.exp(-line.intercept()));
        Warnings warnings = LifeTableLine.doubts(ages, line, rates)
                .inRows(ages.labels(), row -> !y.has(row), "population-compatibility.nobody-in-row");
        return new Result(options.line().midAges(ages), share, y, line, rates, warnings.list());
    }
}
