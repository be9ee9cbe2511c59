package org.cuadro.cli;

import java.util.concurrent.Callable;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.method.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code cuadro run}. */
@Command(
        name = "run",
        mixinStandardHelpOptions = true,
        description = "Calculates a method from a table, and prints the paper's table and the results.",
        footer = {
            "%nExamples:",
            "  cuadro run carrier deaths.csv --set growth-rate=0.033",
            "  cuadro run brass-growth-balance all.csv --by area --results-only -o all.xlsx"
        })
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private TableOptions options = new TableOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Method method = Catalogue.method(options.method);
        output.checkReport();
        options.files.forEach(output::requireOtherThan);
        Areas areas = new Areas(
                terminal,
                options,
                input.toOptions(),
                method,
                (table, settings) -> new RunReport(method, table, settings, method.run(table, settings)));
        new ReportPrinter(terminal, options, output, method, areas).print("");
        return areas.exit();
    }
}
