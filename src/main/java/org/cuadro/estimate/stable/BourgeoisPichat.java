package org.cuadro.estimate.stable;

import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.FittedLine;
import org.cuadro.demography.LineRule;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Warnings;

/**
 * Bourgeois-Pichat's line, −c′(a)/δ(a) = r × c(a)/δ(a) + d, where c and δ are the age densities of a stable population
 * and of its deaths. After Castellanos (1976), chapter II.
 */
public final class BourgeoisPichat {
    static final int OPEN_WIDTH = 5;

    /** By default the fit leaves out the last closed group, whose decline depends on the open one. */
    static final int YEARS_BEFORE_OPEN = 10;

    private BourgeoisPichat() {}

    /**
     * The analyst's choices.
     *
     * @param line the line
     * @param fitFrom the first age fitted
     * @param fitTo the last age fitted, if not the usual one
     */
    public record Options(LineRule line, double fitFrom, OptionalDouble fitTo) {}

    /** The columns of cuadro 2, per unit, and the line with its rates. */
    public record Result(
            Series midAge,
            Series populationShare,
            Series populationDensity,
            Series forwardDecline,
            Series centralDecline,
            Series deathsShare,
            Series deathsDensity,
            Series x,
            Series y,
            FittedLine line,
            VitalRates rates,
            List<Message> warnings)
            implements Estimate {}

    /** Estimates the rates from counts or shares on any scale. */
    public static Result estimate(Ages ages, Series population, Series deaths, Options options) {
        StableInput.ABRIDGED.require(ages);
        Series populationShare = StableInput.shares("population", ages, population);
        Series deathsShare = StableInput.shares("deaths", ages, deaths);
        Series width = ages.widths().orElse(OPEN_WIDTH);
        Series midAge = ages.lowerBounds().plus(width.dividedBy(2));

        Series density = populationShare.dividedBy(width);
        Series forward =
                density.minus(density.shifted(1)).dividedBy(midAge.shifted(1).minus(midAge));
        Series central = forward.shifted(-1).plus(forward).dividedBy(2);
        Series deathsDensity = deathsShare.dividedBy(width);
        Series x = density.dividedBy(deathsDensity).where(row -> central.has(row) && deaths.get(row) > 0);
        Series y = central.dividedBy(deathsDensity).where(x::has);

        FitRange range = StableInput.range(ages, options.fitFrom(), options.fitTo(), YEARS_BEFORE_OPEN);
        FittedLine line = options.line().fit(x, y, row -> range.includes(ages.get(row)), 3);
        VitalRates rates = VitalRates.ofDeaths(line.slope(), line.intercept());
        Warnings warnings = rates.doubts()
                .inRows(ages.labels(), row -> line.restsOn(row) && central.get(row) < 0, "bourgeois-pichat.rising")
                .inRows(ages.labels(), row -> central.has(row) && !x.has(row), "stable.no-deaths-in-row");
        return new Result(
                midAge,
                populationShare,
                density,
                forward,
                central,
                deathsShare,
                deathsDensity,
                x,
                y,
                line,
                rates,
                warnings.list());
    }
}
