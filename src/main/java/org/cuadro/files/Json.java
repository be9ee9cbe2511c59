package org.cuadro.files;

import java.util.HexFormat;
import org.cuadro.data.Value;

/** Writes JSON's strings and numbers (RFC 8259). */
public final class Json {
    private Json() {}

    /** A number, a string, or {@code null} for an empty cell. */
    public static String value(Value cell) {
        if (cell instanceof Value.Text) {
            return string(cell.text());
        }
        return Double.isFinite(cell.number()) ? cell.text() : "null";
    }

    /** A text in quotes. */
    public static String string(String text) {
        StringBuilder json = new StringBuilder(text.length() + 2).append('"');
        for (int index = 0; index < text.length(); index++) {
            char letter = text.charAt(index);
            switch (letter) {
                case '"', '\\' -> json.append('\\').append(letter);
                case '\n' -> json.append("\\n");
                case '\r' -> json.append("\\r");
                case '\t' -> json.append("\\t");
                default -> {
                    if (letter < ' ') {
                        json.append("\\u").append(HexFormat.of().toHexDigits(letter));
                    } else {
                        json.append(letter);
                    }
                }
            }
        }
        return json.append('"').toString();
    }
}
