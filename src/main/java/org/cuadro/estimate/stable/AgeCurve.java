package org.cuadro.estimate.stable;

import java.util.Optional;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Multipliers.Panel;
import org.cuadro.demography.Multipliers.Quantity;
import org.cuadro.demography.Series;

/**
 * Five-year counts read as a curve of age. The open group counts as an ordinary neighbour; a value that needs a group
 * beyond it is {@link Series#NONE}.
 *
 * @param groups each row's count; every row under 5 holds the whole of 0-4
 * @param five the row of 5-9, where the end panel keeps infant deaths out
 * @param approximation the formulas used
 */
record AgeCurve(Series groups, int five, Approximation approximation) {
    static AgeCurve of(Ages ages, Series counts, Approximation approximation) {
        double underFive = ages.sum(counts, 0, 4);
        return new AgeCurve(
                Series.of(ages.size(), row -> ages.lower(row) < 5 ? underFive : counts.get(row)),
                ages.rowStartingAt(5),
                approximation);
    }

    /** The same curve with no figure for the open group. */
    AgeCurve withoutOpenGroup() {
        return new AgeCurve(groups.where(row -> row < groups.size() - 1), five, approximation);
    }

    /** −N′ at the middle of the group. */
    double decline(int row) {
        double before = groups.get(row - 1);
        double after = groups.get(row + 1);
        double difference = approximation == Approximation.LOGARITHMIC
                ? groups.get(row) * Math.log(before / after)
                : before - after;
        return approximation
                .multipliers()
                .map(set -> -set.weights(Quantity.DERIVATIVE, panel(row)).around(groups, row))
                .orElse(difference / 50);
    }

    double atStart(int row) {
        return weighted(Quantity.AT_START, Panel.INNER, groups, row)
                .orElse((groups.get(row - 1) + groups.get(row)) / 10);
    }

    double atMiddle(int row, Panel panel) {
        return weighted(Quantity.AT_MIDDLE, panel, groups, row).orElse(groups.get(row) / 5);
    }

    double aboveStart(int row) {
        return above().get(row);
    }

    double aboveMiddle(int row) {
        return weighted(Quantity.ABOVE_MIDDLE, panel(row), above(), row).orElse(aboveStart(row) - groups.get(row) / 2);
    }

    Panel panel(int row) {
        return row == five ? Panel.END : Panel.INNER;
    }

    /** The sums from each group upwards. They are read from 5-9 on only, so 0-4 is never counted twice. */
    private Series above() {
        return groups.sumToEnd();
    }

    private Optional<Double> weighted(Quantity quantity, Panel panel, Series column, int row) {
        return approximation
                .multipliers()
                .map(set -> set.weights(quantity, panel).around(column, row));
    }
}
