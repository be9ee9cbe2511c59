package org.cuadro.workbook;

import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * A function or an operator that a formula can call.
 *
 * @param name in capitals, without a prefix
 * @param parameters a letter for each parameter: {@link #VALUE}, {@link #RANGE}, {@link #ARRAY} or {@link #UNKNOWN}
 * @param repeated how many of the last letters repeat for any further arguments
 * @param body the calculation
 */
record SheetFunction(String name, String parameters, int repeated, Body body) {
    /** Takes one value. Given an array, the function is applied to each element. */
    static final char VALUE = 'V';

    /** Takes a whole range or array. */
    static final char RANGE = 'R';

    /** The same, and the argument is calculated as in an array formula even when the cell holds none. */
    static final char ARRAY = 'A';

    /** Takes one value; what a spreadsheet would make of several is not known. */
    static final char UNKNOWN = '?';

    /** Where a function is called, and whether that is as in an array formula. */
    record Site(Calculation calculation, FormulaCell cell, boolean array) {}

    /** A function's calculation, given one value for each parameter that takes one. */
    @FunctionalInterface
    interface Body {
        ValueEval apply(ValueEval[] arguments, Site site) throws EvaluationException;
    }

    SheetFunction(String name, String parameters, Body body) {
        this(name, parameters, 1, body);
    }

    char parameter(int index) {
        int length = parameters.length();
        return parameters.charAt(index < length ? index : length - repeated + (index - length) % repeated);
    }

    SheetFunction with(Body other) {
        return new SheetFunction(name, parameters, repeated, other);
    }
}
