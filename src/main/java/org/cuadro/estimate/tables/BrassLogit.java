package org.cuadro.estimate.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.cuadro.data.AgeRule;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Fit;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.Line;
import org.cuadro.demography.LineRule;
import org.cuadro.demography.Logit;
import org.cuadro.demography.LogitTable;
import org.cuadro.demography.Points;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/** Brass's logit life table, y = α + β ys, fitted to a few values of l(x) (CELADE D/27, sections III.3 and III.7c). */
public final class BrassLogit {
    static final AgeRule AGES =
            AgeRule.of(AgeRule.Widths.ANY, AgeRule.OpenGroup.OPTIONAL).allowingGaps();

    private static final List<Integer> CHILD_AGES = List.of(2, 3, 5);
    private static final List<Integer> ADULT_AGES = List.of(20, 30, 40, 50, 60);

    private BrassLogit() {}

    /**
     * The analyst's choices.
     *
     * @param line the line; without one, the rule of section III.7c is followed
     * @param range the exact ages that the line is fitted to
     */
    public record Options(Optional<LineRule> line, FitRange range) {}

    /** The points, their distance from the line, and the life table that the line gives. */
    public record Result(Series survivorship, Series x, Series y, LogitTable model, List<Message> warnings)
            implements Estimate {
        /** The line's logit in each row. */
        public Series fitted() {
            return x.map(model.line()::at);
        }

        /** The observed logit less the line's. */
        public Series residual() {
            return y.minus(fitted());
        }
    }

    /** Fits l(x) at the rows' lower bounds. A row 0 gives the radix, and a row without a figure is skipped. */
    public static Result estimate(Ages ages, Series survivors, Options options) {
        Series survivorship = survivorship(ages, survivors);
        Series x = ages.lowerBounds().where(survivorship::has).map(Logit::standard);
        Series y = survivorship.map(Logit::of);
        LogitTable model = new LogitTable(options.line()
                .map(rule -> fit(rule, Points.of(x, y, row -> options.range().includes(ages.lower(row)))))
                .orElseGet(() -> byPaper(ages, x, y)));
        Series residual = y.minus(x.map(model.line()::at));
        Warnings warnings = new Warnings()
                .addAll(model.warnings())
                .inRows(
                        ages.labels(),
                        row -> survivorship.get(row)
                                > survivorship.where(earlier -> earlier < row).min(),
                        "brass-logit.survivors-rise")
                .inRows(ages.labels(), row -> Math.abs(residual.get(row)) > 0.1, "brass-logit.far-from-line");
        return new Result(survivorship, x, y, model, warnings.list());
    }

    private static Series survivorship(Ages ages, Series survivors) {
        AGES.require(ages);
        Limits.NOT_NEGATIVE.requireWhereGiven("survivors", ages.labels(), survivors);
        boolean hasRadix = ages.lower(0) == 0 && survivors.has(0);
        double radix = hasRadix ? survivors.get(0) : 1;
        Series given = survivors.where(row -> ages.lower(row) > 0);
        for (int row = 0; row < ages.size(); row++) {
            if (ages.lower(row) > Logit.OLDEST) {
                throw new Refusal("logit.no-such-age", ages.lower(row)).inRow(row);
            }
            if (!hasRadix && given.get(row) > 1) {
                throw new Refusal("brass-logit.no-radix", ages.lower(row)).inRow(row);
            }
            if (given.get(row) <= 0 || given.get(row) >= radix) {
                throw new Refusal("brass-logit.no-logit", ages.lower(row)).inRow(row);
            }
        }
        return given.dividedBy(radix);
    }

    private static Line fit(LineRule rule, Points points) {
        return rule.through(rule.fit() == Fit.MANUAL ? points : points.requireAtLeast(2));
    }

    /** β joins age 5 to the mean of the adult ages; the line passes through the children's mean level at age 2. */
    private static Line byPaper(Ages ages, Series x, Series y) {
        int five = ages.rowStartingAt(5);
        IntPredicate adult = row -> ADULT_AGES.contains(ages.lower(row));
        if (!y.has(five) || y.where(adult).count() < ADULT_AGES.size()) {
            throw new Refusal("brass-logit.paper-ages");
        }
        double slope = (y.where(adult).mean() - y.get(five)) / (x.where(adult).mean() - x.get(five));
        double difference =
                y.minus(x).where(row -> CHILD_AGES.contains(ages.lower(row))).mean();
        return new Line(Logit.standard(2) + difference - slope * Logit.standard(2), slope);
    }
}
