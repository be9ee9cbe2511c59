package org.cuadro.estimate.deaths;

import java.util.OptionalDouble;
import org.cuadro.data.AgeRule;
import org.cuadro.demography.Ages;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.Series;
import org.cuadro.wording.Refusal;

/** The steps that the methods for the completeness of death registration share. */
final class Registration {
    static final AgeRule ADULT_AGES =
            AgeRule.of(AgeRule.Widths.ABRIDGED, AgeRule.OpenGroup.REQUIRED).startingAt(0, 5);
    static final int YOUNGEST_OPEN_AGE = 60;

    private Registration() {}

    /** Refuses ages that do not run from 0 or 5, in five-year groups, through all the adult ages. */
    static void requireAdultAges(Ages ages) {
        ADULT_AGES.require(ages);
        if (ages.last().lower() < YOUNGEST_OPEN_AGE) {
            throw new Refusal("registration.young-open-group", ages.last()).inRow(ages.size() - 1);
        }
    }

    /** Refuses a census that lacks a count, or that has nobody in a group from age 5 up. */
    static void requirePopulation(String name, Ages ages, Counts population) {
        population.require(name, ages);
        for (int row = 0; row < ages.size(); row++) {
            if (ages.lower(row) >= 5 && population.byAge().get(row) == 0) {
                throw new Refusal("registration.empty-group", ages.get(row), name).inRow(row);
            }
        }
    }

    static Series fromFive(Ages ages, Series column) {
        return column.where(row -> ages.lower(row) >= 5);
    }

    /** The lower bounds of the first and last group that have a figure. */
    static FitRange agesUsed(Ages ages, Series column) {
        Series used = ages.lowerBounds().where(column::has);
        return new FitRange(used.min(), used.max());
    }

    /** The years from the census to the middle of the deaths' period; 0 if neither date is given. */
    static double yearsAfterCensus(OptionalDouble surveyDate, OptionalDouble deathsDate) {
        if (surveyDate.isPresent() != deathsDate.isPresent()) {
            throw new Refusal("registration.one-date");
        }
        return deathsDate.orElse(0) - surveyDate.orElse(0);
    }

    /** 5qx = 5m / (1 + 2.5m) in the closed groups, cut to 1. */
    static Series deathProbability(Ages ages, Series rate) {
        return rate.where(ages::isClosed).map(m -> Math.min(1, 5 * m / (1 + 2.5 * m)));
    }

    /** 45q15, if each of the nine groups from 15-19 to 55-59 has a probability of dying. */
    static OptionalDouble adultMortality(Ages ages, Series deathProbability) {
        double surviving = 1;
        for (int age = 15; age < 60; age += 5) {
            surviving *= 1 - deathProbability.get(ages.rowStartingAt(age));
        }
        return Series.optional(1 - surviving);
    }
}
