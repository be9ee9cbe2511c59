package org.cuadro.input;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuadro.data.InputColumn;
import org.cuadro.data.Value;
import org.cuadro.input.ReadOptions.DecimalMark;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;

/**
 * Every cell of a text file in its place, as a spreadsheet shows it: no header is looked for and no row is dropped.
 *
 * @param rows numbers, and whatever else the file holds as text
 * @param notes on how the numbers were read
 */
public record FileCells(List<List<Value>> rows, List<Message> notes) {
    /** How many rows decide the separator. */
    private static final int SAMPLE = 60;

    /** The cells of a text, or nothing if the file is a workbook. */
    public static Optional<FileCells> ofText(Source source, Optional<DecimalMark> decimal) throws IOException {
        FileKind kind = new FileKind(source);
        if (kind.isWorkbook()) {
            return Optional.empty();
        }
        List<Sheet> readings = TextSheet.readings(source, kind.charset());
        TextSheet text = (TextSheet) readings.get(0);
        for (Sheet reading : readings) {
            if (splits((TextSheet) reading)) {
                text = (TextSheet) reading;
                break;
            }
        }
        return Optional.of(typed(text, rows(text, Header.MOST_ROWS), decimal));
    }

    private static boolean splits(TextSheet text) throws IOException {
        List<Integer> widths = rows(text, SAMPLE).stream()
                .map(Row::width)
                .filter(width -> width > 0)
                .toList();
        if (widths.isEmpty()) {
            throw new Refusal("input.empty").at(text.origin().whole());
        }
        // Commas and spaces also stand inside numbers and labels, so the header has to have them too.
        return switch (text.splitAt().sign()) {
            case ',' -> widths.get(0) > 1;
            case ' ' -> widths.get(0) > 1 && widths.stream().distinct().count() == 1;
            default -> widths.stream().anyMatch(width -> width > 1);
        };
    }

    private static List<Row> rows(TextSheet text, int most) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (Reader reader = new InputStreamReader(text.source().content().open(), text.charset())) {
            CellSplitter splitter = new CellSplitter(reader, text.splitAt(), text.origin());
            Row row = new Row();
            while (rows.size() < most && splitter.next(row)) {
                if (row.line() > 1 || !row.cell(0).regionMatches(true, 0, "sep=", 0, "sep=".length())) {
                    rows.add(row.copy());
                }
            }
        }
        return rows;
    }

    private static FileCells typed(TextSheet text, List<Row> rows, Optional<DecimalMark> decimal) {
        boolean commas = text.splitAt().sign() == ',';
        int headers = rows.stream()
                .filter(row -> row.width() > 0)
                .findFirst()
                .map(row -> row.texts().size())
                .orElse(0);
        Marks marks = new Marks(text.origin(), decimal);
        Optional<String> unproven = Optional.empty();
        boolean proven = decimal.isPresent();
        for (Row row : rows) {
            if (commas && row.width() > headers) {
                throw new Refusal("input.too-many-cells", row.width(), headers)
                        .at(text.origin().line(row.line()));
            }
            for (int column = 0; column < row.width(); column++) {
                String cell = row.cell(column);
                Numeral numeral = Numeral.of(cell);
                // Nothing says which columns are counts, so 54.065 is taken as it stands only between commas.
                boolean doubtful = numeral.hasTwoReadings() && (!commas || cell.contains(","));
                marks.see(cell, doubtful, row.line(), column);
                proven |= Double.isNaN(numeral.withPoint()) != Double.isNaN(numeral.withComma());
                unproven = unproven.isEmpty() && numeral.hasTwoReadings() ? Optional.of(cell) : unproven;
            }
        }
        List<Message> notes = new ArrayList<>();
        marks.settle(notes);
        if (!proven && unproven.isPresent()) {
            notes.add(Message.of(
                    "input.mark-read",
                    text.origin().whole(),
                    unproven.get(),
                    value(unproven.get(), marks).text()));
        }
        return new FileCells(
                rows.stream()
                        .map(row -> row.texts().stream()
                                .map(cell -> value(cell, marks))
                                .toList())
                        .toList(),
                notes);
    }

    private static Value value(String cell, Marks marks) {
        double number = marks.value(cell, InputColumn.Kind.RATE);
        return Double.isNaN(number) ? Value.of(cell) : Value.of(number);
    }
}
