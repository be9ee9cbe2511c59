package org.cuadro.workbook;

import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.data.Value;
import org.cuadro.plan.Spot;
import org.cuadro.wording.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's formulas and what they give, without changing it. Only the cells that are asked for are calculated, so a
 * fault on someone's own sheet does not stand in the way.
 */
public final class Evaluation {
    private static final Value NOT_CALCULATED = Value.of("#VALUE!");

    private final XSSFWorkbook workbook;
    private final Calculation calculation;

    /**
     * A formula as the file has it.
     *
     * @param text without its equals sign
     * @param origin the cell for which it is written, from which a shared formula was filled
     */
    public record Formula(String text, Spot origin) {}

    private Evaluation(XSSFWorkbook workbook, boolean readsStored) {
        this.workbook = workbook;
        calculation = new Calculation(new PoiBook(workbook));
        calculation.readsStored = readsStored;
    }

    /** Calculates each cell from the constants, as a spreadsheet would. */
    public static Evaluation afresh(XSSFWorkbook workbook) {
        return new Evaluation(workbook, false);
    }

    /** Calculates each cell from the values stored in the cells that it reads. */
    public static Evaluation fromStoredValues(XSSFWorkbook workbook) {
        return new Evaluation(workbook, true);
    }

    public Optional<Formula> formula(XSSFSheet sheet, Spot spot) {
        return Optional.ofNullable(cell(sheet, spot))
                .map(cell -> new Formula(cell.source.text(), new Spot(cell.source.row(), cell.source.column())));
    }

    /** A cell's value. A formula that cannot be calculated, a circular one among them, gives what is stored for it. */
    public Value value(XSSFSheet sheet, Spot spot) {
        FormulaCell formula = cell(sheet, spot);
        if (formula == null) {
            return Cells.value(sheet, spot);
        }
        try {
            calculation.calculate(formula);
        } catch (Refusal refusal) {
            calculation.abandonStarted();
        }
        ValueEval result = formula.result;
        if (result == null) {
            return calculation.sheets().get(workbook.getSheetIndex(sheet)).hasStoredValue(formula)
                    ? Cells.value(sheet, spot)
                    : NOT_CALCULATED;
        }
        return NamedFunctionCalls.value(SheetCells.element(formula, result, spot.row(), spot.column()));
    }

    /** Whether a condition, written as on a sheet, holds. */
    public boolean holds(XSSFSheet sheet, String condition) {
        FormulaCell formula = FormulaCell.outside(calculation.sheets().get(workbook.getSheetIndex(sheet)), condition);
        try {
            calculation.calculate(formula);
        } catch (Refusal refusal) {
            calculation.abandonStarted();
        }
        return formula.result != null && Operands.all(formula.result).equals(List.of(BoolEval.TRUE));
    }

    private @Nullable FormulaCell cell(XSSFSheet sheet, Spot spot) {
        return calculation.sheets().get(workbook.getSheetIndex(sheet)).formulaAt(spot.row(), spot.column());
    }
}
