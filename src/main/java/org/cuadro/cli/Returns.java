package org.cuadro.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.audit.Audit;
import org.cuadro.audit.Verdict;
import org.cuadro.files.Spreadsheets;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.Returned;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The returned workbooks that a command is given, and the originals that they may be compared with. */
final class Returns {
    @Parameters(arity = "1..*", paramLabel = "FILE|DIR", description = "Workbooks, or folders of them.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--against",
            paramLabel = "ORIGINAL",
            description =
                    "The workbook that was handed out, or a folder of them under the same names. Locked settings and pre-filled figures are then checked too.")
    private @Nullable Path against;

    /** The files named, and the workbooks in and below the folders named, without Excel's lock files. */
    List<Path> files() {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            files.addAll(Files.isDirectory(path) ? within(path) : List.of(path));
        }
        files.removeIf(file -> String.valueOf(file.getFileName()).startsWith("~$"));
        if (files.isEmpty()) {
            throw new Refusal(
                    "audit.no-workbooks", paths.stream().map(Path::toString).collect(Collectors.joining(", ")));
        }
        return files.stream().distinct().toList();
    }

    private static List<Path> within(Path folder) {
        try (Stream<Path> all = Files.walk(folder.resolve("."))) {
            return all.map(Path::normalize)
                    .filter(file -> !Files.isDirectory(file)
                            && String.valueOf(file.getFileName())
                                    .toLowerCase(Locale.ROOT)
                                    .matches("[^.].*\\.(xls[xm]?|ods)"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw Spreadsheets.unreadable(folder.toString(), e);
        } catch (UncheckedIOException e) {
            throw Spreadsheets.unreadable(folder.toString(), Objects.requireNonNull(e.getCause()));
        }
    }

    /** The workbook that was handed out for a return. */
    Optional<Path> originalOf(Path file) {
        return Optional.ofNullable(against)
                .map(given -> Files.isDirectory(given) ? given.resolve(file.getFileName()) : given);
    }

    Verdict audit(Path file, XSSFWorkbook workbook) {
        return Audit.of(workbook, originalOf(file).map(this::open));
    }

    private XSSFWorkbook open(Path original) {
        if (against != null && Files.isDirectory(against) && !Files.exists(original)) {
            throw new Refusal("audit.no-original", against, original.getFileName());
        }
        XSSFWorkbook workbook = Spreadsheets.open(original);
        try {
            return Returned.of(workbook).workbook();
        } catch (Refusal refusal) {
            throw refusal.at(original.toString());
        }
    }
}
