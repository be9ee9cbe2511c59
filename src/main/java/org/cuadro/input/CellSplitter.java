package org.cuadro.input;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.cuadro.wording.Refusal;

/**
 * Splits text into rows of cells, with the quotes of RFC 4180. Unlike a CSV library it also splits at runs of spaces,
 * bears with the stray quotes of titles, and stops at a line that is too long before holding it.
 */
final class CellSplitter {
    private static final int END = -1;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final Reader reader;
    private final Origin origin;
    private final char sign;
    private final int run;
    private final boolean spaces;
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int limit;
    private char[] cell = new char[64];
    private int length;
    private int line = 1;
    private int firstLine;

    /** The characters of the present row that were in earlier buffers, less those of this buffer before the row. */
    private int taken;

    CellSplitter(Reader reader, Separator separator, Origin origin) {
        this.reader = reader;
        this.origin = origin;
        sign = separator.sign();
        run = separator.run();
        spaces = separator.isSpaces();
    }

    /** Fills in the next row. Returns false at the end of the text. */
    boolean next(Row row) throws IOException {
        firstLine = line;
        taken = -position;
        if (peek() == END) {
            return false;
        }
        row.start(line);
        boolean more = true;
        while (more) {
            more = readCell(row);
        }
        requireShort(taken + position);
        endLine();
        return true;
    }

    /** Reads one cell, and tells whether another follows on the line. */
    private boolean readCell(Row row) throws IOException {
        if (!spaces) {
            // Most cells lie whole in the buffer without a quote or a space, and need no copy.
            int start = position;
            int end = start;
            while (end < limit && buffer[end] != sign && buffer[end] > '"') {
                end++;
            }
            if (end < limit && (buffer[end] == sign || endsLine(buffer[end]))) {
                row.add(end == start ? "" : new String(buffer, start, end - start));
                position = buffer[end] == sign ? end + 1 : end;
                return buffer[end] == sign;
            }
        }
        length = 0;
        int next = peek();
        while (next == ' ' || next == BYTE_ORDER_MARK || (spaces && next == '\t')) {
            position++;
            next = peek();
        }
        if (spaces && endsLine(next)) {
            return false;
        }
        if (next == '"') {
            readQuoted();
        }
        boolean more = spaces ? readToSpaces() : readToSign();
        row.add(length == 0 ? "" : new String(cell, 0, length));
        return more;
    }

    private boolean readToSign() throws IOException {
        while (position < limit || peek() != END) {
            char next = buffer[position];
            if (next == '\n' || next == '\r') {
                return false;
            }
            position++;
            if (next == sign) {
                return true;
            }
            append(next);
        }
        return false;
    }

    private boolean readToSpaces() throws IOException {
        for (int next = peek(); !endsLine(next); next = peek()) {
            position++;
            if (next == '\t' || (next == ' ' && (run == 1 || peek() == ' '))) {
                return true;
            }
            append((char) next);
        }
        return false;
    }

    private void readQuoted() throws IOException {
        position++;
        while (true) {
            int next = peek();
            if (next == END) {
                throw new Refusal("input.open-quote").at(origin.line(firstLine));
            }
            if (endsLine(next)) {
                endLine();
                append(' ');
                continue;
            }
            position++;
            if (next == '"') {
                int after = peek();
                if (after != '"') {
                    // Text straight after the quote keeps it, so that "12"3 is never the number 123.
                    if (after != sign && after > ' ') {
                        append('"');
                    }
                    return;
                }
                position++;
            }
            append((char) next);
        }
    }

    private void endLine() throws IOException {
        int end = peek();
        if (end != END) {
            position++;
            line++;
            if (end == '\r' && peek() == '\n') {
                position++;
            }
        }
    }

    private static boolean endsLine(int next) {
        return next == END || next == '\n' || next == '\r';
    }

    private void append(char letter) {
        if (length == cell.length) {
            cell = Arrays.copyOf(cell, 2 * length);
        }
        cell[length++] = letter;
    }

    private int peek() throws IOException {
        if (position == limit) {
            taken += limit;
            // The line's end may be among those taken; the exact test comes when the row is whole.
            requireShort(taken - 1);
            position = 0;
            limit = Math.max(0, reader.read(buffer));
            if (limit == 0) {
                return END;
            }
        }
        return buffer[position];
    }

    private void requireShort(int characters) {
        if (characters > Row.LONGEST) {
            throw new Refusal("input.too-long").at(origin.line(firstLine));
        }
    }
}
