package org.cuadro.workbook;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.TwoDEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** POI's single values, references and arrays, all seen as rectangles. */
final class Operands {
    /** Room for four whole columns. */
    static final int LARGEST_ARRAY = 5_000_000;

    private Operands() {}

    /** The element of an array at a row and a column, counted from 0. */
    @FunctionalInterface
    interface Elements {
        ValueEval at(int row, int column);
    }

    static ValueEval array(int height, int width, Elements elements) {
        ValueEval[] values = new ValueEval[size(height, width)];
        for (int index = 0; index < values.length; index++) {
            values[index] = elements.at(index / width, index % width);
        }
        return new CacheAreaEval(0, 0, height - 1, width - 1, values);
    }

    static ValueEval column(List<ValueEval> values) {
        return array(
                Math.max(1, values.size()),
                1,
                (row, column) -> values.isEmpty() ? BlankEval.instance : values.get(row));
    }

    private static int size(int height, int width) {
        if ((long) height * width > LARGEST_ARRAY) {
            throw new Interruption.Unsupported("recalc.array-too-large", LARGEST_ARRAY);
        }
        return height * width;
    }

    static int height(ValueEval operand) {
        return operand instanceof TwoDEval area ? area.getHeight() : 1;
    }

    static int width(ValueEval operand) {
        return operand instanceof TwoDEval area ? area.getWidth() : 1;
    }

    static boolean isSingle(ValueEval operand) {
        return !(operand instanceof TwoDEval area) || (area.isRow() && area.isColumn());
    }

    /** An element. As in an array formula, a single row or column repeats, and beyond any other there is #N/A. */
    static ValueEval at(ValueEval operand, int row, int column) {
        if (operand instanceof TwoDEval area) {
            int down = area.isRow() ? 0 : row;
            int across = area.isColumn() ? 0 : column;
            return down < area.getHeight() && across < area.getWidth() ? area.getValue(down, across) : ErrorEval.NA;
        }
        return operand instanceof RefEval cell ? cell.getInnerValueEval(cell.getFirstSheetIndex()) : operand;
    }

    static ValueEval first(ValueEval operand) {
        return at(operand, 0, 0);
    }

    /** Every element, row by row. */
    static List<ValueEval> all(ValueEval operand) {
        int width = width(operand);
        int size = size(height(operand), width);
        List<ValueEval> elements = new ArrayList<>(size);
        for (int index = 0; index < size; index++) {
            elements.add(at(operand, index / width, index % width));
        }
        return elements;
    }

    /** The same, unless one is an error value. */
    static List<ValueEval> elements(ValueEval operand) throws EvaluationException {
        List<ValueEval> elements = all(operand);
        for (ValueEval element : elements) {
            unlessError(element);
        }
        return elements;
    }

    static ValueEval unlessError(ValueEval value) throws EvaluationException {
        if (value instanceof ErrorEval error) {
            throw new EvaluationException(error);
        }
        return value;
    }

    static double number(ValueEval operand) throws EvaluationException {
        ValueEval value = unlessError(first(operand));
        return isEmpty(value) ? 0 : OperandResolver.coerceValueToDouble(value);
    }

    static boolean truth(ValueEval operand) throws EvaluationException {
        ValueEval value = unlessError(first(operand));
        return !isEmpty(value) && Boolean.TRUE.equals(OperandResolver.coerceValueToBoolean(value, false));
    }

    static boolean isEmpty(ValueEval value) {
        return value instanceof BlankEval || value instanceof MissingArgEval;
    }

    static boolean isGiven(ValueEval[] arguments, int index) {
        return index < arguments.length && !(arguments[index] instanceof MissingArgEval);
    }

    /** A number, or #NUM! if it is not finite. */
    static ValueEval of(double number) {
        return Double.isFinite(number) ? new NumberEval(number) : ErrorEval.NUM_ERROR;
    }
}
