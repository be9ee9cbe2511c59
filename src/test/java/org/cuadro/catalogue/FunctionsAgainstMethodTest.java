package org.cuadro.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.cuadro.Books;
import org.cuadro.data.Value;
import org.cuadro.function.NamedFunction;
import org.cuadro.method.Method;
import org.cuadro.plan.Blueprint;
import org.cuadro.plan.Edition;
import org.cuadro.plan.Spot;
import org.cuadro.wording.Language;
import org.cuadro.workbook.Book;
import org.cuadro.workbook.Cells;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Types each line {@code case: FORMULA = FORMULA} of a method's checks into an analyst's own sheet of that case. */
class FunctionsAgainstMethodTest {
    @ParameterizedTest
    @MethodSource("org.cuadro.catalogue.PublishedCase#methods")
    void eachFunctionGivesItsMethodsFigure(Method method) {
        List<String> calls = PublishedCase.checks(method).stream()
                .filter(line -> !line.startsWith("try "))
                .toList();
        for (NamedFunction function : method.functions()) {
            assertThat(calls)
                    .as("a call of %s", function.name())
                    .anyMatch(call -> call.contains(function.name() + "("));
            assertThat(function.call(function.example().get()).cells()).anyMatch(cell -> !cell.isEmpty());
            assertThat(function.description(Language.SPANISH)).isNotEqualTo(function.description(Language.ENGLISH));
            function.parameters()
                    .forEach(parameter -> assertThat(function.description(parameter, Language.SPANISH))
                            .isNotBlank());
        }
        Book book = Book.blank(Blueprint.of(Books.edition(method, Edition.Calls.PLAIN), Map.of()));
        var own = book.workbook().createSheet("Mine");
        for (String call : calls) {
            PublishedCase known = PublishedCase.of(method, call.substring(0, call.indexOf(':')));
            var form = book.forms().get(0);
            method.layout().settings().forEach(setting -> form.set(setting, Value.empty()));
            form.fill(known.table());
            form.fill(method.forSheet(known.table(), known.settings()));
            String[] sides = call.substring(call.indexOf(':') + 2).split(" = ");
            for (int side = 0; side < 2; side++) {
                Cells.set(Cells.at(own, new Spot(0, side)), Value.empty());
                Cells.at(own, new Spot(0, side)).getCTCell().addNewF().setStringValue(sides[side]);
            }
            assertThat(book.calculate()).as(call).isEmpty();
            Value found = Cells.value(own, new Spot(0, 0));
            Value expected = Cells.value(own, new Spot(0, 1));
            assertThat(expected.text()).as(call).isNotEmpty().doesNotStartWith("#");
            assertThat(found.agreesWith(expected))
                    .as("%s gave %s for %s", call, found, expected)
                    .isTrue();
        }
    }
}
