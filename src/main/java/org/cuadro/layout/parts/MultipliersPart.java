package org.cuadro.layout.parts;

import java.util.stream.IntStream;
import org.cuadro.demography.Multipliers;
import org.cuadro.demography.Multipliers.Quantity;
import org.cuadro.layout.Block;
import org.cuadro.layout.Item;
import org.cuadro.layout.Reference;
import org.cuadro.wording.Words;

/** The sheet's side of {@code Multipliers}. Its words are in the topic {@code multipliers}. */
public final class MultipliersPart {
    private MultipliersPart() {}

    /**
     * Declares a grid with a column's value at each offset, blank where there is none.
     *
     * @param position the formula of the row to fetch, in which {@code across} is the offset
     * @param last the formula of the last row that has a value
     */
    public static <R> Item<R> neighbours(Block<R> table, String key, String column, String position, String last) {
        int[] offsets = IntStream.rangeClosed(Multipliers.FIRST_OFFSET, Multipliers.LAST_OFFSET)
                .toArray();
        return table.helperGrid(key, offsets)
                .is("INDEX(" + column + "[:]," + position + ")")
                .where("AND(" + position + ">=1," + position + "<=" + last + ")");
    }

    /**
     * Declares a helper that holds the row of a set of weights in the table of coefficients.
     *
     * @param multipliers a formula that gives {@code greville} or {@code grabill}
     * @param panel a formula that gives {@code end} or {@code inner}
     */
    public static <R> Item<R> weights(Block<R> block, String key, String multipliers, Quantity quantity, String panel) {
        block.sheet().uses(Multipliers.table());
        String name = multipliers + "&" + Reference.quote(" " + Words.of(quantity) + " ") + "&" + panel;
        return block.helper(key)
                .labelled("weights", Words.of(quantity))
                .is("MATCH(" + name + ",bocaz_multipliers.weights[:],0)");
    }

    /** The formula of the weighted sum of a row of {@link #neighbours}. */
    public static String sum(String weights, String neighbours) {
        int columns = Multipliers.LAST_OFFSET - Multipliers.FIRST_OFFSET + 1;
        String cell = "INDEX(bocaz_multipliers.figures[grid]," + weights + ",";
        return "SUMPRODUCT(" + cell + "1):" + cell + columns + ")," + neighbours + "[row])";
    }

    /** The formula of the furthest offset that a set of weights uses. */
    public static String lastOffset(String weights) {
        return "INDEX(bocaz_multipliers.last_offset[:]," + weights + ")";
    }
}
