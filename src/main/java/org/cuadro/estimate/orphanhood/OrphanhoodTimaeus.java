package org.cuadro.estimate.orphanhood;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Coefficients;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Family;
import org.cuadro.demography.ModelTables;
import org.cuadro.demography.Series;
import org.cuadro.demography.Sex;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;
import org.cuadro.wording.Words;

/**
 * Adult survivorship of women or men from orphanhood, by Timæus's (1992) regressions, with its date and the 45q15 that
 * it implies. As set out in Moultrie and others (2013).
 */
public final class OrphanhoodTimaeus {
    static final Coefficients TABLE = Coefficients.named("timaeus-orphanhood-coefficients");
    static final Limits MEAN_AGES = Limits.between(18, 50);
    static final int FEW_DEATHS = 10;

    /** Beyond this M + N the time formula soon turns back. */
    static final int LAST_DATED_AGE = 70;

    private OrphanhoodTimaeus() {}

    /** The parent whose survival is reported. */
    public enum Parent {
        MOTHER(25, 0, 23, 32),
        /** A father need only be alive at conception. */
        FATHER(35, 0.75, 29, 41);

        final int baseAge;
        final double gestation;
        final int lowMeanAge;
        final int highMeanAge;

        Parent(int baseAge, double gestation, int lowMeanAge, int highMeanAge) {
            this.baseAge = baseAge;
            this.gestation = gestation;
            this.lowMeanAge = lowMeanAge;
            this.highMeanAge = highMeanAge;
        }

        Sex sex() {
            return this == MOTHER ? Sex.FEMALE : Sex.MALE;
        }
    }

    /**
     * The analyst's choices.
     *
     * @param parent the parent whose survival was asked
     * @param meanAge that parent's mean age at a birth
     * @param surveyDate the date of the inquiry, as a decimal year
     * @param family the family of model life tables that gives the levels
     * @param standard the life table that gives α and 45q15
     */
    public record Options(
            Parent parent, double meanAge, OptionalDouble surveyDate, Family family, LogitStandard standard) {
        public Options {
            MEAN_AGES.require("mean-age", meanAge);
        }
    }

    /** Each row's survivorship from the base age to its end age, and what follows from it. */
    public record Result(
            Respondents respondents,
            int baseAge,
            double standardLevel,
            Series endAge,
            Series survivorship,
            Series level,
            Series alpha,
            Series adultMortality,
            Series yearsBefore,
            Series referenceDate,
            List<Message> warnings)
            implements Estimate {}

    /** The group of respondents that ends at age n, with its proportion S and the next group's, which only fathers need. */
    record Group(Parent parent, double n, double meanAge, double proportion, double nextProportion) {
        /** l(B+n)/l(B) = a + b M + c S + d S', or none if there is no such line. */
        double survivorship() {
            Coefficients line = TABLE.where("sex", Words.of(parent.sex())).where("n", n);
            return line.number("a")
                    + line.number("b") * meanAge
                    + line.number("c") * proportion
                    + line.number("d") * second();
        }

        /** Brass and Bamgboye's T, where it holds. */
        double yearsBefore() {
            double exposure = parent == Parent.MOTHER ? n - 2.5 : n;
            double both = proportion * second();
            double survivorship = survivorship();
            if (!(survivorship > 0 && survivorship < 1 && both > 0 && meanAge + exposure <= LAST_DATED_AGE)) {
                return Series.NONE;
            }
            double remaining = TimeLocation.END_OF_LIFE - meanAge;
            return (exposure + parent.gestation)
                    / 2
                    * (1 - Math.log(both) / 6 + Math.log((remaining - exposure) / (remaining + parent.gestation)) / 3);
        }

        private double second() {
            return parent == Parent.MOTHER ? proportion : nextProportion;
        }
    }

    /** Estimates survivorship from the respondents' reports on the chosen parent. */
    public static Result estimate(Respondents respondents, Options options) {
        Parent parent = options.parent();
        Respondents.AGES.require(respondents.ages());
        if (respondents.alive().count() == 0 || respondents.dead().count() == 0) {
            throw new Refusal("orphanhood-timaeus.no-column", Words.of(parent.sex()), Words.of(parent));
        }
        respondents.require(Words.of(parent));
        Ages ages = respondents.ages();
        Series proportion = respondents.proportionAlive().where(ages::isClosed);
        List<Group> groups = IntStream.range(0, ages.size())
                .mapToObj(row -> new Group(
                        parent, ages.lower(row) + 5, options.meanAge(), proportion.get(row), proportion.get(row + 1)))
                .toList();
        Series survivorship = Series.of(ages.size(), row -> groups.get(row).survivorship());
        if (survivorship.count() == 0) {
            throw new Refusal("orphanhood-timaeus.no-estimate");
        }
        int base = parent.baseAge;
        Series endAge =
                Series.of(ages.size(), row -> base + groups.get(row).n()).where(survivorship::has);
        ModelTables model = ModelTables.of(options.family(), parent.sex());
        Series level = Series.of(
                ages.size(),
                row -> endAge.has(row)
                        ? model.survivorship(base, endAge.get(row)).levelOf(survivorship.get(row))
                        : Series.NONE);
        Series alpha = Series.of(
                ages.size(),
                row -> endAge.has(row)
                        ? options.standard().alpha(survivorship.get(row), base, endAge.get(row))
                        : Series.NONE);
        Series yearsBefore = Series.of(ages.size(), row -> groups.get(row).yearsBefore());

        List<String> rows = ages.labels();
        IntPredicate probable = row -> survivorship.get(row) > 0 && survivorship.get(row) < 1;
        Warnings warnings = respondents
                .rises()
                .when(
                        options.meanAge() < parent.lowMeanAge || options.meanAge() > parent.highMeanAge,
                        "orphanhood.unusual-mean-age",
                        options.meanAge(),
                        parent.lowMeanAge,
                        parent.highMeanAge)
                .inRows(
                        rows,
                        row -> survivorship.has(row) && !probable.test(row),
                        "orphanhood-timaeus.not-a-probability")
                .inRows(rows, row -> probable.test(row) && !level.has(row), "model.beyond-levels")
                .inRows(rows, row -> probable.test(row) && !alpha.has(row), "orphanhood-timaeus.no-alpha")
                .inRows(rows, row -> probable.test(row) && !yearsBefore.has(row), "orphanhood-timaeus.no-date")
                .inRows(rows, row -> respondents.dead().get(row) < FEW_DEATHS, "orphanhood.few-orphans");
        return new Result(
                respondents,
                base,
                options.standard().level(),
                endAge,
                survivorship,
                level,
                alpha,
                alpha.map(options.standard()::adultMortality),
                yearsBefore,
                yearsBefore.map(years -> options.surveyDate().orElse(Series.NONE) - years),
                warnings.list());
    }
}
