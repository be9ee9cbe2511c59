package org.cuadro.demography;

import org.cuadro.wording.Words;

/**
 * Coale and Demeny's rule for the years lived at age 0, or at 1-4, by those who die there.
 *
 * @param highMortality the years when q(0) is at least {@link #HIGH_MORTALITY}
 * @param intercept otherwise, the years at q(0) = 0
 * @param slope and their rise with q(0)
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know the standard tag @hidden.
public record Separation(double highMortality, double intercept, double slope) {
    /**
     * The rules as a workbook shows them.
     *
     * @hidden
     */
    public static final Coefficients TABLE = Coefficients.named("coale-demeny-separation");

    /** The q(0) from which mortality counts as high. */
    public static final double HIGH_MORTALITY = 0.1;

    /** The rule for the group that starts at age 0 or 1. */
    public static Separation of(Family family, Sex sex, int age) {
        Coefficients row = TABLE.where("family", Words.of(family))
                .where("sex", Words.of(sex))
                .where("age", age);
        return new Separation(row.number("high_mortality"), row.number("intercept"), row.number("slope"));
    }

    /** The years at this q(0). */
    public double yearsLived(double infantMortality) {
        return infantMortality >= HIGH_MORTALITY ? highMortality : intercept + slope * infantMortality;
    }
}
