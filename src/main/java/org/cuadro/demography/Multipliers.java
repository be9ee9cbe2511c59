package org.cuadro.demography;

import java.util.function.IntToDoubleFunction;
import org.cuadro.wording.Words;

/** Fixed weights on neighbouring age groups, which give a group's parts and the height and slope of the age curve. After Bocaz (1979), annex. */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know the standard tag @hidden.
public enum Multipliers {
    GREVILLE,
    GRABILL;

    /**
     * The offsets, in groups, that have a column in {@link #table}.
     *
     * @hidden
     */
    public static final int FIRST_OFFSET = -1;

    /**
     * The last of those offsets.
     *
     * @hidden
     */
    public static final int LAST_OFFSET = 4;

    private static final Coefficients TABLE = Coefficients.named("bocaz-multipliers");

    /** What a set of weights gives. The last two weigh sums from each group upwards; the others, the groups. */
    public enum Quantity {
        PART_1,
        PART_2,
        PART_3,
        PART_4,
        PART_5,
        AT_START,
        AT_MIDDLE,
        DERIVATIVE,
        ABOVE_MIDDLE,
        ABOVE_MIDDLE_FINE
    }

    /** Where in the table a set of weights serves. */
    public enum Panel {
        /** Bocaz's "tramo extremo", which uses no group before its own. */
        END,
        /** His "tramo semi-extremo", which uses one. */
        INNER
    }

    /** One set of weights, on consecutive groups from {@code firstOffset}. */
    public record Weights(int firstOffset, Series coefficients) {
        /** The weighted sum of the values at each offset; {@link Series#NONE} if one is missing, even at weight 0. */
        public double applyTo(IntToDoubleFunction valueAtOffset) {
            double sum = 0;
            for (int index = 0; index < coefficients.size(); index++) {
                sum += coefficients.get(index) * valueAtOffset.applyAsDouble(firstOffset + index);
            }
            return sum;
        }

        /** The weighted sum around a row of a column. */
        public double around(Series column, int row) {
            return applyTo(offset -> column.get(row + offset));
        }
    }

    /**
     * Every set, one to a row, named in the column {@code weights} as {@code greville at-middle inner}.
     *
     * @hidden
     */
    public static Coefficients table() {
        return TABLE;
    }

    /** A set of weights. {@link Quantity#AT_START} has no end panel. */
    public Weights weights(Quantity quantity, Panel panel) {
        String name = Words.of(this) + " " + Words.of(quantity) + " " + Words.of(panel);
        Coefficients row = TABLE.where("weights", name);
        if (row.rows().isEmpty()) {
            throw new IllegalArgumentException("No weights " + name);
        }
        int first = panel == Panel.END ? 0 : FIRST_OFFSET;
        int count = (int) row.number("last_offset") - first + 1;
        return new Weights(first, Series.of(count, index -> row.number(Integer.toString(first + index))));
    }
}
