package org.cuadro.estimate.orphanhood;

import java.util.List;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * Women's survivorship between two inquiries, from a hypothetical cohort that suffers each real cohort's loss of mothers
 * in turn. After Zlotnik and Hill (1981), as in Cuenca (1986), section 2.5.
 */
public final class OrphanhoodZlotnikHill {
    static final Limits YEARS_APART = Limits.atLeast(2.5).below(17.5).saying("orphanhood-zlotnik-hill.years-apart");

    private OrphanhoodZlotnikHill() {}

    /** The columns of cuadro III.2, and the period of 5, 10 or 15 years that they describe. */
    public record Result(
            Series movedProportion,
            TwoInquiries.Cohort cohort,
            double interval,
            double startDate,
            List<Message> warnings)
            implements Estimate {
        /** The middle of the period, as a decimal year. */
        public double referenceDate() {
            return startDate + interval / 2;
        }
    }

    /** The first inquiry moved to a whole number of age groups before the second, and the hypothetical cohort. */
    record Chain(int steps, Series moved, Series synthetic) {}

    /** Estimates survivorship in the period. */
    public static Result estimate(TwoInquiries inquiries, TwoInquiries.Options options) {
        Chain chain = chain(inquiries, options.firstDate(), options.secondDate());
        TwoInquiries.Cohort cohort = inquiries.convert(chain.synthetic(), options);
        double apart = yearsApart(options.firstDate(), options.secondDate());
        double interval = 5.0 * chain.steps();
        Ages ages = inquiries.ages();
        Warnings warnings = new Warnings()
                .when(
                        Math.abs(apart - interval) > 1 || interval > 10,
                        "orphanhood-zlotnik-hill.awkward-interval",
                        apart,
                        interval)
                .inRows(
                        ages.labels(),
                        row -> ages.isClosed(row)
                                && inquiries.second().get(row) > chain.moved().get(row - chain.steps()),
                        "orphanhood-zlotnik-hill.cohort-gains")
                .addAll(cohort.warnings());
        return new Result(chain.moved(), cohort, interval, options.secondDate() - interval, warnings.list());
    }

    static Chain chain(TwoInquiries inquiries, double firstDate, double secondDate) {
        int steps = (int) Math.round(YEARS_APART.require("date-2 − date-1", yearsApart(firstDate, secondDate)) / 5);
        double share = (secondDate - 5 * steps - firstDate) / (secondDate - firstDate);
        Series second = inquiries.second();
        Series moved = inquiries.first().plus(second.minus(inquiries.first()).times(share));
        double[] synthetic = new double[second.size()];
        for (int row = 0; row < synthetic.length; row++) {
            if (moved.get(row) <= 0) {
                throw new Refusal(
                                "orphanhood-zlotnik-hill.moved-not-positive",
                                inquiries.ages().get(row))
                        .inRow(row);
            }
            synthetic[row] = second.get(row) * (row < steps ? 1 : synthetic[row - steps] / moved.get(row - steps));
        }
        return new Chain(steps, moved, Series.of(synthetic));
    }

    /** Rounded, so that dates 7.5 years apart count as that whatever their binary form. */
    private static double yearsApart(double firstDate, double secondDate) {
        return Math.round((secondDate - firstDate) * 1e6) / 1e6;
    }
}
