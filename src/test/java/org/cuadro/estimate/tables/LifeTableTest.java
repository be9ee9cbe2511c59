package org.cuadro.estimate.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cuadro.demography.Ages;
import org.cuadro.demography.Family;
import org.cuadro.demography.Series;
import org.cuadro.demography.Sex;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.junit.jupiter.api.Test;

/** Life tables from rates that no published case has. */
class LifeTableTest {
    private static final Ages AGES = Ages.of("0", "1-4", "5-79", "80-84", "85+");

    private static LifeTable.Result table(double rateAtEighty, double factor, double correctFrom) {
        return LifeTable.estimate(
                AGES,
                AGES.map(group -> 1),
                Series.of(0.05, 0.005, 0.01, rateAtEighty, 0.7),
                Series.empty(AGES.size()),
                new LifeTable.Options(factor, correctFrom, Family.WEST, Sex.FEMALE));
    }

    @Test
    void aRateThatWouldLeaveNobodyAliveIsRefusedByItsRow() {
        assertThatThrownBy(() -> table(0.6, 1, 0)).isInstanceOf(Refusal.class).hasMessageContaining("80-84");
        assertThatThrownBy(() -> table(0.3, 1.5, 5)).isInstanceOf(Refusal.class).hasMessageContaining("80-84");
    }

    @Test
    void onlyAFactorThatReachesChildrenIsWarnedOf() {
        assertThat(table(0.1, 1.2, 1).warnings())
                .extracting(Message::key)
                .containsExactly("life-table.children-corrected");
        assertThat(table(0.1, 1.2, 2).warnings()).isEmpty();
    }

    @Test
    void bothSexesHaveNoSeparationFactors() {
        assertThatThrownBy(() -> new LifeTable.Options(1, 0, Family.WEST, Sex.BOTH))
                .isInstanceOf(Refusal.class);
    }
}
