package org.cuadro.demography;

/** The straight line y = intercept + slope × x. */
public record Line(double intercept, double slope) {
    public double at(double x) {
        return intercept + slope * x;
    }
}
