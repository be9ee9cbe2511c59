package org.cuadro.method;

import java.util.List;

/**
 * How {@code sensitivity} varies a method's fit range.
 *
 * @param from the lowest lower bound of the groups that may be fitted
 * @param to the highest
 * @param column the column in which a group must have a figure; empty if every row will do
 * @param results the results that are summed up
 */
public record Sensitivity(double from, double to, String column, List<String> results) {
    public Sensitivity {
        results = List.copyOf(results);
    }
}
