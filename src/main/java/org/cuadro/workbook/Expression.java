package org.cuadro.workbook;

import java.util.List;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.cuadro.wording.Message;
import org.jspecify.annotations.Nullable;

/** A parsed formula. It belongs to no cell or workbook, so that all the cells of a column share one. */
sealed interface Expression {
    /** A number, text, truth value, error value or array that is written in the formula. */
    record Constant(ValueEval value) implements Expression {}

    /** A row or a column: its index, or if it is relative, its distance from the formula's cell. */
    record Coordinate(int value, boolean relative) {
        static Coordinate of(int index, boolean relative, int origin) {
            return new Coordinate(relative ? index - origin : index, relative);
        }

        /** The index as seen from a cell. It wraps round the sheet, as the references of a defined name do. */
        int from(int origin, int size) {
            return relative ? Math.floorMod(origin + value, size) : value;
        }
    }

    /** A rectangle of cells, on the formula's own sheet if none is named. */
    record Reference(@Nullable String sheet, Coordinate top, Coordinate left, Coordinate bottom, Coordinate right)
            implements Expression {}

    /** The same cells on each sheet from the reference's own to a last one: {@code North:South!B2}. */
    record AcrossSheets(Reference reference, String lastSheet) implements Expression {}

    /** Several references in parentheses: {@code (A1:A4,C1:C4)}. */
    record Union(List<Expression> parts) implements Expression {}

    /** A defined name, alone or after the name of a sheet. */
    record DefinedName(@Nullable String sheet, String name) implements Expression {}

    /** A function or an operator, with its arguments. */
    record Call(SheetFunction function, List<Expression> arguments) implements Expression {}

    /** Something that cannot be calculated. It matters only if the calculation comes to it. */
    record Unknown(Message reason) implements Expression {}
}
