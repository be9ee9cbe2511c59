package org.cuadro.demography;

/** The straight line y = intercept + slope × x. */
public record Line(double intercept, double slope) {
    /** The y at this x. */
    public double at(double x) {
        return intercept + slope * x;
    }
}
