package org.cuadro.estimate.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Multipliers;
import org.cuadro.demography.Series;
import org.cuadro.wording.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What must hold of the two ways of splitting age groups, whatever the counts. */
class SplittingTest {
    private static final BilogisticCurve CURVE =
            new BilogisticCurve(5_000_000, -1.5, 2, OptionalDouble.of(1.02), 0.95, 110);

    @ParameterizedTest
    @EnumSource
    void fifthsAddUpToTheirGroupAlsoWhereTheWeightsAreMirrored(Multipliers multipliers) {
        Series counts = Series.of(900, 1040, 770, 810, 560, 430, 95);
        var result = Graduation.graduate(Ages.fiveYear(0, counts.size()), counts, multipliers);
        assertThat(result.parts().stream().reduce(Series::plus).orElseThrow().defined())
                .containsExactly(counts.defined(), within(1e-9));
    }

    @Test
    void fourPointsOfACurveGiveBackItsParameters() {
        Series ages = Series.of(1, 5, 10, 15);
        BilogisticCurve found =
                new Pivots(CURVE.total(), ages, ages.map(CURVE::above), CURVE.ageLimit()).curveThroughFour();
        assertThat(found.c().orElseThrow()).isCloseTo(1.02, within(1e-10));
        assertThat(found.m()).isCloseTo(CURVE.m(), within(1e-9));
    }

    @Test
    void heightAndDeclineAreTheCurvesDerivatives() {
        double step = 1e-4;
        assertThat(CURVE.atAge(3))
                .isCloseTo((CURVE.above(3 - step) - CURVE.above(3 + step)) / (2 * step), within(1e-3));
        assertThat(CURVE.decline(3))
                .isCloseTo((CURVE.atAge(3 - step) - CURVE.atAge(3 + step)) / (2 * step), within(1e-3));
    }

    @Test
    void pivotsSymmetricAboutHalfTheAgeLimitAreRefused() {
        Pivots pivots = new Pivots(1000, Series.of(50, 55, 60), Series.of(300, 220, 150), 110);
        assertThatThrownBy(() -> pivots.curve(OptionalDouble.empty())).isInstanceOf(Refusal.class);
    }
}
