package org.cuadro.plan;

import java.util.List;
import org.cuadro.data.InputColumn;
import org.cuadro.data.Table;
import org.cuadro.data.Value;
import org.cuadro.layout.Block;
import org.cuadro.layout.Item;

/** A sheet's tables, blocks of working and single steps, with their headings. */
final class BlocksPlan {
    private static final int THIN_ROW = 3;

    private final PlannedSheet sheet;
    private final Placement placement;
    private final Formulas formulas;
    private final Labels labels;

    BlocksPlan(PlannedSheet sheet, Placement placement, Formulas formulas, Labels labels) {
        this.sheet = sheet;
        this.placement = placement;
        this.formulas = formulas;
        this.labels = labels;
    }

    void write(String origin) {
        for (Block<?> block : placement.layout().blocks()) {
            List<Item<?>> shown = Labels.shown(block);
            List<Item<?>> helpers = Placement.helpers(block);
            if (!shown.isEmpty()) {
                Spot title = placement.spot(shown.get(0)).down(-Placement.HEAD);
                boolean typed = block.kind() == Block.Kind.INPUT;
                String text = labels.text(typed ? "enter" : "table." + block.name());
                sheet.write(
                        title,
                        block.name().equals(Summary.TABLE) ? Placement.RESULT_LABEL_COLUMN : Placement.CHART_COLUMN,
                        typed ? Look.TEXT : Look.SECTION,
                        typed && !origin.isEmpty() ? origin + " " + text : text);
            }
            if (!helpers.isEmpty()) {
                String title = labels.text(shown.isEmpty() ? "table." + block.name() : "helpers");
                sheet.put(placement.spot(helpers.get(0)).down(-Placement.HEAD), PlannedCell.words(Look.SECTION, title));
            }
            shown.forEach(item -> column(item, true));
            helpers.forEach(item -> column(item, false));
        }
        sheet.heights().put(placement.firstRow() - 1, THIN_ROW);
        steps();
        for (InputColumn column : placement.layout().shape().columns()) {
            String message = labels.text("invalid.figure", column.limits().toString());
            Area cells =
                    placement.area(placement.layout().table().find(column.key()).orElseThrow());
            sheet.validations().add(new PlannedSheet.Validation(cells, List.of(), column.limits(), message));
        }
    }

    private void column(Item<?> item, boolean shown) {
        Spot first = placement.spot(item);
        head(item, first, shown);
        Look look = lookOf(item, shown);
        for (int across = 0; across < item.width(); across++) {
            for (int row = 0; row < item.block().size(); row++) {
                String formula = formulas.of(item, row, across);
                sheet.put(
                        first.down(row).right(across),
                        new PlannedCell(look, item.decimals(), item.value(row), formula, item.key(), row));
            }
        }
        for (int across = 0; across < item.width(); across++) {
            // Sums and neighbours reach the rows just above and below, which must therefore stay empty.
            for (int row : new int[] {-1, item.block().size()}) {
                sheet.put(
                        first.down(row).right(across),
                        new PlannedCell(Look.MARGIN, -1, Value.empty(), "", item.key(), row));
            }
        }
        if (item.role() == Item.Role.FEED) {
            sheet.signals()
                    .add(new PlannedSheet.Signal(
                            placement.area(item), "ISNA(" + first + ")", PlannedSheet.Tone.UNSEEN));
        } else if (item.role() == Item.Role.INPUT || item.role() == Item.Role.OUTPUT) {
            sheet.names().put((item.role() == Item.Role.INPUT ? "in_" : "out_") + item.key(), placement.area(item));
        }
    }

    private void head(Item<?> item, Spot first, boolean shown) {
        Look look = shown ? Look.HEADING : Look.HELPER_HEADING;
        Spot symbol = Formulas.heading(first);
        boolean grid = !item.headings().isEmpty();
        String name = grid ? labels.nameAndSymbol(item) : labels.name(item);
        // A long word would be broken in a column of the usual width.
        for (String word : name.split("[ -]", -1)) {
            if (shown && !grid && word.length() > PlannedSheet.COLUMN_WIDTH) {
                sheet.widths().merge(first.column(), word.length() + 1, Math::max);
            }
        }
        sheet.write(symbol.down(-1), item.width(), look, name);
        if (!grid) {
            sheet.write(symbol, 1, look, item.symbol());
        }
        for (int across = 0; across < item.headings().size(); across++) {
            sheet.put(
                    symbol.right(across),
                    new PlannedCell(look, -1, item.headings().get(across), "", item.key() + "_heading", -1));
        }
        String derivation = shown ? labels.number(item) : item.key();
        if (item.role() == Item.Role.OUTPUT) {
            derivation += " = " + labels.derivation(item);
        }
        sheet.write(symbol.down(1), item.width(), Look.DERIVATION, derivation);
    }

    private static Look lookOf(Item<?> item, boolean shown) {
        if (item.role() == Item.Role.INPUT) {
            return item.key().equals(Table.AGE) ? Look.INPUT_TEXT : Look.INPUT;
        }
        return shown ? Look.CALCULATION : Look.HELPER;
    }

    private void steps() {
        Spot names = placement.firstStep().right(-1);
        sheet.widths().put(names.column(), 60);
        sheet.widths().put(names.column() + 1, 18);
        sheet.write(names.down(-Placement.HEAD), 1, Look.SECTION, labels.text("steps"));
        for (Item<?> item : placement.steps()) {
            Spot spot = placement.spot(item);
            sheet.put(spot.right(-1), PlannedCell.words(Look.HELPER_TEXT, labels.nameAndSymbol(item)));
            sheet.put(spot, new PlannedCell(Look.HELPER, -1, item.value(0), formulas.of(item, 0, 0), item.key(), -1));
        }
    }
}
