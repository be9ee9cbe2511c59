package org.cuadro.workbook;

import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.cuadro.data.Value;
import org.cuadro.plan.PlannedCell;
import org.cuadro.plan.Spot;
import org.jspecify.annotations.Nullable;

/** Reads and writes single cells. A text is always written as a text, whatever it begins with. */
public final class Cells {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\n]]");

    /** The file format reads {@code _x0041_} as a character's code, unless its first sign is written as a code too. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private Cells() {}

    static XSSFRow row(XSSFSheet sheet, int index) {
        XSSFRow row = sheet.getRow(index);
        return row == null ? sheet.createRow(index) : row;
    }

    /** The cell at a place, made if it is not there. */
    public static XSSFCell at(XSSFSheet sheet, Spot spot) {
        XSSFCell cell = find(sheet, spot);
        return cell == null ? row(sheet, spot.row()).createCell(spot.column()) : cell;
    }

    public static @Nullable XSSFCell find(XSSFSheet sheet, Spot spot) {
        XSSFRow row = sheet.getRow(spot.row());
        return row == null ? null : row.getCell(spot.column());
    }

    /** What a cell holds or, if it has a formula, what is stored for it. Errors and truth values are texts. */
    public static Value value(XSSFSheet sheet, Spot spot) {
        XSSFCell cell = find(sheet, spot);
        if (cell == null || (cell.getCellType() == CellType.FORMULA && !hasStoredValue(cell))) {
            return Value.empty();
        }
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        return switch (type) {
            case NUMERIC -> number(cell);
            case STRING -> Value.of(cell.getStringCellValue());
            case BOOLEAN -> Value.of(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR -> Value.of(String.valueOf(cell.getErrorCellString()));
            default -> Value.empty();
        };
    }

    private static Value number(XSSFCell cell) {
        try {
            double number = cell.getNumericCellValue();
            return Double.isFinite(number) ? Value.of(number) : Value.of("#NUM!");
        } catch (IllegalStateException | NumberFormatException e) {
            return Value.of(String.valueOf(cell.getRawValue()));
        }
    }

    /** Whether a formula's cell carries a result. An empty text is one; an empty number, as some libraries write, is not. */
    public static boolean hasStoredValue(XSSFCell cell) {
        String stored = cell.getRawValue();
        return stored != null && (!stored.isEmpty() || cell.getCachedFormulaResultType() == CellType.STRING);
    }

    /** Puts a constant in a cell, in place of whatever it held. */
    public static void set(XSSFCell cell, Value value) {
        cell.setBlank();
        if (value instanceof Value.Figure) {
            cell.setCellValue(value.number());
        } else if (value instanceof Value.Text) {
            cell.setCellValue(storable(value.text()));
        }
    }

    /** A text as a cell can hold it, and as every spreadsheet reads it back. */
    static String storable(String text) {
        String plain =
                CONTROL.matcher(text.replace("\r\n", "\n").replace('\r', '\n')).replaceAll(" ");
        String escaped = ESCAPE.matcher(plain).replaceAll("_x005F_");
        return escaped.substring(0, Math.min(SpreadsheetVersion.EXCEL2007.getMaxTextLength(), escaped.length()));
    }

    /** Gives a cell its planned formula or constant. The formula is stored as planned, without being parsed here. */
    static void restore(XSSFCell cell, PlannedCell planned) {
        set(cell, planned.value());
        if (planned.hasFormula()) {
            cell.getCTCell().addNewF().setStringValue(planned.formula());
        }
    }
}
