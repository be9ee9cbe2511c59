package org.cuadro.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.cuadro.data.Value;
import org.cuadro.method.Figures;
import org.cuadro.method.Method;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedFiguresTest {
    /** A tolerance that is half a unit of the last digit is itself not exact in binary. */
    private static final double REPRESENTATION = 1 + 1e-9;

    @ParameterizedTest
    @MethodSource("org.cuadro.catalogue.PublishedCase#methods")
    void printedFiguresAreReproducedWithinTheirRounding(Method method) {
        assertThat(PublishedCase.of(method)).isNotEmpty();
        for (PublishedCase known : PublishedCase.of(method)) {
            Map<String, Value> figures = new HashMap<>();
            for (Figures.Figure figure :
                    method.run(known.table(), known.settings()).all()) {
                figures.put(figure.key() + "[" + figure.row() + "]", figure.value());
            }
            assertThat(figures).as("%s", known).isNotEmpty();
            for (PublishedCase.Printed printed : known.printed()) {
                String name = printed.key() + "[" + printed.row() + "]";
                assertThat(figures).as("%s", known).containsKey(name);
                if (printed.status().equals("match") && figures.get(name) instanceof Value.Text text) {
                    assertThat(text.text()).as("%s %s", known, name).isEqualTo(printed.figure());
                } else if (printed.status().equals("match")) {
                    assertThat(figures.get(name).number())
                            .as("%s %s", known, name)
                            .isCloseTo(
                                    Double.parseDouble(printed.figure()),
                                    within(Double.parseDouble(printed.tolerance()) * REPRESENTATION));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.cuadro.catalogue.PublishedCase#methods")
    void theExampleRunsAndItsDeclaredKeysExist(Method method) {
        assertThat(Catalogue.method(method.id())).isSameAs(method);
        Figures figures = method.run(method.exampleTable(), method.exampleSettings());
        assertThat(figures.all()).isNotEmpty();
        var results =
                figures.results().stream().map(result -> result.item().key()).toList();
        assertThat(results.containsAll(method.headlines())).isTrue();
        assertThat(results.containsAll(method.summaries().compared().values())).isTrue();
        method.sensitivity().ifPresent(declared -> assertThat(results).containsAll(declared.results()));
    }
}
