package org.cuadro.demography;

/** A way of drawing a straight line through points. */
public enum Fit {
    /** Through the mean points of the lower and the upper half, ordered by x: the papers' "semi promedios". */
    WALD,
    /** Ordinary least squares of y on x. */
    LEAST_SQUARES,
    /** Slope sd(y) / sd(x), with the sign of the covariance, through the mean point. */
    REDUCED_MAJOR_AXIS,
    /** The analyst's own intercept and slope. */
    MANUAL
}
