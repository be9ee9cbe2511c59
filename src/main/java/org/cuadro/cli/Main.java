package org.cuadro.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.cuadro.wording.Language;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code cuadro} command. */
@Command(
        name = "cuadro",
        mixinStandardHelpOptions = true,
        description = "Indirect demographic estimation: workbooks, spreadsheet functions and a command line.",
        footer = {"%nExample:%n  cuadro new brass-growth-balance --example -o honduras.xlsx"})
public final class Main {
    private record Subcommand(String name, Function<Terminal, Callable<Integer>> create) {}

    private static final List<Subcommand> COMMANDS = List.of(
            new Subcommand("methods", MethodsCommand::new),
            new Subcommand("new", NewCommand::new),
            new Subcommand("run", RunCommand::new),
            new Subcommand("sensitivity", SensitivityCommand::new),
            new Subcommand("recalc", RecalcCommand::new),
            new Subcommand("eval", EvalCommand::new),
            new Subcommand("audit", AuditCommand::new),
            new Subcommand("explain", ExplainCommand::new),
            new Subcommand("collect", CollectCommand::new),
            new Subcommand("upgrade", UpgradeCommand::new),
            new Subcommand("addin", AddinCommand::new),
            new Subcommand("completion", CompletionCommand::new));

    private Main() {}

    public static void main(String[] arguments) {
        configureRuntime();
        PrintWriter out = new PrintWriter(new BufferedWriter(utf8(FileDescriptor.out), 1 << 16));
        PrintWriter err = new PrintWriter(utf8(FileDescriptor.err), true);
        System.exit(run(new Terminal(System.in, out, err, Boolean.getBoolean("cuadro.terminal")), arguments));
    }

    /** Makes figures independent of the locale, silences POI's log, and spares picocli some searches. */
    static void configureRuntime() {
        Locale.setDefault(Locale.ROOT);
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.setProperty("log4j2.simplelogLevel", "OFF");
        // Looking for these classes would open every jar, and slow every start.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    }

    private static OutputStreamWriter utf8(FileDescriptor stream) {
        return new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8);
    }

    /** Runs one command line and returns its exit code. */
    static int run(Terminal terminal, String... arguments) {
        try {
            CommandLine line = commandLine(terminal, arguments.length == 0 ? "" : arguments[0]);
            if (arguments.length == 0) {
                line.usage(terminal.err());
                return Exit.REFUSED;
            }
            return line.execute(arguments);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    /** Reading a command's annotations takes time, so only the one that is called is set up; otherwise all are. */
    static CommandLine commandLine(Terminal terminal, String called) {
        CommandLine line = new CommandLine(new Main());
        boolean known = COMMANDS.stream().anyMatch(command -> command.name().equals(called));
        for (Subcommand command : COMMANDS) {
            if (!known || command.name().equals(called)) {
                line.addSubcommand(command.name(), command.create().apply(terminal));
                line.getSubcommands()
                        .values()
                        .forEach(added -> added.getCommandSpec().version("cuadro " + Version.NUMBER));
            }
        }
        line.getCommandSpec().version("cuadro " + Version.NUMBER);
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, arguments) -> misuse(terminal, fault))
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    if (fault instanceof Refusal refusal) {
                        terminal.err().println("cuadro: " + refusal.in(Language.ENGLISH));
                        return Exit.REFUSED;
                    }
                    throw fault;
                });
    }

    private static int misuse(Terminal terminal, ParameterException fault) {
        terminal.err().println("cuadro: " + fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, terminal.err());
        terminal.err().println("See: " + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return Exit.REFUSED;
    }
}
