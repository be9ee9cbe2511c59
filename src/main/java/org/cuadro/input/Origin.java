package org.cuadro.input;

import java.util.Optional;

/** Names the places of a file, or of a workbook's sheet, in messages. */
record Origin(String file, Optional<String> sheet) {
    private static final int LETTERS = 26;

    String whole() {
        return sheet.isEmpty() ? file : file + ", sheet " + Names.shown(sheet.get());
    }

    String line(int line) {
        return whole() + (sheet.isEmpty() ? ", line " : ", row ") + line;
    }

    String cell(int line, int column) {
        if (sheet.isEmpty()) {
            return line(line);
        }
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
            letters.insert(0, (char) ('A' + rest % LETTERS));
        }
        return whole() + ", cell " + letters + line;
    }
}
