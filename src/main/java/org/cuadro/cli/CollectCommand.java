package org.cuadro.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cuadro.audit.Finding;
import org.cuadro.audit.Verdict;
import org.cuadro.data.Value;
import org.cuadro.files.Spreadsheets;
import org.cuadro.plan.EditionRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cuadro collect}. */
@Command(
        name = "collect",
        mixinStandardHelpOptions = true,
        description =
                "Tabulates returned workbooks: a row for each workbook and method, with the engine's results from its inputs, its warnings and its audit verdict. Exits with 1 if any has findings or cannot be read.",
        footer = {"%nExample:%n  cuadro collect returned --against sent -o results.xlsx"})
final class CollectCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private Returns returns = new Returns();

    @Option(names = "--format", paramLabel = "table|csv", description = "For standard output. Default: table.")
    private Printed format = Printed.TABLE;

    @Mixin
    private OutputOptions output = new OutputOptions();

    private enum Printed {
        TABLE,
        CSV
    }

    /** All that is kept of a method's sheet, so that memory hardly grows with the batch. */
    private record Line(
            String file,
            String place,
            String sheet,
            String method,
            String verdict,
            int findings,
            List<Verdict.Headline> results,
            String settings,
            String warnings) {}

    private record Outcome(FileReport report, List<Line> lines) {}

    CollectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        output.check(".xlsx", ".csv");
        List<Path> files =
                returns.files().stream().filter(file -> !isEarlierOutput(file)).toList();
        files.forEach(output::requireOtherThan);
        files.forEach(file -> returns.originalOf(file).ifPresent(output::requireOtherThan));
        List<Line> lines = new ArrayList<>();
        List<Integer> exits = new ArrayList<>();
        Progress.each(terminal, files.size(), 1, index -> read(files.get(index)), outcome -> {
            outcome.report().print(terminal);
            exits.add(outcome.report().exit());
            lines.addAll(outcome.lines());
        });
        if (FileReport.worst(exits) != Exit.REFUSED) {
            write(lines);
        }
        terminal.err()
                .println(Finding.say(
                        "collected",
                        exits.size() - Collections.frequency(exits, Exit.REFUSED),
                        exits.size(),
                        Collections.frequency(exits, Exit.FINDINGS)));
        return FileReport.worst(exits);
    }

    /** The table of an earlier run may lie among the returns. A return is never taken for it. */
    private boolean isEarlierOutput(Path file) {
        return output.isGiven()
                && file.toAbsolutePath()
                        .normalize()
                        .equals(output.path().toAbsolutePath().normalize())
                && Spreadsheets.open(file).getNames(EditionRecord.NAME).isEmpty();
    }

    private Outcome read(Path file) {
        List<Line> lines = new ArrayList<>();
        FileReport report = FileReport.of(file, path -> {
            Verdict verdict = returns.audit(path, Spreadsheets.open(path));
            for (Verdict.Sheet sheet : verdict.sheets()) {
                sheet.estimate()
                        .ifPresent(estimate -> lines.add(new Line(
                                path.toString(),
                                verdict.place(),
                                sheet.name(),
                                estimate.method().id(),
                                verdict.isClean() && estimate.blank() ? "empty" : verdict.word(),
                                verdict.findings().size(),
                                estimate.headlines(),
                                String.join(" ", estimate.settings()),
                                String.join(" ", estimate.warnings()))));
            }
            List<String> first = verdict.findings().stream()
                    .limit(1)
                    .map(finding -> TextTable.printable(Finding.say(
                                    verdict.findings().size() == 1 ? "verdict.finding" : "verdict.findings",
                                    path,
                                    verdict.findings().size())
                            + "; " + finding.place() + ": " + finding.meaning()))
                    .toList();
            return new FileReport("", first, verdict.isClean() ? Exit.DONE : Exit.FINDINGS);
        });
        return new Outcome(report, lines);
    }

    private void write(List<Line> lines) {
        List<String> keys = lines.stream()
                .flatMap(line -> line.results().stream())
                .map(Verdict.Headline::key)
                .distinct()
                .toList();
        boolean rounded = !output.isGiven() && format == Printed.TABLE;
        List<List<Value>> rows = new ArrayList<>();
        rows.add(Stream.of(
                        List.of("file", "place", "sheet", "method", "verdict", "findings"),
                        keys,
                        List.of("settings", "warnings"))
                .flatMap(List::stream)
                .map(Value::of)
                .toList());
        for (Line line : lines) {
            List<Value> row =
                    new ArrayList<>(Stream.of(line.file(), line.place(), line.sheet(), line.method(), line.verdict())
                            .map(Value::of)
                            .toList());
            row.add(Value.of(line.findings()));
            for (String key : keys) {
                row.add(line.results().stream()
                        .filter(result -> result.key().equals(key))
                        .findFirst()
                        .map(result ->
                                rounded ? Value.of(TextTable.shown(result.right(), result.decimals())) : result.right())
                        .orElse(Value.empty()));
            }
            row.addAll(List.of(Value.of(line.settings()), Value.of(line.warnings())));
            rows.add(row);
        }
        if (rounded) {
            TextTable table = new TextTable("lllll" + "r".repeat(keys.size() + 1) + "l");
            rows.forEach(row -> table.row(row.stream().map(Value::text).toList()));
            terminal.out().print(table);
            terminal.out().flush();
        } else {
            output.writeRows(terminal, "Returns", rows::forEach);
        }
    }
}
