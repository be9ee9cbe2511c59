package org.cuadro.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.files.SafeFiles;
import org.cuadro.method.Method;
import org.cuadro.plan.Edition;
import org.cuadro.plan.EditionRecord;
import org.cuadro.wording.Language;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.Assembly;
import org.cuadro.workbook.Book;
import org.cuadro.workbook.Draft;
import org.cuadro.workbook.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cuadro new}. */
@Command(
        name = "new",
        mixinStandardHelpOptions = true,
        description = "Writes a workbook for one or more methods, blank or filled, and prints its results.",
        footer = {
            "%nExamples:",
            "  cuadro new brass-growth-balance --example -o honduras.xlsx",
            "  cuadro new carrier bourgeois-pichat --data women.csv -o both.xlsx",
            "  cuadro new brass-growth-balance --data census.csv --by region -o regions"
        })
final class NewCommand implements Callable<Integer> {
    /** The most characters of an office's name or note: a row can show no more. */
    private static final int LONGEST_TEXT = 4000;

    private enum Formulas {
        PLAIN,
        FUNCTIONS
    }

    private enum Host {
        EXCEL,
        LIBREOFFICE
    }

    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "METHOD",
            completionCandidates = MethodIds.class,
            description = "One sheet each; a method may appear twice.")
    private List<String> ids = new ArrayList<>();

    @Mixin
    private DraftOptions filling = new DraftOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Option(names = "--lang", paramLabel = "en|es", description = "The workbook's language. Default: en.")
    private String code = "en";

    @Option(names = "--office", paramLabel = "NAME", description = "The office's name, for the sheets.")
    private String office = "";

    @Option(names = "--note", paramLabel = "TEXT", description = "Its instructions, for the sheets.")
    private String note = "";

    @Option(
            names = "--formulas",
            paramLabel = "plain|functions",
            description = "With functions, results call the add-in.")
    private Formulas formulas = Formulas.PLAIN;

    @Option(names = "--host", paramLabel = "excel|libreoffice", description = "Whose add-in they call. Default: excel.")
    private Host host = Host.EXCEL;

    NewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Method> methods = ids.stream().map(Catalogue::method).toList();
        if (methods.size() > EditionRecord.MOST_SHEETS) {
            throw new Refusal("command.too-many-sheets", methods.size(), EditionRecord.MOST_SHEETS);
        } else if (Math.max(office.length(), note.length()) > LONGEST_TEXT) {
            throw new Refusal("command.text-too-long", LONGEST_TEXT);
        }
        Path target = output.path();
        if (filling.by.isEmpty()) {
            output.check(".xlsx");
        }
        boolean mayBePartial = methods.size() > 1 || !filling.by.isEmpty() || !office.isEmpty() || !note.isEmpty();
        Drafts drafts = new Drafts(terminal, filling, input.toOptions(), methods, Language.of(code), mayBePartial);
        if (!filling.by.isEmpty()) {
            return writeRegions(drafts, target);
        }
        drafts.files().forEach(output::requireOtherThan);
        Book book = assemble(drafts.of(List.of()), "");
        output.write(book::writeTo);
        if (filling.example
                || !filling.data.isEmpty()
                || (methods.size() == 1 && methods.get(0).shape().columns().isEmpty())) {
            FileReport.results(target.toString(), Results.of(book.workbook()), Language.of(code))
                    .print(terminal);
        }
        terminal.out().println(Message.of("command.wrote", target).in(Language.of(code)));
        return Exit.DONE;
    }

    private int writeRegions(Drafts drafts, Path folder) {
        List<List<String>> regions = drafts.regions();
        List<Path> files = FileNames.of(regions).stream().map(folder::resolve).toList();
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new Refusal("command.not-a-folder", folder);
        } else if (Files.exists(folder)) {
            files.forEach(file -> SafeFiles.requireWritable(file, output.force));
        }
        return FileReport.printEach(terminal, files, file -> {
            List<String> region = regions.get(files.indexOf(file));
            Book book = assemble(drafts.of(region), String.join(", ", region));
            try {
                Files.createDirectories(folder);
            } catch (IOException e) {
                throw new Refusal("command.not-a-folder", folder);
            }
            SafeFiles.write(file, output.force, book::writeTo);
            return new FileReport(Message.of("command.wrote", file).in(Language.of(code)) + "\n", List.of(), Exit.DONE);
        });
    }

    private Book assemble(List<Draft> drafts, String place) {
        Edition.Calls calls = host == Host.EXCEL ? Edition.Calls.EXCEL : Edition.Calls.LIBREOFFICE;
        return Assembly.of(
                drafts,
                new Edition(
                        List.of(),
                        Language.of(code),
                        formulas == Formulas.PLAIN ? Edition.Calls.PLAIN : calls,
                        office,
                        note,
                        place));
    }
}
