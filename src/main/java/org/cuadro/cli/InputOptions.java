package org.cuadro.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cuadro.input.ReadOptions;
import org.cuadro.wording.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that reads a table. */
final class InputOptions {
    @Option(
            names = "--column",
            paramLabel = "NAME=HEADER",
            description = "The column that holds an input, e.g. population=Mujeres. May be repeated.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "HEADER=VALUE",
            description = "Reads only the rows with this value, e.g. Sex=Female. May be repeated.")
    List<String> where = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read, if several have a table.")
    @Nullable
    String sheet;

    @Option(
            names = "--decimal",
            paramLabel = "comma|point",
            description = "The table's decimal mark. By default its numbers decide.")
    @Nullable
    String decimal;

    ReadOptions toOptions() {
        return new ReadOptions(
                pairs(columns),
                pairs(where),
                Optional.ofNullable(sheet),
                decimal == null ? Optional.empty() : Optional.of(mark(decimal)),
                false);
    }

    private static List<ReadOptions.Pair> pairs(List<String> typed) {
        List<ReadOptions.Pair> pairs = new ArrayList<>();
        for (String pair : typed) {
            pairs.add(ReadOptions.Pair.parse(pair));
        }
        return pairs;
    }

    private static ReadOptions.DecimalMark mark(String typed) {
        return switch (typed.toLowerCase(Locale.ROOT)) {
            case "comma", "coma", "," -> ReadOptions.DecimalMark.COMMA;
            case "point", "punto", "." -> ReadOptions.DecimalMark.POINT;
            default -> throw new Refusal("input.no-such-mark", typed);
        };
    }
}
