package org.cuadro.workbook;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * A formula's result as the file format writes it.
 *
 * @param type the cell's attribute {@code t}
 * @param text the content of its element {@code v}
 */
record StoredValue(String type, String text) {
    static final String NUMBER = "n";

    /** What the file format writes as {@code _xHHHH_}: what XML cannot hold, and text that looks like such an escape. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    static StoredValue of(ValueEval value) {
        if (value instanceof NumberEval number) {
            // Adding zero turns -0.0, which no spreadsheet has, into 0.0.
            return new StoredValue(NUMBER, Double.toString(number.getNumberValue() + 0.0));
        } else if (value instanceof BoolEval truth) {
            return new StoredValue("b", truth.getBooleanValue() ? "1" : "0");
        } else if (value instanceof ErrorEval error) {
            return new StoredValue("e", error.getErrorString());
        }
        String text = ((StringEval) value).getStringValue();
        return new StoredValue(
                "str",
                text.isEmpty()
                        ? text
                        : ESCAPED.matcher(text)
                                .replaceAll(found -> "_x"
                                        + HexFormat.of()
                                                .withUpperCase()
                                                .toHexDigits(found.group().charAt(0)) + "_"));
    }

    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(found.group(1), 16))))
                : text;
    }
}
