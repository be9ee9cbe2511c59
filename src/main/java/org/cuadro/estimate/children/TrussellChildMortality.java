package org.cuadro.estimate.children;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Coefficients;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Family;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.ModelTables;
import org.cuadro.demography.Series;
import org.cuadro.demography.Sex;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;
import org.cuadro.wording.Words;

/** Trussell's dated estimates of child mortality (United Nations 1983, Manual X, chapter III). */
public final class TrussellChildMortality {
    static final Coefficients COEFFICIENTS = Coefficients.named("trussell-coefficients");
    static final int FEWEST_GROUPS = 3;

    private static final Series CHILD_AGES =
            COEFFICIENTS.where("family", "west").numbers("child_age");

    private TrussellChildMortality() {}

    /**
     * The analyst's choices.
     *
     * @param family chooses both the coefficients and the model tables
     * @param sex the children's sex, which may be both
     * @param surveyDate a decimal year
     * @param range the groups averaged
     */
    public record Options(Family family, Sex sex, OptionalDouble surveyDate, FitRange range) {
        public Options {
            range.requireOrdered();
        }
    }

    /** The ratios P1/P2 and P2/P3, which tell how early women bear children, and what they give for each group. */
    public record Timing(double firstRatio, double secondRatio, Series multiplier, Series yearsBefore) {
        /** Takes the parities of 3 to 7 five-year groups from 15-19, of which the first three are needed. */
        static Timing of(Ages ages, Series parity, Family family) {
            ParityRatios.RULE.require(ages);
            if (ages.size() < FEWEST_GROUPS || ages.size() > CHILD_AGES.size()) {
                throw new Refusal("trussell-child-mortality.other-groups", ages.last()).inRow(ages.size() - 1);
            }
            for (int row = 0; row < FEWEST_GROUPS; row++) {
                if (!parity.has(row)) {
                    throw new Refusal("trussell-child-mortality.women-missing", ages.get(row)).inRow(row);
                }
            }
            double first = parity.get(0) / parity.get(1);
            double second = parity.get(1) / parity.get(2);
            Coefficients rows = COEFFICIENTS.where("family", Words.of(family));
            Series multiplier = rows.numbers("a")
                    .plus(rows.numbers("b").times(first))
                    .plus(rows.numbers("c").times(second));
            Series years = rows.numbers("e")
                    .plus(rows.numbers("f").times(first))
                    .plus(rows.numbers("g").times(second));
            return new Timing(
                    first, second, Series.of(ages.size(), multiplier::get), Series.of(ages.size(), years::get));
        }
    }

    /** Each group's q(x), its date, and the model level, q(1) and q(5) that go with it. */
    public record Result(
            ChildSurvival counts,
            Timing timing,
            Series childAge,
            Series deathProbability,
            Series referenceDate,
            Series level,
            Series infantMortality,
            Series underFiveMortality,
            FitRange range,
            List<Message> warnings)
            implements Estimate {
        /** The mean of one of the columns over the groups in the range that have a level. */
        public OptionalDouble mean(Series column) {
            return range.mean(counts.ages(), column.where(level::has));
        }
    }

    /** Estimates child mortality, and the date to which each estimate refers. */
    public static Result estimate(ChildSurvival counts, Options options) {
        Ages ages = counts.ages();
        Series parity = counts.parity();
        Timing timing = Timing.of(ages, parity, options.family());
        Series probability = counts.deathProbability(timing.multiplier());
        Series childAge = Series.of(ages.size(), CHILD_AGES::get);
        ModelTables model = ModelTables.of(options.family(), options.sex());
        Series level =
                Series.of(ages.size(), row -> model.survivors(childAge.get(row)).levelOf(1 - probability.get(row)));
        double date = options.surveyDate().orElse(Series.NONE);

        Warnings warnings = counts.warnings()
                .inRows(ages.labels(), row -> !level.has(row), "model.beyond-levels")
                .inRows(
                        ages.labels(),
                        row -> timing.multiplier().get(row) <= 0
                                || timing.yearsBefore().get(row) <= 0,
                        "trussell-child-mortality.not-positive")
                .when(
                        parity.get(0) >= parity.get(1) || parity.get(1) >= parity.get(2),
                        "trussell-child-mortality.parities-do-not-rise")
                .when(options.range().includes(ages.get(0)), "mothers.youngest-averaged");
        return new Result(
                counts,
                timing,
                childAge,
                probability,
                timing.yearsBefore().map(years -> date - years),
                level,
                level.map(at -> 1 - model.survivors(1).at(at)),
                level.map(at -> 1 - model.survivors(5).at(at)),
                options.range(),
                warnings.list());
    }

    /** The model's q(toAge), at the level that has this probability of dying by fromAge. */
    public static double convert(double probability, double fromAge, double toAge, ModelTables model) {
        for (double age : new double[] {fromAge, toAge}) {
            if (Arrays.stream(CHILD_AGES.defined()).noneMatch(known -> known == age)) {
                throw new Refusal("trussell-child-mortality.no-such-age", age);
            }
        }
        double level = model.survivors(fromAge).levelOf(1 - probability);
        if (Double.isNaN(level)) {
            throw new Refusal("trussell-child-mortality.no-level", probability, fromAge);
        }
        return 1 - model.survivors(toAge).at(level);
    }
}
