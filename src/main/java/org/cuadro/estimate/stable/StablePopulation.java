package org.cuadro.estimate.stable;

import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.data.Limits;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Family;
import org.cuadro.demography.ModelTables;
import org.cuadro.demography.Series;
import org.cuadro.demography.Sex;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * The stable population of a Coale-Demeny life table and a growth rate: c(x) = b × exp(−r x) × L(x). After Bocaz
 * (1979), note 5.
 */
public final class StablePopulation {
    static final Limits GROWTH_RATES = Limits.between(-0.1, 0.1).saying("common.rate-per-unit");

    /** The growth rates that models of real populations usually have. */
    static final Limits USUAL_GROWTH = Limits.between(-0.02, 0.05);

    /** Bocaz's figures imply the age 85 for 80+. */
    static final double OPEN_YEARS = 5;

    static final int LAST_PUBLISHED_LEVEL = 24;
    static final int ADULT_AGE = 15;
    static final int OLD_AGE = 65;

    private StablePopulation() {}

    /**
     * The analyst's choices.
     *
     * @param family the family of model life tables
     * @param sex the sex of the model life tables
     * @param level the level, from 1 to 25
     * @param growthRate the yearly growth rate, per unit
     */
    public record Options(Family family, Sex sex, double level, double growthRate) {
        public Options {
            Limits.MODEL_LEVELS.require("level", level);
            GROWTH_RATES.require("growth-rate", growthRate);
        }
    }

    /** The population in the rows of {@link ModelTables#AGES}, with its rates. */
    public record Result(
            Series midAge,
            Series personYears,
            Series mortalityRate,
            Series growthFactor,
            Series stableYears,
            VitalRates rates,
            double e0,
            List<Message> warnings)
            implements Estimate {
        /** Each row's share of the population. */
        public Series populationShare() {
            return stableYears.times(rates.birth());
        }

        /** The death rate from the groups' own rates, which grouping sets a little apart from b − r. */
        public double summedDeathRate() {
            return populationShare().times(mortalityRate).sum();
        }

        /** Each row's share of the deaths. */
        public Series deathShare() {
            return populationShare().times(mortalityRate).shares();
        }

        /** The mean age of the population. */
        public double averageAge() {
            return populationShare().times(midAge).sum();
        }

        /** The share of the population from an age up. The age must start a row. */
        public double shareFrom(double age) {
            return populationShare().sumToEnd().get(row(age));
        }

        /** The share of the population from one age up to but not including another. Each must start a row. */
        public double shareBetween(double from, double to) {
            int first = row(from);
            int end = row(to);
            if (first > end) {
                throw new Refusal("stable-population.ages-reversed", from, to);
            }
            return populationShare().where(row -> row >= first && row < end).sum();
        }

        /** The same result, with a warning that so many rows of input, if any, were not used. */
        Result ignoringRows(int count) {
            Warnings all = new Warnings().addAll(warnings).when(count > 0, "stable-population.rows-unused", count);
            return new Result(midAge, personYears, mortalityRate, growthFactor, stableYears, rates, e0, all.list());
        }
    }

    /** Builds the population. Between levels, nLx and nmx are each interpolated on their own. */
    public static Result of(Options options) {
        ModelTables model = ModelTables.of(options.family(), options.sex());
        double level = options.level();
        double growthRate = options.growthRate();
        Series midAge = StableInput.midAges(ModelTables.AGES, OptionalDouble.empty(), OPEN_YEARS);
        Series personYears =
                ModelTables.AGES.map(group -> model.personYears(group.lower()).at(level));
        Series mortalityRate =
                ModelTables.AGES.map(group -> model.mortalityRate(group.lower()).at(level));
        Series growthFactor = midAge.map(age -> Math.exp(-growthRate * age));
        Series stableYears = personYears.times(growthFactor);
        Warnings warnings = new Warnings()
                .when(!USUAL_GROWTH.allow(growthRate), "stable.unusual-model-growth", growthRate)
                .when(level > LAST_PUBLISHED_LEVEL, "stable-population.high-level", level);
        return new Result(
                midAge,
                personYears,
                mortalityRate,
                growthFactor,
                stableYears,
                VitalRates.ofBirths(growthRate, 1 / stableYears.sum()),
                model.lifeExpectancy(0).at(level),
                warnings.list());
    }

    private static int row(double age) {
        int row = ModelTables.AGES.rowStartingAt(age);
        if (row < 0) {
            throw new Refusal("model.no-such-row", age);
        }
        return row;
    }
}
