package org.cuadro.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a sheet is printed, one page wide on A4 and on Letter.
 *
 * @param landscape whether the page lies on its side
 * @param starts the rows with which the second and further pages start; none if it is shrunk to one page
 */
public record Pages(boolean landscape, List<Integer> starts) {
    private static final double POINTS_PER_CHARACTER = 5.9;
    private static final double WIDEST_PORTRAIT = 800;

    /** Up to this height, for a width of 1, a sheet prints larger on a lying page than on an upright one. */
    private static final double LONGEST_LYING = 0.92;

    /** The height of an upright page within its margins, for a width of 1, with some room to spare. */
    private static final double UPRIGHT = 1.14;

    /** A sheet that is only so much longer than a page is shrunk to one. */
    private static final double STRETCH = 1.28;

    public static Pages of(PlannedSheet sheet) {
        Spot last = sheet.printed().last();
        double width = IntStream.rangeClosed(0, last.column())
                        .map(column -> sheet.widths().getOrDefault(column, PlannedSheet.COLUMN_WIDTH))
                        .sum()
                * POINTS_PER_CHARACTER;
        int height = height(sheet, 0, last.row() + 1);
        // Lying pages would cut a longer sheet's tables in two, and leave pages of empty rows.
        if (width > WIDEST_PORTRAIT && height <= LONGEST_LYING * width) {
            return new Pages(true, List.of());
        }
        double room = UPRIGHT * width;
        List<Integer> starts = new ArrayList<>();
        if (height > STRETCH * room) {
            for (int start = next(sheet, 0, room); start <= last.row(); start = next(sheet, start, room)) {
                starts.add(start);
            }
        }
        return new Pages(false, starts);
    }

    /** The next page starts between two tables if that fills half of this one, and never within a chart or a heading. */
    private static int next(PlannedSheet sheet, int start, double room) {
        List<Integer> repeated = sheet.repeatedRows();
        double free = room
                - (!repeated.isEmpty() && start > repeated.get(1)
                        ? height(sheet, repeated.get(0), repeated.get(1) + 1)
                        : 0);
        int end = start + 1;
        while (end <= sheet.printed().last().row() && height(sheet, start, end + 1) <= free) {
            end++;
        }
        if (end > sheet.printed().last().row()) {
            return end;
        }
        int withinTable = -1;
        for (int row = end; row > start; row--) {
            if (cutsChart(sheet, row)) {
                continue;
            }
            PlannedCell above = sheet.cells().get(new Spot(row - 1, 0));
            PlannedCell below = sheet.cells().get(new Spot(row, 0));
            boolean between = above == null || (above.look() == Look.MARGIN && above.row() >= 0);
            if (between && (withinTable < 0 || height(sheet, start, row) >= free / 2)) {
                return row;
            }
            withinTable = withinTable < 0 && below != null && below.row() > 2 ? row : withinTable;
        }
        return withinTable < 0 ? end : withinTable;
    }

    private static boolean cutsChart(PlannedSheet sheet, int row) {
        return sheet.charts().stream()
                .anyMatch(chart -> chart.place().first().row() < row
                        && row <= chart.place().last().row());
    }

    private static int height(PlannedSheet sheet, int from, int to) {
        return IntStream.range(from, to)
                .map(row -> sheet.heights().getOrDefault(row, PlannedSheet.LINE_HEIGHT))
                .sum();
    }
}
