package org.cuadro.input;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;

/** Rows of cells: a sheet of a workbook, or a text split at one separator. Nothing is kept between scans. */
interface Sheet {
    /** Hands each row that is not blank to a visitor, for as long as it answers true. */
    void scan(Predicate<Row> visitor) throws IOException;

    Origin origin();

    /** What parts the cells of a text. A workbook has none. */
    default Optional<Separator> separator() {
        return Optional.empty();
    }
}
