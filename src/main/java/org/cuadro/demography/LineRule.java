package org.cuadro.demography;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.cuadro.wording.Refusal;

/**
 * How a method gets its line.
 *
 * @param fit the kind of line
 * @param manual the analyst's own line, which {@link Fit#MANUAL} needs and the others ignore
 */
public record LineRule(Fit fit, Optional<Line> manual) {
    public LineRule {
        if (fit == Fit.MANUAL && manual.isEmpty()) {
            throw new Refusal("fit.manual-incomplete");
        }
    }

    /** A line calculated from the points. */
    public static LineRule of(Fit fit) {
        return new LineRule(fit, Optional.empty());
    }

    /** The analyst's own line. */
    public static LineRule of(Line line) {
        return new LineRule(Fit.MANUAL, Optional.of(line));
    }

    /**
     * Fits the chosen rows that have both an x and a y.
     *
     * @param fewest the number of points below which the method refuses, also with a manual line
     */
    public FittedLine fit(Series x, Series y, IntPredicate chosen, int fewest) {
        Points points = Points.of(x, y, chosen).requireAtLeast(fewest);
        Line line = through(points);
        Series fitted = x.where(y::has).map(line::at);
        Series residual = y.minus(fitted);
        return new FittedLine(line, points, fitted, residual, residual.where(chosen));
    }

    /** The line alone. */
    public Line through(Points points) {
        return switch (fit) {
            case WALD -> points.wald();
            case LEAST_SQUARES -> points.leastSquares();
            case REDUCED_MAJOR_AXIS -> points.reducedMajorAxis();
            case MANUAL -> manual.orElseThrow();
        };
    }
}
