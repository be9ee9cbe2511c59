package org.cuadro.estimate.deaths;

import java.util.OptionalDouble;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.wording.Refusal;

/** The steps that the methods for the completeness of death registration share. */
final class Registration {
    private Registration() {}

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
