package org.cuadro.estimate.tables;

import java.util.OptionalDouble;
import org.cuadro.demography.Series;
import org.cuadro.wording.Refusal;

/**
 * The three or four points that a {@link BilogisticCurve} passes through.
 *
 * @param total T0
 * @param ages the pivots' ages, rising
 * @param above T(x) at each
 * @param ageLimit w
 */
record Pivots(double total, Series ages, Series above, double ageLimit) {
    /** The bracket of c. It must not be widened: below it lies a second, useless root. */
    static final double LOWEST_C = 0.9;

    static final double HIGHEST_C = 1.2;

    /** As many as the sheet has rows for. */
    static final int BISECTIONS = 45;

    /** Below this bend, g and the age's logit are in line, and b cannot be told from m. */
    static final double NO_BEND = 1e-12;

    Pivots {
        if (ages.size() < 3 || ages.size() > 4 || above.size() != ages.size()) {
            throw new Refusal("bilogistic.pivot-count");
        }
        if (ages.max() >= ageLimit) {
            throw new Refusal("bilogistic.beyond-limit", ages.max(), ageLimit);
        }
        for (int pivot = 0; pivot < ages.size(); pivot++) {
            boolean older = ages.get(pivot) > (pivot == 0 ? 0 : ages.get(pivot - 1));
            boolean fewer = above.get(pivot) > 0 && above.get(pivot) < (pivot == 0 ? total : above.get(pivot - 1));
            if (!older || !fewer) {
                throw new Refusal("bilogistic.pivots-out-of-order");
            }
        }
    }

    /** y = ln(T0 / T(x) − 1). */
    Series logits() {
        return above.map(count -> Math.log(total / count - 1));
    }

    /** v = ln(x / (w − x)). */
    Series ageLogits() {
        return ages.map(age -> BilogisticCurve.ageLogit(age, ageLimit));
    }

    /** The curve through the first three pivots: of Form 2 with this c, or else of Form 1. */
    BilogisticCurve curve(OptionalDouble c) {
        Series y = logits();
        Series v = ageLogits();
        Series g = ages.map(age -> BilogisticCurve.g(c, age));
        if (Math.abs(bends(g).get(0)) < NO_BEND) {
            throw new Refusal("bilogistic.no-bend");
        }
        double b = bends(y).get(0) / bends(g).get(0);
        double m = (y.get(1) - y.get(0) - b * (g.get(1) - g.get(0))) / (v.get(1) - v.get(0));
        return new BilogisticCurve(total, y.get(0) - b * g.get(0) - m * v.get(0), b, c, m, ageLimit);
    }

    /** The curve of Form 2 through four pivots, with c found by bisection. */
    BilogisticCurve curveThroughFour() {
        double low = LOWEST_C;
        double high = HIGHEST_C;
        double atLowest = misfit(low);
        if (atLowest * misfit(high) >= 0) {
            throw new Refusal("bilogistic.no-root");
        }
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (misfit(middle) * atLowest > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return curve(OptionalDouble.of((low + high) / 2));
    }

    /** f(c): 0 when both triples of pivots give one b. Dividing by c − 1 removes the trivial root. */
    private double misfit(double c) {
        Series ofG = bends(ages.map(age -> Math.pow(c, age)));
        Series ofY = bends(logits());
        return (ofG.get(1) * ofY.get(0) - ofG.get(0) * ofY.get(1)) / (c - 1);
    }

    /** B(z): the changes in the slope of z against v, from one pair of pivots to the next. */
    private Series bends(Series values) {
        Series v = ageLogits();
        Series slopes = values.shifted(1).minus(values).dividedBy(v.shifted(1).minus(v));
        return slopes.shifted(1).minus(slopes);
    }
}
