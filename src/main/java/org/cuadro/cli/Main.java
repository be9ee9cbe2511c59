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
import java.util.function.Predicate;
import org.cuadro.wording.Language;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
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
            CommandLine line = commandLine(terminal, command(arguments)::equals);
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

    /** The first argument that is no flag. */
    private static String command(String... arguments) {
        for (String argument : arguments) {
            if (!argument.startsWith("-")) {
                return argument;
            }
        }
        return "";
    }

    /** Reading a command's options takes time, so of one that is not called only the description is read. */
    static CommandLine commandLine(Terminal terminal, Predicate<String> isCalled) {
        CommandLine line = new CommandLine(new Main());
        boolean anyCalled = COMMANDS.stream().anyMatch(command -> isCalled.test(command.name()));
        for (Subcommand command : COMMANDS) {
            if (isCalled.test(command.name())) {
                CommandLine called = new CommandLine(command.create().apply(terminal));
                called.getCommandSpec().version("cuadro " + Version.NUMBER);
                line.addSubcommand(command.name(), called);
            } else if (!anyCalled) {
                CommandSpec listed = CommandSpec.create();
                listed.usageMessage()
                        .description(command.create()
                                .apply(terminal)
                                .getClass()
                                .getAnnotation(Command.class)
                                .description());
                line.addSubcommand(command.name(), listed);
            }
        }
        line.getCommandSpec().version("cuadro " + Version.NUMBER);
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(new Faults(terminal))
                .setExecutionExceptionHandler(new Faults(terminal));
    }

    /** A class, because lambdas of picocli's interfaces would keep those out of the class-data archive. */
    private record Faults(Terminal terminal) implements IParameterExceptionHandler, IExecutionExceptionHandler {
        @Override
        public int handleParseException(ParameterException fault, String[] arguments) {
            terminal.err().println("cuadro: " + fault.getMessage());
            UnmatchedArgumentException.printSuggestions(fault, terminal.err());
            terminal.err()
                    .println("See: " + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help");
            return Exit.REFUSED;
        }

        @Override
        public int handleExecutionException(Exception fault, CommandLine command, ParseResult parsed) throws Exception {
            if (fault instanceof Refusal refusal) {
                terminal.err().println("cuadro: " + refusal.in(Language.ENGLISH));
                return Exit.REFUSED;
            }
            throw fault;
        }
    }
}
