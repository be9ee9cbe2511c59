package org.cuadro.input;

import java.util.Locale;
import java.util.Set;
import org.cuadro.data.Folding;
import org.cuadro.input.ReadOptions.DecimalMark;

/**
 * The two readings of a cell as a number. A reading that the cell does not allow is NaN.
 *
 * @param withPoint its value if the decimal mark is the point
 * @param withComma its value if the decimal mark is the comma
 */
record Numeral(double withPoint, double withComma) {
    private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN);
    private static final Set<String> NOT_GIVEN = Set.of("", "na", "n/a", ".", "..", "...", "…", "#null!", "#¡nulo!");
    private static final String DASHES = "-‐‑‒–—―−";
    private static final int LONGEST = 100;

    /** So many digits make a whole number that a double holds exactly. */
    private static final int EXACT_DIGITS = 15;

    /** Larger numbers are no figures of a table, and would overflow when added or multiplied. */
    private static final double LARGEST = 1e100;

    static Numeral of(String cell) {
        long whole = whole(cell);
        if (whole >= 0) {
            return new Numeral((double) whole, (double) whole);
        }
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return NONE;
        }
        if (cell.charAt(0) == Row.STORED) {
            double stored = Double.parseDouble(cell.substring(1));
            return new Numeral(stored, stored);
        }
        double plain = plainFraction(cell);
        if (plain >= 0) {
            return cell.indexOf('.') >= 0 ? new Numeral(plain, Double.NaN) : new Numeral(Double.NaN, plain);
        }
        return isDash(cell) ? new Numeral(0, 0) : new Numeral(read(cell, '.', ','), read(cell, ',', '.'));
    }

    /** The value of a cell of digits alone, or -1. */
    static long whole(String cell) {
        int length = cell.length();
        if (length == 0 || length > EXACT_DIGITS) {
            return -1;
        }
        long value = 0;
        for (int i = 0; i < length; i++) {
            int digit = cell.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    static boolean isNotGiven(String cell) {
        return cell.isEmpty() || NOT_GIVEN.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Whether a cell is a lone dash, which stands for zero. */
    static boolean isDash(String cell) {
        return cell.length() == 1 && DASHES.indexOf(cell.charAt(0)) >= 0;
    }

    boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    boolean hasTwoReadings() {
        return withPoint < withComma || withPoint > withComma;
    }

    double with(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    /** The commonest fraction, read in one pass: digits around one mark that cannot group thousands. Otherwise -1. */
    private static double plainFraction(String cell) {
        int length = cell.length();
        int mark = -1;
        long digits = 0;
        double scale = 1;
        for (int i = 0; i < length; i++) {
            char letter = cell.charAt(i);
            if (letter >= '0' && letter <= '9') {
                digits = 10 * digits + (letter - '0');
                scale *= mark < 0 ? 1 : 10;
            } else if (mark < 0 && (letter == '.' || letter == ',')) {
                mark = i;
            } else {
                return -1;
            }
        }
        return mark > 0 && mark != length - 4 && length <= EXACT_DIGITS ? digits / scale : -1;
    }

    private static double read(String cell, char decimal, char thousands) {
        boolean negative = DASHES.indexOf(cell.charAt(0)) >= 0;
        int start = negative || cell.charAt(0) == '+' ? 1 : 0;
        int exponent = Math.max(cell.indexOf('e'), cell.indexOf('E'));
        int end = exponent < 0 ? cell.length() : exponent;
        int mark = cell.indexOf(decimal);
        int wholeEnd = mark < 0 || mark > end ? end : mark;
        boolean valid =
                (areDigits(cell, start, wholeEnd) || (exponent < 0 && isGrouped(cell, start, wholeEnd, thousands)))
                        && areDigits(cell, wholeEnd + 1, end)
                        && (wholeEnd > start || end > wholeEnd + 1)
                        && (exponent < 0 || isExponent(cell, exponent + 1));
        if (!valid) {
            return Double.NaN;
        }
        double size = size(cell, start, wholeEnd, end);
        return size > LARGEST ? Double.NaN : negative ? 0 - size : size;
    }

    /** The value of a valid number without its sign. */
    private static double size(String cell, int start, int wholeEnd, int end) {
        long digits = 0;
        int count = 0;
        double scale = 1;
        for (int i = start; i < end; i++) {
            if (Folding.isDigit(cell.charAt(i))) {
                digits = 10 * digits + (cell.charAt(i) - '0');
                count++;
                scale *= i > wholeEnd ? 10 : 1;
            }
        }
        if (count <= EXACT_DIGITS && end == cell.length()) {
            // Both are exact, so their quotient is the nearest double.
            return digits / scale;
        }
        StringBuilder plain = new StringBuilder();
        for (int i = start; i < cell.length(); i++) {
            if (i >= end || Folding.isDigit(cell.charAt(i))) {
                plain.append(cell.charAt(i));
            } else if (i == wholeEnd) {
                plain.append('.');
            }
        }
        return Double.parseDouble(plain.toString());
    }

    /** Whether digits come in threes, parted throughout by the mark, by spaces or by apostrophes. */
    private static boolean isGrouped(String cell, int start, int end, char thousands) {
        int length = end - start;
        if (length < 5 || length % 4 == 0 || cell.charAt(start) == '0') {
            return false;
        }
        boolean byMark = cell.charAt(end - 4) == thousands;
        for (int i = start; i < end; i++) {
            char letter = cell.charAt(i);
            boolean parts = byMark ? letter == thousands : Folding.isSpace(letter) || letter == '\'' || letter == '’';
            if ((end - i) % 4 == 0 ? !parts : !Folding.isDigit(letter)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isExponent(String cell, int from) {
        int start = cell.startsWith("+", from) || cell.startsWith("-", from) ? from + 1 : from;
        return start < cell.length() && cell.length() - start <= 3 && areDigits(cell, start, cell.length());
    }

    private static boolean areDigits(String cell, int start, int end) {
        for (int i = start; i < end; i++) {
            if (!Folding.isDigit(cell.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
