package org.cuadro.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuadro.data.Folding;
import org.cuadro.wording.Numbers;

/** The cells of one line of a file. A scan fills the same object again for each line. */
final class Row {
    /** The most characters in a line or a cell. */
    static final int LONGEST = 1 << 20;

    /** Starts the text of a number that a workbook stores as one, so that no decimal mark applies to it. */
    static final char STORED = '\0';

    private String[] cells = new String[8];
    private int size;
    private int line;

    void start(int number) {
        line = number;
        size = 0;
    }

    void add(String text) {
        set(size, text);
    }

    void set(int column, String text) {
        int from = 0;
        int to = text.length();
        while (from < to && Folding.isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && Folding.isSpace(text.charAt(to - 1))) {
            to--;
        }
        put(column, text.substring(from, to));
    }

    void setNumber(int column, double number) {
        put(column, STORED + Numbers.plain(number));
    }

    /** The line of the file, or the row of the sheet, from 1. */
    int line() {
        return line;
    }

    /** The number of cells, empty ones included. */
    int size() {
        return size;
    }

    /** A cell as {@link Numeral} reads it. */
    String cell(int column) {
        return column >= 0 && column < size ? cells[column] : "";
    }

    /** A cell as the user sees it. */
    String text(int column) {
        return typed(cell(column));
    }

    static String typed(String cell) {
        return !cell.isEmpty() && cell.charAt(0) == STORED ? cell.substring(1) : cell;
    }

    /** The number of cells up to the last filled one. */
    int width() {
        int width = size;
        while (width > 0 && cells[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    int filled() {
        int filled = 0;
        for (int column = 0; column < size; column++) {
            filled += cells[column].isEmpty() ? 0 : 1;
        }
        return filled;
    }

    List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int column = 0; column < size; column++) {
            texts.add(text(column));
        }
        return texts;
    }

    Row copy() {
        Row copy = new Row();
        copy.cells = Arrays.copyOf(cells, size);
        copy.size = size;
        copy.line = line;
        return copy;
    }

    private void put(int column, String cell) {
        if (column >= cells.length) {
            cells = Arrays.copyOf(cells, 2 * column + 1);
        }
        while (size <= column) {
            cells[size++] = "";
        }
        cells[column] = cell;
    }
}
