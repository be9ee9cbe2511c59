package org.cuadro.demography;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The age groups of a table's rows, in the table's order.  A method refuses groups that it cannot use. */
public record Ages(List<AgeGroup> groups) {
    public Ages {
        groups = List.copyOf(groups);
    }

    /** The groups with these labels: {@code Ages.of("0", "1-4", "5+")}. */
    public static Ages of(String... labels) {
        return new Ages(Arrays.stream(labels).map(AgeGroup::parse).toList());
    }

    /** So many closed five-year groups, the first starting at {@code first}. */
    public static Ages fiveYear(int first, int count) {
        List<AgeGroup> groups = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            groups.add(new AgeGroup(first + 5 * row, first + 5 * row + 4));
        }
        return new Ages(groups);
    }

    /** The rows of an abridged life table: 0, 1-4, 5-9, ..., and an open group. */
    public static Ages abridged(int openAge) {
        List<AgeGroup> groups = new ArrayList<>(List.of(new AgeGroup(0, 0), new AgeGroup(1, 4)));
        groups.addAll(fiveYear(5, openAge / 5).groups);
        return new Ages(groups).withLastOpen();
    }

    /** The same groups with the last one open. */
    public Ages withLastOpen() {
        List<AgeGroup> opened = new ArrayList<>(groups);
        opened.set(size() - 1, AgeGroup.open(last().lower()));
        return new Ages(opened);
    }

    /** The same groups with 0-4 in place of 0 and 1-4. */
    public Ages withUnderFiveJoined() {
        if (!splitsUnderFive()) {
            return this;
        }
        List<AgeGroup> joined = new ArrayList<>(groups.subList(1, size()));
        joined.set(0, new AgeGroup(0, 4));
        return new Ages(joined);
    }

    /** A column of counts by these ages, with a row for each group of {@link #withUnderFiveJoined}. */
    public Series joinUnderFive(Series counts) {
        return splitsUnderFive()
                ? Series.of(size() - 1, row -> row == 0 ? counts.get(0) + counts.get(1) : counts.get(row + 1))
                : counts;
    }

    private boolean splitsUnderFive() {
        return size() > 1 && get(0).equals(new AgeGroup(0, 0)) && get(1).equals(new AgeGroup(1, 4));
    }

    public int size() {
        return groups.size();
    }

    public AgeGroup get(int row) {
        return groups.get(row);
    }

    public AgeGroup last() {
        return groups.get(size() - 1);
    }

    /** The first age of a row. */
    public int lower(int row) {
        return groups.get(row).lower();
    }

    /** Whether there is such a row and its group is closed. */
    public boolean isClosed(int row) {
        return row >= 0 && row < size() && !groups.get(row).isOpen();
    }

    /** The row whose group starts at this age, or -1. */
    public int rowStartingAt(double age) {
        for (int row = 0; row < size(); row++) {
            if (lower(row) == age) {
                return row;
            }
        }
        return -1;
    }

    /** The first age of each row. */
    public Series lowerBounds() {
        return map(AgeGroup::lower);
    }

    /** The width of each closed group. */
    public Series widths() {
        return map(group -> group.isOpen() ? Series.NONE : group.width());
    }

    /** A column with this figure of each group. */
    public Series map(ToDoubleFunction<AgeGroup> figure) {
        return Series.of(size(), row -> figure.applyAsDouble(groups.get(row)));
    }

    /** The sum of a column over the rows whose lower bound is from {@code from} to {@code to}, both included. */
    public double sum(Series column, int from, int to) {
        double sum = 0;
        for (int row = 0; row < size(); row++) {
            if (lower(row) >= from && lower(row) <= to && column.has(row)) {
                sum += column.get(row);
            }
        }
        return sum;
    }

    /** Each group as text, such as {@code 5-9} or {@code 75+}. */
    public List<String> labels() {
        return new AbstractList<>() {
            @Override
            public String get(int row) {
                return groups.get(row).toString();
            }

            @Override
            public int size() {
                return groups.size();
            }
        };
    }
}
