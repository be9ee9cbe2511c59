package org.cuadro.plan;

/** A cell's place, counted from 0. */
public record Spot(int row, int column) implements Comparable<Spot> {
    public Spot down(int rows) {
        return new Spot(row + rows, column);
    }

    public Spot right(int columns) {
        return new Spot(row, column + columns);
    }

    /** The place with its row and column exchanged. */
    @SuppressWarnings("ArgumentSelectionDefectChecker")
    public Spot turned() {
        return new Spot(column, row);
    }

    /** The address with a dollar sign before whichever part must not move when a formula is copied. */
    String address(boolean fixedColumn, boolean fixedRow) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return (fixedColumn ? "$" : "") + letters + (fixedRow ? "$" : "") + (row + 1);
    }

    String fixed() {
        return address(true, true);
    }

    @Override
    public int compareTo(Spot other) {
        return row == other.row ? Integer.compare(column, other.column) : Integer.compare(row, other.row);
    }

    @Override
    public String toString() {
        return address(false, false);
    }
}
