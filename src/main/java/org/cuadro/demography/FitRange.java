package org.cuadro.demography;

import java.util.OptionalDouble;
import org.cuadro.wording.Refusal;

/** The first and last age that an estimate rests on. An age inside a group stands for that group. */
public record FitRange(double from, double to) {
    /** Refuses a range that ends before it starts. */
    public FitRange requireOrdered() {
        if (from > to) {
            throw new Refusal("fit.range-reversed", from, to);
        }
        return this;
    }

    /** Whether any of the group's ages is in the range. */
    public boolean includes(AgeGroup group) {
        return group.upper() + 1.0 > from && group.lower() <= to;
    }

    /** Whether an exact value is in the range, ends included. */
    public boolean includes(double value) {
        return value >= from && value <= to;
    }

    /** The mean of a column over the groups in the range that have a figure; empty if none has. */
    public OptionalDouble mean(Ages ages, Series column) {
        return Series.optional(column.where(row -> includes(ages.get(row))).mean());
    }
}
