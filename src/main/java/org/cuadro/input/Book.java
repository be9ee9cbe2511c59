package org.cuadro.input;

import java.io.Closeable;
import java.util.List;

/** An open workbook. Only {@link Books} and the implementations use POI, so reading a text loads none of it. */
interface Book extends Closeable {
    List<Sheet> sheets();
}
