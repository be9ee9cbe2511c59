package org.cuadro.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.Books;
import org.cuadro.data.Value;
import org.cuadro.method.Figures;
import org.cuadro.method.Method;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExplanationTest {
    private final XSSFWorkbook carrier = Books.example("carrier");

    @Test
    void aCellIsFollowedToTheInputsAndTheCoefficients() {
        assertThat(Explanation.of(carrier, "e0[25-34]"))
                .startsWith("e0[25-34] = 53.13")
                .contains(
                        "deaths[5-14 to 45+] = 5 figures, from 519 to 3264, sum 5902",
                        "typed_growth_rate = 0.033",
                        "Source: Castellanos (1976)",
                        "Coale");
    }

    @Test
    void anAddressALowerBoundAndAMethodNameTheSameCell() {
        String expected = Explanation.of(carrier, "e0[25-34]");
        assertThat(Explanation.of(carrier, Books.cell(carrier, 0, "out_e0", 2).getReference()))
                .isEqualTo(expected);
        assertThat(Explanation.of(carrier, "carrier!e0[25]")).isEqualTo(expected);
    }

    @Test
    void onlyTheLineInUseIsShown() {
        assertThat(Explanation.of(Books.example("brass-growth-balance"), "slope"))
                .contains("fit_upper_y")
                .doesNotContain("fit_sxy");
    }

    @Test
    void anAlteredCellIsPointedOut() {
        Cells.set(Books.cell(carrier, 0, "out_survivorship", 2), Value.of(0.93));
        assertThat(Explanation.of(carrier, "e0[25-34]"))
                .contains("ALTERED: the cell holds 0.93", "The file stores 53.13");
    }

    @ParameterizedTest
    @CsvSource({"mean_e00, mean_e0", "e0[12], 15-24", "A1, not a cell of the method", "Other!e0, Carrier"})
    void whatIsNotThereIsRefusedWithWhatIs(String cell, String hint) {
        assertThatThrownBy(() -> Explanation.of(carrier, cell))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(hint);
    }

    @ParameterizedTest
    @MethodSource("org.cuadro.catalogue.PublishedCase#methods")
    void everyHeadlineResultReachesWhatWasTyped(Method method) {
        XSSFWorkbook workbook = Books.example(method);
        Figures figures = method.run(method.exampleTable(), method.exampleSettings());
        List<String> keys = new ArrayList<>(method.headlines().stream()
                .filter(key -> !figures.result(key).isEmpty())
                .toList());
        keys.add(figures.all().get(figures.all().size() / 2).key());
        assertThat(keys.stream().map(key -> Explanation.of(workbook, key)).collect(Collectors.joining()))
                .contains(", typed)", "Source: ");
    }
}
