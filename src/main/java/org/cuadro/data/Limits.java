package org.cuadro.data;

import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.demography.Ages;
import org.cuadro.demography.LevelScale;
import org.cuadro.demography.Series;
import org.cuadro.wording.Numbers;
import org.cuadro.wording.Refusal;

/**
 * The values that a setting or an input column may take.
 *
 * @param low the lower limit, or negative infinity
 * @param lowIncluded whether that limit itself is allowed
 * @param high the upper limit, or infinity
 * @param highIncluded whether that limit itself is allowed
 * @param hint the wording key of a sentence on the usual cause of a value beyond the limits, or an empty text
 */
public record Limits(double low, boolean lowIncluded, double high, boolean highIncluded, String hint) {
    public static final Limits ANY = new Limits(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false, "");
    public static final Limits NOT_NEGATIVE = atLeast(0);
    public static final Limits POSITIVE = above(0);
    public static final Limits MODEL_LEVELS = between(1, LevelScale.HIGHEST).saying("model.no-such-level");

    /** A yearly growth rate, per unit. */
    public static final Limits GROWTH_RATES = between(-0.05, 0.1).saying("common.rate-per-unit");

    /** A crude birth or death rate, per unit. */
    public static final Limits CRUDE_RATE = between(0, 1).saying("common.rate-per-unit");

    public static Limits atLeast(double low) {
        return new Limits(low, true, Double.POSITIVE_INFINITY, false, "");
    }

    public static Limits above(double low) {
        return new Limits(low, false, Double.POSITIVE_INFINITY, false, "");
    }

    /** From one limit to the other, both included. */
    public static Limits between(double low, double high) {
        return atLeast(low).atMost(high);
    }

    public Limits atMost(double limit) {
        return new Limits(low, lowIncluded, limit, true, hint);
    }

    public Limits below(double limit) {
        return new Limits(low, lowIncluded, limit, false, hint);
    }

    /**
     * The same limits with a refusal of their own. Its entry takes the place {@code {0}}, the value {@code {1}} and the
     * limits {@code {2}}, as {@code common.beyond-limits} does.
     */
    public Limits saying(String key) {
        return new Limits(low, lowIncluded, high, highIncluded, key);
    }

    public boolean allow(double value) {
        return (lowIncluded ? value >= low : value > low) && (highIncluded ? value <= high : value < high);
    }

    /** The wording key of the refusal. */
    public String refusalKey() {
        return hint.isEmpty() ? "common.beyond-limits" : hint;
    }

    /** Returns a setting's value, or refuses it. */
    public double require(String name, double value) {
        if (!allow(value)) {
            throw new Refusal(refusalKey(), name, value, this);
        }
        return value;
    }

    /** Refuses a setting that is given and beyond the limits. */
    public void require(String name, OptionalDouble value) {
        if (value.isPresent()) {
            require(name, value.getAsDouble());
        }
    }

    /** Refuses a column unless every row has a figure within the limits. */
    public void require(String name, List<String> rows, Series column) {
        for (int row = 0; row < rows.size(); row++) {
            if (!column.has(row)) {
                throw new Refusal("common.figure-missing", rows.get(row), name).inRow(row);
            }
        }
        requireWhereGiven(name, rows, column);
    }

    /** The same for the rows from an age up. Younger rows may be empty. */
    public void requireFromAge(int age, String name, Ages ages, Series column) {
        requireWhereGiven(name, ages.labels(), column);
        for (int row = 0; row < ages.size(); row++) {
            if (ages.lower(row) >= age && !column.has(row)) {
                throw new Refusal("common.figure-missing", ages.get(row), name).inRow(row);
            }
        }
    }

    /** Refuses a column that has a figure beyond the limits. Rows may be empty. */
    public void requireWhereGiven(String name, List<String> rows, Series column) {
        if (column.size() != rows.size()) {
            throw new Refusal("common.unequal-lengths", name, column.size(), rows.size());
        }
        for (int row = 0; row < rows.size(); row++) {
            if (column.has(row) && !allow(column.get(row))) {
                throw new Refusal(refusalKey(), name + " (" + rows.get(row) + ")", column.get(row), this).inRow(row);
            }
        }
    }

    /** Whether every number is allowed. */
    public boolean isAny() {
        return Double.isInfinite(low) && Double.isInfinite(high);
    }

    /** The limits in signs that need no translation: {@code ≥ 0}, or {@code > 0, ≤ 1}. */
    @Override
    public String toString() {
        String from = Double.isInfinite(low) ? "" : (lowIncluded ? "≥ " : "> ") + Numbers.plain(low);
        String to = Double.isInfinite(high) ? "" : (highIncluded ? "≤ " : "< ") + Numbers.plain(high);
        if (Double.isInfinite(high)) {
            return from;
        }
        return Double.isInfinite(low) ? to : from + ", " + to;
    }
}
