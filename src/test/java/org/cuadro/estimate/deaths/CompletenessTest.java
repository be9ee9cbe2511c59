package org.cuadro.estimate.deaths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Fit;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.LineRule;
import org.cuadro.demography.Series;
import org.cuadro.demography.Sex;
import org.cuadro.wording.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each method must find the share of deaths that was left in a stable population with Makeham's mortality. */
class CompletenessTest {
    private static final double GROWTH = 0.02;
    private static final double REGISTERED = 0.8;
    private static final int YEARS = 10;
    private static final FitRange ADULTS = new FitRange(15, 60);

    private static double force(double age) {
        return 0.002 + 0.00006 * Math.exp(0.09 * age);
    }

    private static double survivors(double age) {
        return Math.exp(-0.002 * age - 0.00006 / 0.09 * Math.expm1(0.09 * age));
    }

    private static double integral(DoubleUnaryOperator density, int from, int to) {
        double sum = 0;
        for (int step = from * 100; step < to * 100; step++) {
            sum += density.applyAsDouble((step + 0.5) / 100) / 100;
        }
        return sum;
    }

    private static Series stable(Ages ages, DoubleUnaryOperator perPerson) {
        return ages.map(group -> integral(
                age -> 1e5 * Math.exp(-GROWTH * age) * survivors(age) * perPerson.applyAsDouble(age),
                group.lower(),
                group.isOpen() ? 130 : group.upper() + 1));
    }

    private static Series registered(Ages ages) {
        return stable(ages, age -> REGISTERED * force(age));
    }

    /** The estimates of the growth balance, of extinct generations and of Preston and Coale. */
    private record Estimates(
            GeneralizedGrowthBalance.Result balance,
            SyntheticExtinctGenerations.Result extinct,
            PrestonCoale.Result stable) {}

    private static Estimates estimate(Ages ages, Series deaths) {
        Series population = stable(ages, age -> 1);
        double halfway = Math.exp(GROWTH * YEARS / 2);
        var censuses = new TwoCensuses(
                ages,
                new Counts(population.dividedBy(halfway), 0),
                new Counts(population.times(halfway), 0),
                new Counts(deaths, 0),
                Series.empty(ages.size()),
                YEARS,
                1,
                UnknownAge.IGNORE);
        int open = ages.last().lower();
        var generations = new ExtinctGenerations.Options(
                new FitRange(5, 60),
                OptionalDouble.of(integral(CompletenessTest::survivors, open, 130) / survivors(open)),
                Sex.FEMALE);
        return new Estimates(
                GeneralizedGrowthBalance.estimate(
                        censuses,
                        new GeneralizedGrowthBalance.Options(
                                LineRule.of(Fit.REDUCED_MAJOR_AXIS), FitAges.GIVEN, ADULTS)),
                SyntheticExtinctGenerations.estimate(
                        censuses,
                        new SyntheticExtinctGenerations.Options(
                                OptionalDouble.of(0), generations, FitAges.GIVEN, ADULTS)),
                PrestonCoale.estimate(
                        ages,
                        new Counts(population, 0),
                        new Counts(deaths, 0),
                        new PrestonCoale.Options(
                                1, UnknownAge.IGNORE, OptionalDouble.empty(), generations, ADULTS, 0)));
    }

    /** The methods' own approximations, such as five-year steps, are allowed two points of completeness. */
    @ParameterizedTest
    @ValueSource(ints = {65, 75, 85, 100})
    void theShareRegisteredIsFoundWhateverTheOpenAge(int openAge) {
        Ages ages = Ages.abridged(openAge);
        Estimates found = estimate(ages, registered(ages));
        assertThat(List.of(
                        found.balance().completeness(),
                        found.extinct().completeness(),
                        found.stable().completeness()))
                .allSatisfy(completeness -> assertThat(completeness).isCloseTo(REGISTERED, within(0.02)));
    }

    @Test
    void noDeathsGiveAProbabilityOfZeroAndVeryManyOneOfOne() {
        Ages ages = Ages.abridged(90);
        int young = ages.rowStartingAt(10);
        int old = ages.rowStartingAt(85);
        Series deaths = registered(ages).times(Series.of(ages.size(), row -> row == young ? 0 : row == old ? 5 : 1));
        Estimates found = estimate(ages, deaths);
        assertThat(List.of(
                        found.balance().rates(),
                        found.extinct().rates(),
                        found.stable().rates()))
                .allSatisfy(rates -> {
                    assertThat(rates.deathProbability().get(young)).isZero();
                    assertThat(rates.deathProbability().get(old)).isOne();
                });
        assertThat(List.of(
                        found.balance().warnings(),
                        found.extinct().warnings(),
                        found.stable().warnings()))
                .allSatisfy(warnings ->
                        assertThat(warnings).extracting(Message::key).contains("registration.probability-cut"));
    }
}
