package org.cuadro.cli;

import java.util.ArrayList;
import java.util.List;
import org.cuadro.data.Value;
import org.cuadro.wording.Numbers;

/** Columns of text, aligned for a terminal. */
final class TextTable {
    private static final int PAGE_WIDTH = 150;

    private final List<List<String>> rows = new ArrayList<>();
    private final String alignment;

    /** Takes an {@code l} or {@code r} for each column; the last letter holds for all further ones. */
    TextTable(String alignment) {
        this.alignment = alignment;
    }

    /** A figure with so many decimals, or with all that it has if that is negative. */
    static String shown(Value value, int decimals) {
        return value instanceof Value.Figure && decimals >= 0 ? Numbers.fixed(value.number(), decimals) : value.text();
    }

    /** A user's text without the characters that would move a terminal's cursor. */
    static String printable(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int at = 0; at < safe.length(); at++) {
            if (Character.isISOControl(safe.charAt(at))) {
                safe.setCharAt(at, ' ');
            }
        }
        return safe.toString();
    }

    TextTable row(List<String> cells) {
        rows.add(cells.stream().map(TextTable::printable).toList());
        return this;
    }

    TextTable row(String... cells) {
        return row(List.of(cells));
    }

    /** The table in panels that fit a terminal, each with the first column again. */
    String inPanels() {
        int[] widths = widths();
        List<String> panels = new ArrayList<>();
        for (int from = 1; from < widths.length; ) {
            int to = from + 1;
            for (int used = widths[0] + widths[from] + 2;
                    to < widths.length && used + widths[to] + 2 <= PAGE_WIDTH;
                    to++) {
                used += widths[to] + 2;
            }
            panels.add(panel(widths, from, to));
            from = to;
        }
        return String.join("\n", panels);
    }

    @Override
    public String toString() {
        int[] widths = widths();
        return panel(widths, 1, widths.length);
    }

    private int[] widths() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(1)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        return widths;
    }

    private String panel(int[] widths, int from, int to) {
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < Math.min(to, row.size()); column = column == 0 ? from : column + 1) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                boolean left = alignment.charAt(Math.min(column, alignment.length() - 1)) == 'l';
                line.append(left ? row.get(column) + padding : padding + row.get(column))
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
