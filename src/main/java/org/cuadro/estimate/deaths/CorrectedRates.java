package org.cuadro.estimate.deaths;

import java.util.OptionalDouble;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.wording.Warnings;

/**
 * Death rates from age 5, as observed and as corrected.
 *
 * @param observed the registered deaths over the population at risk
 * @param adjusted the same, times the correction factor
 * @param deathProbability 5qx in the closed groups
 * @param adultMortality 45q15
 */
public record CorrectedRates(Series observed, Series adjusted, Series deathProbability, OptionalDouble adultMortality) {
    static CorrectedRates of(Ages ages, Series observed, double correctionFactor) {
        Series adjusted = observed.times(correctionFactor);
        Series probability = Registration.deathProbability(ages, adjusted);
        return new CorrectedRates(observed, adjusted, probability, Registration.adultMortality(ages, probability));
    }

    void warn(Ages ages, Warnings warnings) {
        warnings.inRows(ages.labels(), row -> deathProbability.get(row) == 1, "registration.probability-cut");
    }
}
