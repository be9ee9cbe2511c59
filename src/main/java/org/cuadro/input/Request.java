package org.cuadro.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Table;
import org.cuadro.wording.Refusal;

/**
 * What is to be read.
 *
 * @param by the headers of the columns that part the rows into groups
 * @param settings the names of the settings that a column may give
 */
record Request(InputShape shape, ReadOptions options, List<String> by, List<String> settings, boolean severalFiles) {
    boolean rowsAre(InputShape.Rows kind) {
        return shape.rows() == kind;
    }

    /** Whether each row has a label: its age or its year. */
    boolean isLabelled() {
        return shape.hasAges() || rowsAre(InputShape.Rows.YEARS);
    }

    /** The input by which the header and the rows are found: {@code age}, {@code year} or {@code x}. */
    String anchor() {
        return shape.hasAges() || shape.columns().isEmpty()
                ? Table.AGE
                : shape.columns().get(0).key();
    }

    /** The inputs that are figures, and not the rows' labels. */
    List<InputColumn> figures() {
        List<InputColumn> all = shape.columns();
        return rowsAre(InputShape.Rows.YEARS) ? all.subList(1, all.size()) : all;
    }

    /** The header that {@code --column} gives an input. The last one counts. */
    Optional<String> headerOf(String input) {
        Optional<String> header = Optional.empty();
        for (ReadOptions.Pair column : options.columns()) {
            if (Names.same(column.name(), input)) {
                header = Optional.of(column.value());
            }
        }
        return header;
    }

    /** Refuses a {@code --column} for an input that the method does not have. */
    void requireKnownInputs() {
        List<String> inputs = new ArrayList<>(shape.hasAges() ? List.of(Table.AGE) : List.of());
        for (InputColumn column : shape.columns()) {
            inputs.add(column.key());
        }
        for (ReadOptions.Pair column : options.columns()) {
            if (!options.missingColumnsAllowed()
                    && Names.find(column.name(), inputs).isEmpty()) {
                throw new Refusal("input.no-such-input", column.name(), Names.list(inputs));
            }
        }
    }
}
