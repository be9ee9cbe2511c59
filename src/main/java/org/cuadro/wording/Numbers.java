package org.cuadro.wording;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as text, with a decimal point and no exponent, whatever the machine's locale. */
public final class Numbers {
    private Numbers() {}

    /** Every digit that the number has: {@code 5}, {@code 0.00012}. */
    public static String plain(double number) {
        if (Math.abs(number) < Integer.MAX_VALUE && number == Math.rint(number)) {
            return Integer.toString((int) number);
        }
        String text = Double.toString(number);
        return text.indexOf('E') < 0
                ? text
                : new BigDecimal(text).stripTrailingZeros().toPlainString();
    }

    /** The number rounded for display, halves away from zero as a spreadsheet does. */
    public static String fixed(double number, int decimals) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        return new BigDecimal(Double.toString(number))
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
