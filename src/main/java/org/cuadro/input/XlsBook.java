package org.cuadro.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Workbook;
import org.cuadro.wording.Refusal;

/** An Excel 97 workbook, which is small enough to be held whole. */
record XlsBook(Workbook workbook, String file) implements Book {
    @Override
    public List<Sheet> sheets() {
        boolean from1904 = workbook instanceof HSSFWorkbook old
                && old.getInternalWorkbook().isUsing1904DateWindowing();
        List<Sheet> sheets = new ArrayList<>();
        for (var sheet : workbook) {
            sheets.add(new Page(sheet, new Origin(file, Optional.of(sheet.getSheetName())), from1904));
        }
        return sheets;
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    private record Page(org.apache.poi.ss.usermodel.Sheet sheet, Origin origin, boolean from1904) implements Sheet {
        @Override
        public void scan(Predicate<Row> visitor) {
            Row row = new Row();
            for (var cells : sheet) {
                row.start(cells.getRowNum() + 1);
                try {
                    for (Cell cell : cells) {
                        read(cell, row);
                    }
                } catch (RuntimeException e) {
                    // POI reports a record that points nowhere in many ways.
                    throw new Refusal("files.damaged", origin.file());
                }
                if (row.width() > 0 && !visitor.test(row)) {
                    return;
                }
            }
        }

        private void read(Cell cell, Row row) {
            int column = cell.getColumnIndex();
            switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
                case NUMERIC ->
                    Books.setNumber(
                            row, column, cell.getNumericCellValue(), DateUtil.isCellDateFormatted(cell), from1904);
                case STRING -> row.set(column, cell.getStringCellValue());
                case BOOLEAN -> row.set(column, cell.getBooleanCellValue() ? "TRUE" : "FALSE");
                case ERROR ->
                    row.set(
                            column,
                            FormulaError.forInt(cell.getErrorCellValue()).getString());
                default -> row.set(column, "");
            }
        }
    }
}
