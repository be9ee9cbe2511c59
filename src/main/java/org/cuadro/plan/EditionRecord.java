package org.cuadro.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.method.Link;
import org.cuadro.method.Method;
import org.cuadro.wording.Language;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Version;
import org.cuadro.wording.Words;

/** An edition as the rows of names and values on the About sheet. What is read back is not trusted. */
public final class EditionRecord {
    /** The named range of the record. */
    public static final String NAME = "cuadro_record";

    /** The workbook format. It rises whenever a sheet's cells move or its formulas change. */
    public static final int FORMAT = 1;

    /** The most method sheets that a workbook may have. */
    public static final int MOST_SHEETS = 60;

    private EditionRecord() {}

    public static Map<String, String> write(Edition edition) {
        Map<String, String> record = new LinkedHashMap<>();
        record.put("format", Integer.toString(FORMAT));
        record.put("version", Version.NUMBER);
        record.put("language", edition.language().code());
        record.put("formulas", Words.of(edition.calls()));
        record.put("office", edition.office());
        record.put("note", edition.instructions());
        record.put("place", edition.place());
        record.put("sheets", Integer.toString(edition.sheets().size()));
        int number = 0;
        for (Edition.Sheet sheet : edition.sheets()) {
            String name = "sheet " + ++number;
            record.put(name, sheet.method().id());
            record.put(name + " data", sheet.shares() ? "shared" : "");
            record.put(name + " locked", String.join(" ", new TreeSet<>(sheet.locked())));
            record.put(name + " linked", String.join(" ", new TreeSet<>(sheet.links())));
        }
        record.values().removeIf(String::isEmpty);
        return record;
    }

    /** The edition that a record describes, or a refusal if it is damaged or of a later format. */
    public static Edition read(Map<String, String> record) {
        int format = whole(record, "format", Integer.MAX_VALUE);
        if (format > FORMAT) {
            throw new Refusal("workbook.newer-format", format, FORMAT, record.getOrDefault("version", "?"));
        }
        Language language = Arrays.stream(Language.values())
                .filter(known -> known.code().equals(record.get("language")))
                .findFirst()
                .orElseThrow(() -> damaged("language"));
        Edition.Calls calls = Arrays.stream(Edition.Calls.values())
                .filter(known -> Words.of(known).equals(record.get("formulas")))
                .findFirst()
                .orElseThrow(() -> damaged("formulas"));
        List<Edition.Sheet> sheets = new ArrayList<>();
        for (int number = 1; number <= whole(record, "sheets", MOST_SHEETS); number++) {
            sheets.add(sheet(record, "sheet " + number));
        }
        if (record.containsKey("sheet " + (sheets.size() + 1))) {
            throw damaged("sheets");
        }
        return new Edition(
                sheets,
                language,
                calls,
                record.getOrDefault("office", ""),
                record.getOrDefault("note", ""),
                record.getOrDefault("place", ""));
    }

    private static Edition.Sheet sheet(Map<String, String> record, String name) {
        Method method = Catalogue.find(record.getOrDefault(name, "")).orElseThrow(() -> damaged(name));
        Set<String> locked = words(record.getOrDefault(name + " locked", ""));
        Set<String> links = words(record.getOrDefault(name + " linked", ""));
        boolean shares = record.containsKey(name + " data");
        if (!method.layout().settings().stream()
                        .map(setting -> setting.name())
                        .toList()
                        .containsAll(locked)
                || !method.links().stream().map(Link::target).toList().containsAll(links)
                || (shares && !method.shape().hasAges())) {
            throw damaged(name);
        }
        return new Edition.Sheet(method, locked, shares, links);
    }

    private static Set<String> words(String text) {
        return text.isBlank() ? Set.of() : Set.copyOf(Arrays.asList(text.trim().split(" +", -1)));
    }

    private static int whole(Map<String, String> record, String name, int most) {
        String text = record.getOrDefault(name, "");
        if (!text.matches("[1-9][0-9]{0,8}") || Integer.parseInt(text) > most) {
            throw damaged(name);
        }
        return Integer.parseInt(text);
    }

    private static Refusal damaged(String entry) {
        return new Refusal("workbook.damaged-record", entry);
    }
}
