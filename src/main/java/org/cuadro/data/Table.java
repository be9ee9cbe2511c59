package org.cuadro.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Coefficients;
import org.cuadro.demography.Series;
import org.cuadro.wording.Numbers;

/**
 * A method's input, once read: rows, and columns of figures by key.
 *
 * @param size the number of rows, not counting one of unknown age
 * @param ages the rows' age groups; none where rows are not ages
 * @param columns the columns that were given
 * @param unknown the figures in the row of unknown age, for a method that keeps it
 */
public record Table(int size, Ages ages, Map<String, Series> columns, Map<String, Double> unknown) {
    /** The label of the row of unknown age. */
    public static final String UNKNOWN = "unknown";

    /** The key of the column of ages. */
    public static final String AGE = "age";

    public static final Table EMPTY = ofRows(0);

    public Table {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        unknown = Map.copyOf(unknown);
    }

    /** A table of these ages, with no columns yet. */
    public static Table of(Ages ages) {
        return new Table(ages.size(), ages, Map.of(), Map.of());
    }

    /** A table whose rows are not ages, with no columns yet. */
    public static Table ofRows(int size) {
        return new Table(size, new Ages(List.of()), Map.of(), Map.of());
    }

    /** One of Cuadro's own tables, whose headers are keys and whose age labels are in Cuadro's own form. */
    public static Table of(Coefficients text, InputShape shape) {
        boolean aged = text.columns().contains(AGE);
        List<String> labels = aged ? text.texts(AGE) : List.of();
        boolean unknownRow = labels.contains(UNKNOWN);
        int size = text.rows().size() - (unknownRow ? 1 : 0);
        Table table = ofRows(size);
        if (aged) {
            List<AgeGroup> groups = new ArrayList<>();
            for (String label : labels.subList(0, size)) {
                AgeGroup group = AgeGroup.parse(label);
                groups.add(
                        shape.rows() == InputShape.Rows.EXACT_AGES
                                ? new AgeGroup(group.lower(), group.lower())
                                : group);
            }
            table = of(new Ages(groups));
        }
        for (InputColumn column : shape.columns()) {
            if (text.columns().contains(column.key())) {
                Series figures = text.numbers(column.key());
                table = table.with(column.key(), Series.of(size, figures::get));
                table = figures.has(size) ? table.withUnknown(column.key(), figures.get(size)) : table;
            }
        }
        return table;
    }

    public Table with(String key, Series column) {
        Map<String, Series> more = new LinkedHashMap<>(columns);
        more.put(key, column);
        return new Table(size, ages, more, unknown);
    }

    public Table withUnknown(String key, double figure) {
        Map<String, Double> more = new LinkedHashMap<>(unknown);
        more.put(key, figure);
        return new Table(size, ages, columns, more);
    }

    /** A column's figures. A column that was not given has none in any row. */
    public Series get(InputColumn column) {
        Series figures = columns.get(column.key());
        return figures == null ? Series.empty(size) : figures;
    }

    /** A column's figure in the row of unknown age; 0 if there is none. */
    public double unknown(InputColumn column) {
        return unknown.getOrDefault(column.key(), 0.0);
    }

    /** The rows' labels: their age groups, their years, or their positions from 1. */
    public List<String> labels(InputShape shape) {
        if (ages.size() == size) {
            return ages.labels();
        }
        Series years =
                shape.rows() == InputShape.Rows.YEARS ? get(shape.columns().get(0)) : Series.empty(size);
        List<String> labels = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            labels.add(Numbers.plain(years.has(row) ? years.get(row) : row + 1));
        }
        return labels;
    }
}
