package org.cuadro.estimate.orphanhood;

import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * Where M, the mean age of mothers at a birth, comes from.
 *
 * @param given M itself, which wins over the births
 * @param birthsBy the age by which the births are classified
 */
public record MothersAge(OptionalDouble given, BirthsBy birthsBy) {
    /** Last year's births took place, on average, half a year before the survey. */
    static final double HALF_YEAR = 0.5;

    static final Limits PLAUSIBLE = Limits.between(18, 35);

    /** The mother's age by which births are classified. */
    public enum BirthsBy {
        AGE_AT_SURVEY,
        AGE_AT_BIRTH
    }

    /** M, refused beyond these limits. A row without births counts as 0. */
    double of(Ages ages, Series births, Limits limits) {
        Limits.NOT_NEGATIVE.requireWhereGiven("births", ages.labels(), births);
        int last = ages.size() - 1;
        if (ages.last().isOpen() && births.get(last) > 0) {
            throw new Refusal("orphanhood.births-in-open-group", ages.last()).inRow(last);
        }
        if (given.isEmpty() && births.sum() == 0) {
            throw new Refusal("orphanhood.no-mean-age");
        }
        double shift = birthsBy == BirthsBy.AGE_AT_SURVEY ? HALF_YEAR : 0;
        return limits.require("mean-age", given.orElseGet(() -> mean(ages.lowerBounds(), births, shift)));
    }

    /** The mean of the five-year groups' midpoints, weighted by their births, less a shift. */
    static double mean(Series lowerBounds, Series births, double shift) {
        return lowerBounds.map(lower -> lower + 2.5).times(births).sum() / births.sum() - shift;
    }

    List<Message> warnings(Ages ages, Series births) {
        boolean spansChildbearing = ages.lower(0) <= 15 && ages.isClosed(ages.rowStartingAt(45));
        return new Warnings()
                .when(given.isPresent() && births.sum() > 0, "orphanhood.births-unused")
                .when(given.isEmpty() && !spansChildbearing, "orphanhood.births-incomplete")
                .list();
    }
}
