package org.cuadro.addin.excel;

import com.google.gson.Gson;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuadro.data.Value;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.wording.Language;
import org.cuadro.wording.Wording;

/** What the task pane shows in one language. {@code pane.js} reads these components by name. */
record Reference(Map<String, String> words, List<Entry> functions, List<Template> templates) {
    private static final List<String> WORDS = List.of(
            "language",
            "functions",
            "templates",
            "search",
            "nothing",
            "optional",
            "example",
            "data",
            "result",
            "functions-note",
            "templates-note");
    private static final MathContext SHOWN = new MathContext(6);

    record Entry(String name, String signature, String description, List<Argument> parameters, Example example) {}

    record Argument(String name, String description, boolean optional) {}

    /** A formula, the columns A, B, ... that it refers to, each under its heading in row 1, and the result's rows. */
    record Example(String formula, List<List<String>> columns, List<List<String>> result) {}

    record Template(String title, String path) {}

    /** {@code reference.js}, which defines the reference by language code. */
    static String script(List<NamedFunction> functions) {
        Map<String, Reference> byLanguage = new LinkedHashMap<>();
        for (Language language : Language.values()) {
            Map<String, String> words = new LinkedHashMap<>();
            WORDS.forEach(word -> words.put(word, Wording.text("addin.pane." + word, language)));
            List<Entry> entries = functions.stream()
                    .map(function -> entry(function, language))
                    .toList();
            byLanguage.put(language.code(), new Reference(words, entries, ExcelSite.templates(language)));
        }
        return "const REFERENCE = " + new Gson().toJson(byLanguage) + ";\n";
    }

    private static Entry entry(NamedFunction function, Language language) {
        List<Argument> arguments = function.parameters().stream()
                .map(parameter -> new Argument(
                        parameter.name(), function.description(parameter, language), parameter.isOptional()))
                .toList();
        return new Entry(
                function.name(),
                NamedFunction.NAMESPACE + "." + function.signature(),
                function.description(language),
                arguments,
                example(function));
    }

    private static Example example(NamedFunction function) {
        List<Grid> passed = function.example().get();
        List<List<String>> columns = new ArrayList<>();
        List<String> arguments = new ArrayList<>();
        for (int index = 0; index < passed.size(); index++) {
            Parameter parameter = function.parameters().get(index);
            List<Value> cells = passed.get(index).cells();
            if (cells.size() > 1) {
                char letter = (char) ('A' + columns.size());
                arguments.add(letter + "2:" + letter + (cells.size() + 1));
                List<String> column = new ArrayList<>(List.of(parameter.name()));
                cells.forEach(cell -> column.add(cell.text()));
                columns.add(column);
            } else {
                Value value = cells.get(0);
                arguments.add(value instanceof Value.Text ? '"' + value.text() + '"' : value.text());
            }
        }
        String list = String.join(", ", arguments).replaceAll("(, )+$", "");
        List<List<String>> result = function.call(passed).rows().stream()
                .map(row -> row.stream().map(Reference::shown).toList())
                .toList();
        return new Example("=" + NamedFunction.NAMESPACE + "." + function.name() + "(" + list + ")", columns, result);
    }

    private static String shown(Value cell) {
        return cell instanceof Value.Figure
                ? BigDecimal.valueOf(cell.number())
                        .round(SHOWN)
                        .stripTrailingZeros()
                        .toPlainString()
                : cell.text();
    }
}
