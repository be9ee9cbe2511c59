package org.cuadro.workbook;

import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.cuadro.wording.Message;
import org.jspecify.annotations.Nullable;

/** A formula in its cell, or an array formula in its range, and how far its calculation has come. */
final class FormulaCell {
    private static final int QUOTED = 40;

    /** A formula as it is written in the cell at a row and a column, from which other cells may share it. */
    record Source(String text, int row, int column) {}

    /** How a formula fills cells. */
    enum Form {
        PLAIN,
        /** An array formula of a fixed size. */
        ARRAY,
        /** An array formula whose range the spreadsheet fits to its result. */
        SPILLED,
        /** A what-if data table. */
        DATA_TABLE,
        /** An array formula that is in no cell. */
        OUTSIDE
    }

    /** How far the calculation has come. */
    enum Progress {
        WAITING,
        STARTED,
        FINISHED
    }

    final SheetCells sheet;
    final CellRangeAddress range;
    final Source source;
    final Form form;

    Progress progress = Progress.WAITING;

    /** A single value or an array; null if the cells keep their stored values. */
    @Nullable
    ValueEval result;

    /** Why the cells keep their stored values, or else why a named function in the formula gave an error value. */
    @Nullable
    Message reason;

    /** A cell that keeps its stored value and that this one reads, directly or through others. */
    @Nullable
    FormulaCell keptPrecedent;

    /** The number of formulas in the longest chain of references that starts here. */
    int chain = 1;

    FormulaCell(SheetCells sheet, CellRangeAddress range, Source source, Form form) {
        this.sheet = sheet;
        this.range = range;
        this.source = source;
        this.form = form;
    }

    /** A formula that reads a sheet, as if from its first cell, without being on it. */
    static FormulaCell outside(SheetCells sheet, String text) {
        return new FormulaCell(sheet, new CellRangeAddress(0, 0, 0, 0), new Source(text, 0, 0), Form.OUTSIDE);
    }

    int row() {
        return range.getFirstRow();
    }

    int column() {
        return range.getFirstColumn();
    }

    /** {@code Sheet1!B7}, or the start of a formula that is in no cell. */
    String place() {
        if (form == Form.OUTSIDE) {
            return source.text().length() <= QUOTED
                    ? source.text()
                    : source.text().substring(0, QUOTED) + "...";
        }
        return new CellReference(sheet.name(), row(), column(), false, false).formatAsString();
    }
}
