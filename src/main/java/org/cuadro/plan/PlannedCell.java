package org.cuadro.plan;

import org.cuadro.data.Value;

/**
 * What belongs in one cell.
 *
 * @param look its style
 * @param decimals the decimals shown, or -1 for as many as it has
 * @param value its constant, if it has no formula
 * @param formula its formula without the equals sign, or an empty text
 * @param key the key of the figure that it holds; empty for a cell of words
 * @param row its row within its table, from 0; -1 for a single cell
 */
public record PlannedCell(Look look, int decimals, Value value, String formula, String key, int row) {
    static PlannedCell words(Look look, String text) {
        return new PlannedCell(look, -1, Value.of(text), "", "", -1);
    }

    static PlannedCell single(Look look, String key, String formula) {
        return new PlannedCell(look, -1, Value.empty(), formula, key, -1);
    }

    public boolean hasFormula() {
        return !formula.isEmpty();
    }
}
