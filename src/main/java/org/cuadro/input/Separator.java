package org.cuadro.input;

import java.util.List;

/**
 * What parts the cells of a line of text.
 *
 * @param sign the character
 * @param run for spaces, the fewest that part two cells
 */
record Separator(char sign, int run) {
    /** The separators that are tried, in order. */
    static final List<Separator> USUAL = List.of(of('\t'), of(';'), of(','), of('|'), new Separator(' ', 2), of(' '));

    static Separator of(char sign) {
        return new Separator(sign, 1);
    }

    /** Whether cells are parted by spaces, so that an empty cell leaves no trace. */
    boolean isSpaces() {
        return sign == ' ';
    }
}
