package org.cuadro.workbook;

import java.util.List;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.util.CellRangeAddress;
import org.cuadro.workbook.SheetFunction.Site;

/** The functions that make references, or ask where one is. */
final class References {
    private References() {}

    static List<SheetFunction> functions() {
        return List.of(
                new SheetFunction("ROW", "R", (arguments, site) -> positions(arguments, site, true)),
                new SheetFunction("COLUMN", "R", (arguments, site) -> positions(arguments, site, false)),
                new SheetFunction(
                        "ISREF", "R", (arguments, site) -> BoolEval.valueOf(arguments[0] instanceof CellArea)),
                new SheetFunction("INDIRECT", "?", References::indirect));
    }

    static CellArea area(ValueEval operand) throws EvaluationException {
        if (Operands.unlessError(operand) instanceof CellArea area) {
            return area;
        }
        throw EvaluationException.invalidValue();
    }

    /** The operator {@code :} between two references, as in {@code A2:INDEX(A2:A30,n)}. */
    static ValueEval span(ValueEval[] operands) throws EvaluationException {
        CellArea one = area(operands[0]);
        CellArea other = area(operands[1]);
        if (one.sheet().index() != other.sheet().index()) {
            return ErrorEval.VALUE_INVALID;
        }
        return new CellArea(
                one.sheet(),
                Math.min(one.getFirstRow(), other.getFirstRow()),
                Math.min(one.getFirstColumn(), other.getFirstColumn()),
                Math.max(one.getLastRow(), other.getLastRow()),
                Math.max(one.getLastColumn(), other.getLastColumn()));
    }

    private static ValueEval positions(ValueEval[] arguments, Site site, boolean rows) throws EvaluationException {
        CellRangeAddress range = site.cell().range;
        if (arguments.length > 0) {
            CellArea area = area(arguments[0]);
            range = new CellRangeAddress(
                    area.getFirstRow(), area.getLastRow(), area.getFirstColumn(), area.getLastColumn());
        }
        int first = rows ? range.getFirstRow() : range.getFirstColumn();
        int count = site.array() ? (rows ? range.getLastRow() : range.getLastColumn()) - first + 1 : 1;
        return count == 1
                ? new NumberEval(first + 1)
                : Operands.array(
                        rows ? count : 1, rows ? 1 : count, (row, column) -> new NumberEval(first + row + column + 1));
    }

    private static ValueEval indirect(ValueEval[] arguments, Site site) throws EvaluationException {
        if (arguments.length > 1 && !Operands.truth(arguments[1])) {
            throw new Interruption.Unsupported("recalc.unsupported-use", "INDIRECT");
        }
        String text = OperandResolver.coerceValueToString(Operands.unlessError(Operands.first(arguments[0])));
        FormulaCell cell = site.cell();
        Expression target = ExpressionParser.parse(text, site.calculation().workbook(), cell.row(), cell.column());
        if (text.isBlank() || target instanceof Expression.Call || target instanceof Expression.Constant) {
            return ErrorEval.REF_INVALID;
        }
        ValueEval found = new Interpreter(site.calculation(), cell).evaluate(target, false);
        return found instanceof CellArea ? found : ErrorEval.REF_INVALID;
    }
}
