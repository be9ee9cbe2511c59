package org.cuadro.estimate.stable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Family;
import org.cuadro.demography.Fit;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.LineRule;
import org.cuadro.demography.ModelTables;
import org.cuadro.demography.Series;
import org.cuadro.demography.Sex;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.junit.jupiter.api.Test;

/** Each method must give back the rates of a population that was built to be stable. */
class StableMethodsTest {
    private static final double GROWTH = 0.027;
    private static final Ages AGES = ModelTables.AGES;
    private static final StablePopulation.Result STABLE =
            StablePopulation.of(new StablePopulation.Options(Family.NORTH, Sex.MALE, 9.5, GROWTH));
    private static final LifeTableLine ALL_AGES =
            new LifeTableLine(OptionalDouble.of(85), LineRule.of(Fit.WALD), 0, OptionalDouble.of(80));

    @Test
    void censusOfAStablePopulationLiesOnTheLineOfItsLifeTable() {
        var result = PopulationCompatibility.estimate(
                AGES,
                STABLE.populationShare().times(5000),
                STABLE.personYears(),
                new PopulationCompatibility.Options(1, ALL_AGES));
        assertThat(result.rates().growth()).isCloseTo(GROWTH, within(1e-12));
        assertThat(result.rates().birth()).isCloseTo(STABLE.rates().birth(), within(1e-12));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void deathsOfAStablePopulationGiveItsGrowthRate() {
        Series lifeTableDeaths = STABLE.personYears().times(STABLE.mortalityRate());
        assertThat(DeathsCompatibility.estimate(AGES, STABLE.deathShare(), lifeTableDeaths, ALL_AGES)
                        .rates()
                        .growth())
                .isCloseTo(GROWTH, within(1e-12));
    }

    @Test
    void deathsInProportionToTheLifeTableGiveNoRates() {
        assertThatThrownBy(() ->
                        DeathsCompatibility.estimate(AGES, STABLE.deathShare().times(7), STABLE.deathShare(), ALL_AGES))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void ratiosThatFallExponentiallyGiveBothRatesExactly() {
        Ages ages = Ages.fiveYear(5, 14).withLastOpen();
        Series years = ages.map(group -> 4.5 - group.lower() / 25.0);
        Series population = years.times(ages.map(group -> 1000 * 0.04 * Math.exp(-GROWTH * (group.lower() + 2.5))));
        VitalRates rates = StableFromLifeTable.estimate(
                        ages, population, years, new StableFromLifeTable.Options(1, OptionalDouble.of(1000)))
                .rates();
        assertThat(rates.growth()).isCloseTo(GROWTH, within(1e-12));
        assertThat(rates.birth()).isCloseTo(0.04, within(1e-12));
    }

    @Test
    void registeringHalfTheDeathsDoublesTheFactorAndLeavesTheRates() {
        Series deaths = STABLE.populationShare().times(STABLE.mortalityRate());
        for (BocazForm form : BocazForm.values()) {
            var whole = form(form, deaths, Series.empty(AGES.size()));
            var half = form(form, deaths.dividedBy(2), Series.empty(AGES.size()));
            assertThat(half.rates().growth()).isCloseTo(whole.rates().growth(), within(1e-12));
            assertThat(half.rates().death()).isCloseTo(whole.rates().death(), within(1e-12));
            assertThat(half.coverage().isPresent()).isEqualTo(form.usesCounts());
            half.coverage()
                    .ifPresent(coverage -> assertThat(coverage.factor())
                            .isCloseTo(2 * whole.coverage().orElseThrow().factor(), within(1e-10)));
        }
    }

    @Test
    void girlsRemovedFromAnEvenPopulationAreFoundMissing() {
        Ages ages = Ages.fiveYear(0, 11);
        var result = ChildWomanRatios.estimate(
                ages, ages.map(group -> group.lower() == 0 ? 700 : 1000), Series.empty(ages.size()));
        assertThat(result.omittedGirls()).isCloseTo(300, within(1e-9));
        assertThat(result.warnings()).extracting(Message::key).containsExactly("child-woman-ratios.large-omission");
    }

    @Test
    void womenOfTheGirlsOwnAgesAreNotTakenQuietlyForTheirMothers() {
        Ages ages = Ages.fiveYear(0, 11);
        var result = ChildWomanRatios.estimate(ages, ages.map(group -> 2000), ages.map(group -> 1000));
        assertThat(result.warnings())
                .extracting(Message::key)
                .containsExactly("child-woman-ratios.more-girls-than-women");
    }

    @Test
    void wholeGroupsGivenAsOwnHeightsAreWarnedOf() {
        Series people = STABLE.populationShare();
        Series deaths = people.times(STABLE.mortalityRate());
        assertThat(form(BocazForm.TWO, deaths, people.dividedBy(5)).warnings()).isEmpty();
        assertThat(form(BocazForm.TWO, deaths, people).warnings())
                .extracting(Message::key)
                .containsExactly("compatibility-forms.own-value-far");
    }

    private static CompatibilityForms.Result form(BocazForm form, Series deaths, Series own) {
        var rule = new FormPoints.Rule(form, Approximation.GRABILL, FormPoints.Place.START);
        var options = new CompatibilityForms.Options(rule, 1, LineRule.of(Fit.WALD), new FitRange(15, 60), 0);
        return CompatibilityForms.estimate(AGES, STABLE.populationShare(), deaths, own, options);
    }
}
