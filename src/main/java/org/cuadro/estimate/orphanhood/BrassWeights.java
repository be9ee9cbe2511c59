package org.cuadro.estimate.orphanhood;

import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Coefficients;
import org.cuadro.demography.Interpolation;
import org.cuadro.demography.Series;

/** Brass's weights W(N), which turn the proportions on either side of age N into l(25+N)/l(25) (Cuenca 1986, cuadro 1). */
final class BrassWeights {
    static final Coefficients TABLE = Coefficients.named("orphanhood-brass-weights");
    static final Limits MEAN_AGES = Limits.between(22, 30).saying("orphanhood.beyond-weights");
    static final int LAST_DURATION = 60;

    private BrassWeights() {}

    /** N, in the rows that a closed group follows, as far as the weights go. */
    static Series durations(Ages ages) {
        return ages.lowerBounds()
                .map(lower -> lower + 5)
                .where(row -> ages.isClosed(row + 1) && ages.lower(row + 1) <= LAST_DURATION);
    }

    /** W(N) at the mean age M, or none if the table lacks this N. */
    static double weight(double duration, double meanAge) {
        Coefficients rows = TABLE.where("duration", duration);
        return rows.rows().isEmpty()
                ? Series.NONE
                : new Interpolation(rows.numbers("mean_age"), rows.numbers("weight")).within(meanAge);
    }

    static double survivorship(double weight, double below, double above) {
        return weight * below + (1 - weight) * above;
    }

    static Series survivorship(Series weight, Series proportion) {
        return Series.of(
                weight.size(), row -> survivorship(weight.get(row), proportion.get(row), proportion.get(row + 1)));
    }
}
