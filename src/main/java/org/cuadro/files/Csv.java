package org.cuadro.files;

import java.util.List;
import java.util.StringJoiner;
import org.cuadro.data.Value;

/** Writes CSV (RFC 4180) in which a text stays a text when a spreadsheet opens it. */
public final class Csv {
    private static final String STARTS_A_FORMULA = "=+-@\t\r";

    /** With the semicolon and the tab, on which a spreadsheet in another locale would split. */
    private static final String NEEDS_QUOTES = ",\"\n\r;\t";

    private Csv() {}

    /** One row, without its line end. */
    public static String row(List<Value> cells) {
        StringJoiner row = new StringJoiner(",");
        for (Value cell : cells) {
            row.add(field(cell));
        }
        return row.toString();
    }

    /** One row of texts, such as a header, without its line end. */
    public static String texts(List<String> texts) {
        return row(texts.stream().map(Value::of).toList());
    }

    /** A number at full precision with a decimal point, a text as {@link #text} writes it, or nothing. */
    public static String field(Value cell) {
        return cell instanceof Value.Text ? text(cell.text()) : cell.text();
    }

    /** A text as one field: after an apostrophe if it would start a formula, and in quotes if it needs them. */
    public static String text(String text) {
        String safe = !text.isEmpty() && STARTS_A_FORMULA.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        for (int index = 0; index < safe.length(); index++) {
            if (NEEDS_QUOTES.indexOf(safe.charAt(index)) >= 0) {
                return '"' + safe.replace("\"", "\"\"") + '"';
            }
        }
        return safe;
    }
}
