package org.cuadro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The programs outside Java that some tests use. Without one such a test is skipped, except in CI, where it fails. */
public final class Tools {
    private Tools() {}

    /** What a program printed, on both streams, and its exit code. */
    public record Output(int exit, String text) {}

    /** The program's path. */
    public static Path require(String program) {
        var found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
        need(found.isPresent(), program + " is not installed");
        return found.orElseThrow();
    }

    /** Skips the test unless something that it needs is there; with {@code -Dcuadro.skipNothing} fails instead. */
    public static void need(boolean there, String otherwise) {
        if (Boolean.getBoolean("cuadro.skipNothing")) {
            assertThat(there).as(otherwise).isTrue();
        }
        assumeTrue(there, otherwise);
    }

    public static Output run(Map<String, String> environment, List<?> command)
            throws IOException, InterruptedException {
        Path log = Files.createTempFile("cuadro-test", ".log");
        try {
            var builder =
                    new ProcessBuilder(command.stream().map(String::valueOf).toList());
            builder.environment().putAll(environment);
            Process process = builder.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (!process.waitFor(20, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError("Did not end: " + command);
            }
            return new Output(process.exitValue(), Files.readString(log));
        } finally {
            Files.delete(log);
        }
    }
}
