package org.cuadro.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.cuadro.data.Value;
import org.cuadro.files.Csv;
import org.cuadro.files.SafeFiles;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.TableWorkbook;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that writes a file. */
final class OutputOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to write.")
    private @Nullable Path path;

    @Option(names = "--force", description = "Replace it if it exists.")
    boolean force;

    boolean isGiven() {
        return path != null;
    }

    Path path() {
        if (path == null) {
            throw new Refusal("command.output-missing");
        }
        return path;
    }

    boolean endsWith(String extension) {
        return path != null && path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** Refuses, before any work is done, a file that could not be written or has none of these endings. */
    void check(String... extensions) {
        if (isGiven()) {
            if (extensions.length > 0 && List.of(extensions).stream().noneMatch(this::endsWith)) {
                throw new Refusal("command.wrong-ending", path(), String.join(", ", extensions));
            }
            SafeFiles.requireWritable(path(), force);
        }
    }

    /** The same for a report, which is text unless it ends in .xlsx: a spreadsheet of another kind is refused. */
    void checkReport() {
        if (endsWith(".xls") || endsWith(".xlsm") || endsWith(".ods")) {
            check(".xlsx", ".csv", ".json", ".txt");
        }
        check();
    }

    /** Refuses to write over a file that the command reads and must not change. */
    void requireOtherThan(Path source) {
        try {
            if (isGiven() && Files.exists(path()) && Files.exists(source) && Files.isSameFile(path(), source)) {
                throw new Refusal("command.same-file", source);
            }
        } catch (IOException e) {
            throw new Refusal("command.same-file", source);
        }
    }

    void write(SafeFiles.Content content) {
        SafeFiles.write(path(), force, content);
    }

    /** Hands over the file, or else standard output, to print to. A refusal meanwhile leaves no file. */
    void print(Terminal terminal, Consumer<PrintWriter> printer) {
        if (!isGiven()) {
            printer.accept(terminal.out());
            return;
        }
        write(stream -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            PrintWriter out = new PrintWriter(writer);
            printer.accept(out);
            if (out.checkError()) {
                writer.flush();
                throw new IOException(path().toString());
            }
        });
    }

    /** Writes rows, the first of them the header, as a workbook or as CSV, by the file's ending. */
    void writeRows(Terminal terminal, String title, Consumer<Consumer<List<Value>>> rows) {
        if (endsWith(".xlsx")) {
            write(stream -> TableWorkbook.write(stream, title, rows));
        } else {
            print(terminal, out -> rows.accept(row -> out.append(Csv.row(row)).append('\n')));
        }
    }
}
