package org.cuadro.input;

import java.util.Arrays;

/** A growing list of whole numbers, in pages so that millions of them are never copied. */
final class Ints {
    private static final int PAGE_BITS = 12;
    private static final int PAGE = 1 << PAGE_BITS;

    private int[][] pages = new int[1][];
    private int size;

    void add(int value) {
        int page = size >> PAGE_BITS;
        if (size % PAGE == 0) {
            pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
            pages[page] = new int[PAGE];
        }
        set(size++, value);
    }

    int get(int index) {
        return pages[index >> PAGE_BITS][index & (PAGE - 1)];
    }

    void set(int index, int value) {
        pages[index >> PAGE_BITS][index & (PAGE - 1)] = value;
    }

    int size() {
        return size;
    }
}
