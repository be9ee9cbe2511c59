package org.cuadro.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cuadro.data.Settings;
import org.cuadro.data.Value;
import org.cuadro.method.Figures;
import org.cuadro.method.Method;
import org.cuadro.plan.PlannedCell;
import org.cuadro.plan.Spot;
import org.cuadro.wording.Language;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.Readout;

/** Calculates a method's sheet again with the engine, from its inputs and settings alone. */
final class EngineCheck {
    private static final Pattern NUMBER = Pattern.compile("[\\s\\h']*[-+]?[.,]?\\d[\\d.,\\s\\h]*([eE][-+]?\\d+)?");

    private final Inspection book;
    private final FoundSheet found;
    private final Readout right;
    private final Function<Spot, Value> shown;
    private final TypedInput input;
    private final List<Finding> findings = new ArrayList<>();
    private final List<String> changedSettings = new ArrayList<>();

    /**
     * Prepares the check.
     *
     * @param right the sheet as its planned formulas calculate it
     * @param shown what a reader of the file sees in each cell
     */
    EngineCheck(Inspection book, FoundSheet found, Readout right, Function<Spot, Value> shown) {
        this.book = book;
        this.found = found;
        this.right = right;
        this.shown = shown;
        input = new TypedInput(right, book.book().workbook().isDate1904());
    }

    List<Finding> findings() {
        return findings;
    }

    Verdict.Estimate run() {
        Method method = right.plan().method();
        Optional<Figures> figures = input.isBlank() ? Optional.empty() : calculate(method);
        List<Verdict.Headline> headlines = new ArrayList<>();
        for (String key : method.headlines()) {
            Value expected = figures.map(all -> all.result(key)).orElse(Value.empty());
            Spot spot = right.plan().named("out_" + key).first();
            Value stored = shown.apply(spot);
            headlines.add(new Verdict.Headline(
                    key,
                    method.layout().find(key).orElseThrow().decimals(),
                    expected,
                    expected.agreesWith(stored) ? found.value(spot) : stored));
        }
        List<String> warnings = figures.stream()
                .flatMap(all -> all.warnings().stream())
                .map(warning -> warning.in(Language.ENGLISH))
                .toList();
        return new Verdict.Estimate(
                method,
                input.isBlank(),
                figures.map(this::compare).orElse(List.of()),
                headlines,
                changedSettings,
                warnings);
    }

    private Optional<Figures> calculate(Method method) {
        Spot blamed = right.plan().status();
        String reason = right.status();
        try {
            Settings settings = input.settings();
            settings.declared().stream()
                    .filter(settings::isChanged)
                    .forEach(setting -> changedSettings.add(
                            setting.name() + "=" + settings.text(setting).orElse("")));
            Figures figures = method.run(input.table(), settings);
            if (!right.isWithheld()) {
                return Optional.of(figures);
            }
        } catch (Refusal refusal) {
            blamed = input.blamedBy(refusal);
            reason = right.isWithheld() ? reason : refusal.getMessage();
        }
        for (Spot spot : input.texts()) {
            String text = right.cells().apply(spot).text();
            if (NUMBER.matcher(text).matches()) {
                findings.add(atItsOrigin(
                        Finding.Kind.NUMBER_AS_TEXT, spot, Finding.say("as-text", text), Finding.say("a-number")));
            }
        }
        if (findings.isEmpty()) {
            findings.add(atItsOrigin(
                    Finding.Kind.INPUT_REFUSED,
                    input.texts().stream().findFirst().orElse(blamed),
                    reason,
                    Finding.say("accepted")));
        }
        return Optional.empty();
    }

    /** A fault in a cell that reads the data sheet is named where it was typed. */
    private Finding atItsOrigin(Finding.Kind kind, Spot spot, String what, String expected) {
        PlannedCell cell = found.plan().cells().get(spot);
        if (cell != null && cell.look().isTyped() && book.hasFormula(found, spot, cell)) {
            FormulaText.Reading source =
                    new FormulaText(cell.formula(), found.name()).readings().get(0);
            Optional<FoundSheet> data =
                    book.sheet(source.sheet()).filter(sheet -> sheet.laid().isEmpty());
            if (data.isPresent()) {
                return data.get().finding(kind, source.area().first(), what, expected);
            }
        }
        return found.finding(kind, spot, what, expected);
    }

    private List<Verdict.Column> compare(Figures engine) {
        Map<List<String>, Readout.Shown> cells = new LinkedHashMap<>();
        right.figures()
                .forEach(cell ->
                        cells.put(List.of(cell.figure().key(), cell.figure().row()), cell));
        Map<String, Verdict.Column> columns = new LinkedHashMap<>();
        for (Figures.Figure figure : engine.all()) {
            Readout.Shown cell = cells.remove(List.of(figure.key(), figure.row()));
            double difference = cell == null ? 0 : StoredCheck.difference(shown.apply(cell.spot()), figure.value());
            columns.merge(
                    figure.key(),
                    new Verdict.Column(figure.key(), 1, difference),
                    (all, one) -> new Verdict.Column(
                            all.key(), all.figures() + 1, Math.max(all.largestDifference(), difference)));
            if (cell == null) {
                differs(right.plan().named("out_" + figure.key()).first(), Value.empty(), figure.value());
            } else if (!figure.value().agreesWith(cell.figure().value())) {
                differs(cell.spot(), cell.figure().value(), figure.value());
            }
        }
        cells.values().forEach(cell -> differs(cell.spot(), cell.figure().value(), Value.empty()));
        return List.copyOf(columns.values());
    }

    /** Only the first difference is named, since the others are likely to follow from it. */
    private void differs(Spot spot, Value sheet, Value engine) {
        if (findings.isEmpty()) {
            findings.add(found.finding(
                    Finding.Kind.ENGINE_DIFFERS, spot, StoredCheck.quoted(sheet), StoredCheck.quoted(engine)));
        }
    }
}
