package org.cuadro.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Table;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;

/** The rows that share their values in the grouping columns. Its faults are its own, and touch no other group. */
public final class Group {
    private final Request request;
    private final List<Part> parts;
    private final int number;
    private final List<String> values;
    private final String files;

    Group(Request request, List<Part> parts, int number, List<String> values, String files) {
        this.request = request;
        this.parts = parts;
        this.number = number;
        this.values = values;
        this.files = files;
    }

    /** Its value in each grouping column, as typed. */
    public List<String> values() {
        return values;
    }

    /**
     * The settings that its columns give, by name, spelled as {@code --set} takes them. Empty cells give nothing.
     *
     * @throws Refusal if a setting differs between the group's rows
     */
    public Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        for (Part part : parts) {
            for (int i = 0; i < part.settings().size(); i++) {
                readSetting(part, part.settings().get(i), part.figures().size() + i, settings);
            }
        }
        return settings;
    }

    /**
     * Its table.
     *
     * @throws Refusal if this group's rows cannot be read, or its settings differ between them
     */
    public ReadTable read() {
        ReadTable table = read(new ArrayList<>());
        settings();
        return table;
    }

    /** Its table, with its own notes added to those given. */
    ReadTable read(List<Message> notes) {
        if (request.isLabelled()) {
            Join join = new Join(request, parts, number, notes);
            Table table = join.table();
            return new ReadTable(
                    table, notes.size() > 1 ? notes.stream().distinct().toList() : notes, files, join::place);
        }
        if (request.rowsAre(InputShape.Rows.POINTS)) {
            return points(parts.get(0), notes);
        }
        int size = 0;
        for (Part part : parts) {
            part.requireSound(number);
            for (int row = part.firstRow(number); row != Part.NO_ROW; row = part.nextRow(row)) {
                size += part.label(row).kind() == Label.Kind.OTHER ? 1 : 0;
            }
        }
        return new ReadTable(Table.ofRows(size), notes, files, row -> files);
    }

    private ReadTable points(Part part, List<Message> notes) {
        part.requireSound(number);
        Ints rows = new Ints();
        for (int row = part.firstRow(number); row != Part.NO_ROW; row = part.nextRow(row)) {
            rows.add(row);
        }
        if (rows.size() == 0) {
            throw new Refusal("ages.no-rows").at(files);
        }
        Table table = Table.ofRows(rows.size());
        for (int cell = 0; cell < part.figures().size(); cell++) {
            int column = cell;
            table = table.with(
                    part.figures().get(cell).input().key(),
                    Series.of(rows.size(), point -> coordinate(part, rows.get(point), column, point)));
        }
        return new ReadTable(table, notes, files, point -> part.place(rows.get(point)));
    }

    private static double coordinate(Part part, int row, int cell, int point) {
        InputColumn input = part.figures().get(cell).input();
        String label = Integer.toString(point + 1);
        double figure = part.figure(row, cell, label);
        if (Double.isNaN(figure) && Cells.isNeeded(input, 0)) {
            throw Cells.notGiven(part, row, cell, label);
        }
        if (!Double.isNaN(figure) && !input.limits().allow(figure)) {
            throw Cells.beyondLimits(part, row, cell, label, figure);
        }
        return figure;
    }

    private void readSetting(Part part, String name, int cell, Map<String, String> settings) {
        String previous = "";
        for (int row = part.firstRow(number); row != Part.NO_ROW; row = part.nextRow(row)) {
            String text = part.cell(row, cell);
            if (text.equals(previous) || Numeral.isNotGiven(text)) {
                continue;
            }
            previous = text;
            String value = spelled(part, name, row, cell);
            String earlier = value.isEmpty() ? null : settings.putIfAbsent(name, value);
            if (earlier != null && !earlier.equalsIgnoreCase(value)) {
                throw new Refusal("input.setting-varies", part.name(cell), Names.shown(value), Names.shown(earlier))
                        .at(part.place(row, cell));
            }
        }
    }

    /** A setting's value. A column such as {@code Sexo} gives the sex only in words, since codes differ by source. */
    private static String spelled(Part part, String name, int row, int cell) {
        String text = part.cell(row, cell);
        if (name.equals(Layout.SEX)) {
            for (String sex : List.of("female", "male", "both")) {
                if (text.equals(sex) || Synonyms.is(text, "@" + sex)) {
                    return sex;
                }
            }
            return Names.same(part.name(cell), name) ? Row.typed(text) : "";
        }
        try {
            return part.marks().setting(text);
        } catch (Refusal refusal) {
            throw refusal.at(part.place(row, cell));
        }
    }
}
