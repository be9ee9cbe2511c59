package org.cuadro.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.cuadro.audit.Explanation;
import org.cuadro.files.Spreadsheets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code cuadro explain}. */
@Command(
        name = "explain",
        mixinStandardHelpOptions = true,
        description = "Shows how a cell of a workbook is derived, back to the inputs.",
        footer = {
            "%nExamples:",
            "  cuadro explain honduras.xlsx correction_factor",
            "  cuadro explain honduras.xlsx 'y[20-24]'",
            "  cuadro explain both.xlsx 'Carrier!G31'"
        })
final class ExplainCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = "One of Cuadro's workbooks.")
    private Path file = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "CELL",
            description = "An address, a key or key[row]; after SHEET! or METHOD! if several sheets have it.")
    private String cell = "";

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return FileReport.printEach(
                terminal,
                List.of(file),
                path -> new FileReport(
                        Explanation.of(Spreadsheets.open(path), cell)
                                .lines()
                                .map(line -> TextTable.printable(line) + "\n")
                                .collect(Collectors.joining()),
                        List.of(),
                        Exit.DONE));
    }
}
