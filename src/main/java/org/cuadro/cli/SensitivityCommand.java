package org.cuadro.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.data.Limits;
import org.cuadro.data.TypedValues;
import org.cuadro.demography.FitRange;
import org.cuadro.method.Method;
import org.cuadro.method.Spread;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.SpreadWorkbook;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cuadro sensitivity}. */
@Command(
        name = "sensitivity",
        mixinStandardHelpOptions = true,
        description = "Shows how a method's estimates move with the ages and the line chosen.",
        footer = {"%nExample:%n  cuadro sensitivity brass-growth-balance women.csv -o trials.xlsx"})
final class SensitivityCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private TableOptions options = new TableOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Option(
            names = "--ages",
            paramLabel = "FROM-TO",
            description = "The lower bounds to choose among. Default: the method's own.")
    private @Nullable String ages;

    @Option(
            names = "--min-groups",
            paramLabel = "N",
            description = "The fewest groups in a trial. Default: half of them.")
    private @Nullable Integer fewest;

    SensitivityCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Method method = Catalogue.method(options.method);
        if (method.sensitivity().isEmpty()) {
            List<String> offered = Catalogue.methods().stream()
                    .filter(any -> any.sensitivity().isPresent())
                    .map(Method::id)
                    .toList();
            throw new Refusal("command.no-sensitivity", method.id(), String.join(", ", offered));
        }
        Optional<FitRange> range = Optional.ofNullable(ages).map(SensitivityCommand::range);
        OptionalInt groups = fewest == null
                ? OptionalInt.empty()
                : OptionalInt.of((int) Limits.atLeast(1).require("--min-groups", fewest));
        output.checkReport();
        options.files.forEach(output::requireOtherThan);
        Areas areas = new Areas(
                terminal,
                options,
                input.toOptions(),
                method,
                (table, settings) ->
                        new SpreadReport(method, settings, Spread.of(method, table, settings, range, groups)));
        String caution = SpreadReport.caution(method, options.language());
        if (output.endsWith(".xlsx") && !(areas.isBatch() && options.resultsOnly)) {
            writeGrids(method, areas, caution);
        } else {
            new ReportPrinter(terminal, options, output, method, areas).print(caution);
        }
        return areas.exit();
    }

    private void writeGrids(Method method, Areas areas, String caution) {
        List<SpreadWorkbook.Part> parts = new ArrayList<>();
        areas.each(area -> area, area -> {
            String name = Areas.name(areas.headers(), area.values());
            parts.add(new SpreadWorkbook.Part(name, ((SpreadReport) area.report()).spread()));
            terminal.out()
                    .println((name.isEmpty() ? "" : "== " + name + "\n")
                            + area.report().text(true, options.language()));
        });
        terminal.out().println(caution);
        output.write(stream -> SpreadWorkbook.write(stream, method, parts, caution, options.language()));
    }

    private static FitRange range(String typed) {
        int dash = typed.indexOf('-', 1);
        if (dash < 0) {
            throw new Refusal("command.not-a-range", typed);
        }
        FitRange range = new FitRange(
                TypedValues.number("--ages", typed.substring(0, dash).trim()),
                TypedValues.number("--ages", typed.substring(dash + 1).trim()));
        if (range.from() > range.to()) {
            throw new Refusal("command.not-a-range", typed);
        }
        return range;
    }
}
