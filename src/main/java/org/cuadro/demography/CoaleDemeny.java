package org.cuadro.demography;

import org.cuadro.wording.Words;

/**
 * Builds the whole-level life tables of one family and sex from the regressions of Coale and Demeny (1966). It uses
 * {@link StrictMath}, so that the figures written into workbooks are the same on every machine.
 */
final class CoaleDemeny {
    private static final Coefficients REGRESSIONS = Coefficients.named("coale-demeny-coefficients");
    private static final Coefficients INDICES = Coefficients.named("coale-demeny-levels");
    private static final Coefficients CHILDHOOD = Coefficients.named("coale-demeny-childhood");
    private static final Coefficients OPEN_AGE = Coefficients.named("coale-demeny-open-age");

    /** One table: l(x) at {@link ModelTables#EXACT_AGES}; nLx and e(x) in the rows of {@link ModelTables#AGES}. */
    record Table(Series survivors, Series personYears, Series lifeExpectancy) {}

    private final Series indices;
    private final Series linearIntercept;
    private final Series linearSlope;
    private final Series logIntercept;
    private final Series logSlope;
    private final Coefficients childhood;
    private final Separation infants;
    private final Separation children;

    CoaleDemeny(Family family, Sex sex) {
        Coefficients regressions = rowsOf(REGRESSIONS, family, sex);
        linearIntercept = regressions.numbers("linear_intercept");
        linearSlope = regressions.numbers("linear_slope");
        logIntercept = regressions.numbers("log_intercept");
        logSlope = regressions.numbers("log_slope");
        indices = rowsOf(INDICES, family, sex).numbers("index");
        childhood = rowsOf(CHILDHOOD, family, sex);
        infants = Separation.of(family, sex, 0);
        children = Separation.of(family, sex, 1);
    }

    private static Coefficients rowsOf(Coefficients table, Family family, Sex sex) {
        return table.where("family", Words.of(family)).where("sex", Words.of(sex));
    }

    Table table(int level) {
        Ages ages = ModelTables.AGES;
        int open = ages.size() - 1;
        double index = indices.get(level - 1);
        double infantMortality = deathProbability(0, index);
        double[] survivors = new double[ages.size()];
        double[] personYears = new double[ages.size()];
        survivors[0] = 1;
        for (int row = 0; row < open; row++) {
            survivors[row + 1] = survivors[row] * (1 - deathProbability(row, index));
            double lived = row > 1 ? 2.5 : (row == 0 ? infants : children).yearsLived(infantMortality);
            personYears[row] = lived * survivors[row] + (ages.get(row).width() - lived) * survivors[row + 1];
        }
        personYears[open] =
                survivors[open] * (OPEN_AGE.number("intercept") + OPEN_AGE.number("slope") * survivors[open]);
        Series atExactAges = Series.of(
                ages.size() + 2,
                at -> at == 2 || at == 3
                        ? survivorsInChildhood(at, survivors, infantMortality)
                        : survivors[at < 2 ? at : at - 2]);
        Series lived = Series.of(personYears);
        return new Table(atExactAges, lived, lived.sumToEnd().dividedBy(Series.of(survivors)));
    }

    /** The linear regression holds at high mortality, the logarithmic one at low, and their mean between. */
    private double deathProbability(int row, double index) {
        double line = linearIntercept.get(row) + linearSlope.get(row) * index;
        double curve = StrictMath.pow(10, logIntercept.get(row) + logSlope.get(row) * index) / 10_000;
        if (line > curve) {
            return (line + curve) / 2;
        }
        return StrictMath.log(10) * logSlope.get(row) * curve < linearSlope.get(row) ? line : curve;
    }

    private double survivorsInChildhood(int age, double[] survivors, double infantMortality) {
        Coefficients row = childhood.where("age", age);
        double weight =
                row.number("weight") + row.number("slope") * Math.max(0, Separation.HIGH_MORTALITY - infantMortality);
        return survivors[2] + (survivors[1] - survivors[2]) * weight;
    }
}
