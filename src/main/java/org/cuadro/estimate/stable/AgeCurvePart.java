package org.cuadro.estimate.stable;

import org.cuadro.layout.Block;
import org.cuadro.layout.Item;
import org.cuadro.layout.Reference;
import org.cuadro.layout.parts.MultipliersPart;

/** The sheet's side of {@link AgeCurve}: helper columns of the input table, and formulas that read them. */
final class AgeCurvePart {
    static final String INNER = Reference.quote("inner");

    private AgeCurvePart() {}

    /** Declares {@code panel}, and the flag {@code inner_row} of the closed groups from age 5. */
    static void rows(Block<?> table) {
        table.flag("inner_row", "AND(lower>=5,is_open=0)");
        table.helper("panel").is("IF(lower=5,\"end\",\"inner\")");
    }

    /** Gives a helper column the five-year counts of another: every row under 5 holds the whole of 0-4. */
    static void groups(Item<?> groups, String column) {
        groups.is("IF(lower<5,SUMIF(lower[:],\"<5\"," + column + "[:])," + column + ")");
    }

    /** Declares {@code near_<column>}, the grid of the column's values around each row. */
    static void neighbours(Block<?> table, String column, String symbol) {
        MultipliersPart.neighbours(table, "near_" + column, column, "row_number+across", "row_count")
                .labelled("neighbours", symbol);
    }
}
