package org.cuadro.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cuadro.data.Settings;
import org.cuadro.method.Figures;
import org.cuadro.method.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No sheet can choose the ages, so the comparison of sheet and engine does not reach {@code fit-ages=best}. */
class BestAgesTest {
    @ParameterizedTest
    @ValueSource(strings = {"generalized-growth-balance", "synthetic-extinct-generations"})
    void theBestAgesHaveTheLeastErrorAndAreWrittenOutForASheet(String id) {
        Method method = Catalogue.method(id);
        Settings best = method.exampleSettings()
                .with("fit-ages", "best")
                .with("fit-from", "70")
                .with("fit-to", "20");
        Figures chosen = method.run(method.exampleTable(), best);
        double least = Double.POSITIVE_INFINITY;
        for (int from = 15; from <= 40; from += 5) {
            for (int to = from + 35; to <= 75; to += 5) {
                Settings given =
                        method.exampleSettings().with("fit-from", "" + from).with("fit-to", "" + to);
                least = Math.min(
                        least,
                        method.run(method.exampleTable(), given).result("rmse").number());
            }
        }
        assertThat(chosen.result("rmse").number()).isEqualTo(least);
        Settings plain = method.forSheet(method.exampleTable(), best);
        assertThat(plain.given()).doesNotContainKey("fit-ages");
        assertThat(method.run(method.exampleTable(), plain).all()).isEqualTo(chosen.all());
    }

    @Test
    void theBestAgesOfAManualLineAreRefused() {
        Method method = Catalogue.method("generalized-growth-balance");
        Settings manual = method.exampleSettings()
                .with("fit-ages", "best")
                .with("fit", "manual")
                .with("intercept", "0")
                .with("slope", "1");
        assertThatThrownBy(() -> method.run(method.exampleTable(), manual)).hasMessageContaining("fit=manual");
    }
}
