package org.cuadro.cli;

import java.util.Iterator;
import org.cuadro.catalogue.Catalogue;

/** The methods' ids, for shell completion. */
final class MethodIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Catalogue.ids().iterator();
    }
}
