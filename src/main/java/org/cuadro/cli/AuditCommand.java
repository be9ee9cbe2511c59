package org.cuadro.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.audit.MarkedCopy;
import org.cuadro.audit.Verdict;
import org.cuadro.files.Spreadsheets;
import org.cuadro.wording.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cuadro audit}. */
@Command(
        name = "audit",
        mixinStandardHelpOptions = true,
        description =
                "Checks every cell of returned workbooks against the template and the engine. Exits with 1 on a finding.",
        footer = {
            "%nExamples:",
            "  cuadro audit honduras.xlsx",
            "  cuadro audit returned/north.xlsx --against sent/north.xlsx -o marked.xlsx"
        })
final class AuditCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private Returns returns = new Returns();

    @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table.")
    private Format format = Format.TABLE;

    @Mixin
    private OutputOptions output = new OutputOptions();

    AuditCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Path> files = returns.files();
        if (output.isGiven() && files.size() > 1) {
            throw new Refusal("audit.one-marked");
        }
        output.requireOtherThan(files.get(0));
        returns.originalOf(files.get(0)).ifPresent(output::requireOtherThan);
        output.check(".xlsx", ".xlsm");
        List<Integer> exits = new ArrayList<>();
        Progress.each(terminal, files.size(), 1, index -> FileReport.of(files.get(index), this::audit), report -> {
            if (report.exit() != Exit.REFUSED) {
                terminal.out().print(before(FileReport.worst(exits) == Exit.REFUSED));
            }
            report.print(terminal);
            exits.add(report.exit());
        });
        terminal.out().print(format == Format.JSON && FileReport.worst(exits) != Exit.REFUSED ? "]\n" : "");
        return FileReport.worst(exits);
    }

    private String before(boolean first) {
        return switch (format) {
            case TABLE -> first ? "" : "\n";
            case CSV -> first ? VerdictReport.CSV_HEADER : "";
            case JSON -> first ? "[" : ",\n";
        };
    }

    private FileReport audit(Path file) {
        XSSFWorkbook workbook = Spreadsheets.open(file);
        Verdict verdict = returns.audit(file, workbook);
        if (output.isGiven()) {
            output.check(workbook.isMacroEnabled() ? ".xlsm" : ".xlsx");
            MarkedCopy.mark(workbook, verdict);
            output.write(workbook::write);
        }
        VerdictReport report = new VerdictReport(file.toString(), verdict);
        String text = switch (format) {
            case TABLE -> report.table();
            case CSV -> report.csv();
            case JSON -> report.json();
        };
        return new FileReport(text, List.of(), verdict.isClean() ? Exit.DONE : Exit.FINDINGS);
    }
}
