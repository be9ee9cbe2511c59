package org.cuadro.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuadro.data.InputShape;
import org.cuadro.files.Spreadsheets;
import org.cuadro.input.Groups;
import org.cuadro.input.ReadOptions;
import org.cuadro.input.Source;
import org.cuadro.input.TableReader;
import org.cuadro.plan.EditionRecord;
import org.cuadro.wording.Language;
import org.cuadro.wording.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that {@code run} and {@code sensitivity} share. */
final class TableOptions {
    /** In bytes. A larger file is not opened whole only to word a refusal. */
    private static final long LARGEST_OWN_WORKBOOK = 5_000_000;

    @Parameters(
            index = "0",
            paramLabel = "METHOD",
            completionCandidates = MethodIds.class,
            description = "A method's id; see cuadro methods.")
    String method = "";

    @Parameters(
            index = "1..*",
            paramLabel = "FILE",
            description = "The table; - is standard input. Several are joined on age.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--example", description = "Use the method's published example in place of a file.")
    boolean example;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A setting. May be repeated.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--by",
            split = ",",
            paramLabel = "HEADER",
            description = "Calculate each group of rows apart, e.g. area,sex.")
    List<String> by = new ArrayList<>();

    @Option(names = "--results-only", description = "Leave out the tables. With --by: one line for each group.")
    boolean resultsOnly;

    @Option(
            names = "--format",
            paramLabel = "table|csv|json",
            description = "Default: table, or what the ending of -o says.")
    private @Nullable Format format;

    @Option(names = "--lang", paramLabel = "en|es", description = "The language of labels and warnings. Default: en.")
    private String language = "en";

    Optional<Format> format() {
        return Optional.ofNullable(format);
    }

    Language language() {
        return Language.of(language);
    }

    /** Reads tables. One of Cuadro's own workbooks is easily taken for a table, and its refusal says what to do with it. */
    static Groups read(
            List<Source> sources, InputShape shape, ReadOptions reading, List<String> by, List<String> settings) {
        try {
            return TableReader.readGroups(sources, shape, reading, by, settings);
        } catch (Refusal refusal) {
            throw sources.stream()
                    .flatMap(source -> source.file().stream())
                    .filter(file -> reading.sheet().isEmpty() && isOwnWorkbook(file))
                    .findFirst()
                    .map(file -> new Refusal("command.workbook-as-table", file))
                    .orElse(refusal);
        }
    }

    private static boolean isOwnWorkbook(Path file) {
        try {
            return file.toString().matches("(?is).*\\.xls[xm]")
                    && Files.size(file) < LARGEST_OWN_WORKBOOK
                    && !Spreadsheets.open(file).getNames(EditionRecord.NAME).isEmpty();
        } catch (IOException | Refusal e) {
            return false;
        }
    }

    static List<Source> sources(Terminal terminal, List<Path> files) {
        return files.stream()
                .map(file -> file.toString().equals("-") ? Source.of("standard input", terminal.in()) : Source.of(file))
                .toList();
    }
}
