package org.cuadro.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cuadro.files.Csv;
import org.cuadro.input.Source;
import org.cuadro.wording.Language;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.FormulaSheet;
import org.cuadro.workbook.Recalculator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cuadro eval}. */
@Command(
        name = "eval",
        mixinStandardHelpOptions = true,
        description = "Evaluates one spreadsheet formula, and prints its value or its array as CSV rows.",
        footer = {
            "%nExamples:",
            "  cuadro eval 'BRASS_R(A2:A18,B2:B18,C2:C18)' --data honduras.csv",
            "  cuadro eval '=WALD_FIT({2;4;7;8},{1;2;3;4})'"
        })
final class EvalCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FORMULA",
            description = "In English, with commas. The leading = is needed only before a minus sign.")
    private String formula = "";

    @Option(
            names = "--data",
            paramLabel = "FILE",
            description = "A table or workbook whose cells the formula reads; - is standard input.")
    private @Nullable String data;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet. By default, the first.")
    private @Nullable String sheet;

    @Option(
            names = "--decimal",
            paramLabel = "comma|point",
            description = "The table's decimal mark. By default its numbers decide.")
    private @Nullable String decimal;

    EvalCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        FormulaSheet cells = cells();
        cells.notes().forEach(note -> tell(note.in(Language.ENGLISH)));
        Recalculator.Answer answer;
        try {
            answer = cells.evaluate(formula);
        } catch (Refusal refusal) {
            throw data == null ? refusal : refusal.at(data);
        }
        answer.values().rows().forEach(row -> terminal.out().println(Csv.row(row)));
        terminal.out().flush();
        answer.notes().forEach(note -> tell(note.in(Language.ENGLISH)));
        answer.error().ifPresent(reason -> tell(reason.in(Language.ENGLISH)));
        return answer.error().isPresent() ? Exit.REFUSED : Exit.DONE;
    }

    private FormulaSheet cells() {
        if (data == null) {
            if (sheet != null || decimal != null) {
                throw new Refusal("recalc.needs-data", sheet != null ? "--sheet" : "--decimal");
            }
            return FormulaSheet.empty();
        }
        InputOptions options = new InputOptions();
        options.sheet = sheet;
        options.decimal = decimal;
        Source source = data.equals("-") ? Source.of("standard input", terminal.in()) : Source.of(Path.of(data));
        return FormulaSheet.read(source, options.toOptions());
    }

    private void tell(String sentence) {
        terminal.err().println("cuadro: " + sentence);
    }
}
