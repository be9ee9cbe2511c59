package org.cuadro.input;

import org.cuadro.data.InputColumn;
import org.cuadro.data.Limits;
import org.cuadro.wording.Refusal;

/** The rules that one figure must meet, and their refusals, which quote the cell as typed. */
final class Cells {
    private Cells() {}

    /** Whether an input must have a figure in the row that starts at this age. */
    static boolean isNeeded(InputColumn input, int age) {
        return input.presence() == InputColumn.Presence.EVERY_ROW && age >= input.neededFrom();
    }

    static Refusal notGiven(Part part, int row, int cell, String label) {
        String key = part.cell(row, cell).isEmpty() ? "input.empty-cell" : "input.not-given";
        return new Refusal(key, Names.shown(part.cell(row, cell)), part.name(cell), Names.shown(label))
                .at(part.place(row, cell));
    }

    /** Refuses a figure that is the cell's own. */
    static Refusal beyondLimits(Part part, int row, int cell, String label, double value) {
        Limits limits = part.figures().get(cell).input().limits();
        String name = part.name(cell) + " (" + Names.shown(label) + ")";
        // A refusal with its own wording may round the value, so it gets the number.
        Object shown = limits.hint().isEmpty() ? Row.typed(part.cell(row, cell)) : value;
        return new Refusal(limits.refusalKey(), name, shown, limits).at(part.place(row, cell));
    }
}
