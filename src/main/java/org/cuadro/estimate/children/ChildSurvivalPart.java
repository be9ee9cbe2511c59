package org.cuadro.estimate.children;

import java.util.function.Function;
import org.cuadro.data.InputColumn;
import org.cuadro.data.Limits;
import org.cuadro.data.Table;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.layout.Block;

/** The sheet's side of {@link ChildSurvival}, and the input columns that go with it. */
final class ChildSurvivalPart {
    static final InputColumn WOMEN =
            InputColumn.count("women").within(Limits.POSITIVE).allowingEmptyCells();
    static final InputColumn CHILDREN_BORN = InputColumn.count("children_born").within(Limits.POSITIVE);
    static final InputColumn CHILDREN_SURVIVING = InputColumn.count("children_surviving");

    private ChildSurvivalPart() {}

    static ChildSurvival read(Ages ages, Table table) {
        return new ChildSurvival(ages, table.get(WOMEN), table.get(CHILDREN_BORN), table.get(CHILDREN_SURVIVING));
    }

    /** Declares {@code parity} and {@code proportion_dead}, with the source's symbols, and the checks of the counts. */
    static <R> void proportions(
            Block<R> table,
            String paritySymbol,
            int parityDecimals,
            String deadSymbol,
            Function<R, ChildSurvival> counts) {
        table.refuseRows("child-survival.too-many-survivors", "children_surviving>children_born");
        table.column("parity", paritySymbol, parityDecimals, counts.andThen(ChildSurvival::parity))
                .is("children_born/women")
                .with("women");
        table.column("proportion_dead", deadSymbol, 4, counts.andThen(ChildSurvival::proportionDead))
                .is("1-children_surviving/children_born");
        table.warnRows("child-survival.few-dead", "children_born-children_surviving<{" + ChildSurvival.FEW_DEAD + "}");
    }

    /** Declares {@code death_probability} and {@code survivorship}, from the column {@code multiplier}. */
    static <R> void probabilities(Block<R> table, String symbol, Function<R, Series> probability) {
        table.column("death_probability", symbol, 4, probability).is("multiplier*proportion_dead");
        table.refuseRows("child-survival.nobody-survives", "death_probability>=1");
        table.column("survivorship", "l(x)", 4, probability.andThen(dying -> dying.map(q -> 1 - q)))
                .is("1-death_probability");
    }
}
