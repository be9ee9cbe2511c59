package org.cuadro.data;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.cuadro.wording.Refusal;

/** Reads the numbers and dates that people type as settings. */
public final class TypedValues {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d{2}-\\d{2}");

    /** A comma before three digits, as in 100,000, which may group thousands or be decimal. */
    private static final Pattern TWO_READINGS = Pattern.compile("[1-9]\\d{1,2},000|[1-9]\\d{2},\\d{3}");

    private TypedValues() {}

    /** A number with a decimal point or comma. */
    public static double number(String name, String text) {
        if (TWO_READINGS.matcher(text).matches()) {
            throw new Refusal("common.two-readings", name, text, text.replace(",", ""), text.replace(',', '.'));
        }
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new Refusal("common.not-a-number", name, text);
        }
        return value;
    }

    /** A decimal year, or a day written as 1961-05-05. */
    static double date(String name, String text) {
        if (NUMBER.matcher(text).matches()) {
            return number(name, text);
        }
        if (!DAY.matcher(text).matches()) {
            throw new Refusal("common.not-a-date", name, text);
        }
        try {
            return decimalYear(LocalDate.of(
                    Integer.parseInt(text.substring(0, 4)),
                    Integer.parseInt(text.substring(5, 7)),
                    Integer.parseInt(text.substring(8))));
        } catch (DateTimeException e) {
            throw new Refusal("common.not-a-date", name, text);
        }
    }

    /** The year, plus the days of it that have passed before this one over the days that it has. */
    static double decimalYear(LocalDate day) {
        return day.getYear() + (day.getDayOfYear() - 1.0) / day.lengthOfYear();
    }
}
