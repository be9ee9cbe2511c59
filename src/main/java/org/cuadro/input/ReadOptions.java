package org.cuadro.input;

import java.util.List;
import java.util.Optional;
import org.cuadro.wording.Refusal;

/**
 * What the user says about a table, where the table alone has two readings.
 *
 * @param columns each an input's name and the header of its column; an empty header leaves the input out
 * @param where each a header and a value that the rows kept must have; values of one header are alternatives
 * @param sheet the sheet of a workbook
 * @param decimal the decimal mark
 * @param missingColumnsAllowed whether a needed column may be absent, and {@code columns} may name other inputs
 */
public record ReadOptions(
        List<Pair> columns,
        List<Pair> where,
        Optional<String> sheet,
        Optional<DecimalMark> decimal,
        boolean missingColumnsAllowed) {
    public static final ReadOptions NONE =
            new ReadOptions(List.of(), List.of(), Optional.empty(), Optional.empty(), false);

    /** The sign before a number's fraction. The other of the two groups thousands. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** The two sides of {@code NAME=VALUE}. */
    public record Pair(String name, String value) {
        /** Splits a flag's argument at its first equals sign. */
        public static Pair parse(String typed) {
            int equals = typed.indexOf('=');
            if (equals <= 0) {
                throw new Refusal("common.not-an-assignment", typed);
            }
            return new Pair(
                    typed.substring(0, equals).strip(),
                    typed.substring(equals + 1).strip());
        }
    }

    public ReadOptions {
        columns = List.copyOf(columns);
        where = List.copyOf(where);
    }

    /** The same options for a workbook that others will complete, or that has several methods. */
    public ReadOptions allowingMissingColumns() {
        return new ReadOptions(columns, where, sheet, decimal, true);
    }
}
