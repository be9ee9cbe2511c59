package org.cuadro.estimate.orphanhood;

import org.cuadro.data.InputColumn;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.layout.Block;
import org.cuadro.layout.Item;
import org.cuadro.wording.Refusal;

/** The check of an observed life table's l(x), for the engine and for a sheet. */
final class Survivors {
    static final InputColumn COLUMN = InputColumn.rate("survivors", Item.ANY_DECIMALS)
            .within(Limits.POSITIVE)
            .headed("l(x)");

    private Survivors() {}

    /** Refuses l(x) that is missing, not positive or not strictly falling. */
    static void require(Ages ages, Series survivors) {
        Limits.POSITIVE.require("survivors", ages.labels(), survivors);
        for (int row = 1; row < ages.size(); row++) {
            if (survivors.get(row) >= survivors.get(row - 1)) {
                throw new Refusal("orphanhood.survivors-not-falling", ages.get(row)).inRow(row);
            }
        }
    }

    static void require(Block<?> table) {
        table.refuseRows("orphanhood.survivors-not-falling", "survivors>=survivors[-1]")
                .where("row_number>1");
    }
}
