package org.cuadro.input;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** An open workbook. Only its implementations use POI, so that reading a text loads none of it. */
interface Book extends Closeable {
    static Book open(Source source, boolean zipped) throws IOException {
        throw new org.cuadro.wording.Refusal("input.not-a-table").at(source.name());
    }

    List<Sheet> sheets();
}
