package org.cuadro.data;

/**
 * A column of figures that a method reads.
 *
 * @param key its public name
 * @param kind what its figures are, which decides how a table is read and regrouped
 * @param presence where it must have figures
 * @param neededFrom the age below which its cells may be empty whatever {@code presence} says
 * @param limits the values that it may hold
 * @param symbol the source's symbol, or an empty text
 * @param decimals the decimals that a sheet shows
 */
public record InputColumn(
        String key, Kind kind, Presence presence, int neededFrom, Limits limits, String symbol, int decimals) {
    /** What a column's figures are. */
    public enum Kind {
        /** Persons or events: they may be summed over ages, and those of unknown age spread. */
        COUNT,
        /** A rate, proportion, l(x) or coordinate: never summed or spread, and an unproven mark in it is decimal. */
        RATE
    }

    /** Where a column must have figures. */
    public enum Presence {
        EVERY_ROW,
        /** The column must be there, but cells may be empty. */
        SOME_ROWS,
        /** The column may be left out, and cells may be empty. */
        OPTIONAL
    }

    /** A count that every row needs and that cannot be negative. */
    public static InputColumn count(String key) {
        return new InputColumn(key, Kind.COUNT, Presence.EVERY_ROW, 0, Limits.NOT_NEGATIVE, "", 0);
    }

    /** A rate that every row needs and that cannot be negative. */
    public static InputColumn rate(String key, int decimals) {
        return new InputColumn(key, Kind.RATE, Presence.EVERY_ROW, 0, Limits.NOT_NEGATIVE, "", decimals);
    }

    public InputColumn optional() {
        return new InputColumn(key, kind, Presence.OPTIONAL, neededFrom, limits, symbol, decimals);
    }

    public InputColumn allowingEmptyCells() {
        return new InputColumn(key, kind, Presence.SOME_ROWS, neededFrom, limits, symbol, decimals);
    }

    public InputColumn neededFromAge(int age) {
        return new InputColumn(key, kind, presence, age, limits, symbol, decimals);
    }

    public InputColumn within(Limits allowed) {
        return new InputColumn(key, kind, presence, neededFrom, allowed, symbol, decimals);
    }

    public InputColumn headed(String paperSymbol) {
        return new InputColumn(key, kind, presence, neededFrom, limits, paperSymbol, decimals);
    }

    public InputColumn showing(int shownDecimals) {
        return new InputColumn(key, kind, presence, neededFrom, limits, symbol, shownDecimals);
    }
}
