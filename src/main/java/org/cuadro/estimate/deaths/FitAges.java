package org.cuadro.estimate.deaths;

import java.util.function.ToDoubleFunction;
import org.cuadro.demography.Ages;
import org.cuadro.demography.FitRange;
import org.cuadro.wording.Refusal;

/** How a two-census method gets the ages that its estimate rests on. */
public enum FitAges {
    /** The analyst gives them. */
    GIVEN,
    /** They are the run of groups with the least error. */
    BEST;

    private static final int YOUNGEST = 15;
    private static final int OLDEST = 75;
    private static final int SHORTEST_RUN = 8;
    /** A later run must do better by more than rounding error. */
    private static final double IMPROVEMENT = 1e-12;

    /**
     * The range given, or else the best run of 8 or more closed groups from 15-19 to 75-79. Runs are tried longest first, and youngest first within a length.
     *
     * @param error a range's root mean square error; {@link Series#NONE} if it gives no estimate
     */
    FitRange choose(Ages ages, FitRange given, ToDoubleFunction<FitRange> error) {
        if (this == GIVEN) {
            return given.requireOrdered();
        }
        int oldest = Math.min(OLDEST, ages.last().lower() - 5);
        int shortestSpan = 5 * (SHORTEST_RUN - 1);
        if (oldest - YOUNGEST < shortestSpan) {
            throw new Refusal("two-censuses.no-candidate");
        }
        FitRange best = new FitRange(YOUNGEST, oldest);
        double least = Double.POSITIVE_INFINITY;
        for (int span = oldest - YOUNGEST; span >= shortestSpan; span -= 5) {
            for (int from = YOUNGEST; from + span <= oldest; from += 5) {
                FitRange run = new FitRange(from, from + span);
                double found = error.applyAsDouble(run);
                if (found < least - IMPROVEMENT) {
                    best = run;
                    least = found;
                }
            }
        }
        return best;
    }
}
