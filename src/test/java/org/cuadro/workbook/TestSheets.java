package org.cuadro.workbook;

import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;

/** Types into sheets, and reads what they store. */
final class TestSheets {
    private TestSheets() {}

    static XSSFCell cell(Sheet sheet, String address) {
        CellAddress place = new CellAddress(address);
        return (XSSFCell) CellUtil.getCell(CellUtil.getRow(place.getRow(), sheet), place.getColumn());
    }

    /** Fills cells downwards from an address. */
    static void type(Sheet sheet, String address, Object... values) {
        CellAddress first = new CellAddress(address);
        for (int index = 0; index < values.length; index++) {
            set(CellUtil.getCell(CellUtil.getRow(first.getRow() + index, sheet), first.getColumn()), values[index]);
        }
    }

    /** A number, a text, or a formula after an equals sign. */
    static void set(Cell cell, Object value) {
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value.toString().startsWith("=")) {
            cell.setCellFormula(value.toString().substring(1));
        } else {
            cell.setCellValue(value.toString());
        }
    }

    /** Defines a name of one sheet, or with a scope of -1, of the workbook. */
    static void define(Sheet sheet, int scope, String name, String formula) {
        Name defined = sheet.getWorkbook().createName();
        defined.setSheetIndex(scope);
        defined.setNameName(name);
        defined.setRefersToFormula(formula);
    }

    static Object value(Sheet sheet, String address) {
        return value(cell(sheet, address));
    }

    /** A formula's stored number, truth value, text or error value. */
    static Object value(XSSFCell cell) {
        return switch (cell.getCachedFormulaResultType()) {
            case NUMERIC -> cell.getNumericCellValue();
            case BOOLEAN -> cell.getBooleanCellValue();
            case STRING -> cell.getStringCellValue();
            default -> cell.getErrorCellString();
        };
    }
}
