package org.cuadro.demography;

import org.cuadro.wording.Refusal;

/** Brass's logit, y = ½ ln((1 − l) / l), and his general standard. A higher logit means higher mortality. */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know the standard tag @hidden.
public final class Logit {
    /**
     * The standard as a workbook shows it.
     *
     * @hidden
     */
    public static final Coefficients STANDARD = Coefficients.named("brass-logit-standard");

    /** The last age of the standard. */
    public static final int OLDEST = 100;

    private static final Series STANDARD_LOGITS = STANDARD.numbers("logit");

    private Logit() {}

    /** Brass's logit, ½ ln((1 − l) / l). */
    public static double of(double survivorship) {
        return Math.log((1 - survivorship) / survivorship) / 2;
    }

    /** The inverse of {@link #of}. */
    public static double survivorship(double logit) {
        return 1 / (1 + Math.exp(2 * logit));
    }

    /** The standard's logit at a whole age from 1 to 100. */
    public static double standard(double age) {
        if (age < 1 || age > OLDEST || age != Math.rint(age)) {
            throw new Refusal("logit.no-such-age", age);
        }
        return STANDARD_LOGITS.get((int) age - 1);
    }
}
