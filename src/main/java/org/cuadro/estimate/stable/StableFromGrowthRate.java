package org.cuadro.estimate.stable;

import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Family;
import org.cuadro.demography.ModelTables;
import org.cuadro.demography.Series;
import org.cuadro.demography.Sex;
import org.cuadro.wording.Message;
import org.cuadro.wording.Warnings;

/**
 * Life expectancy from the census of a stable population and its growth rate: N(x) × exp(r x) = N × b × L(x). After
 * Chackiel and Macció (1978), equations 7 to 9.
 */
public final class StableFromGrowthRate {

    /** The paper's value of 5L5 / l(5). */
    static final double YEARS_FROM_FIVE_TO_TEN = 4.9;

    static final double USUAL_OPEN_YEARS = 7.5;
    static final int YOUNG_OPEN_AGE = 70;

    private StableFromGrowthRate() {}

    /**
     * The analyst's choices.
     *
     * @param growthRate the yearly growth rate, per unit
     * @param totalPopulation the population of all ages, if it is not the table's sum
     * @param openMidAge the open group's mean age, if not the usual one
     * @param family the family of model life tables
     * @param sex the sex of the model life tables
     */
    public record Options(
            double growthRate, OptionalDouble totalPopulation, OptionalDouble openMidAge, Family family, Sex sex) {}

    /** The population from age 5 with its growth undone: cuadro 2. */
    public record Stationary(Series midAge, Series population) {
        /** N × b × 5L5. */
        public double fromFiveToTen() {
            return population.defined()[0];
        }

        /** N × b × l(5). */
        public double atFive() {
            return fromFiveToTen() / YEARS_FROM_FIVE_TO_TEN;
        }

        /** The life expectancy at 5. */
        public double e5() {
            return population.sum() / atFive();
        }

        /** The level of the model table with the same e5, or {@link Series#NONE}. */
        double level(ModelTables model) {
            return model.lifeExpectancy(5).levelOf(e5());
        }

        /** That table's e0, or {@link Series#NONE}. */
        double e0(ModelTables model) {
            return model.lifeExpectancy(0).at(level(model));
        }
    }

    /** The stationary population, and what its model table gives: nothing if e5 is beyond the 25 levels. */
    public record Result(
            Stationary stationary,
            double totalPopulation,
            OptionalDouble level,
            OptionalDouble e0,
            OptionalDouble modelPersonYears,
            OptionalDouble birthRate,
            OptionalDouble deathRate,
            List<Message> warnings)
            implements Estimate {}

    /** Estimates life expectancy and the vital rates. Rows under 5 count only towards the total. */
    public static Result estimate(Ages ages, Series population, Options options) {
        Stationary stationary = stationary(ages, population, options.growthRate(), options.openMidAge());
        double total = StableInput.totalPopulation(ages, population, options.totalPopulation());
        ModelTables model = ModelTables.of(options.family(), options.sex());
        double level = stationary.level(model);
        double personYears = model.personYears(5).at(level);
        double first = stationary.fromFiveToTen();
        VitalRates rates = VitalRates.ofBirths(options.growthRate(), first / (total * personYears));
        Warnings warnings = new Warnings()
                .when(Double.isNaN(level), "stable-from-growth-rate.beyond-levels", stationary.e5())
                .when(rates.death() <= 0, "common.death-rate-not-positive", rates.death())
                .inRows(
                        ages.labels(),
                        row -> stationary.population().get(row) > first,
                        "stable-from-growth-rate.rising")
                .when(ages.last().lower() < YOUNG_OPEN_AGE, "stable-from-growth-rate.young-open-group", ages.last());
        return new Result(
                stationary,
                total,
                Series.optional(level),
                Series.optional(stationary.e0(model)),
                Series.optional(personYears),
                Series.optional(rates.birth()),
                Series.optional(rates.death()),
                warnings.list());
    }

    /** The part that gives life expectancy, which does not depend on the total. */
    static Stationary stationary(Ages ages, Series population, double growthRate, OptionalDouble openMidAge) {
        Limits.GROWTH_RATES.require("growth-rate", growthRate);
        int five = StableInput.firstRowFromFive(ages, population);
        StableInput.requireWidthFromFive(ages, 5);
        Series midAge = StableInput.midAges(ages, openMidAge, USUAL_OPEN_YEARS).where(row -> row >= five);
        return new Stationary(midAge, population.times(midAge.map(age -> Math.exp(growthRate * age))));
    }
}
