package org.cuadro.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuadro.data.Value;
import org.cuadro.demography.Series;

/** A rectangle of cells: a function's argument or its result. A single value is one cell. */
public record Grid(List<List<Value>> rows) {
    /** An argument that was left out. */
    public static final Grid OMITTED = of(Value.empty());

    public Grid {
        rows = List.copyOf(rows);
    }

    public static Grid of(Value value) {
        return new Grid(List.of(List.of(value)));
    }

    public static Grid of(double number) {
        return of(Value.of(number));
    }

    public static Grid of(String text) {
        return of(Value.of(text));
    }

    /** One row of numbers. */
    public static Grid row(double... numbers) {
        return new Grid(List.of(Arrays.stream(numbers).mapToObj(Value::of).toList()));
    }

    /** One column of numbers. */
    public static Grid column(double... numbers) {
        return columns(Series.of(numbers));
    }

    /** One column of texts. */
    public static Grid labels(List<String> texts) {
        return new Grid(texts.stream().map(text -> List.of(Value.of(text))).toList());
    }

    /** Columns side by side. A row without a figure is an empty cell. */
    public static Grid columns(Series... columns) {
        List<List<Value>> rows = new ArrayList<>();
        for (int row = 0; row < columns[0].size(); row++) {
            List<Value> cells = new ArrayList<>();
            for (Series column : columns) {
                cells.add(Value.of(column.get(row)));
            }
            rows.add(cells);
        }
        return new Grid(rows);
    }

    public int height() {
        return rows.size();
    }

    public int width() {
        return rows.isEmpty() ? 0 : rows.get(0).size();
    }

    public Value get(int row, int column) {
        return rows.get(row).get(column);
    }

    /** Every cell, row by row. */
    public List<Value> cells() {
        List<Value> cells = new ArrayList<>();
        rows.forEach(cells::addAll);
        return cells;
    }
}
