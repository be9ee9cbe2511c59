package org.cuadro.estimate.orphanhood;

import java.util.List;
import org.cuadro.data.Limits;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * Women's survivorship between two inquiries any time apart: S(N,s) = √(S1 S2) exp(Σ r), where r is the growth rate of
 * the proportion with mother alive. After Preston (1983), as in Cuenca (1986), section 2.5.
 */
public final class OrphanhoodPreston {
    static final Limits USUAL_INTERVALS = Limits.between(3, 15);

    /** A sum of growth rates that no proportion could have, and whose exponential nears the largest number. */
    static final double MOST_GROWTH = 200;

    private OrphanhoodPreston() {}

    /** The first columns of cuadro III.3: the yearly growth of each proportion, its sum to mid-group, and the mean proportion. */
    public record Growth(Series rate, Series cumulated, Series meanProportion) {
        /** The exponential of the cumulated growth. */
        public Series factor() {
            return cumulated.map(Math::exp);
        }

        Series synthetic() {
            return meanProportion.times(factor());
        }
    }

    /** The columns of cuadro III.3, and the period that they describe. */
    public record Result(
            Growth growth, TwoInquiries.Cohort cohort, double interval, double referenceDate, List<Message> warnings)
            implements Estimate {}

    /** Estimates survivorship in the period. */
    public static Result estimate(TwoInquiries inquiries, TwoInquiries.Options options) {
        double interval = options.secondDate() - options.firstDate();
        if (interval <= 0) {
            throw new Refusal("orphanhood-preston.dates-reversed", options.firstDate(), options.secondDate());
        }
        Growth growth = growth(inquiries, interval);
        if (growth.cumulated().map(Math::abs).max() > MOST_GROWTH) {
            throw new Refusal("orphanhood-preston.too-close", interval);
        }
        TwoInquiries.Cohort cohort = inquiries.convert(growth.synthetic(), options);
        Warnings warnings = new Warnings()
                .when(!USUAL_INTERVALS.allow(interval), "orphanhood-preston.unusual-interval", interval)
                .inRows(
                        inquiries.ages().labels(),
                        row -> cohort.proportion().get(row) > 1,
                        "orphanhood-preston.above-one")
                .addAll(cohort.warnings());
        return new Result(growth, cohort, interval, (options.firstDate() + options.secondDate()) / 2, warnings.list());
    }

    static Growth growth(TwoInquiries inquiries, double interval) {
        Series rate =
                inquiries.second().dividedBy(inquiries.first()).map(Math::log).dividedBy(interval);
        Series cumulated = rate.runningSum().times(5).minus(rate.times(2.5)).where(inquiries.ages()::isClosed);
        return new Growth(
                rate, cumulated, inquiries.first().times(inquiries.second()).map(Math::sqrt));
    }
}
