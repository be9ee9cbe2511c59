package org.cuadro.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuadro.data.Value;
import org.cuadro.layout.Block;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.wording.Language;
import org.cuadro.wording.Wording;

/**
 * A sheet that sets several methods' estimates side by side, with rows for outside figures. Its formulas reach the first
 * method sheet's keys as {@code sheet_1.key}, and its columns as {@code sheet_1.key[:]}.
 *
 * @param anchor the name by which it is found
 * @param layout its layout, with the table {@link #TABLE}
 * @param wording its words
 * @param typedRows the rows of that table in which the analyst types
 */
record Summary(String anchor, Layout<Void> layout, Wording wording, List<Integer> typedRows) {
    static final String TABLE = "summary";

    /** Before a column's key, the helper column that has the methods' own estimates alone. */
    static final String OWN = "own_";

    private static final int LABEL_WIDTH = 30;

    static List<Summary> all(List<MethodSheet> methods, Language language) {
        List<Summary> summaries = new ArrayList<>(List.of(Comparison.of(methods, language)));
        OrphanhoodSummary.of(methods).ifPresent(summaries::add);
        return summaries;
    }

    /** The reference to a key on a method sheet, counted from 0. */
    static String on(int sheet, String key) {
        return "sheet_" + (sheet + 1) + "." + key;
    }

    /** The address of such a reference. The key {@code ready} is the cell that is 1 when the sheet has results. */
    static Optional<String> address(List<MethodSheet> methods, Reference reference) {
        if (!reference.owner().matches("sheet_\\d+")) {
            return Optional.empty();
        }
        MethodSheet method = methods.get(Integer.parseInt(reference.owner().substring("sheet_".length())) - 1);
        Placement placement = method.placement();
        Area area = reference.key().equals("ready")
                ? Area.of(placement.passed(placement.gates().refusals().size()))
                : placement.area(reference.key());
        return Optional.of(Area.on(method.sheet().name()) + area.fixed());
    }

    void plan(LaidSheet laid, Surroundings surroundings, String office) {
        PlannedSheet sheet = laid.sheet();
        sheet.widths().put(0, LABEL_WIDTH);
        new LayoutPlan(sheet, laid.placement(), laid.labels(), surroundings).write(office, Map.of(), "");
        Block<Void> table = layout.block(TABLE).orElseThrow();
        for (Item<?> item : Labels.shown(table)) {
            Spot first = laid.placement().spot(item);
            boolean isLabel = item.key().equals(Block.ROW_LABEL);
            Optional<Item<Void>> own = table.find(OWN + item.key());
            for (int row = 0; row < table.size(); row++) {
                if (typedRows.contains(row)) {
                    Look look = isLabel ? Look.INPUT_TEXT : Look.INPUT;
                    sheet.put(
                            first.down(row),
                            new PlannedCell(look, item.decimals(), Value.empty(), "", item.key(), row));
                } else if (isLabel) {
                    sheet.write(first.down(row), 1, Look.TEXT, item.value(row).text());
                } else if (own.isPresent() && !item.formula(row).isEmpty()) {
                    markBorrowed(
                            sheet,
                            first.down(row),
                            item.formula(row),
                            own.get().formula(row),
                            laid.placement().spot(own.get()).down(row));
                }
            }
            Area typed = Area.of(first.down(typedRows.get(0)), typedRows.size(), 1);
            sheet.names().put("in_outside_" + (isLabel ? "label" : item.key()), typed);
        }
    }

    private static void markBorrowed(PlannedSheet sheet, Spot spot, String formula, String own, Spot ownCell) {
        if (formula.contains(OWN)) {
            sheet.restyle(spot, Look.RESULT);
        } else if (own.isEmpty()) {
            sheet.restyle(spot, Look.BORROWED);
        } else if (!own.equals(formula)) {
            sheet.signals()
                    .add(new PlannedSheet.Signal(Area.of(spot), ownCell.fixed() + "=\"\"", PlannedSheet.Tone.BORROWED));
        }
    }
}
