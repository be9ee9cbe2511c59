package org.cuadro.estimate.orphanhood;

import java.util.List;
import org.cuadro.data.AgeRule;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Coefficients;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Logit;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * Measures orphanhood estimates against the population's own life table, by Brass's α with β = 1 and both tables
 * starting from 1 at age 25. After Cuenca (1986), section 2.3.
 */
public final class OrphanhoodLogit {
    static final AgeRule AGES =
            AgeRule.of(AgeRule.Widths.FIVE_YEARS, AgeRule.OpenGroup.REQUIRED).startingAt(Levels.BASE_AGE);
    static final Ages ROWS = Ages.fiveYear(Levels.BASE_AGE, 12).withLastOpen();
    static final Limits PROBABILITIES = Limits.POSITIVE.below(1);
    static final Coefficients OPEN_AGE = Coefficients.named("coale-demeny-open-age");

    private OrphanhoodLogit() {}

    /** The columns of cuadros II.5 and 9. */
    public record Result(
            Series standardSurvivorship,
            Series logit,
            Series standardLogit,
            Series alpha,
            Series survivorship80,
            Series years25To80,
            Series yearsAfter80,
            List<Message> warnings)
            implements Estimate {
        /** The life expectancy at 25 that each row implies. */
        public Series e25() {
            return years25To80.plus(yearsAfter80);
        }
    }

    /** Gives α and e25 in each of the rows 25-29 to 80+ that has an estimate of l(x)/l(25). */
    public static Result estimate(Ages ages, Series survivors, Series survivorship) {
        AGES.require(ages);
        Series standard = standard(ages.size(), survivors);
        PROBABILITIES.requireWhereGiven("survivorship", ages.labels(), survivorship);
        if (survivorship.has(0)) {
            throw new Refusal("orphanhood-logit.estimate-at-25").inRow(0);
        }
        if (survivorship.count() == 0) {
            throw new Refusal("orphanhood-logit.no-estimate");
        }
        Series logit = survivorship.map(Logit::of);
        Series standardLogit = logits(standard);
        Series alpha = logit.minus(standardLogit);
        Series atEighty = alpha.map(level -> table(level, standardLogit).get(ROWS.size() - 1));

        List<String> rows = ages.labels();
        Warnings warnings = new Warnings()
                .inRows(
                        rows,
                        row -> survivorship.get(row)
                                > survivorship.where(above -> above < row).min(),
                        "orphanhood.survivorship-rises")
                .inRows(rows, row -> Math.abs(alpha.get(row)) > 1, "orphanhood-logit.far-from-standard")
                .inRows(
                        rows,
                        row -> alpha.has(row) && ages.lower(row) >= 35 && ages.lower(row) <= 40,
                        "orphanhood-logit.adoption");
        return new Result(
                standard,
                logit,
                standardLogit,
                alpha,
                atEighty,
                alpha.map(level -> yearsToEighty(table(level, standardLogit))),
                atEighty.map(OrphanhoodLogit::yearsAfterEighty),
                warnings.list());
    }

    /** e25 of the table that lies α from a standard, given by its twelve l(x). */
    static double lifeExpectancy(double alpha, Series survivors) {
        Series table = table(alpha, logits(standard(survivors.size(), survivors)));
        return yearsToEighty(table) + yearsAfterEighty(table.get(ROWS.size() - 1));
    }

    private static Series standard(int rows, Series survivors) {
        if (rows != ROWS.size()) {
            throw new Refusal("orphanhood-logit.not-twelve-rows", rows);
        }
        Survivors.require(ROWS, survivors);
        return survivors.dividedBy(survivors.get(0));
    }

    private static Series logits(Series standard) {
        return standard.where(row -> row > 0).map(Logit::of);
    }

    private static Series table(double alpha, Series standardLogit) {
        return standardLogit.map(logit -> Logit.survivorship(alpha + logit)).orElse(1);
    }

    private static double yearsToEighty(Series table) {
        return table.plus(table.shifted(1)).times(2.5).sum();
    }

    /** Coale and Demeny's rule for the open group, which Cuenca applies to l(80)/l(25). */
    private static double yearsAfterEighty(double survivorship) {
        return survivorship * (OPEN_AGE.number("intercept") + OPEN_AGE.number("slope") * survivorship);
    }
}
