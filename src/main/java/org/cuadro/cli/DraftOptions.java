package org.cuadro.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that say what {@code new} types into a workbook. */
final class DraftOptions {
    @Option(
            names = "--data",
            paramLabel = "[METHOD=]FILE",
            description = "A table to fill in, for every sheet or for one method. May be repeated.")
    List<String> data = new ArrayList<>();

    @Option(names = "--example", description = "Fill in each method's published example.")
    boolean example;

    @Option(
            names = "--set",
            paramLabel = "[METHOD.]NAME=VALUE",
            description =
                    "A setting, for every method that has it or for one; METHOD#2 is a method's second sheet. May be repeated.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--lock",
            paramLabel = "[METHOD.]NAME",
            description = "Fix a setting, so that it cannot be changed on the sheet. May be repeated.")
    List<String> locks = new ArrayList<>();

    @Option(
            names = "--by",
            split = ",",
            paramLabel = "HEADER",
            description = "Write a workbook for each group of rows, into the folder -o.")
    List<String> by = new ArrayList<>();
}
