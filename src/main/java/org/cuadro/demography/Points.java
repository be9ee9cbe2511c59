package org.cuadro.demography;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.cuadro.wording.Refusal;

/** The points that a line is fitted to, ordered by x. Equal values of x keep the table's order. */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know the standard tag @hidden.
public final class Points {
    /**
     * Below this correlation, which is rounding error, the points give a reduced major axis no direction.
     *
     * @hidden
     */
    public static final double NO_CORRELATION = 1e-12;

    /**
     * Values of x that differ by less than this share of their size differ by rounding error alone.
     *
     * @hidden
     */
    public static final double SAME_X = 1e-12;

    /** One point. */
    public record Point(double x, double y) {}

    private final List<Point> points;

    private Points(List<Point> points) {
        this.points = points;
    }

    /** The points of the chosen rows that have both an x and a y. */
    public static Points of(Series x, Series y, IntPredicate chosen) {
        List<Point> points = new ArrayList<>();
        for (int row = 0; row < x.size(); row++) {
            if (x.has(row) && y.has(row) && chosen.test(row)) {
                // Adding 0 turns -0 into 0, which would otherwise sort before it.
                points.add(new Point(x.get(row) + 0.0, y.get(row)));
            }
        }
        points.sort(Comparator.comparingDouble(Point::x));
        return new Points(points);
    }

    public int count() {
        return points.size();
    }

    /** The point of this rank, counted from 0. */
    public Point get(int rank) {
        return points.get(rank);
    }

    /** The number of points in each of Wald's halves. With an odd count the middle point is in both. */
    public int half() {
        return (count() + 1) / 2;
    }

    /** The mean of all the points. */
    public Point mean() {
        return mean(0, count());
    }

    /** The mean of the half with the lowest x. */
    public Point lowerMean() {
        return mean(0, half());
    }

    /** The mean of the half with the highest x. */
    public Point upperMean() {
        return mean(count() - half(), count());
    }

    /** Refuses fewer points than a method needs, or points that all have one x. */
    public Points requireAtLeast(int fewest) {
        if (count() < fewest) {
            throw new Refusal("fit.too-few-points", count(), fewest);
        }
        if (count() > 1) {
            double least = get(0).x();
            double most = get(count() - 1).x();
            if (most - least <= SAME_X * Math.abs(most)) {
                throw new Refusal("fit.one-x");
            }
        }
        return this;
    }

    /** The line through the means of the two halves. */
    public Line wald() {
        Point lower = lowerMean();
        Point upper = upperMean();
        return through(lower, (upper.y() - lower.y()) / (upper.x() - lower.x()));
    }

    /** The regression of y on x. */
    public Line leastSquares() {
        return through(mean(), regression().getSlope());
    }

    /** The line through the mean whose slope is the ratio of the standard deviations, with the correlation's sign. */
    public Line reducedMajorAxis() {
        SimpleRegression sums = regression();
        double products = sums.getSumOfCrossProducts();
        if (Math.abs(products) <= NO_CORRELATION * Math.sqrt(sums.getXSumSquares() * sums.getTotalSumSquares())) {
            throw new Refusal("fit.no-correlation");
        }
        return through(mean(), Math.signum(products) * Math.sqrt(sums.getTotalSumSquares() / sums.getXSumSquares()));
    }

    private SimpleRegression regression() {
        SimpleRegression regression = new SimpleRegression();
        for (Point point : points) {
            regression.addData(point.x(), point.y());
        }
        return regression;
    }

    private static Line through(Point point, double slope) {
        return new Line(point.y() - slope * point.x(), slope);
    }

    private Point mean(int from, int to) {
        double x = 0;
        double y = 0;
        for (Point point : points.subList(from, to)) {
            x += point.x();
            y += point.y();
        }
        return new Point(x / (to - from), y / (to - from));
    }
}
