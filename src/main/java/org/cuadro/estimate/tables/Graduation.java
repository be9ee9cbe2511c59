package org.cuadro.estimate.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cuadro.data.AgeRule;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Multipliers;
import org.cuadro.demography.Multipliers.Panel;
import org.cuadro.demography.Multipliers.Quantity;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * Splits equal age groups into fifths and halves, and gives the height and slope of the age curve, by fixed weights on
 * neighbouring groups. After Bocaz (1979), A.1 to A.18. Near the last group, where he stops, the weights are mirrored.
 */
public final class Graduation {
    static final AgeRule AGES = AgeRule.of(AgeRule.Widths.ANY, AgeRule.OpenGroup.OPTIONAL);
    static final int FEWEST_GROUPS = 6;

    /** The width of the groups for which the weights give heights and slopes per year. */
    static final double WEIGHTS_WIDTH = 5;

    /** A first group more than so many times the second distorts the first two rows. */
    static final double STEEP_START = 2;

    /** A figure below 0 by less than this share of the total is 0 but for rounding error. */
    static final double ROUNDING = 1e-12;

    static final List<Quantity> PARTS =
            List.of(Quantity.PART_1, Quantity.PART_2, Quantity.PART_3, Quantity.PART_4, Quantity.PART_5);

    private final Multipliers multipliers;

    /** N: the closed groups. */
    private final Series groups;

    /** T: the sums from each group upwards, and then the open group or 0. */
    private final Series above;

    private Graduation(Multipliers multipliers, Series groups, double open) {
        this.multipliers = multipliers;
        this.groups = groups;
        this.above = Series.of(groups.size() + 1, row -> row < groups.size() ? groups.get(row) : open)
                .sumToEnd();
    }

    /** The columns, by {@code ages}, in which 0 and 1-4 are one row. The open group has only {@code populationAbove}. */
    public record Result(
            Ages ages,
            Series populationAbove,
            List<Series> parts,
            Series atStart,
            Series atMiddle,
            Series decline,
            Series aboveMiddle,
            Series aboveMiddleFine,
            Series firstHalf,
            Series secondHalf,
            List<Message> warnings)
            implements Estimate {}

    /** Graduates any count by age. */
    public static Result graduate(Ages given, Series counts, Multipliers multipliers) {
        AGES.require(given);
        Limits.NOT_NEGATIVE.require("population", given.labels(), counts);
        Ages ages = given.withUnderFiveJoined();
        Series joined = given.joinUnderFive(counts);
        int closed = requireEqualGroups(ages);
        return new Graduation(multipliers, Series.of(closed, joined::get), joined.has(closed) ? joined.get(closed) : 0)
                .result(ages);
    }

    private Result result(Ages ages) {
        int size = ages.size();
        double scale = WEIGHTS_WIDTH / ages.get(0).width();
        List<Series> parts = IntStream.range(0, PARTS.size())
                .mapToObj(part -> fromGroups(size, PARTS.get(part), PARTS.get(PARTS.size() - 1 - part), 1))
                .toList();
        Series atStart = Series.of(
                size, row -> multipliers.weights(Quantity.AT_START, Panel.INNER).around(groups, row) * scale);
        Series atMiddle =
                fromGroups(size, Quantity.AT_MIDDLE, Quantity.AT_MIDDLE, 1).times(scale);
        Series decline =
                fromGroups(size, Quantity.DERIVATIVE, Quantity.DERIVATIVE, -1).times(-scale * scale);
        Series fine = fromSums(size, Quantity.ABOVE_MIDDLE_FINE);
        Series populationAbove = Series.of(size, above::get);
        Series firstHalf = populationAbove.minus(fine);
        Series secondHalf = fine.minus(above.shifted(1));

        List<Series> counts = new ArrayList<>(parts);
        counts.addAll(List.of(atStart, atMiddle, firstHalf, secondHalf));
        double noise = ROUNDING * above.get(0);
        Warnings warnings = new Warnings()
                .inRows(
                        ages.labels(),
                        row -> counts.stream().anyMatch(column -> column.get(row) < -noise),
                        "graduation.negative")
                .when(groups.get(0) > STEEP_START * groups.get(1), "graduation.steep-start");
        return new Result(
                ages,
                populationAbove,
                parts,
                atStart,
                atMiddle,
                decline,
                fromSums(size, Quantity.ABOVE_MIDDLE),
                fine,
                firstHalf,
                secondHalf,
                warnings.list());
    }

    /** A quantity of N. Seen from the other end of the table it is {@code mirrored}, with this sign. */
    private Series fromGroups(int size, Quantity quantity, Quantity mirrored, int sign) {
        return Series.of(size, row -> {
                    double forward = weights(quantity, row == 0).around(groups, row);
                    return Double.isNaN(forward)
                            ? sign
                                    * weights(mirrored, row == groups.size() - 1)
                                            .applyTo(offset -> groups.get(row - offset))
                            : forward;
                })
                .where(groups::has);
    }

    /** A quantity of T. Its mirror is the middle of the group, halfway from T[0] to T[1]. */
    private Series fromSums(int size, Quantity quantity) {
        return Series.of(size, row -> {
                    double forward = weights(quantity, row == 0).around(above, row);
                    return Double.isNaN(forward)
                            ? weights(quantity, row == groups.size() - 1).applyTo(offset -> above.get(row + 1 - offset))
                            : forward;
                })
                .where(groups::has);
    }

    private Multipliers.Weights weights(Quantity quantity, boolean atEnd) {
        return multipliers.weights(quantity, atEnd ? Panel.END : Panel.INNER);
    }

    /** Returns the number of closed groups. */
    private static int requireEqualGroups(Ages ages) {
        int closed = ages.widths().count();
        if (closed < FEWEST_GROUPS) {
            throw new Refusal("graduation.too-few-groups", closed);
        }
        for (int row = 1; row < closed; row++) {
            if (ages.get(row).width() != ages.get(0).width()) {
                throw new Refusal("graduation.unequal-widths", ages.get(row), ages.get(0));
            }
        }
        return closed;
    }
}
