package org.cuadro.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cuadro.data.Setting;
import org.cuadro.data.Value;
import org.cuadro.layout.Block;
import org.cuadro.layout.Gates;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.layout.SettingCells;

/**
 * Where each of a layout's items goes. It depends on the layout alone, so a sheet has the same addresses in every
 * language and workbook.
 *
 * <p>From the top: title, source, status; settings, results and the first chart side by side; the tables, one under
 * another; further charts; the notes. An input table with room for single years comes last, because its empty rows
 * would hide whatever followed. To the right of the printed page: the tables' helper columns, the single steps, the
 * checks, and the blocks of working.
 */
public final class Placement {
    static final int STATUS_ROW = 3;
    static final int FIRST_SETTING_ROW = 6;
    static final int SETTING_COLUMN = 4;
    static final int DEFAULT_COLUMN = 6;
    static final int RESULT_LABEL_COLUMN = 8;
    static final int RESULT_COLUMN = 12;
    static final int CHART_COLUMN = 13;
    static final int CHART_WIDTH = 6;
    static final int CHART_HEIGHT = 17;

    /** A block's title, names, symbols, derivations and a thin empty row stand above its first row. */
    static final int HEAD = 5;

    /** The rows kept for the notes where a table follows them. */
    static final int NOTES_HEIGHT = 8;

    private static final int LONG_TABLE = 45;

    private final Layout<?> layout;
    private final Gates gates;
    private final Map<Item<?>, Spot> spots = new HashMap<>();
    private final Map<Item<?>, Spot> shownResults = new HashMap<>();
    private final List<Item<?>> steps = new ArrayList<>();
    private final List<Area> charts = new ArrayList<>();
    private final int firstRow;
    private final int width;
    private final int notesRow;
    private final Optional<Area> longInput;
    private final Spot firstStep;
    private final Spot firstCheck;

    Placement(Layout<?> layout) {
        this.layout = layout;
        gates = new Gates(layout);
        int listed = placeSettingsAndResults();
        int topRows = Math.max(CHART_HEIGHT - 1, listed);
        // A summary has neither input table nor results, and its narrow table goes beside the chart.
        boolean summary = layout.block("summary").isPresent();
        int top = FIRST_SETTING_ROW + (summary ? listed : topRows) + 1;
        List<Block<?>> tables = new ArrayList<>(layout.blocks());
        tables.removeIf(block -> block.kind() == Block.Kind.WORKING);
        width = Math.max(CHART_COLUMN + CHART_WIDTH, widthOf(tables));
        List<Block<?>> last = tables.stream()
                .filter(block -> block.kind() == Block.Kind.INPUT && block.size() > LONG_TABLE)
                .toList();
        List<Block<?>> first =
                tables.stream().filter(block -> !last.contains(block)).toList();

        if (first.isEmpty()) {
            notesRow = top;
            firstRow = top + NOTES_HEIGHT + HEAD;
            placeCharts(topRows, placeTables(last, top + NOTES_HEIGHT), widthOf(last));
        } else {
            firstRow = top + HEAD;
            int below = placeTables(first, top);
            notesRow = summary ? placeBeside(below, widthOf(first)) : placeCharts(topRows, below, widthOf(first));
            placeTables(last, notesRow + NOTES_HEIGHT);
        }
        longInput = last.stream().map(block -> area(Labels.shown(block).get(0))).findFirst();

        int column = width
                + 2
                + tables.stream()
                        .mapToInt(block -> columnsOf(helpers(block)))
                        .max()
                        .orElse(0);

        firstStep = new Spot(firstRow, column + 1);
        for (Item<?> item : layout.singles().items()) {
            if (!spots.containsKey(item)) {
                spots.put(item, firstStep.down(steps.size()));
                steps.add(item);
            }
        }
        firstCheck = new Spot(firstRow, column + 3);
        column += 8;
        for (Block<?> block : layout.blocks()) {
            if (block.kind() == Block.Kind.WORKING) {
                column = place(helpers(block), new Spot(firstRow, column)) + 1;
            }
        }
    }

    private static int widthOf(List<Block<?>> tables) {
        return tables.stream()
                .mapToInt(block -> columnsOf(Labels.shown(block)))
                .max()
                .orElse(0);
    }

    private static int columnsOf(List<Item<?>> items) {
        return items.stream().mapToInt(Item::width).sum();
    }

    /** Puts tables one under another, from the row of the first one's title, and returns the first free row. */
    private int placeTables(List<Block<?>> tables, int top) {
        int row = top;
        for (Block<?> block : tables) {
            place(Labels.shown(block), new Spot(row + HEAD, 0));
            place(helpers(block), new Spot(row + HEAD, width + 1));
            row += HEAD + block.size() + 2;
        }
        return row;
    }

    private int placeSettingsAndResults() {
        int row = FIRST_SETTING_ROW;
        for (Setting<?> setting : layout.settings()) {
            Spot typed = new Spot(row++, SETTING_COLUMN);
            layout.find(SettingCells.TYPED + setting.key()).ifPresent(item -> spots.put(item, typed));
            layout.find(SettingCells.DEFAULT + setting.key())
                    .ifPresent(item -> spots.put(item, new Spot(typed.row(), DEFAULT_COLUMN)));
        }
        for (Item<?> result : layout.singles().items(Item.Role.OUTPUT)) {
            Spot spot = new Spot(FIRST_SETTING_ROW + shownResults.size(), RESULT_COLUMN);
            shownResults.put(result, spot);
            // A result that a refusal tests is calculated among the steps, so that it can be withheld here.
            if (!gates.isEarly(result)) {
                spots.put(result, spot);
            }
        }
        return Math.max(layout.settings().size(), shownResults.size());
    }

    /** Gives a summary's one chart all the room beside its table, and returns the first free row. */
    private int placeBeside(int belowTable, int tableWidth) {
        // The instructions above the table are as wide as the settings.
        int column = Math.max(tableWidth, RESULT_LABEL_COLUMN);
        charts.add(Area.of(new Spot(FIRST_SETTING_ROW - 1, column), 2 * CHART_HEIGHT, width - column));
        return Math.max(belowTable, charts.get(0).last().row() + 2);
    }

    /** Returns the first free row. */
    private int placeCharts(int topRows, int belowTables, int tablesWidth) {
        // Rather than come after a long table, a chart gives up a column to it.
        boolean beside = tablesWidth <= CHART_COLUMN + 1 && belowTables - firstRow > 2 * CHART_HEIGHT;
        int free = belowTables;
        int perRow = width / CHART_WIDTH;
        int atTop = (width - CHART_COLUMN) / CHART_WIDTH;
        for (int index = 0; index < layout.charts().size(); index++) {
            Spot corner;
            if (index < atTop) {
                corner = new Spot(FIRST_SETTING_ROW - 1, CHART_COLUMN + index * CHART_WIDTH);
            } else if (beside || (tablesWidth <= CHART_COLUMN && index == 1)) {
                corner = new Spot(firstRow + (index - 1) * (CHART_HEIGHT + 1), Math.max(CHART_COLUMN, tablesWidth));
            } else {
                int slot = index - (tablesWidth <= CHART_COLUMN ? 2 : atTop);
                int top = Math.max(belowTables, tablesWidth <= CHART_COLUMN ? firstRow + CHART_HEIGHT + 1 : 0);
                corner = new Spot(top + slot / perRow * (CHART_HEIGHT + 1), slot % perRow * CHART_WIDTH);
            }
            charts.add(Area.of(
                    corner,
                    index < atTop ? topRows + 1 : CHART_HEIGHT,
                    Math.min(CHART_WIDTH, width - corner.column())));
            free = Math.max(free, charts.get(index).last().row() + 2);
        }
        return free;
    }

    static List<Item<?>> helpers(Block<?> block) {
        List<Item<?>> helpers = new ArrayList<>(block.items());
        helpers.removeAll(Labels.shown(block));
        return helpers;
    }

    /** Returns the first free column. */
    private int place(List<Item<?>> items, Spot first) {
        Spot spot = first;
        for (Item<?> item : items) {
            spots.put(item, spot);
            spot = spot.right(item.width());
        }
        return spot.column();
    }

    public Layout<?> layout() {
        return layout;
    }

    Gates gates() {
        return gates;
    }

    /** An item's first cell. */
    public Spot spot(Item<?> item) {
        Spot spot = spots.get(item);
        if (spot == null) {
            throw new IllegalArgumentException(item.key() + " is not on this sheet");
        }
        return spot;
    }

    /** The cells in which an item is shown; for a single result, its cell among the results. */
    public Area area(Item<?> item) {
        return Area.of(shownResults.getOrDefault(item, spot(item)), item.block().size(), item.width());
    }

    /** The cells in which the item with this key is shown. */
    public Area area(String key) {
        return area(layout.find(key).orElseThrow(() -> new IllegalArgumentException("No key " + key)));
    }

    /** The label of the row in which one of an item's cells stands, given the cells' values; empty for a single cell. */
    public String rowLabel(Item<?> item, Spot cell, Function<Spot, Value> values) {
        if (item.block().kind() == Block.Kind.SINGLES) {
            return "";
        }
        Spot first = spot(item);
        int row = cell.row() - first.row();
        String label = item.block()
                .find(Block.ROW_LABEL)
                .map(labels -> values.apply(spot(labels).down(row)).text())
                .filter(text -> !text.isEmpty())
                .orElse("#" + (row + 1));
        return item.headings().isEmpty()
                ? label
                : label + "/"
                        + item.headings().get(cell.column() - first.column()).text();
    }

    /** The item that a cell belongs to. */
    public Optional<Item<?>> itemAt(Spot cell) {
        for (Map.Entry<Item<?>, Spot> placed : spots.entrySet()) {
            Item<?> item = placed.getKey();
            if (placed.getValue().equals(cell) || area(item).contains(cell)) {
                return Optional.of(item);
            }
        }
        return Optional.empty();
    }

    /** The first row of the first table, and of every block of working. */
    int firstRow() {
        return firstRow;
    }

    /** The number of printed columns. */
    int width() {
        return width;
    }

    int notesRow() {
        return notesRow;
    }

    /** The first column of the input table, if that is so long that it comes last. */
    Optional<Area> longInput() {
        return longInput;
    }

    List<Item<?>> steps() {
        return steps;
    }

    Spot firstStep() {
        return firstStep;
    }

    /** The first cell of the checks, whose columns are: the check, its fault flag, passed so far, and its message. */
    Spot firstCheck() {
        return firstCheck;
    }

    /** The cell that is 1 when the first so many refusals have passed. */
    Spot passed(int refusals) {
        return firstCheck.right(2).down(layout.checks().indexOf(gates.refusals().get(refusals - 1)));
    }

    List<Area> charts() {
        return charts;
    }
}
