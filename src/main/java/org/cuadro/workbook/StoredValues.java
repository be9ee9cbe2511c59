package org.cuadro.workbook;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;

/** The value that a file holds for a cell. POI's own accessors are slower, and read a missing value as 0. */
final class StoredValues {
    /** What the file format writes as {@code _xHHHH_}: control characters, and text that looks like such an escape. */
    private static final Pattern ESCAPED = Pattern.compile("[\\x00-\\x08\\x0B-\\x1F]|_(?=x\\p{XDigit}{4}_)");

    private StoredValues() {}

    static boolean isPresent(XSSFCell cell) {
        CTCell xml = cell.getCTCell();
        return xml.isSetIs() || (xml.isSetV() && (!xml.getV().isBlank() || STCellType.STR.equals(xml.getT())));
    }

    /** The value, which is blank if there is none. */
    static ValueEval read(XSSFCell cell) {
        CTCell xml = cell.getCTCell();
        try {
            int type = type(xml);
            if (type == STCellType.INT_N) {
                String number = xml.getV();
                return number == null || number.isBlank()
                        ? BlankEval.instance
                        : Operands.of(Double.parseDouble(number));
            }
            if (!isPresent(cell)) {
                return BlankEval.instance;
            }
            return switch (type) {
                case STCellType.INT_B -> BoolEval.valueOf(cell.getBooleanCellValue());
                case STCellType.INT_E -> ErrorEval.valueOf(cell.getErrorCellValue());
                default -> new StringEval(cell.getStringCellValue());
            };
        } catch (RuntimeException e) {
            throw new Interruption.Unsupported(
                    "recalc.unreadable-value", cell.getSheet().getSheetName() + "!" + cell.getReference());
        }
    }

    /** Stores a formula's result. */
    static void write(XSSFCell cell, ValueEval value) {
        if (value instanceof NumberEval number) {
            // Adding zero turns -0.0, which no spreadsheet has, into 0.0.
            write(cell.getCTCell(), STCellType.N, Double.toString(number.getNumberValue() + 0.0));
        } else if (value instanceof BoolEval truth) {
            write(cell.getCTCell(), STCellType.B, truth.getBooleanValue() ? "1" : "0");
        } else if (value instanceof ErrorEval error) {
            write(cell.getCTCell(), STCellType.E, error.getErrorString());
        } else {
            write(cell.getCTCell(), STCellType.STR, escaped(((StringEval) value).getStringValue()));
        }
    }

    private static void write(CTCell xml, STCellType.Enum type, String value) {
        if (!xml.isSetT()) {
            if (type.intValue() != STCellType.INT_N) {
                xml.setT(type);
            }
        } else {
            xml.setT(type);
            if (xml.isSetIs()) {
                xml.unsetIs();
            }
        }
        xml.setV(value);
    }

    private static int type(CTCell xml) {
        return xml.isSetT() ? xml.getT().intValue() : STCellType.INT_N;
    }

    private static String escaped(String text) {
        return text.isEmpty()
                ? text
                : ESCAPED.matcher(text)
                        .replaceAll(found -> "_x"
                                + HexFormat.of()
                                        .withUpperCase()
                                        .toHexDigits(found.group().charAt(0)) + "_");
    }
}
