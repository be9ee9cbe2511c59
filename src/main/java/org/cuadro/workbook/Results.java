package org.cuadro.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.data.Table;
import org.cuadro.data.Value;
import org.cuadro.layout.Item;
import org.cuadro.method.Figures;
import org.cuadro.method.Method;
import org.cuadro.plan.Area;
import org.cuadro.plan.Blueprint;
import org.cuadro.plan.Edition;
import org.cuadro.plan.EditionRecord;
import org.cuadro.wording.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What a method's sheet stores, read through its named ranges.
 *
 * @param method the method
 * @param sheet the sheet's name
 * @param results the single results
 * @param status the status cell's sentence
 * @param hasFaults whether that tells of a refusal or a warning
 * @param isWithheld whether of a refusal
 * @param isBlank whether nothing has been typed that the method could start from
 * @param lostName the first named range that is needed here and is lost, or points to another sheet
 */
public record Results(
        Method method,
        String sheet,
        List<Figures.Result> results,
        String status,
        boolean hasFaults,
        boolean isWithheld,
        boolean isBlank,
        Optional<String> lostName) {
    /** Those of the method sheets that are still there; none if the workbook has no record. */
    public static List<Results> of(XSSFWorkbook workbook) {
        return of(new PoiBook(workbook));
    }

    static List<Results> of(StoredBook book) {
        if (book.names().stream().noneMatch(name -> name.name().equals(EditionRecord.NAME))) {
            return List.of();
        }
        Names names = new Names(book);
        List<Edition.Sheet> entries = edition(book).sheets();
        List<Results> all = new ArrayList<>();
        for (int index = 0; index < entries.size(); index++) {
            Method method = entries.get(index).method();
            names.target(Blueprint.anchorOf(index), -1)
                    .ifPresent(anchor -> all.add(
                            of(method, anchor.sheet(), name -> names.values(name, names.indexOf(anchor.sheet())))));
        }
        return all;
    }

    private static Results of(Method method, String sheet, Function<String, List<Value>> values) {
        Function<String, Value> first =
                name -> values.apply(name).stream().findFirst().orElse(Value.empty());
        List<Figures.Result> results = new ArrayList<>();
        for (Item<?> item : method.layout().singles().items(Item.Role.OUTPUT)) {
            results.add(new Figures.Result(item, first.apply("out_" + item.key())));
        }
        boolean faults = values.apply(Blueprint.FAULTS).stream().anyMatch(fault -> fault.number() != 0);
        boolean withheld = first.apply(Blueprint.READY).number() != 1;
        return new Results(
                method,
                sheet,
                results,
                first.apply(Blueprint.STATUS).text(),
                faults,
                withheld,
                withheld && isBlank(method, values),
                Stream.concat(
                                results.stream()
                                        .map(result -> "out_" + result.item().key()),
                                Stream.of(Blueprint.READY, Blueprint.STATUS))
                        .filter(name -> values.apply(name).isEmpty())
                        .findFirst());
    }

    /** Whether a sheet's input columns are empty or, if it has none, its settings. */
    public static boolean isBlank(Method method, Function<String, List<Value>> values) {
        List<String> names = new ArrayList<>(method.shape().hasAges() ? List.of("in_" + Table.AGE) : List.of());
        method.shape().columns().forEach(column -> names.add("in_" + column.key()));
        if (names.isEmpty()) {
            method.layout().settings().forEach(setting -> names.add("set_" + setting.key()));
        }
        return names.stream().flatMap(name -> values.apply(name).stream()).allMatch(Value::isEmpty);
    }

    /** Reads the record, and refuses a workbook that has none, or a damaged or later one. */
    static Edition edition(StoredBook book) {
        Names names = new Names(book);
        Area area = names.target(EditionRecord.NAME, -1)
                .orElseThrow(() -> new Refusal("workbook.no-record"))
                .area();
        List<Value> cells = names.values(EditionRecord.NAME, -1);
        int width = area.last().column() - area.first().column() + 1;
        Map<String, String> record = new HashMap<>();
        for (int at = 0; width > 1 && at < cells.size(); at += width) {
            record.put(cells.get(at).text(), cells.get(at + 1).text());
        }
        return EditionRecord.read(record);
    }

    private static final class Names {
        private final List<? extends StoredBook.Sheet> sheets;
        private final Map<String, String> formulas = new HashMap<>();

        Names(StoredBook book) {
            sheets = book.sheets();
            book.names().forEach(name -> formulas.putIfAbsent(name.sheet() + "!" + name.name(), name.formula()));
        }

        int indexOf(String sheet) {
            return IntStream.range(0, sheets.size())
                    .filter(index -> sheets.get(index).name().equalsIgnoreCase(sheet))
                    .findFirst()
                    .orElse(-1);
        }

        /** A name that points at a sheet, as {@link NamedRanges#name} finds it; with -1, a name of the workbook. */
        Optional<NamedRanges.Target> target(String name, int sheet) {
            IntStream scopes = sheet < 0
                    ? IntStream.of(-1)
                    : IntStream.concat(IntStream.of(sheet), IntStream.range(-1, sheets.size()));
            return scopes.boxed()
                    .flatMap(scope -> Stream.ofNullable(formulas.get(scope + "!" + name)))
                    .flatMap(formula -> NamedRanges.target(formula).stream())
                    .filter(target -> sheet < 0 ? indexOf(target.sheet()) >= 0 : indexOf(target.sheet()) == sheet)
                    .findFirst();
        }

        List<Value> values(String name, int sheet) {
            List<Value> values = new ArrayList<>();
            target(name, sheet).ifPresent(target -> {
                StoredBook.Sheet on = sheets.get(indexOf(target.sheet()));
                target.area().spots().forEach(spot -> values.add(valueOf(on.find(spot.row(), spot.column()))));
            });
            return values;
        }

        private static Value valueOf(StoredBook.@Nullable Cell cell) {
            try {
                return cell == null ? Value.empty() : NamedFunctionCalls.value(cell.value());
            } catch (Interruption.Unsupported e) {
                return Value.of("#VALUE!");
            }
        }
    }
}
