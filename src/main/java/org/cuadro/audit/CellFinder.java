package org.cuadro.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellAddress;
import org.cuadro.data.Value;
import org.cuadro.plan.Area;
import org.cuadro.plan.Look;
import org.cuadro.plan.Spot;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Spelling;

/** Finds the cells that a user means by an address, a key or {@code key[row]}, any of them after {@code SHEET!}. */
record CellFinder(Inspection book) {
    private static final Pattern ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?[1-9]\\d{0,6}");
    private static final Pattern KEY = Pattern.compile("([^\\[\\]]+)(?:\\[(.*)])?");

    /** Planned cells of one sheet. */
    record Found(FoundSheet sheet, Area area) {}

    Found find(String text) {
        int mark = text.lastIndexOf('!');
        String cell = text.substring(mark + 1).trim();
        List<FoundSheet> sheets = mark < 0 ? List.copyOf(book.sheets()) : named(text.substring(0, mark));
        Matcher key = KEY.matcher(cell);
        // e0 is a key and no address. Where a key looks like one, as e5 does, capitals mean the address.
        List<Found> found = key.matches() && !cell.matches("[A-Z$]+\\d+")
                ? byKey(sheets, key.group(1).trim())
                : List.of();
        if (found.isEmpty() && ADDRESS.matcher(cell).matches()) {
            return byAddress(only(cell, mark < 0 ? methodSheets() : sheets), cell);
        } else if (found.isEmpty()) {
            List<String> keys = sheets.stream()
                    .flatMap(sheet -> sheet.plan().names().keySet().stream())
                    .filter(name -> !name.startsWith("cuadro_"))
                    .map(name -> name.substring(name.indexOf('_') + 1))
                    .distinct()
                    .toList();
            throw new Refusal("audit.no-such-cell", text, Spelling.nearest(cell, keys));
        }
        List<Found> onMethods = found.stream()
                .filter(each -> methodSheets().contains(each.sheet()))
                .toList();
        List<Found> meant = onMethods.isEmpty() ? found : onMethods;
        only(cell, meant.stream().map(Found::sheet).toList());
        return key.group(2) == null
                ? meant.get(0)
                : inRow(meant.get(0), key.group(1), key.group(2).trim());
    }

    private List<FoundSheet> methodSheets() {
        return book.blueprint().methods().stream()
                .flatMap(method -> book.sheet(method.sheet()).stream())
                .toList();
    }

    /** The sheet with this name, or else those of the method with this id. */
    private List<FoundSheet> named(String typed) {
        String name =
                typed.matches("'.*'") ? typed.substring(1, typed.length() - 1).replace("''", "'") : typed;
        List<FoundSheet> sheets = book.sheet(name)
                .map(List::of)
                .orElseGet(() -> book.blueprint().methods().stream()
                        .filter(method -> method.method().id().equalsIgnoreCase(name))
                        .flatMap(method -> book.sheet(method.sheet()).stream())
                        .toList());
        if (sheets.isEmpty()) {
            throw new Refusal("command.no-such-sheet", name, names(methodSheets()));
        }
        return sheets;
    }

    private static FoundSheet only(String cell, List<FoundSheet> sheets) {
        if (sheets.size() != 1) {
            throw new Refusal("audit.which-sheet", cell, names(sheets));
        }
        return sheets.get(0);
    }

    private static String names(List<FoundSheet> sheets) {
        return sheets.stream().map(FoundSheet::name).collect(Collectors.joining(", "));
    }

    private static List<Found> byKey(List<FoundSheet> sheets, String typed) {
        String key = typed.toLowerCase(Locale.ROOT).replace('-', '_');
        List<Found> found = new ArrayList<>();
        for (FoundSheet sheet : sheets) {
            Stream.of("out_", "in_", "set_", "", "cuadro_")
                    .flatMap(prefix -> Stream.ofNullable(sheet.plan().names().get(prefix + key)))
                    .findFirst()
                    .or(() -> sheet.laid()
                            .flatMap(laid -> laid.placement().layout().find(key).map(laid.placement()::area)))
                    .ifPresent(area -> found.add(new Found(sheet, area)));
        }
        return found;
    }

    private Found byAddress(FoundSheet sheet, String address) {
        CellAddress at = new CellAddress(address.replace("$", ""));
        Spot spot = new Spot(at.getRow(), at.getColumn());
        return sheet.plan().cells().entrySet().stream()
                .filter(entry -> !entry.getValue().key().isEmpty()
                        && entry.getValue().look() != Look.MARGIN
                        && sheet.has(entry.getKey())
                        && sheet.moved(entry.getKey()).equals(spot))
                .findFirst()
                .map(entry -> new Found(sheet, Area.of(entry.getKey())))
                .orElseThrow(() -> {
                    Value value = book.live().value(sheet.sheet(), spot);
                    return new Refusal(
                            "audit.not-ours",
                            sheet.name() + "!" + spot,
                            value.isEmpty() ? Finding.say("nothing") : '"' + value.text() + '"');
                });
    }

    private static Found inRow(Found column, String key, String row) {
        Map<String, Spot> rows = new LinkedHashMap<>();
        column.area().spots().forEach(spot -> rows.putIfAbsent(column.sheet().rowLabel(spot), spot));
        Spot spot = rows.get(row);
        if (spot == null) {
            // A lower bound names its group.
            spot = rows.entrySet().stream()
                    .filter(entry -> entry.getKey().matches(Pattern.quote(row) + "(-\\d+|\\+)"))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(null);
        }
        if (spot == null) {
            throw new Refusal(
                    "audit.no-such-row",
                    key,
                    row,
                    rows.keySet().stream()
                            .filter(label -> !label.startsWith("#"))
                            .limit(40)
                            .collect(Collectors.joining(", ")));
        }
        return new Found(column.sheet(), Area.of(spot));
    }
}
