package org.cuadro.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.cuadro.Tools;
import org.cuadro.wording.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SafeFilesTest {
    private static final SafeFiles.Content NEW = out -> out.write("new".getBytes(UTF_8));

    @TempDir
    Path folder;

    private Path old;

    @BeforeEach
    void writeOldFile() throws IOException {
        old = Files.writeString(folder.resolve("old.txt"), "old");
    }

    private void assertOnlyTheOldFileIsThere() {
        assertThat(folder.toFile().list()).containsExactly("old.txt");
        assertThat(old).hasContent("old");
    }

    @Test
    void anExistingFileIsReplacedOnlyOnRequest() {
        assertThatThrownBy(() -> SafeFiles.write(old, false, NEW))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("old.txt", "--force");
        assertOnlyTheOldFileIsThere();
        SafeFiles.write(old, true, NEW);
        assertThat(old).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("old.txt");
    }

    @Test
    void aFileThatAppearsDuringTheWriteIsNotReplaced() {
        Path file = folder.resolve("late.txt");
        assertThatThrownBy(() -> SafeFiles.write(file, false, out -> Files.writeString(file, "theirs")))
                .hasMessageContaining("--force");
        assertThat(file).hasContent("theirs");
    }

    @Test
    void aFolderOrAMissingFolderIsRefusedBeforeAnyWork() {
        assertThatThrownBy(() -> SafeFiles.requireWritable(folder, true)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> SafeFiles.requireWritable(folder.resolve("none/a.txt"), true))
                .hasMessageContaining("there is no folder");
    }

    @Test
    void aFailedWriteLeavesTheOldFile() {
        assertThatThrownBy(() -> SafeFiles.write(old, true, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("old.txt", "No space left on device");
        assertThatThrownBy(() -> SafeFiles.write(old, true, out -> {
                    throw new IllegalStateException("a fault");
                }))
                .hasMessage("a fault");
        assertOnlyTheOldFileIsThere();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFullDiskIsNoticedEvenThroughAPrintWriter() throws Exception {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 16; exec \"$@\"", "sh"));
        command.addAll(Jvm.command("64m", Writer.class, old, "finish"));
        assertThat(Tools.run(Map.of(), command).text()).contains("old.txt could not be written");
        assertOnlyTheOldFileIsThere();
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM"})
    @DisabledOnOs(OS.WINDOWS)
    void aSignalLeavesTheOldFileAndNoOther(String signal) throws Exception {
        // A build in the background passes on its own deafness to SIGINT, which only this option of env undoes.
        List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
        Tools.need(
                Tools.run(Map.of(), List.of("env", "--default-signal=INT", "true"))
                                .exit()
                        == 0,
                "env cannot reset signals");
        command.addAll(Jvm.command("64m", Writer.class, old, "wait"));
        Process writer = new ProcessBuilder(command).start();
        try {
            assertThat(writer.inputReader().readLine()).isEqualTo("writing");
            assertThat(folder.toFile().list()).hasSize(2);
            Tools.run(Map.of(), List.of("sh", "-c", "kill -" + signal + " " + writer.pid()));
            assertThat(writer.waitFor()).isGreaterThan(128);
        } finally {
            writer.destroyForcibly();
        }
        assertOnlyTheOldFileIsThere();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anOldFileKeepsItsPermissionsAndANewOneGetsTheUsual() throws IOException {
        Path fresh = folder.resolve("new.txt");
        SafeFiles.write(fresh, false, NEW);
        assertThat(Files.getPosixFilePermissions(fresh)).isEqualTo(Files.getPosixFilePermissions(old));
        Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-rw----"));
        SafeFiles.write(old, true, NEW);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
                .isEqualTo("rw-rw----");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSymbolicLinkIsWrittenThroughAndALoopIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("old.txt"));
        Path dangling = Files.createSymbolicLink(folder.resolve("dangling"), Path.of("new.txt"));
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        SafeFiles.write(link, true, NEW);
        SafeFiles.write(dangling, false, NEW);
        assertThat(link).isSymbolicLink();
        assertThat(old).hasContent("new");
        assertThat(folder.resolve("new.txt")).hasContent("new");
        assertThatThrownBy(() -> SafeFiles.write(loop, true, NEW)).hasMessageContaining("symbolic link");
    }

    /** Replaces a file with a megabyte, and either finishes or waits to be stopped. */
    static final class Writer {
        public static void main(String[] arguments) {
            SafeFiles.write(Path.of(arguments[0]), true, out -> {
                try (PrintWriter text = new PrintWriter(out, false, UTF_8)) {
                    text.print("x".repeat(1 << 20));
                }
                System.out.println("writing");
                while (arguments[1].equals("wait")) {
                    LockSupport.park();
                }
            });
        }
    }
}
