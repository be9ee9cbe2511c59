package org.cuadro.estimate.stable;

/** Bocaz's six ways of writing the straight-line relation between a stable population and its deaths. */
public enum BocazForm {
    /** −N′/N = r + β × D/N. */
    ONE,
    /** −c′/c = r + d × δ/c. */
    TWO,
    /** Bourgeois-Pichat's −c′/δ = d + r × c/δ. */
    THREE,
    /** −N′/D = β + r × N/D. */
    FOUR,
    /** Brass's N(x)/N(x+) = r + β × D(x+)/N(x+). */
    FIVE,
    /** c(x)/c(x+) = r + d × δ(x+)/c(x+). */
    SIX;

    /** The form with a number from 1 to 6. */
    static BocazForm numbered(int number) {
        return values()[number - 1];
    }

    /** Whether it uses sums from an age upwards, in place of the population's decline. */
    boolean cumulates() {
        return this == FIVE || this == SIX;
    }

    /** Whether it divides by deaths, so that the growth rate is its slope and not its intercept. */
    boolean dividesByDeaths() {
        return this == THREE || this == FOUR;
    }

    /** Whether it uses counts and gives the correction factor β; the others use shares and give the death rate. */
    boolean usesCounts() {
        return this == ONE || this == FOUR || this == FIVE;
    }
}
