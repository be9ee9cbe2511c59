package org.cuadro.input;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A text file, split at one separator. */
record TextSheet(Source source, Charset charset, Separator splitAt) implements Sheet {
    private static final String DECLARATION = "sep=";

    /** The ways to split a text: at the separator that its first line declares, or else at each usual one. */
    static List<Sheet> readings(Source source, Charset charset) throws IOException {
        char[] start = new char[16];
        int length;
        try (Reader reader = new InputStreamReader(source.content().open(), charset)) {
            length = Math.max(0, reader.read(start));
        }
        String first = new String(start, 0, length).replace("\uFEFF", "").replace("\"", "");
        boolean declared = first.regionMatches(true, 0, DECLARATION, 0, DECLARATION.length())
                && first.length() > DECLARATION.length()
                && "\r\n".indexOf(first.charAt(DECLARATION.length())) < 0;
        List<Sheet> readings = new ArrayList<>();
        for (Separator separator :
                declared ? List.of(Separator.of(first.charAt(DECLARATION.length()))) : Separator.USUAL) {
            readings.add(new TextSheet(source, charset, separator));
        }
        return readings;
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        try (Reader reader = new InputStreamReader(source.content().open(), charset)) {
            CellSplitter splitter = new CellSplitter(reader, splitAt, origin());
            Row row = new Row();
            while (splitter.next(row)) {
                boolean declaration =
                        row.line() == 1 && row.cell(0).regionMatches(true, 0, DECLARATION, 0, DECLARATION.length());
                if (row.width() > 0 && !declaration && !visitor.test(row)) {
                    return;
                }
            }
        }
    }

    @Override
    public Origin origin() {
        return new Origin(source.name(), Optional.empty());
    }

    @Override
    public Optional<Separator> separator() {
        return Optional.of(splitAt);
    }
}
