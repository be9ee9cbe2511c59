package org.cuadro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The sh launcher, with stand-ins for java and mvn that record how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String JAVA = """
            #!/bin/sh
            for argument; do
                case $argument in -XX:SharedArchiveFile=*) archive=${argument#*=} ;; esac
            done
            case " $* " in
            " -version ") echo "openjdk version \\"$VERSION\\" 2025-04-15" >&2 ;;
            *Rehearsal*) echo noise; echo rehearse >>"$CALLS" ;;
            *-Xshare:dump*) echo noise >&2; echo classes >"$archive"; exit "$DUMP_EXIT" ;;
            *) printf '%s\\n' "$@" "LC_ALL=$LC_ALL"; cat; exit "$EXIT" ;;
            esac
            """;
    private static final String MAVEN = """
            #!/bin/sh
            echo "mvn $*" >>"$CALLS"
            echo building
            cat
            echo half >target/cuadro.jar
            sleep "$BUILD_SECONDS"
            exit "$BUILD_EXIT"
            """;
    private static final String BUILD = "mvn -q -B -Dquick -Dmaven.test.skip=true package";

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private Path home;
    private Path launcher;

    private record Run(int exit, List<String> out, String err) {}

    @BeforeEach
    void install() throws IOException {
        folder = folder.toRealPath();
        home = folder.resolve("my tools");
        launcher = script(home.resolve("cuadro"), Files.readString(Path.of("cuadro")));
        script(folder.resolve("jdk 17/bin/java"), JAVA);
        script(folder.resolve("bin/mvn"), MAVEN);
        environment.putAll(
                Map.of("VERSION", "17.0.15", "EXIT", "0", "DUMP_EXIT", "0", "BUILD_EXIT", "0", "BUILD_SECONDS", "0"));
        environment.put("CALLS", Files.createFile(folder.resolve("calls")).toString());
        environment.put("HOME", folder.toString());
        environment.put("JAVA_HOME", folder.resolve("jdk 17").toString());
        environment.put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    }

    private static Path script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
        return file;
    }

    private void beADistribution() throws IOException {
        Files.writeString(home.resolve("cuadro.jar"), "jar");
    }

    private void beACheckout() throws IOException {
        Files.createFile(home.resolve("pom.xml"));
        Files.createDirectories(home.resolve("src/main"));
    }

    private Process start(Path program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder.redirectInput(Files.writeString(Files.createTempFile(folder, "in", ""), "piped\n")
                        .toFile())
                .start();
    }

    private static Run finish(Process process) throws InterruptedException {
        List<String> out = process.inputReader().lines().toList();
        return new Run(
                process.waitFor(),
                out,
                String.join("\n", process.errorReader().lines().toList()));
    }

    private Run run(String... arguments) throws Exception {
        return finish(start(launcher, arguments));
    }

    private List<String> calls() throws IOException {
        return Files.readAllLines(folder.resolve("calls"));
    }

    private static List<String> archives(Run run) {
        return run.out().stream()
                .filter(line -> line.startsWith("-XX:SharedArchiveFile="))
                .toList();
    }

    @Test
    void aDistributionRunsThroughLinksAndPassesEverythingOn() throws Exception {
        beADistribution();
        Files.createSymbolicLink(folder.resolve("bin/first"), Path.of("../my tools/cuadro"));
        Path link = Files.createSymbolicLink(folder.resolve("second"), folder.resolve("bin/first"));
        environment.putAll(Map.of("EXIT", "1", "JAVA_OPTS", "-Xmx512m *"));
        Run run = finish(start(link, "eval", "A1 * 2", ""));
        assertThat(run.out())
                .containsSequence(
                        "-Xmx512m", "*", "-jar", home.resolve("cuadro.jar").toString(), "eval", "A1 * 2", "")
                .contains("piped")
                .doesNotContain("noise", "-Dcuadro.terminal=true");
        assertThat(run.out()).anyMatch(line -> line.matches("(?i)LC_ALL=.*utf-?8"));
        assertThat(run.err()).isEmpty();
        assertThat(run.exit()).isEqualTo(1);
        assertThat(calls()).doesNotContain(BUILD);
    }

    @Test
    void theArchiveIsMadeOnceAndAgainWhenDamagedOrForAnotherJar() throws Exception {
        beADistribution();
        List<String> first = archives(run());
        assertThat(archives(run())).isEqualTo(first).hasSize(1);
        assertThat(calls()).containsExactly("rehearse");
        assertThat(folder.resolve(".cache/cuadro").toFile().list()).allMatch(name -> name.endsWith(".jsa"));
        Path archive = Path.of(first.get(0).split("=", 2)[1]);
        Files.writeString(archive, "cut");
        run();
        assertThat(archive).hasContent("classes");
        Files.writeString(home.resolve("cuadro.jar"), "a newer jar");
        assertThat(archives(run())).hasSize(1).isNotEqualTo(first);
    }

    @Test
    void itRunsWithoutAnArchiveThatCannotBeMadeOrWritten() throws Exception {
        beADistribution();
        environment.put("DUMP_EXIT", "1");
        List<Run> runs = new ArrayList<>(List.of(run(), run()));
        environment.put("XDG_CACHE_HOME", folder.resolve("calls/not a folder").toString());
        runs.add(run());
        assertThat(runs).allSatisfy(run -> {
            assertThat(archives(run)).isEmpty();
            assertThat(run.out()).contains("-jar");
            assertThat(run.err()).isEmpty();
        });
        assertThat(calls()).containsExactly("rehearse");
    }

    @Test
    void aCollectorChosenByTheUserIsTheOnlyOne() throws Exception {
        beADistribution();
        assertThat(run().out()).contains("-XX:+UseSerialGC");
        environment.put("JAVA_OPTS", "-XX:+UseG1GC");
        assertThat(run().out()).contains("-XX:+UseG1GC").doesNotContain("-XX:+UseSerialGC");
    }

    @Test
    void aMissingJarOrAnOldOrMissingJavaIsNamed() throws Exception {
        assertThat(run().err()).contains("cuadro.jar is missing");
        beADistribution();
        for (String version : List.of("1.8.0_402", "11.0.2")) {
            environment.put("VERSION", version);
            assertThat(run()).matches(run -> run.exit() == 2 && run.err().contains("not Java 17"));
        }
        environment.put("JAVA_HOME", folder.toString());
        assertThat(run().err()).contains("JAVA_HOME", "Java 17");
    }

    @Test
    void aCheckoutIsBuiltOnlyWhenItsJarIsMissingOrOld() throws Exception {
        beACheckout();
        Run first = run();
        assertThat(first.err()).contains("building");
        assertThat(first.out())
                .contains(home.resolve("target/cuadro.jar").toString(), "piped")
                .doesNotContain("building");
        assertThat(run().err()).isEmpty();
        assertThat(calls()).containsExactly(BUILD, "rehearse");
        Files.setLastModifiedTime(home.resolve("target/cuadro.jar"), FileTime.from(Instant.EPOCH));
        run();
        assertThat(calls()).containsExactly(BUILD, "rehearse", BUILD, "rehearse");
    }

    @Test
    void theJarOfAFailedBuildIsNeverRun() throws Exception {
        beACheckout();
        environment.put("BUILD_EXIT", "1");
        assertThat(List.of(run(), run()))
                .allMatch(run -> run.exit() == 2 && run.out().isEmpty());
        assertThat(calls()).containsExactly(BUILD, BUILD);
    }

    @Test
    void twoLaunchersBuildOnceEvenAfterOneWasKilled() throws Exception {
        beACheckout();
        Process gone = new ProcessBuilder("true").start();
        gone.waitFor();
        Files.createSymbolicLink(
                Files.createDirectories(home.resolve("target")).resolve("build.lock"),
                Path.of(Long.toString(gone.pid())));
        environment.put("BUILD_SECONDS", "1");
        Process one = start(launcher);
        Process other = start(launcher);
        assertThat(List.of(finish(one), finish(other))).allMatch(run -> run.exit() == 0);
        assertThat(calls()).containsOnlyOnce(BUILD);
    }
}
