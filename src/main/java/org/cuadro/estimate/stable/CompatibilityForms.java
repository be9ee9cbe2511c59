package org.cuadro.estimate.stable;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.FittedLine;
import org.cuadro.demography.LineRule;
import org.cuadro.demography.Points;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Warnings;

/** The growth rate, the death rate and the coverage of deaths, from the line of one of Bocaz's forms. After Bocaz (1979), equations 17 to 41. */
public final class CompatibilityForms {
    /** Bocaz's band for a register that covers as much as the census does. */
    static final Limits EQUAL_COVERAGE = Limits.between(0.95, 1.05);

    static final Limits SHORTFALLS = Limits.above(-1);

    /** Below this age the population's decline is poorly measured. */
    static final int FIRST_SOUND_AGE = 15;

    /** A higher registered death rate suggests that the columns are distributions. */
    static final double HIGHEST_RATE = 0.1;

    /** An analyst's own N beyond these multiples of a fifth of its group is on another scale. */
    static final Limits OWN_OVER_FIFTH = Limits.between(0.3, 3);

    private CompatibilityForms() {}

    /**
     * The analyst's choices.
     *
     * @param rule the form and its approximation
     * @param deathYears the years that the deaths cover
     * @param line the kind of line
     * @param range the groups fitted
     * @param deathShortfall e2: the true deaths of residents are (1 + e2) times those registered
     */
    public record Options(
            FormPoints.Rule rule, double deathYears, LineRule line, FitRange range, double deathShortfall) {
        public Options {
            Limits.POSITIVE.require("death-years", deathYears);
            SHORTFALLS.require("death-shortfall", deathShortfall);
            range.requireOrdered();
        }
    }

    /** The correction factor β, which only Forms 1, 4 and 5 give, and its two readings. */
    public record Coverage(double factor, double deathShortfall) {
        /** The completeness of registration, 1 / β. */
        public double completeness() {
            return factor == 0 ? Series.NONE : 1 / factor;
        }

        /** e1, if the census is to blame for β: equation 39. */
        public double censusShortfall() {
            return (1 + deathShortfall) * completeness() - 1;
        }

        /** e3, if the deaths of non-residents are: equation 41. */
        public double excessDeaths() {
            return 1 + deathShortfall - factor;
        }
    }

    /** The points, their line, and what it gives. The deaths are those of one year. */
    public record Result(
            FormPoints points,
            double totalPopulation,
            double totalDeaths,
            FittedLine line,
            VitalRates rates,
            Optional<Coverage> coverage,
            List<Message> warnings)
            implements Estimate {
        /** The intercept that Bocaz prints: that of the line's slope through the mean point. */
        public double interceptThroughMean() {
            Points.Point mean = line.points().mean();
            return mean.y() - line.slope() * mean.x();
        }
    }

    /**
     * Fits the form's line.
     *
     * @param ownAtAge any values of the analyst's to use as the population at the point's age
     */
    public static Result estimate(Ages ages, Series population, Series deaths, Series ownAtAge, Options options) {
        Limits.NOT_NEGATIVE.requireWhereGiven("deaths", ages.labels(), deaths);
        Series yearly = deaths.dividedBy(options.deathYears());
        FormPoints points = FormPoints.of(ages, population, yearly, ownAtAge, options.rule());
        IntPredicate inRange = row -> options.range().includes(ages.get(row));
        FittedLine line = options.line().fit(points.x(), points.y(), inRange, 3);

        BocazForm form = options.rule().form();
        double registeredRate = yearly.sum() / population.sum();
        double growthRate = form.dividesByDeaths() ? line.slope() : line.intercept();
        double mortality = form.dividesByDeaths() ? line.intercept() : line.slope();
        VitalRates rates = VitalRates.ofDeaths(growthRate, form.usesCounts() ? mortality * registeredRate : mortality);
        Optional<Coverage> coverage =
                form.usesCounts() ? Optional.of(new Coverage(mortality, options.deathShortfall())) : Optional.empty();

        Series ownOverFifth = ownAtAge.dividedBy(population.dividedBy(5)).where(line::restsOn);
        Warnings warnings = new Warnings()
                .when(rates.death() <= 0, "common.death-rate-not-positive", rates.death())
                .when(
                        form.usesCounts() && registeredRate > HIGHEST_RATE,
                        "compatibility-forms.distributions",
                        registeredRate)
                .when(
                        form.usesCounts() && !EQUAL_COVERAGE.allow(mortality),
                        "compatibility-forms.unequal-coverage",
                        mortality)
                .inRows(
                        ages.labels(),
                        row -> ownOverFifth.has(row) && !OWN_OVER_FIFTH.allow(ownOverFifth.get(row)),
                        "compatibility-forms.own-value-far")
                .inRows(ages.labels(), row -> inRange.test(row) && !points.x().has(row), "compatibility-forms.no-point")
                .inRows(
                        ages.labels(),
                        row -> line.restsOn(row) && points.leansOnOpenGroup().get(row),
                        "compatibility-forms.open-neighbour")
                .inRows(
                        ages.labels(),
                        row -> line.restsOn(row) && !form.cumulates() && ages.lower(row) < FIRST_SOUND_AGE,
                        "compatibility-forms.young-point");
        return new Result(points, population.sum(), yearly.sum(), line, rates, coverage, warnings.list());
    }
}
