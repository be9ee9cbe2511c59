package org.cuadro.plan;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cuadro.layout.Reference;

/**
 * What a sheet's formulas need to know of the rest of the workbook.
 *
 * @param addresses the address on another sheet of each reference that has one
 * @param functionPrefix what stands before a named function; empty if the workbook calls none
 * @param functions tells a named function from one of the spreadsheet's
 */
record Surroundings(
        Function<Reference, Optional<String>> addresses, String functionPrefix, Predicate<String> functions) {
    Optional<String> address(Reference reference) {
        return addresses.apply(reference);
    }

    boolean isFunction(String name) {
        return functions.test(name);
    }
}
