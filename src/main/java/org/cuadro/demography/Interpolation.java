package org.cuadro.demography;

/** Straight lines between the points of a table whose x rises or falls steadily. */
public record Interpolation(Series x, Series y) {
    /** The y at this x, or {@link Series#NONE} beyond the table. */
    public double within(double value) {
        return value >= x.min() && value <= x.max() ? extended(value) : Series.NONE;
    }

    /** Whether a value lies outside a table's x. No figure does not. */
    public static boolean isBeyond(double value, Series x) {
        return value < x.min() || value > x.max();
    }

    /** The y at this x; beyond the table, the y at its end. */
    public double clamped(double value) {
        return extended(Math.max(x.min(), Math.min(x.max(), value)));
    }

    /** The y at this x; beyond the table, its end segment is extended. */
    public double extended(double value) {
        boolean rising = x.get(1) > x.get(0);
        int below = 0;
        while (below < x.size() - 2 && (rising ? value > x.get(below + 1) : value < x.get(below + 1))) {
            below++;
        }
        double weight = (value - x.get(below)) / (x.get(below + 1) - x.get(below));
        return (1 - weight) * y.get(below) + weight * y.get(below + 1);
    }
}
