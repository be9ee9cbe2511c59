package org.cuadro.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A key within a formula. Formulas are Excel's, with functions in capitals and, in place of addresses, keys in small
 * letters:
 *
 * <table>
 * <caption>References</caption>
 * <tr><td>{@code deaths}<td>this row's cell; or a single result, step or constant
 * <tr><td>{@code set_fit_from}<td>the value in use of the setting {@code fit-from}; {@code ""} if it has none
 * <tr><td>{@code deaths[-1]}, {@code deaths[+2]}<td>so many rows up or down; beyond the table, an empty cell
 * <tr><td>{@code deaths[:]}<td>the whole column, or the whole grid
 * <tr><td>{@code deaths[0:]}, {@code deaths[:-1]}, {@code deaths[-1:+1]}<td>from this row down; from the top to the
 *     row above; three rows
 * <tr><td>{@code deaths[#1]}<td>the cell in the first row
 * <tr><td>{@code levels.row_number[:]}<td>a column of another block, or of a table of coefficients
 * <tr><td>{@code across}<td>in a grid, the heading of this cell's column
 * <tr><td>{@code ratio[across]}, {@code ratio[row]}, {@code ratio[grid]}<td>a grid's headings; its cells in this row;
 *     all of it
 * </table>
 *
 * <p>Between grids with the same headings a reference stays in its own column, unless it ends in {@code [row]} or
 * {@code [grid]}.
 *
 * @param owner the block or table before the dot, or an empty text
 * @param key the key
 * @param rows what stands between the brackets, or an empty text
 */
public record Reference(String owner, String key, String rows) {
    /** The references in a formula, in order. */
    public static List<Reference> in(String formula) {
        List<Reference> found = new ArrayList<>();
        rewrite(formula, reference -> {
            found.add(reference);
            return "";
        });
        return found;
    }

    /** The formula with each reference replaced. Texts in quotes are left alone. */
    public static String rewrite(String formula, Function<Reference, String> replacement) {
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        int at = 0;
        while (at < formula.length()) {
            char letter = formula.charAt(at);
            quoted ^= letter == '"';
            if (quoted || letter < 'a' || letter > 'z') {
                text.append(letter);
                at++;
                continue;
            }
            int end = at;
            while (end < formula.length() && isPartOfKey(formula.charAt(end))) {
                end++;
            }
            String name = formula.substring(at, end);
            String rows = "";
            if (end < formula.length() && formula.charAt(end) == '[') {
                rows = formula.substring(end + 1, formula.indexOf(']', end));
                end += rows.length() + 2;
            }
            int dot = name.indexOf('.');
            text.append(replacement.apply(
                    new Reference(name.substring(0, Math.max(dot, 0)), name.substring(dot + 1), rows)));
            at = end;
        }
        return text.toString();
    }

    /** A text as a formula writes it. */
    public static String quote(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    private static boolean isPartOfKey(char letter) {
        return (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9') || letter == '_' || letter == '.';
    }

    /** Whether it names one cell, in this row or so many rows away. */
    boolean isNearby() {
        return rows.isEmpty() || (rows.indexOf(':') < 0 && (rows.charAt(0) == '+' || rows.charAt(0) == '-'));
    }

    @Override
    public String toString() {
        return (owner.isEmpty() ? "" : owner + ".") + key + (rows.isEmpty() ? "" : "[" + rows + "]");
    }
}
