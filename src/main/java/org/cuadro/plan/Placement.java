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
 * another; further charts; the notes. To the right of the printed page: the tables' helper columns, the single steps,
 * the checks, and the blocks of working.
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
    private final Spot firstStep;
    private final Spot firstCheck;

    Placement(Layout<?> layout) {
        this.layout = layout;
        gates = new Gates(layout);
        int listed = placeSettingsAndResults();
        int topRows = Math.max(CHART_HEIGHT - 1, listed);
        // A summary has neither input table nor results, and its narrow table goes beside the chart.
        boolean summary = layout.block("summary").isPresent();
        firstRow = FIRST_SETTING_ROW + (summary ? listed : topRows) + 1 + HEAD;
        int tablesWidth = 0;
        for (Block<?> block : layout.blocks()) {
            tablesWidth = Math.max(
                    tablesWidth,
                    Labels.shown(block).stream().mapToInt(Item::width).sum());
        }
        width = Math.max(CHART_COLUMN + CHART_WIDTH, tablesWidth);

        int row = firstRow;
        int column = width + 1;
        for (Block<?> block : layout.blocks()) {
            if (block.kind() != Block.Kind.WORKING) {
                place(Labels.shown(block), new Spot(row, 0));
                column = Math.max(column, place(helpers(block), new Spot(row, width + 1)) + 1);
                row += block.size() + 2 + HEAD;
            }
        }
        notesRow = summary ? placeBeside(row - HEAD, tablesWidth) : placeCharts(topRows, row - HEAD, tablesWidth);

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
        boolean beside = tablesWidth <= CHART_COLUMN && belowTables - firstRow > LONG_TABLE;
        int free = belowTables;
        int perRow = width / CHART_WIDTH;
        for (int index = 0; index < layout.charts().size(); index++) {
            Spot corner;
            if (index == 0) {
                corner = new Spot(FIRST_SETTING_ROW - 1, CHART_COLUMN);
            } else if (beside || (tablesWidth <= CHART_COLUMN && index == 1)) {
                corner = new Spot(firstRow + (index - 1) * (CHART_HEIGHT + 1), CHART_COLUMN);
            } else {
                int slot = index - (tablesWidth <= CHART_COLUMN ? 2 : 1);
                int top = Math.max(belowTables, tablesWidth <= CHART_COLUMN ? firstRow + CHART_HEIGHT + 1 : 0);
                corner = new Spot(top + slot / perRow * (CHART_HEIGHT + 1), slot % perRow * CHART_WIDTH);
            }
            charts.add(Area.of(corner, index == 0 ? topRows + 1 : CHART_HEIGHT, CHART_WIDTH));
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
