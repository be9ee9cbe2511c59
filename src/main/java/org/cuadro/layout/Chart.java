package org.cuadro.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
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
    private OptionalDouble lowest = OptionalDouble.empty();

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
        String key = "chart_" + number;
        boolean scatter = kind == Kind.SCATTER;
        Item<R> given =
                block.helper(key + "_given").labelled("chart_given", shown).is(x);
        Item<R> ys = block.add(key + "_y", Role.FEED, "", Item.ANY_DECIMALS)
                .labelled("chart_feed", shown, "y")
                .is(y);
        if (scatter) {
            given.with(x, y);
            ys.with(given.key());
            Item<R> xs = block.add(key + "_x", Role.FEED, "", Item.ANY_DECIMALS)
                    .labelled("chart_feed", shown, "x")
                    .inEveryRow();
            plots.add(new Plot<>(mark, legend, given, xs, ys));
            xs.is("IF(ISNUMBER(" + given.key() + ")," + given.key() + "," + middle().key() + ")");
        } else {
            plots.add(new Plot<>(mark, legend, ys.with(y), given, ys));
        }
        return plots.get(plots.size() - 1);
    }

    /** Where the rows without a point rest. A series that had no x at all would be numbered from 1, and stretch the axis. */
    private Item<R> middle() {
        String number = Integer.toString(sheet.charts().indexOf(this) + 1);
        String key = "chart_" + number + "_middle";
        String all = plots.stream()
                .map(plot -> plot.point().block().name() + "." + plot.point().key() + "[:]")
                .collect(Collectors.joining(","));
        return sheet.singles()
                .find(key)
                .orElseGet(() -> sheet.step(key).labelled("chart_middle", number))
                .is("SUM(" + all + ")/MAX(1,COUNT(" + all + "))");
    }

    /** Starts the axis of values here, where a spreadsheet would choose badly. */
    public Chart<R> startingAt(double value) {
        lowest = OptionalDouble.of(value);
        return this;
    }

    public OptionalDouble lowest() {
        return lowest;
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
