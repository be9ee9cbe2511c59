package org.cuadro.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.layout.Block;
import org.cuadro.layout.Item;
import org.cuadro.method.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest {
    @ParameterizedTest
    @ValueSource(strings = {"orphanhood-death-dates", "age-heaping", "life-table"})
    void nothingComesAfterALongInputTable(String id) {
        Placement placement = new Placement(Catalogue.method(id).layout());
        Area input = placement.longInput().orElseThrow();
        assertThat(placement.notesRow()).isLessThan(input.first().row());
        assertThat(placement.charts())
                .allMatch(chart -> chart.last().row() < input.last().row());
        for (Block<?> block : placement.layout().blocks()) {
            assertThat(Labels.shown(block))
                    .allMatch(
                            item -> placement.spot(item).row() <= input.first().row());
        }
    }

    @ParameterizedTest
    @MethodSource("org.cuadro.catalogue.Catalogue#methods")
    void aChartCoversNoTableAndNoOtherChart(Method method) {
        Placement placement = new Placement(method.layout());
        for (Area chart : placement.charts()) {
            List<Spot> covered = chart.spots();
            assertThat(placement.charts())
                    .filteredOn(other -> covered.stream().anyMatch(other::contains))
                    .hasSize(1);
            for (Block<?> block : placement.layout().blocks()) {
                for (Item<?> item : block.items()) {
                    assertThat(covered).as(item.key()).noneMatch(placement.area(item)::contains);
                }
            }
        }
    }

    @Test
    void eitherParentsCountsAreSharedButSingleYearsAreNot() {
        List<Method> methods = List.of(
                Catalogue.method("orphanhood-brass"),
                Catalogue.method("age-heaping"),
                Catalogue.method("orphanhood-timaeus"),
                Catalogue.method("brass-growth-balance"));
        assertThat(Wiring.families(methods, List.of(0, 1, 2, 3))).containsExactly(List.of(0, 2));
    }
}
