package org.cuadro.input;

import org.cuadro.demography.AgeGroup;

/** A row on its way into the table: its ages, and a figure or NaN for each of its part's inputs. */
final class AgeRow {
    private final AgeGroup group;
    private final int source;
    private final double[] figures;
    private final boolean summed;

    /** The row {@code source} of a part, or if {@code summed} the sum of several that start there. */
    AgeRow(AgeGroup group, int source, double[] figures, boolean summed) {
        this.group = group;
        this.source = source;
        this.figures = figures;
        this.summed = summed;
    }

    AgeGroup group() {
        return group;
    }

    int lower() {
        return group.lower();
    }

    int upper() {
        return group.upper();
    }

    int source() {
        return source;
    }

    boolean isSummed() {
        return summed;
    }

    double figure(int cell) {
        return figures[cell];
    }

    void scale(int cell, double factor) {
        figures[cell] *= factor;
    }

    AgeRow as(AgeGroup other) {
        return new AgeRow(other, source, figures, summed);
    }

    /** Whether this row starts just where another ends. */
    boolean follows(AgeRow above) {
        return lower() - 1 == above.upper();
    }
}
