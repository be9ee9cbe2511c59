package org.cuadro.estimate.stable;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Fit;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.LineRule;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * What omissions do to Forms 3 and 6: a stable population whose rates are known is spoiled, and both lines are fitted to
 * what is left. After Bocaz (1979), pp. 13-21.
 */
public final class BiasSimulation {
    static final Limits SHARES = Limits.atLeast(0).below(1).saying("bias-simulation.not-a-share");
    static final int YOUNGEST_OPEN_AGE = 35;

    /** Beyond this value of r × age, the generations' sizes leave the range of a number. */
    static final double LARGEST_EXPONENT = 300;

    private static final FormPoints.Rule FORM_3 =
            new FormPoints.Rule(BocazForm.THREE, Approximation.LINEAR, FormPoints.Place.MIDDLE);
    private static final FormPoints.Rule FORM_6 =
            new FormPoints.Rule(BocazForm.SIX, Approximation.GREVILLE, FormPoints.Place.MIDDLE);

    private BiasSimulation() {}

    /**
     * The errors, as shares of each group. A row without a figure has none.
     *
     * @param population the share that the census misses
     * @param deaths the share of deaths that go unregistered
     * @param movedToOpen the share of registered deaths that are reported in the open group
     */
    public record Errors(Series population, Series deaths, Series movedToOpen) {}

    /**
     * The analyst's choices.
     *
     * @param growthRate the true growth rate, per unit
     * @param openOffset the years from the open group's start to its mean age
     * @param fit the kind of both lines
     * @param range the groups fitted
     */
    public record Options(double growthRate, double openOffset, Fit fit, FitRange range) {
        public Options {
            Limits.POSITIVE.require("open-offset", openOffset);
        }
    }

    /** A true distribution by age, the one observed in its place, and the share of the total that is observed. */
    public record Spoiled(Series share, Series biasedShare, double coverage) {}

    /** The population and its deaths, their true rates, and what each form makes of them. */
    public record Result(
            Series midAge,
            Spoiled population,
            Spoiled deaths,
            VitalRates trueRates,
            CompatibilityForms.Result form3,
            CompatibilityForms.Result form6,
            List<Message> warnings)
            implements Estimate {}

    /** Runs the experiment on a life table's nLx and nmx. */
    public static Result simulate(Ages ages, Series personYears, Series mortalityRate, Errors errors, Options options) {
        require(ages, personYears, mortalityRate, errors);
        double growthRate = options.growthRate();
        Series midAge = StableInput.midAges(ages, OptionalDouble.empty(), options.openOffset());
        Series share = stableShares(midAge, personYears, growthRate);
        Series dying = share.times(mortalityRate);

        Series counted = share.times(rest(errors.population()));
        Series registered = dying.shares().times(rest(errors.deaths()));
        double moved = registered.times(errors.movedToOpen()).sum();
        Series reported =
                registered.times(rest(errors.movedToOpen())).plus(ages.map(group -> group.isOpen() ? moved : 0));
        Spoiled population = new Spoiled(share, counted.shares(), counted.sum());
        Spoiled deaths = new Spoiled(dying.shares(), reported.shares(), registered.sum());

        Function<FormPoints.Rule, CompatibilityForms.Result> run = rule -> CompatibilityForms.estimate(
                ages,
                population.biasedShare(),
                deaths.biasedShare(),
                Series.empty(ages.size()),
                new CompatibilityForms.Options(rule, 1, LineRule.of(options.fit()), options.range(), 0));
        Warnings warnings = new Warnings()
                .inRows(ages.labels(), row -> mortalityRate.get(row) > 1, "bias-simulation.high-rate")
                .when(!StablePopulation.USUAL_GROWTH.allow(growthRate), "stable.unusual-model-growth", growthRate);
        return new Result(
                midAge,
                population,
                deaths,
                VitalRates.ofDeaths(growthRate, dying.sum()),
                run.apply(FORM_3),
                run.apply(FORM_6),
                warnings.list());
    }

    /** The stable age distribution: shares of nLx × exp(−r × mid-age). */
    static Series stableShares(Series midAge, Series personYears, double growthRate) {
        if (Math.abs(growthRate) * midAge.max() > LARGEST_EXPONENT) {
            throw new Refusal("bias-simulation.too-extreme");
        }
        return personYears.times(midAge.map(age -> Math.exp(-growthRate * age))).shares();
    }

    private static Series rest(Series lost) {
        return lost.orElse(0).map(share -> 1 - share);
    }

    private static void require(Ages ages, Series personYears, Series mortalityRate, Errors errors) {
        StableInput.ABRIDGED.require(ages);
        Limits.POSITIVE.require("person_years", ages.labels(), personYears);
        Limits.POSITIVE.require("mortality_rate", ages.labels(), mortalityRate);
        SHARES.requireWhereGiven("population_omission", ages.labels(), errors.population());
        SHARES.requireWhereGiven("death_omission", ages.labels(), errors.deaths());
        SHARES.requireWhereGiven("moved_to_open", ages.labels(), errors.movedToOpen());
        int open = ages.size() - 1;
        if (ages.lower(open) < YOUNGEST_OPEN_AGE) {
            throw new Refusal("bias-simulation.young-open-group", ages.last()).inRow(open);
        }
        if (errors.movedToOpen().get(open) > 0) {
            throw new Refusal("bias-simulation.moved-from-open", ages.last()).inRow(open);
        }
    }
}
