package org.cuadro.layout.parts;

import org.cuadro.layout.Item;

/** The sheet's side of {@code Interpolation}. */
public final class InterpolationPart {
    private InterpolationPart() {}

    /**
     * Gives an item the y at a value of x, extending the end segments beyond the table. To stay within the table add a
     * condition to the item; to keep the end's y, pass a value that is clamped by {@code MEDIAN}.
     *
     * @param value the key of the value; the item is blank where it is
     * @param xs the formula of a range of x that rises or falls steadily
     * @param ys the formula of the range of y
     */
    public static <R> Item<R> interpolate(Item<R> item, String value, String xs, String ys, boolean rising) {
        String segment = item.key() + "_segment";
        String inTable = (rising ? "MAX(" : "MIN(") + value + ",INDEX(" + xs + ",1))";
        item.block()
                .helper(segment)
                .labelled("segment", item.key())
                .is("MIN(COUNT(" + xs + ")-1,MATCH(" + inTable + "," + xs + "," + (rising ? 1 : -1) + "))")
                .with(value);
        return item.is(between(value, xs, ys, segment)).with(segment);
    }

    /** The formula of the straight line through the points at one position and the next, at a value of x. */
    public static String between(String value, String xs, String ys, String position) {
        return "FORECAST(" + value + "," + pair(ys, position) + "," + pair(xs, position) + ")";
    }

    /** The condition that a number lies outside a table, given the formula of the table's range of x. */
    public static String beyond(String value, String xs) {
        return "OR(" + value + "<MIN(" + xs + ")," + value + ">MAX(" + xs + "))";
    }

    private static String pair(String range, String position) {
        return "INDEX(" + range + "," + position + "):INDEX(" + range + "," + position + "+1)";
    }
}
