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
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.FormulaCell.Form;
import org.cuadro.workbook.FormulaCell.Source;
import org.jspecify.annotations.Nullable;

/** One sheet's cells during a calculation. Each is read once at most, since POI's are slow to read. */
final class SheetCells {
    static final int LARGEST_ARRAY_FORMULA = 100_000;

    private static final Slot[] NO_SLOTS = {};

    private final Calculation calculation;
    private final StoredBook.Sheet sheet;
    private final int index;
    private final List<FormulaCell> formulas = new ArrayList<>();
    private Slot[][] rows;

    private static final class Slot {
        final StoredBook.Cell cell;

        @Nullable
        FormulaCell formula;

        @Nullable
        ValueEval constant;

        Slot(StoredBook.Cell cell) {
            this.cell = cell;
        }
    }

    SheetCells(Calculation calculation, StoredBook.Sheet sheet, int index) {
        this.calculation = calculation;
        this.sheet = sheet;
        this.index = index;
        List<? extends StoredBook.Cell> cells = sheet.cells();
        this.rows = new Slot[sheet.height()][];
        for (int at = cells.size() - 1; at >= 0; at--) {
            place(cells.get(at));
        }
        Map<Long, Source> shared = new HashMap<>();
        for (StoredBook.Cell cell : cells) {
            FormulaCell formula = read(cell, shared);
            if (formula != null) {
                rows[cell.row()][cell.column()].formula = formula;
                formulas.add(formula);
            }
        }
        formulas.stream().filter(formula -> formula.form != Form.PLAIN).forEach(this::claimRange);
        formulas.removeIf(formula -> formulaAt(formula.row(), formula.column()) != formula);
    }

    private Slot place(StoredBook.Cell cell) {
        Slot[] slots = rows[cell.row()] == null ? NO_SLOTS : rows[cell.row()];
        rows[cell.row()] = slots.length > cell.column()
                ? slots
                : Arrays.copyOf(slots, Math.max(cell.column() + 1, 2 * slots.length));
        Slot slot = new Slot(cell);
        rows[cell.row()][cell.column()] = slot;
        return slot;
    }

    private @Nullable FormulaCell read(StoredBook.Cell cell, Map<Long, Source> shared) {
        StoredBook.Formula stored = cell.formula();
        if (stored == null) {
            return null;
        }
        Source source = new Source(stored.text(), cell.row(), cell.column());
        if (stored.sharedAs() >= 0 && source.text().isEmpty()) {
            source = shared.getOrDefault(stored.sharedAs(), source);
        } else if (stored.sharedAs() >= 0) {
            shared.put(stored.sharedAs(), source);
        }
        CellRangeAddress range = stored.range().isEmpty()
                ? new CellRangeAddress(cell.row(), cell.row(), cell.column(), cell.column())
                : CellRangeAddress.valueOf(stored.range());
        return new FormulaCell(this, range, source, stored.form());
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
                slot = place(sheet.create(row, column));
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
        return sheet.name();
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
                slot.constant = slot.cell.value();
            }
            return slot.constant;
        }
        if (calculation.readsStored && slot.cell.hasValue()) {
            return slot.cell.value();
        }
        ValueEval result = calculation.resultOf(formula);
        if (result != null) {
            return element(formula, result, row, column);
        }
        ValueEval stored = slot.cell.value();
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
        return slot != null && slot.cell.hasValue();
    }

    /** Writes the results into the workbook. */
    void store() {
        for (FormulaCell formula : formulas) {
            ValueEval result = formula.result;
            for (int row = formula.row(); result != null && row <= formula.range.getLastRow(); row++) {
                for (int column = formula.column(); column <= formula.range.getLastColumn(); column++) {
                    rows[row][column].cell.store(StoredValue.of(element(formula, result, row, column)));
                }
            }
        }
    }

    boolean isHidden(int row) {
        return sheet.isHidden(row);
    }

    /** Whether a hidden row may have been hidden by a filter. */
    boolean hasFilter() {
        return sheet.hasFilter();
    }

    boolean isSubtotal(int row, int column) {
        FormulaCell formula = formulaAt(row, column);
        String text = formula == null ? "" : formula.source.text().toUpperCase(Locale.ROOT);
        return text.contains("SUBTOTAL(") || text.contains("AGGREGATE(");
    }
}
