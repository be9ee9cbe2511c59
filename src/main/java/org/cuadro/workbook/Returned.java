package org.cuadro.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.data.Setting;
import org.cuadro.data.Value;
import org.cuadro.layout.Item;
import org.cuadro.method.Figures;
import org.cuadro.method.Method;
import org.cuadro.plan.Blueprint;
import org.cuadro.plan.Edition;
import org.cuadro.plan.EditionRecord;
import org.cuadro.plan.Spot;
import org.cuadro.wording.Refusal;

/**
 * One of Cuadro's workbooks after it has been in someone's hands. Everything is found by name, never by position.
 *
 * @param workbook its cells
 * @param edition what its record says that it is
 */
public record Returned(XSSFWorkbook workbook, Edition edition) {
    /** Whether a workbook has the range of Cuadro's record. */
    public static boolean hasRecord(XSSFWorkbook workbook) {
        return !workbook.getNames(EditionRecord.NAME).isEmpty();
    }

    /** Reads the record, and refuses a workbook that has none, or a damaged or later one. */
    public static Returned of(XSSFWorkbook workbook) {
        NamedRanges.Range range =
                new NamedRanges(workbook).find(EditionRecord.NAME).orElseThrow(() -> new Refusal("workbook.no-record"));
        Map<String, String> record = new HashMap<>();
        for (int row = range.area().first().row(); row <= range.area().last().row(); row++) {
            Spot name = new Spot(row, range.area().first().column());
            record.put(
                    Cells.value(range.sheet(), name).text(),
                    Cells.value(range.sheet(), name.right(1)).text());
        }
        return new Returned(workbook, EditionRecord.read(record));
    }

    public NamedRanges names() {
        return new NamedRanges(workbook);
    }

    /** The workbook as it should be, with its sheets under the names that they now have. */
    public Blueprint blueprint() {
        Map<String, String> sheetNames = new HashMap<>();
        for (XSSFName name : workbook.getAllNames()) {
            if (Blueprint.isAnchor(name.getNameName())) {
                names().find(name.getNameName())
                        .map(range -> range.sheet().getSheetName())
                        .filter(sheet -> !sheetNames.containsValue(sheet))
                        .ifPresent(sheet -> sheetNames.put(name.getNameName(), sheet));
            }
        }
        return Blueprint.of(edition, sheetNames);
    }

    /** The method sheets that are still there. */
    public List<Page> pages() {
        List<Page> pages = new ArrayList<>();
        for (int index = 0; index < edition.sheets().size(); index++) {
            Edition.Sheet entry = edition.sheets().get(index);
            names().find(Blueprint.anchorOf(index))
                    .ifPresent(range -> pages.add(new Page(entry, range.sheet(), names())));
        }
        return pages;
    }

    /** A method's sheet, read through its named ranges. */
    public record Page(Edition.Sheet entry, XSSFSheet sheet, NamedRanges names) {
        public Method method() {
            return entry.method();
        }

        /** The values in a named range of this sheet; none if the name is lost. */
        public List<Value> values(String name) {
            return range(name)
                    .map(range -> range.area().spots().stream()
                            .map(spot -> Cells.value(sheet, spot))
                            .toList())
                    .orElse(List.of());
        }

        public Optional<NamedRanges.Range> range(String name) {
            return names.find(name, sheet).filter(range -> range.sheet().equals(sheet));
        }

        public Value value(String name) {
            return values(name).stream().findFirst().orElse(Value.empty());
        }

        /** The single results, as they are stored. */
        public List<Figures.Result> results() {
            List<Figures.Result> results = new ArrayList<>();
            for (Item<?> item : method().layout().singles().items(Item.Role.OUTPUT)) {
                results.add(new Figures.Result(item, value("out_" + item.key())));
            }
            return results;
        }

        public String status() {
            return value(Blueprint.STATUS).text();
        }

        /** Whether the status tells of a refusal or of a warning. */
        public boolean hasFaults() {
            return values(Blueprint.FAULTS).stream().anyMatch(fault -> fault.number() != 0);
        }

        public boolean isWithheld() {
            return value(Blueprint.READY).number() != 1;
        }

        /** Whether nothing has been typed that the method could start from. */
        public boolean isBlank() {
            List<String> inputs = new ArrayList<>();
            method().shape().columns().forEach(column -> inputs.add("in_" + column.key()));
            if (inputs.isEmpty()) {
                method().layout().settings().forEach(setting -> inputs.add("set_" + setting.key()));
            }
            inputs.add("in_age");
            return inputs.stream().flatMap(name -> values(name).stream()).allMatch(Value::isEmpty);
        }

        public void set(Setting<?> setting, Value value) {
            String name = "set_" + setting.key();
            NamedRanges.Range range =
                    range(name).orElseThrow(() -> new Refusal("workbook.name-lost", name, sheet.getSheetName()));
            Cells.set(Cells.at(sheet, range.area().first()), value);
        }
    }
}
