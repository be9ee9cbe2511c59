package org.cuadro.workbook;

import org.apache.poi.ss.formula.TwoDEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.ValueEval;

/** A rectangle of cells on one sheet. A cell is calculated only when a function reads it. */
final class CellArea extends AreaEvalBase {
    private final SheetCells sheet;

    /** The rectangle between two opposite corners. */
    CellArea(SheetCells sheet, int row, int column, int otherRow, int otherColumn) {
        super(
                Math.min(row, otherRow),
                Math.min(column, otherColumn),
                Math.max(row, otherRow),
                Math.max(column, otherColumn));
        this.sheet = sheet;
    }

    SheetCells sheet() {
        return sheet;
    }

    /** The same area with no more than this many rows. */
    CellArea upTo(int rows) {
        return getHeight() <= rows ? this : part(0, rows - 1, 0, getWidth() - 1);
    }

    private CellArea part(int top, int bottom, int left, int right) {
        return new CellArea(
                sheet, getFirstRow() + top, getFirstColumn() + left, getFirstRow() + bottom, getFirstColumn() + right);
    }

    @Override
    public ValueEval getRelativeValue(int row, int column) {
        return sheet.value(getFirstRow() + row, getFirstColumn() + column);
    }

    @Override
    public ValueEval getRelativeValue(int sheetIndex, int row, int column) {
        return getRelativeValue(row, column);
    }

    @Override
    public AreaEval offset(int top, int bottom, int left, int right) {
        return part(top, bottom, left, right);
    }

    @Override
    public TwoDEval getRow(int row) {
        return part(row, row, 0, getWidth() - 1);
    }

    @Override
    public TwoDEval getColumn(int column) {
        return part(0, getHeight() - 1, column, column);
    }
}
