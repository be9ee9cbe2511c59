package org.cuadro.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.FormulaCell.Form;
import org.cuadro.workbook.FormulaCell.Source;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** One sheet's cells during a calculation. Each is read from POI's XML once at most, since that is slow. */
final class SheetCells {
    static final int LARGEST_ARRAY_FORMULA = 100_000;

    private static final Slot[] NO_SLOTS = {};

    private final Calculation calculation;
    private final XSSFSheet sheet;
    private final int index;
    private final List<FormulaCell> formulas = new ArrayList<>();
    private Slot[][] rows;

    private static final class Slot {
        final XSSFCell cell;

        @Nullable
        FormulaCell formula;

        @Nullable
        ValueEval constant;

        Slot(XSSFCell cell) {
            this.cell = cell;
        }
    }

    SheetCells(Calculation calculation, XSSFSheet sheet, int index) {
        this.calculation = calculation;
        this.sheet = sheet;
        this.index = index;
        this.rows = new Slot[sheet.getLastRowNum() + 1][];
        Map<Long, Source> shared = new HashMap<>();
        for (Row row : sheet) {
            Slot[] slots = new Slot[Math.max(0, row.getLastCellNum())];
            rows[row.getRowNum()] = slots;
            for (Cell cell : row) {
                Slot slot = new Slot((XSSFCell) cell);
                slots[cell.getColumnIndex()] = slot;
                slot.formula = read(slot.cell, shared);
                if (slot.formula != null) {
                    formulas.add(slot.formula);
                }
            }
        }
        formulas.stream().filter(formula -> formula.form != Form.PLAIN).forEach(this::claimRange);
        formulas.removeIf(formula -> formulaAt(formula.row(), formula.column()) != formula);
    }

    private @Nullable FormulaCell read(XSSFCell cell, Map<Long, Source> shared) {
        CTCellFormula xml = cell.getCTCell().getF();
        if (xml == null) {
            return null;
        }
        int row = cell.getRowIndex();
        int column = cell.getColumnIndex();
        Source source = new Source(xml.getStringValue(), row, column);
        CellRangeAddress range = new CellRangeAddress(row, row, column, column);
        Form form = Form.PLAIN;
        int type = xml.isSetT() ? xml.getT().intValue() : STCellFormulaType.INT_NORMAL;
        if (type == STCellFormulaType.INT_SHARED && source.text().isEmpty()) {
            source = shared.getOrDefault(xml.getSi(), source);
        } else if (type == STCellFormulaType.INT_SHARED) {
            shared.put(xml.getSi(), source);
        } else if (type != STCellFormulaType.INT_NORMAL) {
            Form array = cell.getCTCell().isSetCm() ? Form.SPILLED : Form.ARRAY;
            form = type == STCellFormulaType.INT_ARRAY ? array : Form.DATA_TABLE;
            range = xml.isSetRef() ? CellRangeAddress.valueOf(xml.getRef()) : range;
        }
        return new FormulaCell(this, range, source, form);
    }

    /** Gives an array formula all its cells, of which some programs write only the first. */
    private void claimRange(FormulaCell formula) {
        CellRangeAddress range = formula.range;
        long height = range.getLastRow() - range.getFirstRow() + 1L;
        if (formula.row() < 0
                || formula.column() < 0
                || height * (range.getLastColumn() - formula.column() + 1) > LARGEST_ARRAY_FORMULA) {
            throw new Refusal(
                    "recalc.array-formula-too-large", name() + "!" + range.formatAsString(), LARGEST_ARRAY_FORMULA);
        }
        if (rows.length <= range.getLastRow()) {
            rows = Arrays.copyOf(rows, range.getLastRow() + 1);
        }
        for (CellAddress address : range) {
            int row = address.getRow();
            int column = address.getColumn();
            Slot slot = slot(row, column);
            if (slot == null) {
                slot = new Slot((XSSFCell) CellUtil.getCell(CellUtil.getRow(row, sheet), column));
                Slot[] slots = rows[row] == null ? NO_SLOTS : rows[row];
                rows[row] = slots.length > column ? slots : Arrays.copyOf(slots, range.getLastColumn() + 1);
                rows[row][column] = slot;
            }
            slot.formula = formula;
        }
    }

    private @Nullable Slot slot(int row, int column) {
        Slot[] slots = row < rows.length ? rows[row] : null;
        return slots != null && column < slots.length ? slots[column] : null;
    }

    @Nullable
    FormulaCell formulaAt(int row, int column) {
        Slot slot = slot(row, column);
        return slot == null ? null : slot.formula;
    }

    String name() {
        return sheet.getSheetName();
    }

    int index() {
        return index;
    }

    /** The number of rows down to the last that has a cell. */
    int height() {
        return rows.length;
    }

    List<FormulaCell> formulas() {
        return formulas;
    }

    /** A cell's value, which is calculated now if it has not been yet. */
    ValueEval value(int row, int column) {
        Slot slot = slot(row, column);
        if (slot == null) {
            return BlankEval.instance;
        }
        FormulaCell formula = slot.formula;
        if (formula == null) {
            if (slot.constant == null) {
                slot.constant = StoredValues.read(slot.cell);
            }
            return slot.constant;
        }
        if (calculation.readsStored && StoredValues.isPresent(slot.cell)) {
            return StoredValues.read(slot.cell);
        }
        ValueEval result = calculation.resultOf(formula);
        if (result != null) {
            return element(formula, result, row, column);
        }
        ValueEval stored = StoredValues.read(slot.cell);
        if (stored instanceof BlankEval) {
            FormulaCell cause = formula.keptPrecedent == null ? formula : formula.keptPrecedent;
            throw new Interruption.Unsupported("recalc.needs-missing", cause.place());
        }
        return stored;
    }

    static ValueEval element(FormulaCell formula, ValueEval result, int row, int column) {
        ValueEval value = formula.form == Form.PLAIN
                ? result
                : Operands.at(result, row - formula.row(), column - formula.column());
        return Operands.isEmpty(value) ? NumberEval.ZERO : value;
    }

    boolean hasStoredValue(FormulaCell formula) {
        Slot slot = slot(formula.row(), formula.column());
        return slot != null && StoredValues.isPresent(slot.cell);
    }

    /** Writes the results into the workbook. */
    void store() {
        for (FormulaCell formula : formulas) {
            ValueEval result = formula.result;
            for (int row = formula.row(); result != null && row <= formula.range.getLastRow(); row++) {
                for (int column = formula.column(); column <= formula.range.getLastColumn(); column++) {
                    StoredValues.write(rows[row][column].cell, element(formula, result, row, column));
                }
            }
        }
    }

    boolean isHidden(int row) {
        Row cells = sheet.getRow(row);
        return cells != null && cells.getZeroHeight();
    }

    /** Whether a hidden row may have been hidden by a filter. */
    boolean hasFilter() {
        return sheet.getCTWorksheet().isSetAutoFilter() || !sheet.getTables().isEmpty();
    }

    boolean isSubtotal(int row, int column) {
        FormulaCell formula = formulaAt(row, column);
        String text = formula == null ? "" : formula.source.text().toUpperCase(Locale.ROOT);
        return text.contains("SUBTOTAL(") || text.contains("AGGREGATE(");
    }
}
