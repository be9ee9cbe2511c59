package org.cuadro.estimate.stable;

import java.util.List;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.FittedLine;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * Whether registered deaths agree with a life table: in a stable population their shares by age, over the life table's,
 * are (b / d) × exp(−r x). After Chackiel and Macció (1978), section 3, second case.
 */
public final class DeathsCompatibility {
    /** An intercept closer to 0 than this is 0 but for rounding error. */
    static final double NO_INTERCEPT = 1e-12;

    /** At a growth rate this close to 0, the birth rate is nearly 0 / 0. */
    static final double NEARLY_STATIONARY = 0.005;

    private DeathsCompatibility() {}

    /** The columns of cuadro 7, and the line with its rates. */
    public record Result(
            Series x,
            Series deathsShare,
            Series lifeTableDeathsShare,
            Series y,
            FittedLine line,
            double deathBirthRatio,
            VitalRates rates,
            List<Message> warnings)
            implements Estimate {}

    /** Estimates the rates from two columns of all ages, each on any scale. */
    public static Result estimate(Ages ages, Series deaths, Series lifeTableDeaths, LifeTableLine options) {
        LifeTableLine.AGES.require(ages);
        Series share = StableInput.shares("deaths", ages, deaths);
        Limits.POSITIVE.require("life_table_deaths", ages.labels(), lifeTableDeaths);
        Series lifeTableShare = lifeTableDeaths.shares();
        Series y = share.dividedBy(lifeTableShare).map(Math::log).where(row -> deaths.get(row) > 0);
        FittedLine line = options.fit(ages, y);
        if (Math.abs(line.intercept()) < NO_INTERCEPT) {
            throw new Refusal("deaths-compatibility.no-intercept");
        }
        double growthRate = -line.slope();
        double deathBirthRatio = Math.exp(-line.intercept());
        VitalRates rates = VitalRates.ofBirths(growthRate, growthRate / (1 - deathBirthRatio));
        Warnings warnings = LifeTableLine.doubts(ages, line, rates)
                .when(rates.birth() <= 0, "deaths-compatibility.birth-rate-not-positive", rates.birth())
                .when(Math.abs(growthRate) <= NEARLY_STATIONARY, "deaths-compatibility.nearly-stationary", growthRate)
                .inRows(ages.labels(), row -> !y.has(row), "stable.no-deaths-in-row");
        return new Result(
                options.midAges(ages), share, lifeTableShare, y, line, deathBirthRatio, rates, warnings.list());
    }
}
