package org.cuadro.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cuadro.audit.Upgrade;
import org.cuadro.files.Spreadsheets;
import org.cuadro.wording.Language;
import org.cuadro.wording.Message;
import org.cuadro.workbook.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code cuadro upgrade}. */
@Command(
        name = "upgrade",
        mixinStandardHelpOptions = true,
        description =
                "Moves a workbook's inputs, settings and notes into today's template, which also mends an altered one. The source is never changed.",
        footer = {"%nExample:%n  cuadro upgrade north.xlsx -o north-mended.xlsx"})
final class UpgradeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "One of Cuadro's workbooks.")
    private Path file = Path.of("");

    @Mixin
    private OutputOptions output = new OutputOptions();

    UpgradeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Path target = output.path();
        output.requireOtherThan(file);
        output.check(".xlsx");
        return FileReport.printEach(terminal, List.of(file), path -> {
            Upgrade upgrade = Upgrade.of(Spreadsheets.open(path));
            List<String> err = new ArrayList<>();
            upgrade.mended()
                    .forEach(finding -> err.add("mended: " + (finding.place() + " " + finding.key()).trim() + ": "
                            + finding.meaning() + "; it had " + finding.found()));
            upgrade.left().forEach(left -> err.add("not carried over: " + left));
            output.write(upgrade.book()::writeTo);
            FileReport results = FileReport.results(
                    target.toString(), Results.of(upgrade.book().workbook()), Language.ENGLISH);
            err.addAll(results.err());
            return new FileReport(
                    results.out() + Message.of("command.wrote", target).in(Language.ENGLISH) + "\n",
                    err.stream().map(TextTable::printable).toList(),
                    Exit.DONE);
        });
    }
}
