package org.cuadro.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuadro.data.Value;
import org.cuadro.wording.Refusal;

/**
 * Reads ranges whose empty cells may have arrived as 0, where no ages say where the data end.
 *
 * <p>Two or more rows of zeros at the very end are empty cells. One may as well be a last row of data, so both readings
 * are tried, and the call is refused if they give different results.
 */
final class TrailingZeros {
    private TrailingZeros() {}

    static Grid call(NamedFunction function, List<Grid> passed) {
        List<Grid> withoutZeros = new ArrayList<>(passed);
        List<Grid> withLastRow = new ArrayList<>(passed);
        String doubtful = "";
        for (List<Integer> parallel : parallelRanges(function.parameters(), passed)) {
            int end = 0;
            int longest = 0;
            for (int index : parallel) {
                List<Value> cells = passed.get(index).cells();
                end = Math.max(end, beforeZeros(cells));
                longest = Math.max(longest, TableRows.filled(cells));
            }
            for (int index : parallel) {
                List<Value> cells = passed.get(index).cells();
                if (longest > end && cells.size() > end) {
                    withoutZeros.set(index, new Grid(List.of(cells.subList(0, end))));
                    if (longest == end + 1) {
                        doubtful = function.parameters().get(index).name();
                    } else {
                        withLastRow.set(index, withoutZeros.get(index));
                    }
                }
            }
        }
        if (doubtful.isEmpty()) {
            return callFitting(function, withoutZeros, passed);
        }
        Optional<Grid> asData = attempt(function, withLastRow);
        Optional<Grid> asEmpty = attempt(function, withoutZeros);
        if (asData.isPresent() && asEmpty.isPresent() && !asData.equals(asEmpty)) {
            throw new Refusal("function.zero-or-empty", doubtful);
        }
        return asData.or(() -> asEmpty).orElseGet(() -> function.call(withoutZeros));
    }

    /** A lone range that must have a fixed length, and has it only with its zeros, ends in figures. */
    private static Grid callFitting(NamedFunction function, List<Grid> withoutZeros, List<Grid> passed) {
        try {
            return function.call(withoutZeros);
        } catch (Refusal refused) {
            long ranges = function.parameters().stream()
                    .filter(parameter -> parameter.kind().isRange())
                    .count();
            if (ranges == 1 && refused.reason().key().equals("common.figure-missing")) {
                return attempt(function, passed).orElseThrow(() -> refused);
            }
            throw refused;
        }
    }

    /** The positions of the ranges that end together: each list alone, and the columns of a table without ages. */
    private static List<List<Integer>> parallelRanges(List<Parameter> parameters, List<Grid> passed) {
        boolean aged = parameters.stream().anyMatch(parameter -> parameter.kind() == Parameter.Kind.AGES);
        List<List<Integer>> groups = new ArrayList<>();
        List<Integer> columns = new ArrayList<>();
        for (int index = 0; index < Math.min(parameters.size(), passed.size()); index++) {
            Parameter.Kind kind = parameters.get(index).kind();
            boolean line =
                    Math.min(passed.get(index).height(), passed.get(index).width()) == 1;
            if (line && kind == Parameter.Kind.LIST) {
                groups.add(List.of(index));
            } else if (line && kind == Parameter.Kind.COLUMN && !aged) {
                columns.add(index);
            }
        }
        groups.add(columns);
        return groups;
    }

    /** Where a range's data end. A zero that comes before a cell known to be empty is a figure. */
    private static int beforeZeros(List<Value> cells) {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).number() == 0) {
            end--;
        }
        return TableRows.filled(cells.subList(0, end));
    }

    private static Optional<Grid> attempt(NamedFunction function, List<Grid> arguments) {
        try {
            return Optional.of(function.call(arguments));
        } catch (Refusal refused) {
            return Optional.empty();
        }
    }
}
