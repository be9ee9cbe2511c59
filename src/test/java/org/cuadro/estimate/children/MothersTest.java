package org.cuadro.estimate.children;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cuadro.Books;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.data.Table;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.layout.Check;
import org.cuadro.method.Figures;
import org.cuadro.method.Method;
import org.cuadro.wording.Language;
import org.cuadro.wording.Message;
import org.cuadro.workbook.Book;
import org.cuadro.workbook.Draft;
import org.junit.jupiter.api.Test;

/** The fertility and child mortality methods, on input that no published case has. */
class MothersTest {
    private static Draft filled(Method method, Table table) {
        return new Draft(method, Optional.of(table), method.defaults(), Set.of(), Set.of(), "", List.of());
    }

    @Test
    void aShiftThatGivesANegativeRateIsWarnedOf() {
        Method method = PfRatioSheet.METHOD;
        Table table = Table.of(ParityRatios.AGES)
                .with("women", ParityRatios.AGES.map(group -> 100))
                .with("children_born", Series.of(5, 50, 110, 150, 170, 180, 180))
                .with("births", Series.of(3, 12, 10, 6, 2, 0, 4));
        Figures figures = method.run(table, method.defaults());
        assertThat(figures.column("shifted_fertility_rate").get(5)).isNegative();
        assertThat(figures.warnings()).extracting(Message::key).contains("pf-ratio.negative-rate");
        assertThat(Books.of(Language.ENGLISH, filled(method, table))
                        .forms()
                        .get(0)
                        .readout()
                        .faults())
                .extracting(Check::key)
                .contains("pf-ratio.negative-rate");
    }

    @Test
    void noBirthsAfterFortyAreFiguresAlsoWhereEmptyCellsArriveAsZero() {
        NamedFunction parity = Catalogue.function("BRASS_PARITY").orElseThrow();
        List<Grid> rates = List.of(Grid.columns(Series.of(0.1, 0.2, 0.2, 0.1, 0.05, 0, 0)));
        assertThat(parity.callWithZerosForBlanks(rates)).isEqualTo(parity.call(rates));
    }

    @Test
    void olderMothersKeepTheirRowsBesideAMethodThatEndsAtFortyNine() {
        Ages ages = Ages.fiveYear(15, 10);
        Table mothers = Table.of(ages)
                .with("women", ages.map(group -> 1000))
                .with("children_born", ages.map(group -> 200 * (group.lower() - 14)))
                .with("children_surviving", ages.map(group -> 180 * (group.lower() - 14)));
        Method brass = BrassChildMortalitySheet.METHOD;
        Book book = Books.of(
                Language.ENGLISH, Draft.example(PfRatioSheet.METHOD, Language.ENGLISH), filled(brass, mothers));
        assertThat(book.forms().get(1).readout().figures())
                .hasSameSizeAs(brass.run(mothers, brass.defaults()).all());
    }

    @Test
    void theRowsBeyondABlankDataSheetAreTypedOnTheMethodsOwn() {
        Book book = Books.of(
                Language.ENGLISH, Draft.blank(PfRatioSheet.METHOD), Draft.blank(BrassChildMortalitySheet.METHOD));
        var sheet = book.forms().get(1).plan();
        assertThat(sheet.named("in_age").spots())
                .extracting(spot -> sheet.sheet().cells().get(spot).hasFormula())
                .containsExactly(true, true, true, true, true, true, true, false, false, false);
    }
}
