package org.cuadro.estimate.stable;

import org.cuadro.data.Limits;
import org.cuadro.wording.Warnings;

/** The crude rates of a closed population, per unit: births less deaths is growth. */
public record VitalRates(double growth, double birth, double death) {
    /** The growth rates that estimates of real populations usually have. */
    static final Limits USUAL_GROWTH = Limits.between(-0.01, 0.05);

    static VitalRates ofBirths(double growth, double birth) {
        return new VitalRates(growth, birth, birth - growth);
    }

    static VitalRates ofDeaths(double growth, double death) {
        return new VitalRates(growth, growth + death, death);
    }

    /** Starts an estimate's warnings with those of rates that a real population is unlikely to have. */
    Warnings doubts() {
        return new Warnings()
                .when(death <= 0, "common.death-rate-not-positive", death)
                .when(!USUAL_GROWTH.allow(growth), "common.unusual-growth", growth);
    }
}
