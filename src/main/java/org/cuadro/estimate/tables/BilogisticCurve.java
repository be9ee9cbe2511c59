package org.cuadro.estimate.tables;

import java.util.OptionalDouble;

/**
 * Bocaz's modified bilogistic curve of T(x), the count aged x and over: ln(T0 / T(x) − 1) = a + b g(x) + m ln(x / (w − x)).
 * After Bocaz (1979), A.19 to A.28.
 *
 * @param total T0
 * @param a the constant
 * @param b the coefficient of g
 * @param c in Form 2, the base of g(x) = c^x; empty in Form 1, where g(x) = x
 * @param m the coefficient of the age's logit
 * @param ageLimit w, the age that nobody reaches
 */
public record BilogisticCurve(double total, double a, double b, OptionalDouble c, double m, double ageLimit) {
    /** T(x). */
    public double above(double age) {
        return age == 0 ? total : total / (1 + Math.exp(a + b * g(c, age) + m * ageLogit(age, ageLimit)));
    }

    /** n(x) = −T′(x), the count at an exact age above 0. */
    public double atAge(double age) {
        return above(age) * (1 - above(age) / total) * logitSlope(age);
    }

    /** −n′(x), at an age above 0. */
    public double decline(double age) {
        double share = above(age) / total;
        double slope = logitSlope(age);
        return above(age) * (1 - share) * ((1 - 2 * share) * slope * slope - logitCurvature(age));
    }

    /** k, the first derivative of the curve's right side. */
    private double logitSlope(double age) {
        double slopeOfG = c.isPresent() ? g(c, age) * Math.log(c.getAsDouble()) : 1;
        return b * slopeOfG + m * ageLimit / (age * (ageLimit - age));
    }

    /** k′, its second. */
    private double logitCurvature(double age) {
        double curvatureOfG = c.isPresent() ? g(c, age) * Math.pow(Math.log(c.getAsDouble()), 2) : 0;
        return b * curvatureOfG - m * ageLimit * (ageLimit - 2 * age) / Math.pow(age * (ageLimit - age), 2);
    }

    static double g(OptionalDouble c, double age) {
        return c.isPresent() ? Math.pow(c.getAsDouble(), age) : age;
    }

    static double ageLogit(double age, double ageLimit) {
        return Math.log(age / (ageLimit - age));
    }
}
