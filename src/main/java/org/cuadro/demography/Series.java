package org.cuadro.demography;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * A column of a table: one figure a row, immutable.
 *
 * <p>A row may have no figure. It then holds {@link #NONE}, as does every row beyond the table, so whatever is
 * calculated from it has no figure either. Sums, means and extremes pass over such rows.
 */
public final class Series {
    /** No figure: NaN. */
    public static final double NONE = Double.NaN;

    private final double[] figures;

    private Series(double[] figures) {
        this.figures = figures;
    }

    /** A column of these figures, which are copied. */
    public static Series of(double... figures) {
        return new Series(figures.clone());
    }

    /** A column whose figure in each row, counted from 0, is given by a function. */
    public static Series of(int size, IntToDoubleFunction figure) {
        double[] figures = new double[size];
        for (int row = 0; row < size; row++) {
            figures[row] = figure.applyAsDouble(row);
        }
        return new Series(figures);
    }

    /** A column with no figure in any row. */
    public static Series empty(int size) {
        return of(size, row -> NONE);
    }

    /** A single figure as an optional one: empty if it is {@link #NONE}. */
    public static OptionalDouble optional(double figure) {
        return Double.isNaN(figure) ? OptionalDouble.empty() : OptionalDouble.of(figure);
    }

    public int size() {
        return figures.length;
    }

    /** The figure in a row counted from 0, or {@link #NONE}. */
    public double get(int row) {
        return row < 0 || row >= figures.length ? NONE : figures[row];
    }

    /** Whether a row has a figure. */
    public boolean has(int row) {
        return !Double.isNaN(get(row));
    }

    /** The figures of the rows that have one. */
    public double[] defined() {
        double[] defined = new double[count()];
        int next = 0;
        for (double figure : figures) {
            if (!Double.isNaN(figure)) {
                defined[next++] = figure;
            }
        }
        return defined;
    }

    /** The number of rows that have a figure. */
    public int count() {
        int count = 0;
        for (double figure : figures) {
            count += Double.isNaN(figure) ? 0 : 1;
        }
        return count;
    }

    public double sum() {
        double sum = 0;
        for (double figure : figures) {
            sum += Double.isNaN(figure) ? 0 : figure;
        }
        return sum;
    }

    /** The mean, or {@link #NONE} if no row has a figure; likewise {@link #min}, {@link #max} and {@link #span}. */
    public double mean() {
        return count() == 0 ? NONE : sum() / count();
    }

    public double min() {
        double least = NONE;
        for (double figure : figures) {
            least = Double.isNaN(least) || figure < least ? figure : least;
        }
        return least;
    }

    public double max() {
        return -times(-1).min();
    }

    /** The highest figure less the lowest. */
    public double span() {
        return max() - min();
    }

    /** The column with an operation applied to each figure. */
    public Series map(DoubleUnaryOperator operation) {
        return of(size(), row -> has(row) ? operation.applyAsDouble(figures[row]) : NONE);
    }

    /** The figures of the rows that pass a test; the other rows have none. */
    public Series where(IntPredicate row) {
        return of(size(), index -> row.test(index) ? figures[index] : NONE);
    }

    /** The same column with a figure in place of none. */
    public Series orElse(double figure) {
        return of(size(), row -> has(row) ? figures[row] : figure);
    }

    /** In each row the figure of the row so many further down; -1 gives the row above. */
    public Series shifted(int rows) {
        return of(size(), row -> get(row + rows));
    }

    /** The sum, row by row; likewise {@code minus}, {@code times} and {@code dividedBy}. */
    public Series plus(Series other) {
        return of(size(), row -> figures[row] + other.get(row));
    }

    public Series minus(Series other) {
        return of(size(), row -> figures[row] - other.get(row));
    }

    public Series times(Series other) {
        return of(size(), row -> figures[row] * other.get(row));
    }

    public Series times(double factor) {
        return of(size(), row -> figures[row] * factor);
    }

    public Series dividedBy(Series other) {
        return of(size(), row -> figures[row] / other.get(row));
    }

    public Series dividedBy(double divisor) {
        return of(size(), row -> figures[row] / divisor);
    }

    /** Each figure over the column's total. */
    public Series shares() {
        return dividedBy(sum());
    }

    /** In each row that has a figure, the sum from the first row to that one. */
    public Series runningSum() {
        double[] sums = new double[size()];
        double sum = 0;
        for (int row = 0; row < sums.length; row++) {
            sum += has(row) ? figures[row] : 0;
            sums[row] = has(row) ? sum : NONE;
        }
        return new Series(sums);
    }

    /** In each row that has a figure, the sum from that row to the last: the papers' N(x+). */
    public Series sumToEnd() {
        double[] sums = new double[size()];
        double sum = 0;
        for (int row = sums.length - 1; row >= 0; row--) {
            sum += has(row) ? figures[row] : 0;
            sums[row] = has(row) ? sum : NONE;
        }
        return new Series(sums);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Series series && Arrays.equals(figures, series.figures);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(figures);
    }

    @Override
    public String toString() {
        return Arrays.toString(figures);
    }
}
