package org.cuadro.workbook;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.cuadro.workbook.Calculation.Definition;
import org.cuadro.workbook.FormulaCell.Form;
import org.cuadro.workbook.SheetFunction.Site;

/**
 * Calculates one formula. The functions are mostly POI's, but its evaluator is not used: that applies most functions
 * to only one element of an array, and takes a workbook's name before a sheet's.
 */
final class Interpreter {
    /** How many operations may each wait for the next, as the additions of {@code A1+A2+A3+...} do. */
    static final int MOST_STEPS = 1000;

    private static final SpreadsheetVersion EXCEL = SpreadsheetVersion.EXCEL2007;

    private final Calculation calculation;
    private final FormulaCell cell;
    private final int startDepth;
    private final Deque<Definition> openNames = new ArrayDeque<>(2);

    Interpreter(Calculation calculation, FormulaCell cell) {
        this.calculation = calculation;
        this.cell = cell;
        this.startDepth = calculation.depth;
    }

    /** A plain formula's value, or an array formula's array. Neither refers to a cell any more. */
    ValueEval result() {
        if (cell.form == Form.DATA_TABLE) {
            throw new Interruption.Unsupported("recalc.data-table");
        }
        FormulaCell.Source source = cell.source;
        Expression expression =
                ExpressionParser.parse(source.text(), calculation.workbook(), source.row(), source.column());
        if (cell.form == Form.PLAIN) {
            return Operands.first(value(expression, false));
        }
        ValueEval result = evaluate(expression, true);
        boolean wholeColumns = cell.form == Form.OUTSIDE
                && result instanceof CellArea
                && Operands.height(result) == EXCEL.getMaxRows();
        int height = wholeColumns ? Math.max(1, calculation.height()) : Operands.height(result);
        int width = Operands.width(result);
        if (cell.form == Form.SPILLED
                && (cell.row() + height - 1 != cell.range.getLastRow()
                        || cell.column() + width - 1 != cell.range.getLastColumn())) {
            throw new Interruption.Unsupported("recalc.spill-changed");
        }
        return Operands.array(height, width, (row, column) -> Operands.at(result, row, column));
    }

    /** A value, an array or a reference. */
    ValueEval evaluate(Expression expression, boolean array) {
        if (expression instanceof Expression.Reference reference) {
            SheetCells sheet = reference.sheet() == null ? cell.sheet : calculation.sheet(reference.sheet());
            return sheet == null ? ErrorEval.REF_INVALID : area(reference, sheet);
        }
        if (expression instanceof Expression.Constant constant) {
            return constant.value();
        }
        if (++calculation.depth - startDepth > MOST_STEPS) {
            throw new Interruption.Refused("recalc.too-many-steps", MOST_STEPS);
        }
        ValueEval result;
        if (expression instanceof Expression.Call call) {
            result = call(call, array);
        } else if (expression instanceof Expression.DefinedName name) {
            result = named(name);
        } else if (expression instanceof Expression.Unknown unknown) {
            throw new Interruption.Unsupported(unknown.reason());
        } else {
            throw new Interruption.Unsupported("recalc.several-areas");
        }
        calculation.depth--;
        return result;
    }

    private CellArea area(Expression.Reference reference, SheetCells sheet) {
        return new CellArea(
                sheet,
                reference.top().from(cell.row(), EXCEL.getMaxRows()),
                reference.left().from(cell.column(), EXCEL.getMaxColumns()),
                reference.bottom().from(cell.row(), EXCEL.getMaxRows()),
                reference.right().from(cell.column(), EXCEL.getMaxColumns()));
    }

    private ValueEval named(Expression.DefinedName name) {
        int scope =
                openNames.isEmpty() ? cell.sheet.index() : openNames.element().scope();
        if (name.sheet() != null) {
            SheetCells sheet = calculation.sheet(name.sheet());
            if (sheet == null) {
                return ErrorEval.REF_INVALID;
            }
            scope = sheet.index();
        }
        Definition definition = calculation.definition(scope, name.name());
        if (definition == null) {
            throw new Interruption.Unsupported("recalc.unknown-name", name.name());
        }
        if (openNames.contains(definition)) {
            throw new Interruption.Refused("recalc.circular", name.name());
        }
        openNames.push(definition);
        // A name's formula is always calculated as an array formula.
        ValueEval result = evaluate(definition.expression(), true);
        openNames.pop();
        return result;
    }

    /** An argument where one value is expected: that value, or an array to be taken element by element. */
    private ValueEval value(Expression expression, boolean array) {
        ValueEval operand = evaluate(expression, array);
        if (Operands.isSingle(operand)) {
            return Operands.first(operand);
        }
        if (array || !(operand instanceof CellArea)) {
            return operand;
        }
        try {
            // Outside an array formula, a range stands for its cell in the formula's own row or column.
            return OperandResolver.getSingleValue(operand, cell.row(), cell.column());
        } catch (EvaluationException e) {
            return e.getErrorEval();
        }
    }

    private ValueEval call(Expression.Call call, boolean array) {
        SheetFunction function = call.function();
        List<Expression> arguments = call.arguments();
        Site site = new Site(calculation, cell, array);
        if (Choices.isChoice(function)) {
            return choose(function, arguments, site);
        }
        if (FunctionLibrary.takesManyRanges(function)) {
            List<ValueEval> ranges = new ArrayList<>();
            arguments.forEach(argument -> addAreas(argument, array, ranges));
            return apply(function, ranges.toArray(new ValueEval[0]), site);
        }
        ValueEval[] operands = new ValueEval[arguments.size()];
        boolean elementwise = false;
        for (int index = 0; index < operands.length; index++) {
            char parameter = function.parameter(index);
            if (parameter == SheetFunction.VALUE) {
                operands[index] = value(arguments.get(index), array);
                elementwise |= !Operands.isSingle(operands[index]);
            } else {
                operands[index] = evaluate(arguments.get(index), array || parameter == SheetFunction.ARRAY);
                if (parameter == SheetFunction.UNKNOWN && !Operands.isSingle(operands[index])) {
                    throw new Interruption.Unsupported("recalc.unsupported-use", function.name());
                }
            }
        }
        return elementwise ? applyToEach(function, operands, site) : apply(function, operands, site);
    }

    private void addAreas(Expression argument, boolean array, List<ValueEval> areas) {
        if (argument instanceof Expression.Union union) {
            union.parts().forEach(part -> addAreas(part, array, areas));
        } else if (argument instanceof Expression.AcrossSheets across) {
            SheetCells first =
                    calculation.sheet(String.valueOf(across.reference().sheet()));
            SheetCells last = calculation.sheet(across.lastSheet());
            if (first == null || last == null || last.index() < first.index()) {
                throw new Interruption.Unsupported("recalc.several-areas");
            }
            calculation
                    .sheets()
                    .subList(first.index(), last.index() + 1)
                    .forEach(sheet -> areas.add(area(across.reference(), sheet)));
        } else {
            ValueEval operand = evaluate(argument, array);
            areas.add(operand instanceof MissingArgEval ? NumberEval.ZERO : operand);
        }
    }

    /** IF and its kin calculate only the argument that they choose, unless they choose element by element. */
    private ValueEval choose(SheetFunction function, List<Expression> arguments, Site site) {
        ValueEval[] operands = new ValueEval[arguments.size()];
        operands[0] = value(arguments.get(0), site.array());
        if (!Operands.isSingle(operands[0])) {
            for (int index = 1; index < operands.length; index++) {
                operands[index] = value(arguments.get(index), site.array());
            }
            return applyToEach(function, operands, site);
        }
        try {
            int chosen = Choices.chosen(function.name(), operands[0], operands.length);
            if (chosen == operands.length) {
                return BoolEval.FALSE;
            }
            ValueEval result = chosen == 0 ? operands[0] : evaluate(arguments.get(chosen), site.array());
            return Operands.isEmpty(result) ? BlankEval.instance : result;
        } catch (EvaluationException e) {
            return e.getErrorEval();
        }
    }

    private static ValueEval applyToEach(SheetFunction function, ValueEval[] operands, Site site) {
        int height = 1;
        int width = 1;
        for (int index = 0; index < operands.length; index++) {
            if (function.parameter(index) == SheetFunction.VALUE) {
                height = Math.max(height, Operands.height(operands[index]));
                width = Math.max(width, Operands.width(operands[index]));
            }
        }
        return Operands.array(height, width, (row, column) -> {
            ValueEval[] elements = operands.clone();
            for (int index = 0; index < operands.length; index++) {
                if (function.parameter(index) == SheetFunction.VALUE) {
                    elements[index] = Operands.at(operands[index], row, column);
                }
            }
            ValueEval result = apply(function, elements, site);
            if (!Operands.isSingle(result)) {
                throw new Interruption.Unsupported("recalc.unsupported-use", function.name());
            }
            ValueEval element = Operands.first(result);
            return Operands.isEmpty(element) ? NumberEval.ZERO : element;
        });
    }

    private static ValueEval apply(SheetFunction function, ValueEval[] operands, Site site) {
        ValueEval result;
        try {
            result = function.body().apply(operands, site);
        } catch (EvaluationException e) {
            return e.getErrorEval();
        } catch (RuntimeException | IllegalAccessError e) {
            // POI throws for the functions, and the forms of functions, that it lacks.
            throw new Interruption.Unsupported("recalc.unsupported-use", function.name());
        }
        if (result instanceof NumberEval number && !Double.isFinite(number.getNumberValue())) {
            return ErrorEval.NUM_ERROR;
        }
        if (result instanceof StringEval text && text.getStringValue().length() > EXCEL.getMaxTextLength()) {
            return ErrorEval.VALUE_INVALID;
        }
        if (result instanceof ErrorEval error && error.getErrorCode() < 0) {
            // One of POI's own codes, which no spreadsheet knows.
            throw new Interruption.Unsupported("recalc.unsupported-use", function.name());
        }
        return result;
    }
}
