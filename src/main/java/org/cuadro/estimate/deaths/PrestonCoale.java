package org.cuadro.estimate.deaths;

import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/** The completeness of death registration in a stable population, after Preston, Coale, Trussell and Weinstein (1980). */
public final class PrestonCoale {
    private PrestonCoale() {}

    /**
     * The analyst's choices.
     *
     * @param deathYears the number of years whose deaths are added together
     * @param unknownAge what is done with unknown ages
     * @param growthRate r, unless it is to be found by levelling the ratios
     * @param generations how the tilt is measured and the open group is closed
     * @param range the groups whose ratios give the completeness
     * @param yearsAfterCensus the years from the census to the middle of the deaths' period
     */
    public record Options(
            double deathYears,
            UnknownAge unknownAge,
            OptionalDouble growthRate,
            ExtinctGenerations.Options generations,
            FitRange range,
            double yearsAfterCensus) {
        public Options {
            Limits.POSITIVE.require("death-years", deathYears);
            range.requireOrdered();
        }
    }

    /** The ratios of estimated to counted population, and the counts and rates that they correct. */
    public record Result(
            double growthRate,
            ExtinctGenerations.Trial trial,
            ExtinctGenerations.Ratios ratios,
            double completeness,
            Series adjustedPopulation,
            Series adjustedDeaths,
            CorrectedRates rates,
            List<Message> warnings)
            implements Estimate {}

    /** Estimates the completeness of death registration from a census and its deaths. */
    public static Result estimate(Ages ages, Counts counted, Counts registered, Options options) {
        Registration.requireAdultAges(ages);
        Registration.requirePopulation("population", ages, counted);
        registered.require("deaths", ages);
        if (registered.byAge().sum() == 0) {
            throw new Refusal("registration.no-deaths");
        }
        Series population = Registration.fromFive(ages, counted.used(options.unknownAge()));
        Series deaths = Registration.fromFive(
                ages, registered.used(options.unknownAge()).dividedBy(options.deathYears()));
        ExtinctGenerations generations =
                new ExtinctGenerations(ages, population, deaths, population.map(count -> 0), options.generations());
        double growth = options.growthRate().orElseGet(generations::levellingConstant);
        ExtinctGenerations.Trial trial = generations.at(growth);
        ExtinctGenerations.Ratios ratios = ExtinctGenerations.Ratios.of(
                trial.ratio().where(row -> options.range().includes(ages.get(row))));
        double toMidPeriod = Math.exp(growth * options.yearsAfterCensus());
        double completeness = 1 / (ratios.correctionFactor() * toMidPeriod);
        CorrectedRates rates = CorrectedRates.of(ages, deaths.dividedBy(population), ratios.correctionFactor());

        Warnings warnings = new Warnings()
                .when(completeness > 1.1, "preston-coale.completeness-high", completeness)
                .when(completeness < 0.6, "registration.completeness-low", completeness)
                .when(growth < -0.01 || growth > 0.05, "common.unusual-growth", growth)
                .when(Math.abs(trial.tilt()) > 0.003, "preston-coale.tilted", trial.tilt())
                .when(counted.hasManyUnknown() || registered.hasManyUnknown(), "registration.many-unknown");
        generations.warn(trial, warnings);
        rates.warn(ages, warnings);
        return new Result(
                growth,
                trial,
                ratios,
                completeness,
                population.times(toMidPeriod),
                deaths.dividedBy(completeness),
                rates,
                warnings.list());
    }
}
