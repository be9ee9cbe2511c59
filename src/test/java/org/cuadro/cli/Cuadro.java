package org.cuadro.cli;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One run of the command line, in this process. */
public record Cuadro(int exit, String out, String err) {
    public static Cuadro run(Object... arguments) {
        return runWithInput("", arguments);
    }

    public static Cuadro runWithInput(String input, Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        var in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        int exit = Main.run(
                new Terminal(in, new PrintWriter(out), new PrintWriter(err), false),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cuadro(exit, out.toString(), err.toString());
    }
}
