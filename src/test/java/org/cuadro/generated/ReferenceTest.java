package org.cuadro.generated;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.catalogue.PublishedCase;
import org.cuadro.data.InputColumn;
import org.cuadro.data.Setting;
import org.cuadro.data.Value;
import org.cuadro.function.NamedFunction;
import org.cuadro.layout.Block;
import org.cuadro.layout.Item;
import org.cuadro.method.Method;
import org.cuadro.plan.Labels;
import org.cuadro.wording.Language;
import org.cuadro.wording.Numbers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference pages, and the table of methods in the README, are current. */
@Tag("generated")
class ReferenceTest {
    private static final Language ENGLISH = Language.ENGLISH;
    private static final String NOTICE =
            "<!-- Generated from the declarations. To change it, see docs/development.md. -->\n";
    private static final List<String> STATUSES = List.of("match", "misprint", "by-eye", "convention", "unexplained");

    @ParameterizedTest
    @MethodSource("org.cuadro.catalogue.PublishedCase#methods")
    void aPageForEachMethod(Method method) throws IOException {
        Labels labels = new Labels(method.layout(), method.wording(), ENGLISH);
        StringBuilder page = new StringBuilder(NOTICE + "# " + text(method.title(ENGLISH)) + "\n\n");
        page.append(
                "Id `%1$s`. Template in [English](../../templates/en/%1$s.xlsx) and [Spanish](../../templates/es/%1$s.xlsx).\n\n"
                        .formatted(method.id()));
        page.append("Source: " + text(labels.text("source")) + "\n\n## Assumptions and reading\n\n");
        labels.list("note").forEach(note -> page.append(text(note)).append("\n\n"));
        List<List<String>> inputs = new ArrayList<>();
        List<List<String>> columns = new ArrayList<>();
        for (Block<?> block : method.layout().blocks()) {
            block.items(Item.Role.INPUT)
                    .forEach(item -> inputs.add(List.of(
                            labels.number(item),
                            code(item.key()),
                            text(labels.nameAndSymbol(item)) + (isOptional(method, item) ? " (optional)" : ""))));
            block.items(Item.Role.OUTPUT)
                    .forEach(item -> columns.add(List.of(
                            labels.number(item),
                            code(item.key()),
                            text(labels.nameAndSymbol(item)),
                            text(labels.derivation(item)))));
        }
        page.append(
                inputs.isEmpty()
                        ? ""
                        : "## Input\n\n" + text(labels.text("enter")) + "\n\n" + table("no.|key|meaning", inputs));
        page.append(section(
                "Settings",
                "name|meaning|default|values",
                method.defaults().declared().stream()
                        .map(setting -> List.of(
                                code(setting.name()),
                                text(labels.name(setting))
                                        + (setting.use() == Setting.Use.ENGINE_ONLY ? " (not on the sheet)" : ""),
                                text(labels.fallback(setting)),
                                values(setting)))
                        .toList()));
        page.append(section("Columns", "no.|key|meaning|derivation", columns));
        page.append(section(
                "Results",
                "key|meaning",
                method.layout().singles().items(Item.Role.OUTPUT).stream()
                        .map(item -> List.of(code(item.key()), text(labels.nameAndSymbol(item))))
                        .toList()));
        page.append(section(
                "Taken from other sheets",
                "input|figure|methods",
                method.links().stream()
                        .map(link ->
                                List.of(code(link.target()), code(link.figure()), String.join(", ", link.sources())))
                        .toList()));
        page.append(section(
                "Functions",
                "function|gives",
                method.functions().stream()
                        .map(function -> List.of(
                                "[" + code(function.name()) + "](../functions.md#"
                                        + function.name().toLowerCase(Locale.ROOT) + ")",
                                text(function.description(ENGLISH))))
                        .toList()));
        String results = method.run(method.exampleTable(), method.exampleSettings()).results().stream()
                .filter(result -> method.headlines().contains(result.item().key())
                        && !result.value().isEmpty())
                .map(result -> code(result.item().key()) + " "
                        + (result.value() instanceof Value.Figure
                                        && result.item().decimals() >= 0
                                ? Numbers.fixed(
                                        result.value().number(), result.item().decimals())
                                : result.value().text()))
                .collect(Collectors.joining(", "));
        page.append("## Example\n\n" + text(labels.text("example")) + "\n\n    cuadro run " + method.id()
                + " --example\n\n" + (results.isEmpty() ? "" : "It gives " + results + ".\n\n"));
        page.append(
                labels.list("erratum").isEmpty()
                        ? ""
                        : "## Errata\n\n"
                                + labels.list("erratum").stream()
                                        .map(line -> "- " + text(line) + "\n")
                                        .collect(Collectors.joining())
                                + "\n");
        page.append(section(
                "Agreement with the sources",
                "case|" + String.join("|", STATUSES),
                PublishedCase.of(method).stream()
                        .filter(known -> !known.printed().isEmpty())
                        .map(known -> counts(known.name(), known.printed()))
                        .toList()));
        Generated.assertCurrent(
                Path.of("docs/methods", method.id() + ".md"), page.toString().stripTrailing() + "\n");
    }

    @Test
    void thePageOfFunctions() throws IOException {
        StringBuilder page = new StringBuilder(NOTICE + """
                # Spreadsheet functions

                In Excel and LibreOffice, with the [add-in](add-ins.md), write `CUADRO.` before the name. `cuadro eval` and `cuadro recalc`
                take it [with or without](functions-in-workbooks.md). Arguments in brackets may be left out, and then take the method's default.

                """);
        for (Method method : Catalogue.methods()) {
            page.append(
                    method.functions().isEmpty()
                            ? ""
                            : "## [" + text(method.title(ENGLISH)) + "](methods/" + method.id() + ".md)\n\n");
            for (NamedFunction function : method.functions()) {
                page.append("### " + function.name() + "\n\n" + code(function.signature()) + "\n\n"
                        + text(function.description(ENGLISH)) + "\n\n");
                page.append(table(
                        "argument|meaning",
                        function.parameters().stream()
                                .map(parameter ->
                                        List.of(code(parameter.name()), text(function.description(parameter, ENGLISH))))
                                .toList()));
            }
        }
        Generated.assertCurrent(Path.of("docs/functions.md"), page.toString().stripTrailing() + "\n");
    }

    @Test
    void theTableOfMethods() throws IOException {
        assertTable(
                Path.of("README.md"),
                table(
                        "you have|method|templates",
                        Catalogue.methods().stream()
                                .map(method -> List.of(
                                        text(method.wording().get("needs", ENGLISH)),
                                        "[`%1$s`](docs/methods/%1$s.md)".formatted(method.id()),
                                        "[en](templates/en/%1$s.xlsx) [es](templates/es/%1$s.xlsx)"
                                                .formatted(method.id())))
                                .toList()));
    }

    @Test
    void theTableOfAgreement() throws IOException {
        List<List<String>> rows = new ArrayList<>();
        List<PublishedCase.Printed> all = new ArrayList<>();
        for (Method method : Catalogue.methods()) {
            List<PublishedCase.Printed> printed = PublishedCase.of(method).stream()
                    .flatMap(known -> known.printed().stream())
                    .toList();
            all.addAll(printed);
            rows.add(counts("[`%1$s`](methods/%1$s.md)".formatted(method.id()), printed));
            rows.get(rows.size() - 1)
                    .add(1, text(method.wording().get("source", ENGLISH).replaceFirst("(?<=\\d{4}\\)|D/27).*", "")));
        }
        rows.add(counts("all", all));
        rows.get(rows.size() - 1).add(1, "");
        assertTable(Path.of("docs/agreement.md"), table("method|first source|" + String.join("|", STATUSES), rows));
    }

    private static void assertTable(Path page, String table) throws IOException {
        String text = Files.readString(page);
        Generated.assertCurrent(
                page,
                text.substring(0, text.indexOf("<!-- generated -->")) + "<!-- generated -->\n" + table
                        + text.substring(text.indexOf("<!-- end -->")));
    }

    private static List<String> counts(String name, List<PublishedCase.Printed> printed) {
        List<String> row = new ArrayList<>(List.of(name));
        STATUSES.forEach(status -> row.add(Long.toString(printed.stream()
                .filter(figure -> figure.status().equals(status))
                .count())));
        return row;
    }

    private static boolean isOptional(Method method, Item<?> item) {
        return method.shape().columns().stream()
                .anyMatch(column ->
                        column.key().equals(item.key()) && column.presence() == InputColumn.Presence.OPTIONAL);
    }

    private static String values(Setting<?> setting) {
        if (setting.kind() == Setting.Kind.DATE) {
            return "a decimal year or a date";
        }
        return setting.choices().isEmpty()
                ? text(setting.limits().toString())
                : setting.choices().stream().map(ReferenceTest::code).collect(Collectors.joining(", "));
    }

    private static String section(String heading, String header, List<List<String>> rows) {
        return rows.isEmpty() ? "" : "## " + heading + "\n\n" + table(header, rows);
    }

    private static String table(String header, List<List<String>> rows) {
        return "| " + header.replace("|", " | ") + " |\n" + "|---".repeat(header.split("\\|").length) + "|\n"
                + rows.stream()
                        .map(row -> "| " + String.join(" | ", row) + " |\n")
                        .collect(Collectors.joining()) + "\n";
    }

    private static String code(String name) {
        return "`" + name + "`";
    }

    private static String text(String words) {
        return words.replaceAll("[|*<]", "\\\\$0");
    }
}
