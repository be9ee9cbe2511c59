package org.cuadro.estimate.deaths;

import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Warnings;

/**
 * The completeness of death registration from two censuses, after Bennett and Horiuchi (1981, 1984). Dorrington's delta, added to every growth rate, allows for one census having counted better than the other.
 */
public final class SyntheticExtinctGenerations {
    private SyntheticExtinctGenerations() {}

    /**
     * The analyst's choices.
     *
     * @param delta the constant added to every growth rate, unless it is to be found by levelling the ratios
     * @param generations how the tilt is measured and the open group is closed
     * @param fitAges whether the range is given or searched for
     * @param range the groups whose ratios give the completeness, if given
     */
    public record Options(
            OptionalDouble delta, ExtinctGenerations.Options generations, FitAges fitAges, FitRange range) {}

    /** The ratios of estimated to counted population, the ages at which they are summed up, and the corrected rates. */
    public record Result(
            double interval,
            double delta,
            double relativeCoverage,
            ExtinctGenerations.Trial trial,
            FitRange agesUsed,
            ExtinctGenerations.Ratios ratios,
            double completeness,
            CorrectedRates rates,
            List<Message> warnings)
            implements Estimate {}

    /** Estimates the completeness of death registration, relative to the geometric mean of the censuses. */
    public static Result estimate(TwoCensuses data, Options options) {
        Ages ages = data.ages();
        Series first = data.firstUsed();
        Series second = data.secondUsed();
        Series deaths = data.annualDeaths();
        Series exposure = TwoCensuses.exposure(first, second);
        Series growth = second.dividedBy(first)
                .map(Math::log)
                .dividedBy(data.interval())
                .minus(data.annualMigrants().dividedBy(exposure));
        ExtinctGenerations generations = new ExtinctGenerations(ages, exposure, deaths, growth, options.generations());
        double delta = options.delta().orElseGet(generations::levellingConstant);
        ExtinctGenerations.Trial trial = generations.at(delta);
        FitRange range = options.fitAges()
                .choose(
                        ages,
                        options.range(),
                        run -> ExtinctGenerations.Ratios.of(within(run, ages, trial.ratio()))
                                .rmse());
        Series used = within(range, ages, trial.ratio());
        ExtinctGenerations.Ratios ratios = ExtinctGenerations.Ratios.of(used);
        double completeness = 1 / ratios.correctionFactor();
        double coverage = Math.exp(delta * data.interval());
        CorrectedRates rates = CorrectedRates.of(ages, deaths.dividedBy(exposure), ratios.correctionFactor());

        Warnings warnings = data.warnings(completeness, coverage)
                .when(Math.abs(trial.tilt()) > 0.001, "synthetic-extinct-generations.tilted", trial.tilt());
        generations.warn(trial, warnings);
        rates.warn(ages, warnings);
        return new Result(
                data.interval(),
                delta,
                coverage,
                trial,
                Registration.agesUsed(ages, used),
                ratios,
                completeness,
                rates,
                warnings.list());
    }

    private static Series within(FitRange range, Ages ages, Series ratio) {
        return ratio.where(row -> range.includes(ages.get(row)));
    }
}
