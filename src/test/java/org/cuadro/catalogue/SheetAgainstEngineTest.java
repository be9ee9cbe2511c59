package org.cuadro.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cuadro.Books;
import org.cuadro.data.Setting;
import org.cuadro.data.Value;
import org.cuadro.layout.Check;
import org.cuadro.layout.Item;
import org.cuadro.method.Figures;
import org.cuadro.method.Method;
import org.cuadro.plan.Blueprint;
import org.cuadro.plan.Edition;
import org.cuadro.plan.Look;
import org.cuadro.wording.Language;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.Book;
import org.cuadro.workbook.Form;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sheet's formulas and the engine are written apart. Here they must agree, on good input and bad. */
class SheetAgainstEngineTest {
    private static final int TRIALS = Integer.getInteger("cuadro.trials", 20);
    private static final long SEED = Long.getLong("cuadro.seed", 1);

    @ParameterizedTest
    @MethodSource("org.cuadro.catalogue.PublishedCase#methods")
    void sheetGivesTheEnginesFiguresWarningsAndRefusals(Method method) {
        Form form = form(method, Edition.Calls.PLAIN);
        for (PublishedCase known : PublishedCase.of(method)) {
            var settings = method.forSheet(known.table(), known.settings()).given();
            assertThat(agree(form, new Trials.Trial(known.table(), settings), false))
                    .as("%s", known)
                    .isTrue();
        }
        Trials trials = new Trials(method, SEED);
        int accepted = 0;
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            accepted += agree(form, trials.next(), trial % 2 == 0) ? 1 : 0;
            refused += agree(form, trials.nextSpoiled(), trial % 2 == 0) ? 0 : 1;
        }
        assertThat(accepted).as("random inputs accepted").isPositive();
        assertThat(refused).as("spoiled inputs refused").isPositive();
    }

    @ParameterizedTest
    @MethodSource("org.cuadro.catalogue.PublishedCase#methods")
    void sheetThatCallsNamedFunctionsGivesTheSame(Method method) {
        Form form = form(method, Edition.Calls.EXCEL);
        var example =
                method.forSheet(method.exampleTable(), method.exampleSettings()).given();
        assertThat(agree(form, new Trials.Trial(method.exampleTable(), example), false))
                .isTrue();
        Trials trials = new Trials(method, SEED + 1);
        for (int trial = 0; trial < TRIALS / 3; trial++) {
            agree(form, trials.next(), false);
        }
    }

    private static Form form(Method method, Edition.Calls calls) {
        var edition = Books.edition(method, calls);
        return Book.blank(Blueprint.of(edition, Map.of())).forms().get(0);
    }

    /** Returns whether the input was accepted. A link to an empty cell leaves an empty text, which must count as empty. */
    private static boolean agree(Form form, Trials.Trial trial, boolean emptyTexts) {
        Method method = form.plan().method();
        type(form, trial, emptyTexts);
        assertThat(form.book().calculate()).as("%s", trial).isEmpty();
        String context = trial + "\n" + form.readout().status();
        assertThat(errors(form)).as("error values with %s", context).isEmpty();
        Figures figures;
        try {
            figures = method.run(trial.table(), trial.settingsOf(method));
        } catch (Refusal refusal) {
            assertThat(form.readout().isWithheld())
                    .as("withheld, as the engine says: %s %s", refusal.in(Language.SPANISH), context)
                    .isTrue();
            for (Item<?> result : method.layout().singles().items(Item.Role.OUTPUT)) {
                assertThat(form.value(form.plan().placement().area(result).first()))
                        .isEqualTo(Value.empty());
            }
            return false;
        }
        assertThat(form.readout().isWithheld())
                .as("withheld, though the engine accepts %s", context)
                .isFalse();
        assertThat(differences(figures, form))
                .as("sheet against engine with %s", context)
                .isEmpty();
        figures.warnings()
                .forEach(warning -> assertThat(warning.in(Language.SPANISH)).doesNotContain("{", "NaN"));
        assertThat(new TreeSet<>(
                        form.readout().faults().stream().map(Check::key).toList()))
                .as("the sheet's warnings with %s", context)
                .isEqualTo(new TreeSet<>(
                        figures.warnings().stream().map(Message::key).toList()));
        return true;
    }

    private static void type(Form form, Trials.Trial trial, boolean emptyTexts) {
        form.fill(trial.table());
        for (Setting<?> setting : form.plan().method().layout().settings()) {
            String text = trial.settings().getOrDefault(setting.name(), "");
            form.set(setting, text.matches("-?[0-9.]+") ? Value.of(Double.parseDouble(text)) : Value.of(text));
        }
        form.plan().sheet().cells().forEach((spot, cell) -> {
            if (emptyTexts && cell.look().isUnlocked() && form.value(spot).isEmpty()) {
                form.book().set(form.plan().sheet(), spot, new Value.Text(""));
            }
        });
    }

    private static List<String> errors(Form form) {
        List<String> errors = new ArrayList<>();
        form.plan().sheet().cells().forEach((spot, cell) -> {
            String text = cell.hasFormula() ? form.value(spot).text() : "";
            boolean feedsChart = cell.look() == Look.HELPER && cell.key().startsWith("chart_") && text.equals("#N/A");
            if (text.matches("#[A-Z].*") && !feedsChart && errors.size() < 6) {
                errors.add(cell.key() + " row " + (cell.row() + 1) + " " + text);
            }
        });
        return errors;
    }

    private static List<String> differences(Figures figures, Form form) {
        Map<String, Value> shown = new TreeMap<>();
        form.readout()
                .figures()
                .forEach(each -> shown.put(name(each.figure()), each.figure().value()));
        List<String> differences = new ArrayList<>();
        for (Figures.Figure figure : figures.all()) {
            Value found = shown.remove(name(figure));
            if (found == null || !figure.value().agreesWith(found)) {
                differences.add(name(figure) + " engine " + figure.value().text() + " sheet "
                        + (found == null ? "blank" : found.text()));
            }
        }
        shown.forEach((name, value) -> differences.add(name + " engine blank sheet " + value.text()));
        return differences.stream().limit(6).toList();
    }

    private static String name(Figures.Figure figure) {
        return figure.key() + "[" + figure.row() + "]";
    }
}
