package org.cuadro.layout.parts;

import org.cuadro.layout.Block;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;

/** The sheet's side of {@code FitRange}. */
public final class FitRangePart {
    private FitRangePart() {}

    /** Declares {@code in_range}: 1 in the age groups from {@code fit-from} to {@code fit-to}, and otherwise 0. */
    public static <R> Item<R> mark(Block<R> table) {
        return mark(table, "in_range", "set_fit_from", "set_fit_to");
    }

    /** Declares a column that is 1 in the age groups from one age to another. */
    public static <R> Item<R> mark(Block<R> table, String key, String from, String to) {
        return table.flag(key, "AND(OR(is_open=1,SUM(upper)+1>" + from + "),lower<=" + to + ")");
    }

    /** Refuses {@code fit-from} above {@code fit-to}, as {@code FitRange.requireOrdered} does. */
    public static void requireOrdered(Layout<?> sheet) {
        sheet.refuse(
                "fit.range-reversed",
                "AND(COUNT(set_fit_from,set_fit_to)=2,set_fit_from>set_fit_to)",
                "set_fit_from",
                "set_fit_to");
    }

    /** Gives a result the mean of a column over the rows {@code in_range}; it is blank if none has a figure. */
    public static <R> Item<R> mean(Item<R> result, String column) {
        String averaged = "averaged_" + column;
        Layout<R> sheet = result.block().sheet();
        sheet.find(column)
                .orElseThrow()
                .block()
                .helper(averaged)
                .labelled("averaged", column)
                .is(column)
                .with(column)
                .where("in_range=1");
        return result.is("AVERAGE(" + averaged + "[:])").where("COUNT(" + averaged + "[:])>0");
    }
}
