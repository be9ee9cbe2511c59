package org.cuadro.layout;

import java.util.ArrayList;
import java.util.List;
import org.cuadro.layout.Item.Role;

/**
 * A chart. Each series gets helper columns that hold {@code #N/A} where there is nothing to plot. Its name in the legend
 * is {@code legend.<key>}, or else {@code label.<key>}.
 *
 * @param <R> the engine's result
 */
public final class Chart<R> {
    /** The kinds of chart. */
    public enum Kind {
        SCATTER,
        COLUMNS,
        BARS
    }

    private final Layout<R> sheet;
    private final Kind kind;
    private final String name;
    private final String xAxis;
    private final String yAxis;
    private final List<Plot<R>> plots = new ArrayList<>();
    private boolean logarithmic;

    Chart(Layout<R> sheet, Kind kind, String name, String xAxis, String yAxis) {
        this.sheet = sheet;
        this.kind = kind;
        this.name = name;
        this.xAxis = xAxis;
        this.yAxis = yAxis;
    }

    /** Marks a point for each row in which both formulas give a number. */
    public Plot<R> points(Block<R> block, String legend, String x, String y) {
        return plot(block, Plot.Mark.POINTS, legend, x, y);
    }

    /** Marks the points and joins them. */
    public Plot<R> joinedPoints(Block<R> block, String legend, String x, String y) {
        return plot(block, Plot.Mark.JOINED_POINTS, legend, x, y);
    }

    /** Draws a line through the rows' points without marking them. In a chart of bars, x is the row's label. */
    public Plot<R> curve(Block<R> block, String legend, String x, String y) {
        return plot(block, Plot.Mark.CURVE, legend, x, y);
    }

    /** Draws a bar for each row, named by the formula {@code label}. */
    public Plot<R> bars(Block<R> block, String legend, String label, String y) {
        return plot(block, Plot.Mark.BARS, legend, label, y);
    }

    /** Draws a straight line between two points, given by formulas of single cells. */
    public Plot<R> segment(String legend, String x1, String y1, String x2, String y2) {
        return pair(Plot.Mark.CURVE, legend, List.of(x1, x2), List.of(y1, y2));
    }

    /** Marks two points, given by formulas of single cells. */
    public Plot<R> twoPoints(String legend, String x1, String y1, String x2, String y2) {
        return pair(Plot.Mark.POINTS, legend, List.of(x1, x2), List.of(y1, y2));
    }

    /** Draws a horizontal line from the least to the greatest value of the column {@code x}. */
    public Plot<R> level(String legend, String x, String y) {
        return segment(legend, "MIN(" + x + "[:])", y, "MAX(" + x + "[:])", y).where("COUNT(" + x + "[:])>0");
    }

    /** Puts the vertical axis on a logarithmic scale. Leave out zeros by {@link Plot#where}. */
    public Chart<R> logarithmic() {
        logarithmic = true;
        return this;
    }

    private Plot<R> pair(Plot.Mark mark, String legend, List<String> xs, List<String> ys) {
        Block<R> ends = sheet.block("ends").orElseGet(() -> sheet.working("ends", 2));
        String x = "CHOOSE(row_number," + String.join(",", xs) + ")";
        String y = ys.get(0).equals(ys.get(1)) ? ys.get(0) : "CHOOSE(row_number," + String.join(",", ys) + ")";
        return plot(ends, mark, legend, x, y);
    }

    private Plot<R> plot(Block<R> block, Plot.Mark mark, String legend, String x, String y) {
        String number = (sheet.charts().indexOf(this) + 1) + "_" + (plots.size() + 1);
        String shown = number.replace('_', '.');
        Role xRole = kind == Kind.SCATTER ? Role.FEED : Role.HELPER;
        Item<R> xs = block.add("chart_" + number + "_x", xRole, "", Item.ANY_DECIMALS)
                .is(x);
        Item<R> ys = block.add("chart_" + number + "_y", Role.FEED, "", Item.ANY_DECIMALS)
                .is(y);
        xs.labelled("chart_feed", shown, "x");
        ys.labelled("chart_feed", shown, "y").with(y);
        if (kind == Kind.SCATTER) {
            xs.with(x, y);
            ys.with(x);
        }
        Plot<R> plot = new Plot<>(
                mark, legend, xs, ys, plots.isEmpty() ? xs : plots.get(0).x());
        plots.add(plot);
        return plot;
    }

    public Kind kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public String xAxis() {
        return xAxis;
    }

    public String yAxis() {
        return yAxis;
    }

    public boolean isLogarithmic() {
        return logarithmic;
    }

    public List<Plot<R>> plots() {
        return plots;
    }
}
