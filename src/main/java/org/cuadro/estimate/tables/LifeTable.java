package org.cuadro.estimate.tables;

import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.data.AgeRule;
import org.cuadro.data.Limits;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Family;
import org.cuadro.demography.Separation;
import org.cuadro.demography.Series;
import org.cuadro.demography.Sex;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/** A period life table from a population and its deaths, after Preston, Heuveline and Guillot (2001), box 3.1. */
public final class LifeTable {
    static final AgeRule AGES = AgeRule.of(AgeRule.Widths.ANY, AgeRule.OpenGroup.REQUIRED);
    static final int FEWEST_ROWS = 3;

    private static final AgeGroup INFANTS = new AgeGroup(0, 0);
    private static final AgeGroup CHILDREN = new AgeGroup(1, 4);
    private static final AgeGroup UNDER_FIVE = new AgeGroup(0, 4);

    private LifeTable() {}

    /**
     * The analyst's choices.
     *
     * @param correctionFactor multiplies the deaths
     * @param correctFrom the lowest lower bound of the groups that are corrected
     * @param family the family of Coale and Demeny's separation factors for the ages 0 and 1-4
     * @param sex their sex
     */
    public record Options(double correctionFactor, double correctFrom, Family family, Sex sex) {
        public Options {
            Limits.POSITIVE.require("correction-factor", correctionFactor);
            if (sex == Sex.BOTH) {
                throw new Refusal("life-table.one-sex");
            }
        }
    }

    /** The table, with l = 1 in its first row, and the crude death rates before and after the correction. */
    public record Result(
            Ages ages,
            Series correctedDeaths,
            Series mortalityRate,
            Series separation,
            Series deathProbability,
            Series survivors,
            Series personYears,
            double registeredDeathRate,
            double deathRate,
            List<Message> warnings)
            implements Estimate {
        /** Each row's ndx. */
        public Series deaths() {
            return survivors.times(deathProbability);
        }

        /** Each row's T(x). */
        public Series personYearsAbove() {
            return personYears.sumToEnd();
        }

        /** Each row's e(x). */
        public Series lifeExpectancy() {
            return personYearsAbove().dividedBy(survivors);
        }

        /** e(x), if a row starts at that age. */
        public OptionalDouble lifeExpectancyAt(double age) {
            return Series.optional(lifeExpectancy().get(ages.rowStartingAt(age)));
        }

        /** The share of a group that survives into the next one, if that is as wide or is open. */
        public Series survivalRatio() {
            Series widths = ages.widths();
            Series above = personYearsAbove();
            return Series.of(ages.size(), row -> {
                if (row == ages.size() - 2) {
                    return above.get(row + 1) / above.get(row);
                }
                return widths.get(row) == widths.get(row + 1)
                        ? personYears.get(row + 1) / personYears.get(row)
                        : Series.NONE;
            });
        }
    }

    /** Builds the table. Where {@code givenSeparation} has no figure, the usual one is taken. */
    public static Result estimate(
            Ages ages, Series population, Series deaths, Series givenSeparation, Options options) {
        require(ages, population, deaths, givenSeparation);
        double factor = options.correctionFactor();
        Series corrected = deaths.times(ages.map(group -> group.lower() >= options.correctFrom() ? factor : 1));
        Series rate = corrected.dividedBy(population);
        Series separation = separation(ages, rate, givenSeparation, options);
        Series probability = Series.of(
                ages.size(),
                row -> ages.isClosed(row)
                        ? deathProbability(rate.get(row), ages.get(row).width(), separation.get(row))
                        : 1);
        double[] survivors = new double[ages.size()];
        double[] personYears = new double[ages.size()];
        int open = ages.size() - 1;
        survivors[0] = 1;
        for (int row = 0; row < open; row++) {
            if (probability.get(row) >= 1) {
                throw new Refusal("life-table.nobody-survives", ages.get(row)).inRow(row);
            }
            survivors[row + 1] = survivors[row] * (1 - probability.get(row));
            personYears[row] = ages.get(row).width() * survivors[row + 1]
                    + separation.get(row) * survivors[row] * probability.get(row);
        }
        personYears[open] = survivors[open] / rate.get(open);

        boolean correctsChildren =
                ages.groups().stream().anyMatch(group -> group.lower() < 5 && group.lower() >= options.correctFrom());
        Warnings warnings = new Warnings()
                .when(factor != 1 && correctsChildren, "life-table.children-corrected")
                .when(factor < 1, "life-table.factor-low", factor)
                .when(factor > 2, "life-table.factor-high", factor)
                .when(ages.get(0).equals(UNDER_FIVE) && !givenSeparation.has(0), "life-table.under-five-joined")
                .when(ages.last().lower() < 70, "life-table.young-open-group", ages.last())
                .inRows(ages.labels(), row -> deaths.get(row) == 0, "life-table.no-deaths-in-row");
        return new Result(
                ages,
                corrected,
                rate,
                separation,
                probability,
                Series.of(survivors),
                Series.of(personYears),
                deaths.sum() / population.sum(),
                corrected.sum() / population.sum(),
                warnings.list());
    }

    /** q = n m / (1 + (n − a) m). */
    static double deathProbability(double rate, double width, double separation) {
        return width * rate / (1 + (width - separation) * rate);
    }

    private static Series separation(Ages ages, Series rate, Series given, Options options) {
        double[] years = new double[ages.size()];
        for (int row = 0; row < years.length; row++) {
            AgeGroup group = ages.get(row);
            if (group.isOpen()) {
                years[row] = 1 / rate.get(row);
            } else if (given.has(row)) {
                years[row] = given.get(row);
            } else if (group.equals(INFANTS)) {
                years[row] = infantSeparation(rate.get(row), Separation.of(options.family(), options.sex(), 0));
            } else if (group.equals(CHILDREN)) {
                years[row] = Separation.of(options.family(), options.sex(), 1)
                        .yearsLived(deathProbability(rate.get(0), 1, years[0]));
            } else {
                years[row] = group.width() / 2.0;
            }
        }
        return Series.of(years);
    }

    /** The rule gives a(0) from q(0), which itself depends on a(0): under low mortality, q(0) solves a quadratic. */
    private static double infantSeparation(double rate, Separation rule) {
        if (deathProbability(rate, 1, rule.highMortality()) >= Separation.HIGH_MORTALITY) {
            return rule.highMortality();
        }
        double linear = 1 + (1 - rule.intercept()) * rate;
        return rule.yearsLived(2 * rate / (linear + Math.sqrt(linear * linear - 4 * rule.slope() * rate * rate)));
    }

    private static void require(Ages ages, Series population, Series deaths, Series separation) {
        AGES.require(ages);
        if (ages.size() < FEWEST_ROWS) {
            throw new Refusal("life-table.too-few-rows", ages.size());
        }
        Limits.POSITIVE.require("population", ages.labels(), population);
        Limits.NOT_NEGATIVE.require("deaths", ages.labels(), deaths);
        Limits.ANY.requireWhereGiven("separation", ages.labels(), separation);
        if (ages.get(0).equals(CHILDREN) && !separation.has(0)) {
            throw new Refusal("life-table.starts-at-one").inRow(0);
        }
        int open = ages.size() - 1;
        if (deaths.get(open) == 0) {
            throw new Refusal("life-table.no-open-deaths", ages.last()).inRow(open);
        }
        for (int row = 0; row < open; row++) {
            int width = ages.get(row).width();
            if (separation.get(row) < 0 || separation.get(row) > width) {
                throw new Refusal("life-table.separation-beyond", ages.get(row), separation.get(row), width).inRow(row);
            }
        }
    }
}
