package org.cuadro.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.data.Value;
import org.cuadro.plan.Look;
import org.cuadro.wording.Refusal;

/** A plain table of values on one sheet, written row by row so that its length does not matter. */
public final class TableWorkbook {

    private TableWorkbook() {}

    /** Writes a workbook of the rows that {@code rows} hands over, the first of which is the header. */
    public static void write(OutputStream stream, String title, Consumer<Consumer<List<Value>>> rows)
            throws IOException {
        XSSFWorkbook styled = new XSSFWorkbook();
        CellStyle heading = new Styles(styled).of(Look.HEADING, -1);
        try (SXSSFWorkbook workbook = new SXSSFWorkbook(styled)) {
            Sheet sheet = workbook.createSheet(title);
            rows.accept(values -> add(sheet, values, heading));
            workbook.write(stream);
        }
    }

    /** Adds a row under a sheet's last. The first row is the header: it gets this style, and stays in view. */
    public static void add(Sheet sheet, List<Value> values, CellStyle heading) {
        int index = sheet.getLastRowNum() + 1;
        if (index > SpreadsheetVersion.EXCEL2007.getLastRowIndex()) {
            throw new Refusal("workbook.too-long", index);
        }
        Row row = sheet.createRow(index);
        for (int column = 0; column < values.size(); column++) {
            Value value = values.get(column);
            Cell cell = row.createCell(column);
            if (value instanceof Value.Figure) {
                cell.setCellValue(value.number());
            } else if (!value.isEmpty()) {
                cell.setCellValue(Cells.storable(value.text()));
            }
            if (index == 0) {
                cell.setCellStyle(heading);
                sheet.createFreezePane(0, 1);
            }
            int wanted = 256
                    * Math.min(
                            60,
                            Math.max(
                                    12,
                                    value instanceof Value.Text ? value.text().length() + 3 : 0));
            if (index < 100 && wanted > sheet.getColumnWidth(column)) {
                sheet.setColumnWidth(column, wanted);
            }
        }
    }
}
