package org.cuadro.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuadro.input.Source;
import org.cuadro.wording.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that {@code run} and {@code sensitivity} share. */
final class TableOptions {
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

    static List<Source> sources(Terminal terminal, List<Path> files) {
        return files.stream()
                .map(file -> file.toString().equals("-") ? Source.of("standard input", terminal.in()) : Source.of(file))
                .toList();
    }
}
