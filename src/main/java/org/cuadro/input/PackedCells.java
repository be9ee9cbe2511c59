package org.cuadro.input;

import java.util.ArrayList;
import java.util.List;

/** The used cells of many rows, as typed, at about a byte a character: each cell is its length and then its text. */
final class PackedCells {
    private static final int PAGE_BITS = 16;
    private static final int PAGE = 1 << PAGE_BITS;

    /** No number or setting is as long, so the rest of a longer cell is not needed to refuse it. */
    private static final int LONGEST = 200;

    private final List<StringBuilder> pages = new ArrayList<>();
    private final Ints starts = new Ints();
    private StringBuilder page = new StringBuilder();

    PackedCells() {
        pages.add(page);
    }

    void add(Row row, int[] columns) {
        if (page.length() >= PAGE) {
            page.trimToSize();
            page = new StringBuilder(PAGE + LONGEST);
            pages.add(page);
        }
        starts.add(((pages.size() - 1) << PAGE_BITS) | page.length());
        for (int column : columns) {
            String cell = row.cell(column);
            String kept = cell.length() > LONGEST ? cell.substring(0, LONGEST) : cell;
            page.append((char) kept.length()).append(kept);
        }
    }

    /** A row's cell, by its position among the columns that were added. */
    String get(int row, int position) {
        StringBuilder text = pages.get(starts.get(row) >> PAGE_BITS);
        int at = starts.get(row) & (PAGE - 1);
        for (int skipped = 0; skipped < position; skipped++) {
            at += 1 + text.charAt(at);
        }
        return text.substring(at + 1, at + 1 + text.charAt(at));
    }
}
