package org.cuadro.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cuadro.data.InputColumn;
import org.cuadro.wording.Refusal;

/**
 * The rows that one file, or one series of a file in long format, gives to the table. They are kept as typed, chained
 * by group, and judged only when their group is read. Once filled, a part is only read, by any number of threads.
 */
final class Part {
    static final int NO_ROW = -1;

    /** Bounds the memory spent on remembering the unused columns. */
    private static final int MOST_FINGERPRINTS = 4_000_000;

    private static final int MOST_UNUSED = 24;

    /** An input, its position among the method's figures, and where the file has it. */
    record Figure(InputColumn input, int position, Slot slot) {}

    private final Header header;
    private final Marks marks;
    private final List<Figure> figures;
    private final List<String> settings = new ArrayList<>();
    private final int[] kept;
    private final int[] unused;

    private final PackedCells cells;
    private final List<Label> labels = new ArrayList<>();
    private final Ints lines = new Ints();
    private final Ints nextRows = new Ints();
    private final Ints firstRows = new Ints();
    private final Ints lastRows = new Ints();
    private final Ints fingerprints = new Ints();
    private final Map<Integer, Refusal> faults = new HashMap<>();

    Part(Layout layout, Marks marks, List<Figure> figures) {
        header = layout.header();
        this.marks = marks;
        this.figures = figures;
        List<Integer> columns = new ArrayList<>();
        for (Figure figure : figures) {
            columns.add(figure.slot().column());
        }
        for (Map.Entry<String, Integer> setting : layout.settings().entrySet()) {
            if (!columns.contains(setting.getValue())) {
                settings.add(setting.getKey());
                columns.add(setting.getValue());
            }
        }
        kept = array(columns);
        cells = new PackedCells(kept.length);
        List<Integer> others = new ArrayList<>();
        for (int column = 0; column < header.names().size() && others.size() < MOST_UNUSED; column++) {
            boolean figure = columns.subList(0, figures.size()).contains(column);
            if (!figure
                    && column != header.anchor()
                    && !layout.by().contains(column)
                    && !header.names().get(column).isEmpty()) {
                others.add(column);
            }
        }
        unused = array(others);
    }

    /** Whether a row is of this part's series. */
    boolean takes(Row row) {
        if (figures.isEmpty()) {
            return true;
        }
        Slot slot = figures.get(0).slot();
        return !slot.isSeries() || row.text(slot.seriesColumn()).equals(slot.name());
    }

    boolean hasNumber(Row row) {
        for (int i = 0; i < figures.size(); i++) {
            if (Numeral.of(row.cell(kept[i])).isNumber() && !Numeral.isDash(row.cell(kept[i]))) {
                return true;
            }
        }
        return false;
    }

    void add(int group, Row row, Label label) {
        int index = labels.size();
        for (int i = 0; i < kept.length; i++) {
            boolean count = i < figures.size() && figures.get(i).input().kind() == InputColumn.Kind.COUNT;
            String cell = row.cell(kept[i]);
            long whole = Numeral.whole(cell);
            if (whole >= 0) {
                marks.seeWhole(whole, count);
            } else {
                marks.see(cell, count, row.line(), kept[i]);
            }
            cells.add(cell, whole);
        }
        labels.add(label);
        lines.add(row.line());
        nextRows.add(NO_ROW);
        while (firstRows.size() <= group) {
            firstRows.add(NO_ROW);
            lastRows.add(NO_ROW);
        }
        if (firstRows.get(group) == NO_ROW) {
            firstRows.set(group, index);
        } else {
            nextRows.set(lastRows.get(group), index);
        }
        lastRows.set(group, index);
        if (fingerprints.size() < MOST_FINGERPRINTS) {
            for (int column : unused) {
                fingerprints.add(row.cell(column).hashCode());
            }
        }
    }

    /** Remembers the first row of a group that cannot be read. */
    void fail(int group, Supplier<Refusal> fault) {
        faults.computeIfAbsent(group, key -> fault.get());
    }

    void requireSound(int group) {
        Refusal fault = faults.get(group);
        if (fault != null) {
            throw fault;
        }
    }

    int firstRow(int group) {
        return group < firstRows.size() ? firstRows.get(group) : NO_ROW;
    }

    int nextRow(int row) {
        return nextRows.get(row);
    }

    Label label(int row) {
        return labels.get(row);
    }

    int line(int row) {
        return lines.get(row);
    }

    String place(int row) {
        return origin().line(line(row));
    }

    /** The place of a row's cell, counting the figures and then the settings. */
    String place(int row, int cell) {
        return origin().cell(line(row), kept[cell]);
    }

    String cell(int row, int cell) {
        return cells.get(row, cell);
    }

    /** The header over a cell. */
    String name(int cell) {
        return Names.shown(
                cell < figures.size()
                        ? figures.get(cell).slot().name()
                        : header.names().get(kept[cell]));
    }

    Origin origin() {
        return header.origin();
    }

    Marks marks() {
        return marks;
    }

    List<Figure> figures() {
        return figures;
    }

    List<String> settings() {
        return settings;
    }

    /** A cell's figure, or NaN if it is not given. Text is refused, naming the row by its label. */
    double figure(int row, int cell, String label) {
        int whole = cells.whole(row, cell);
        if (whole >= 0) {
            return whole;
        }
        String text = cell(row, cell);
        double value = marks.value(text, figures.get(cell).input().kind());
        if (Double.isNaN(value) && !Numeral.isNotGiven(text)) {
            String key = Numeral.of(text).isNumber() ? "input.figure-with-other-mark" : "input.not-a-number";
            throw new Refusal(key, Names.shown(text), name(cell), Names.shown(label)).at(place(row, cell));
        }
        return value;
    }

    /** The header of a column in which two rows differ, and whose values each mark several rows, as sex or year do. */
    Optional<String> columnTellingApart(int group, int one, int other) {
        for (int i = 0; i < unused.length && hasFingerprints(Math.max(one, other)); i++) {
            if (fingerprint(one, i) != fingerprint(other, i) && isShared(group, one, i) && isShared(group, other, i)) {
                return Optional.of(header.names().get(unused[i]));
            }
        }
        return Optional.empty();
    }

    private boolean isShared(int group, int row, int column) {
        for (int next = firstRow(group); next != NO_ROW && hasFingerprints(next); next = nextRow(next)) {
            if (next != row && fingerprint(next, column) == fingerprint(row, column)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasFingerprints(int row) {
        return (row + 1L) * unused.length <= fingerprints.size();
    }

    private int fingerprint(int row, int column) {
        return fingerprints.get(row * unused.length + column);
    }

    private static int[] array(List<Integer> numbers) {
        int[] array = new int[numbers.size()];
        for (int i = 0; i < array.length; i++) {
            array[i] = numbers.get(i);
        }
        return array;
    }
}
