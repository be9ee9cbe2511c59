package org.cuadro.estimate.orphanhood;

import org.cuadro.demography.Coefficients;
import org.cuadro.demography.Interpolation;
import org.cuadro.demography.Series;

/**
 * The dates to which maternal orphanhood estimates refer (Cuenca 1986, section 1.3).
 *
 * @param surveyDate the date of the inquiry
 * @param meanAge M, the mothers' mean age at a birth
 * @param exposure the years for which each row's mothers were exposed
 * @param proportion S, the proportion of them alive
 */
public record TimeLocation(double surveyDate, double meanAge, Series exposure, Series proportion) {
    static final Coefficients TABLE = Coefficients.named("orphanhood-time-function");
    static final double AGE_SLOPE = 0.0037;
    static final double STANDARD_MEAN_AGE = 27;

    /** The age by which the simplified formula has all mothers dead. */
    static final double END_OF_LIFE = 80;

    /** Brass and Bamgboye's table ends here; the rest is Cuenca's extension. */
    static final int LAST_PUBLISHED_AGE = 75;

    private static final Interpolation FUNCTION =
            new Interpolation(TABLE.numbers("mother_age"), TABLE.numbers("value"));

    /** The mothers' mean age at the birth plus the years of exposure. */
    public Series motherAge() {
        return exposure.map(years -> meanAge + years);
    }

    /** f(M + N). */
    public Series function() {
        return motherAge().map(FUNCTION::within);
    }

    /** u = ln(S) / 3 + f + 0.0037 (27 − M). */
    public Series correction() {
        return logProportion()
                .dividedBy(3)
                .plus(function())
                .map(sum -> sum + AGE_SLOPE * (STANDARD_MEAN_AGE - meanAge));
    }

    /** T = N (1 − u) / 2, by Brass and Bamgboye (1981). */
    public Series yearsBefore() {
        return corrected(correction());
    }

    /** T by Brass (1985), in which u = ln(S (80 − M) / (80 − M − N)) / 3. */
    public Series yearsBeforeSimple() {
        Series expected = motherAge()
                .map(age -> age < END_OF_LIFE ? Math.log((END_OF_LIFE - age) / (END_OF_LIFE - meanAge)) : Series.NONE);
        return corrected(logProportion().minus(expected).dividedBy(3));
    }

    /** The decimal year that lies {@link #yearsBefore} before the survey. */
    public Series date() {
        return dated(yearsBefore());
    }

    /** The same by {@link #yearsBeforeSimple}. */
    public Series dateSimple() {
        return dated(yearsBeforeSimple());
    }

    /** The middle of the exposure. */
    public Series dateHalf() {
        return dated(exposure.dividedBy(2));
    }

    /** Whether a row's mothers would be older than Brass and Bamgboye's table goes. */
    boolean isExtended(int row) {
        return meanAge + exposure.get(row) > LAST_PUBLISHED_AGE;
    }

    private Series logProportion() {
        return proportion.map(share -> share > 0 ? Math.log(share) : Series.NONE);
    }

    private Series corrected(Series correction) {
        return exposure.dividedBy(2).times(correction.map(share -> 1 - share));
    }

    private Series dated(Series yearsBefore) {
        return yearsBefore.map(years -> surveyDate - years);
    }
}
