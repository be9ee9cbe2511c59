package org.cuadro.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.poi.ooxml.POIXMLException;
import org.cuadro.files.Spreadsheets;
import org.cuadro.wording.Language;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.Results;

/** What a command has to say of one workbook, kept until it is that workbook's turn to be printed. */
record FileReport(String out, List<String> err, int exit) {
    /** The results that a workbook's sheets show, and their status where it tells of a fault. */
    static FileReport results(String file, List<Results> sheets, Language language) {
        StringBuilder out = new StringBuilder();
        List<String> err = new ArrayList<>();
        int exit = Exit.DONE;
        for (Results page : sheets) {
            String place = TextTable.printable(file + ", " + page.sheet());
            String results = RunReport.results(page.method(), page.results(), language);
            out.append(results.isEmpty() ? "" : place + "\n" + results.indent(2));
            if (page.hasFaults()) {
                err.add((page.isWithheld() ? "note: " : "warning: ") + place + ": "
                        + TextTable.printable(
                                page.isWithheld()
                                        ? page.status()
                                        : page.status().replaceFirst("^\\S+ ", "")));
            }
            page.lostName()
                    .ifPresent(name -> err.add("warning: "
                            + TextTable.printable(file + ": "
                                    + Message.of("workbook.name-lost", name, page.sheet())
                                            .in(language))));
            exit = (page.isWithheld() && !page.isBlank()) || page.lostName().isPresent() ? Exit.FINDINGS : exit;
        }
        return new FileReport(out.toString(), err, exit);
    }

    /** Does a job on a file, turning a refusal into a report that names the file. */
    static FileReport of(Path file, Function<Path, FileReport> job) {
        try {
            return job.apply(file);
        } catch (Refusal refusal) {
            return refused(file, refusal);
        } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException | POIXMLException e) {
            // POI reads a workbook's XML only when asked, so damage may show at any time. A fault of ours is no damage.
            if (Stream.of(e.getStackTrace())
                    .map(StackTraceElement::getClassName)
                    .filter(name -> name.startsWith("org."))
                    .limit(1)
                    .noneMatch(name -> name.startsWith("org.apache."))) {
                throw e;
            }
            return refused(file, new Refusal("files.damaged", file));
        } catch (OutOfMemoryError e) {
            return refused(file, Spreadsheets.outOfMemory(file.toString()));
        }
    }

    static FileReport refused(Path file, Refusal refusal) {
        return new FileReport(
                "",
                List.of("cuadro: " + TextTable.printable(naming(file, refusal).getMessage())),
                Exit.REFUSED);
    }

    /** The refusal, with the file before its place unless it names the file already. */
    static Refusal naming(Path file, Refusal refusal) {
        if (refusal.getMessage().contains(file.toString())) {
            return refusal;
        }
        return refusal.at(refusal.place().isEmpty() ? file.toString() : file + ", " + refusal.place());
    }

    /** Prints the reports of a batch in order. It exits with 2 if every file is refused, and with 1 if some are. */
    static int printEach(Terminal terminal, List<Path> files, Function<Path, FileReport> job) {
        List<Integer> exits = new ArrayList<>();
        Progress.each(terminal, files.size(), 1, index -> of(files.get(index), job), report -> {
            report.print(terminal);
            exits.add(report.exit());
        });
        return worst(exits);
    }

    static int worst(List<Integer> exits) {
        if (exits.stream().allMatch(exit -> exit == Exit.REFUSED)) {
            return Exit.REFUSED;
        }
        return exits.stream().allMatch(exit -> exit == Exit.DONE) ? Exit.DONE : Exit.FINDINGS;
    }

    void print(Terminal terminal) {
        terminal.out().print(out);
        terminal.out().flush();
        err.forEach(terminal.err()::println);
    }
}
