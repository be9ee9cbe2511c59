package org.cuadro.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cuadro.data.Limits;
import org.cuadro.data.Value;

/** Everything that belongs on one sheet, by address. */
public final class PlannedSheet {
    /** The width of a column in characters, unless it has its own. */
    public static final int COLUMN_WIDTH = 11;

    static final int LINE_HEIGHT = 13;

    /** What may be typed into some cells: one of the choices, if there are any, or else a number within the limits. */
    public record Validation(Area cells, List<String> choices, Limits limits, String message) {}

    /** Colours a cell as the status that it shows, where a condition holds. */
    public record Signal(Area cells, String condition, Tone tone) {}

    /** The colours of a signal. */
    public enum Tone {
        READY,
        WARNING,
        WITHHELD,
        /** Italics, for a figure that is not the method's own. */
        BORROWED,
        /** White text, for the {@code #N/A} that feed a chart. */
        UNSEEN
    }

    private final String anchor;
    private final String name;
    private final SortedMap<Spot, PlannedCell> cells = new TreeMap<>();
    private final Map<String, Area> names = new LinkedHashMap<>();
    private final List<Area> merges = new ArrayList<>();
    private final Map<Integer, Integer> widths = new TreeMap<>();
    private final Map<Integer, Integer> heights = new TreeMap<>();
    private final List<Validation> validations = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();
    private final List<PlannedChart> charts = new ArrayList<>();
    private Area printed = Area.of(new Spot(0, 0));
    private List<Integer> repeatedRows = List.of();

    PlannedSheet(String anchor, String name) {
        this.anchor = anchor;
        this.name = name;
    }

    void put(Spot spot, PlannedCell cell) {
        cells.put(spot, cell);
    }

    /** Writes words across so many columns, and makes the row high enough for them. */
    void write(Spot spot, int columns, Look look, String text) {
        span(spot, columns, PlannedCell.words(look, text));
        int characters = 0;
        for (int column = spot.column(); column < spot.column() + columns; column++) {
            characters += widths.getOrDefault(column, COLUMN_WIDTH);
        }
        boolean small = look == Look.ASIDE || look == Look.DERIVATION || look == Look.HELPER_HEADING;
        double density = small ? 1.25 : (look == Look.HEADING ? 1.03 : 1.1);
        int lineHeight = look == Look.TITLE ? 22 : (small ? 11 : LINE_HEIGHT);
        atLeast(spot.row(), lines(text, (int) (characters * (look == Look.TITLE ? 0.7 : density))) * lineHeight + 2);
    }

    /** Gives an input cell a formula that reads another sheet.  */
    void link(Spot spot, String formula) {
        cells.computeIfPresent(
                spot,
                (at, cell) ->
                        new PlannedCell(cell.look(), cell.decimals(), Value.empty(), formula, cell.key(), cell.row()));
    }

    /** Changes the decimals that a planned cell shows. */
    void show(Spot spot, int decimals) {
        cells.computeIfPresent(
                spot,
                (at, cell) ->
                        new PlannedCell(cell.look(), decimals, cell.value(), cell.formula(), cell.key(), cell.row()));
    }

    /** Changes the look of a cell that is planned already. */
    void restyle(Spot spot, Look look) {
        cells.computeIfPresent(
                spot,
                (at, cell) ->
                        new PlannedCell(look, cell.decimals(), cell.value(), cell.formula(), cell.key(), cell.row()));
    }

    void span(Spot spot, int columns, PlannedCell cell) {
        put(spot, cell);
        if (columns > 1) {
            merges.add(Area.of(spot, 1, columns));
        }
    }

    /** The lines that a text takes when it is wrapped between words. */
    public static int lines(String text, int characters) {
        int lines = 1;
        int used = 0;
        for (String word : text.split(" ", -1)) {
            if (used > 0 && used + 1 + word.length() > characters) {
                lines++;
                used = 0;
            }
            used += (used > 0 ? 1 : 0) + word.length();
            lines += Math.max(0, used - 1) / characters;
            used = used == 0 ? 0 : (used - 1) % characters + 1;
        }
        return lines;
    }

    void atLeast(int row, int points) {
        heights.merge(row, points, Math::max);
    }

    void print(Area area, List<Integer> repeated) {
        printed = area;
        repeatedRows = repeated;
    }

    /** The workbook-level name that points at this sheet's first cell, by which it is found when renamed. */
    public String anchor() {
        return anchor;
    }

    public String name() {
        return name;
    }

    public SortedMap<Spot, PlannedCell> cells() {
        return cells;
    }

    /** The named ranges: {@code in_}, {@code set_}, {@code out_} and a few of Cuadro's own. */
    public Map<String, Area> names() {
        return names;
    }

    public List<Area> merges() {
        return merges;
    }

    public Map<Integer, Integer> widths() {
        return widths;
    }

    /** Row heights in points. */
    public Map<Integer, Integer> heights() {
        return heights;
    }

    public List<Validation> validations() {
        return validations;
    }

    public List<Signal> signals() {
        return signals;
    }

    public List<PlannedChart> charts() {
        return charts;
    }

    /** The printed page. The columns to its right are helpers, and are grouped. */
    public Area printed() {
        return printed;
    }

    /** The first and last row to repeat on each page; none if there are none. */
    public List<Integer> repeatedRows() {
        return repeatedRows;
    }
}
