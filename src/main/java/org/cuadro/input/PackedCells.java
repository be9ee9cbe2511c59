package org.cuadro.input;

import java.util.ArrayList;
import java.util.List;

/**
 * The used cells of many rows, as typed, in little memory. Most cells are whole numbers, and take four bytes. Any other
 * is kept among the texts, as its length and then its characters, and its four bytes say where.
 */
final class PackedCells {
    private static final int PAGE_BITS = 16;
    private static final int PAGE = 1 << PAGE_BITS;

    /** No number or setting is as long, so the rest of a longer cell is not needed to refuse it. */
    private static final int LONGEST = 200;

    private final int width;
    private final Ints cells = new Ints();
    private final List<StringBuilder> pages = new ArrayList<>();
    private StringBuilder page = new StringBuilder();

    /** Cells for rows of this width. */
    PackedCells(int width) {
        this.width = width;
        pages.add(page);
    }

    /** Adds the next cell, given what {@link Numeral#whole} makes of it. */
    void add(String cell, long whole) {
        if (whole >= 0 && whole <= Integer.MAX_VALUE && (whole == 0 ? cell.length() == 1 : cell.charAt(0) != '0')) {
            cells.add((int) whole);
            return;
        }
        if (page.length() >= PAGE) {
            page = new StringBuilder(PAGE + LONGEST);
            pages.add(page);
        }
        cells.add(~(((pages.size() - 1) << PAGE_BITS) | page.length()));
        String kept = cell.length() > LONGEST ? cell.substring(0, LONGEST) : cell;
        page.append((char) kept.length()).append(kept);
    }

    /** A cell's value if it is kept as a whole number, or else a negative number. */
    int whole(int row, int position) {
        return cells.get(row * width + position);
    }

    String get(int row, int position) {
        int cell = whole(row, position);
        if (cell >= 0) {
            return Integer.toString(cell);
        }
        StringBuilder text = pages.get(~cell >> PAGE_BITS);
        int at = ~cell & (PAGE - 1);
        return text.substring(at + 1, at + 1 + text.charAt(at));
    }
}
