package org.cuadro.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.data.InputColumn;
import org.cuadro.data.Setting;
import org.cuadro.layout.Block;
import org.cuadro.layout.Item;
import org.cuadro.method.Method;
import org.cuadro.plan.Labels;
import org.cuadro.wording.Language;
import org.cuadro.wording.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cuadro methods}. */
@Command(
        name = "methods",
        mixinStandardHelpOptions = true,
        description = "Lists the methods, or shows one's inputs, settings, columns, functions and source.",
        footer = {"%nExample:%n  cuadro methods carrier"})
final class MethodsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "METHOD",
            completionCandidates = MethodIds.class,
            description = "A method's id.")
    private @Nullable String id;

    @Option(names = "--lang", paramLabel = "en|es", description = "Default: en.")
    private String code = "en";

    MethodsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Language language = Language.of(code);
        if (id == null) {
            TextTable list = new TextTable("l");
            Catalogue.ids().forEach(each -> list.row(each, Wording.text(each + ".title", language)));
            terminal.out().print(list);
        } else {
            describe(Catalogue.method(id), language);
        }
        return Exit.DONE;
    }

    private void describe(Method method, Language language) {
        PrintWriter out = terminal.out();
        Labels labels = new Labels(method.layout(), method.wording(), language);
        out.println(method.id() + "\n" + method.title(language) + "\n\n" + labels.text("source"));
        labels.list("note").forEach(note -> out.println("\n" + note));

        TextTable inputs = new TextTable("l");
        TextTable columns = new TextTable("l");
        for (Block<?> block : method.layout().blocks()) {
            for (Item<?> item : block.items(Item.Role.INPUT)) {
                boolean optional = method.shape().columns().stream()
                        .anyMatch(column ->
                                column.key().equals(item.key()) && column.presence() == InputColumn.Presence.OPTIONAL);
                inputs.row(
                        labels.number(item),
                        item.key(),
                        labels.name(item) + (optional ? " (" + Wording.text("command.optional", language) + ")" : ""));
            }
            block.items(Item.Role.OUTPUT)
                    .forEach(item ->
                            columns.row(labels.number(item), item.key(), labels.name(item), labels.derivation(item)));
        }
        TextTable settings = new TextTable("l");
        for (Setting<?> setting : method.defaults().declared()) {
            String allowed =
                    setting.choices().isEmpty() ? setting.limits().toString() : String.join("|", setting.choices());
            settings.row(
                    setting.name(),
                    labels.name(setting),
                    labels.fallback(setting),
                    setting.kind() == Setting.Kind.DATE ? "" : allowed);
        }
        TextTable results = new TextTable("l");
        method.layout()
                .singles()
                .items(Item.Role.OUTPUT)
                .forEach(item -> results.row(item.key(), labels.nameAndSymbol(item)));
        TextTable functions = new TextTable("l");
        method.functions()
                .forEach(function -> functions.row(function.signature()).row("    " + function.description(language)));
        section("inputs", inputs, language);
        section("settings-heading", settings, language);
        section("columns", columns, language);
        section("results", results, language);
        section("functions", functions, language);
    }

    private void section(String heading, TextTable table, Language language) {
        if (!table.toString().isEmpty()) {
            terminal.out()
                    .print("\n" + Wording.text("command." + heading, language) + "\n"
                            + table.toString().indent(2));
        }
    }
}
