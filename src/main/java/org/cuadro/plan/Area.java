package org.cuadro.plan;

import java.util.ArrayList;
import java.util.List;

/** A rectangle of cells, both corners included. */
public record Area(Spot first, Spot last) {
    public static Area of(Spot cell) {
        return new Area(cell, cell);
    }

    static Area of(Spot first, int rows, int columns) {
        return new Area(first, first.down(rows - 1).right(columns - 1));
    }

    /** What stands before an address on another sheet. */
    public static String on(String sheet) {
        return "'" + sheet.replace("'", "''") + "'!";
    }

    public boolean contains(Spot cell) {
        return cell.row() >= first.row()
                && cell.row() <= last.row()
                && cell.column() >= first.column()
                && cell.column() <= last.column();
    }

    /** Every cell, row by row. */
    public List<Spot> spots() {
        List<Spot> spots = new ArrayList<>();
        for (int row = first.row(); row <= last.row(); row++) {
            for (int column = first.column(); column <= last.column(); column++) {
                spots.add(new Spot(row, column));
            }
        }
        return spots;
    }

    public String fixed() {
        return first.equals(last) ? first.fixed() : first.fixed() + ":" + last.fixed();
    }

    @Override
    public String toString() {
        return first.equals(last) ? first.toString() : first + ":" + last;
    }
}
