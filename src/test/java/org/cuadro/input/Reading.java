package org.cuadro.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cuadro.data.AgeRule;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Table;
import org.cuadro.demography.Series;
import org.cuadro.wording.Language;
import org.cuadro.wording.Numbers;
import org.cuadro.wording.Refusal;

/** One reading of some files in a test. In a text, {@code ¶} ends a line. */
record Reading(InputShape shape, List<Source> sources, ReadOptions options) {
    static final AgeRule ABRIDGED = AgeRule.of(AgeRule.Widths.ABRIDGED, AgeRule.OpenGroup.REQUIRED);
    static final AgeRule ANY = AgeRule.of(AgeRule.Widths.ANY, AgeRule.OpenGroup.OPTIONAL);
    static final InputShape DEATHS =
            InputShape.byAge(ABRIDGED, InputColumn.count("population"), InputColumn.count("deaths"));

    /** The table that most tests write in some other form. */
    static final String KNOWN = "0 54065 2176; 1-4 185365 1747; 5-9 205961 674; 10+ 11585 0";

    static final String CLEAN = "age,population,deaths¶0,54065,2176¶1-4,185365,1747¶5-9,205961,674¶10+,11585,0¶";

    static Reading of(String... texts) {
        return of(DEATHS, texts);
    }

    /** The files are called a.csv, b.csv, and so on. */
    static Reading of(InputShape shape, String... texts) {
        List<Source> sources = new ArrayList<>();
        for (String text : texts) {
            byte[] bytes = text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8);
            sources.add(Source.of((char) ('a' + sources.size()) + ".csv", new ByteArrayInputStream(bytes)));
        }
        return new Reading(shape, sources, ReadOptions.NONE);
    }

    static Reading of(byte[] bytes) {
        return new Reading(DEATHS, List.of(Source.of("a.bin", new ByteArrayInputStream(bytes))), ReadOptions.NONE);
    }

    /** With one more flag, as on the command line. */
    Reading with(String flag, String value) {
        List<ReadOptions.Pair> columns = new ArrayList<>(options.columns());
        List<ReadOptions.Pair> where = new ArrayList<>(options.where());
        Optional<String> sheet = options.sheet();
        Optional<ReadOptions.DecimalMark> decimal = options.decimal();
        switch (flag) {
            case "--column" -> columns.add(ReadOptions.Pair.parse(value));
            case "--where" -> where.add(ReadOptions.Pair.parse(value));
            case "--sheet" -> sheet = Optional.of(value);
            default -> decimal = Optional.of(ReadOptions.DecimalMark.valueOf(value.toUpperCase(Locale.ROOT)));
        }
        return new Reading(shape, sources, new ReadOptions(columns, where, sheet, decimal, false));
    }

    Reading allowingMissingColumns() {
        return new Reading(shape, sources, options.allowingMissingColumns());
    }

    ReadTable read() {
        Groups all = TableReader.readGroups(sources, shape, options, List.of(), List.of());
        return all.get(0).read(new ArrayList<>(all.notes()));
    }

    Groups by(String... headers) {
        return TableReader.readGroups(
                sources, shape, options, List.of(headers), List.of("sex", "growth-rate", "total-population", "date-1"));
    }

    /** Asserts the table, and that the notes, which must have wording in both languages, contain some texts. */
    void gives(String rows, String... notes) {
        ReadTable read = read();
        assertThat(text(read.table(), shape)).isEqualTo(rows);
        read.notes().forEach(note -> assertThat(note.in(Language.SPANISH)).isNotEqualTo(note.in(Language.ENGLISH)));
        for (String part : notes) {
            assertThat(read.notes())
                    .anySatisfy(note -> assertThat(note.in(Language.ENGLISH)).contains(part));
        }
    }

    void isRefused(String... parts) {
        Refusal refusal = catchThrowableOfType(Refusal.class, this::read);
        assertThat(refusal).hasMessageContainingAll(parts);
        assertThat(refusal.in(Language.SPANISH)).isNotEqualTo(refusal.getMessage());
    }

    /** Each row's label and figures, with {@code _} where there is none. */
    static String text(Table table, InputShape shape) {
        List<String> rows = new ArrayList<>();
        for (String label : table.labels(shape)) {
            StringBuilder row = new StringBuilder(label);
            for (Series column : table.columns().values()) {
                row.append(' ').append(column.has(rows.size()) ? Numbers.plain(column.get(rows.size())) : "_");
            }
            rows.add(row.toString());
        }
        return String.join("; ", rows);
    }
}
