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
import org.cuadro.method.Method;
import org.cuadro.plan.Blueprint;
import org.cuadro.plan.Edition;
import org.cuadro.wording.Refusal;

/**
 * One of Cuadro's workbooks after it has been in someone's hands. Everything is found by name, never by position.
 *
 * @param workbook its cells
 * @param edition what its record says that it is
 */
public record Returned(XSSFWorkbook workbook, Edition edition) {
    /** Reads the record, and refuses a workbook that has none, or a damaged or later one. */
    public static Returned of(XSSFWorkbook workbook) {
        return new Returned(workbook, Results.edition(new PoiBook(workbook)));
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
        List<Value> values(String name) {
            return range(name)
                    .map(range -> range.area().spots().stream()
                            .map(spot -> Cells.value(sheet, spot))
                            .toList())
                    .orElse(List.of());
        }

        public Optional<NamedRanges.Range> range(String name) {
            return names.find(name, sheet).filter(range -> range.sheet().equals(sheet));
        }

        public void set(Setting<?> setting, Value value) {
            String name = "set_" + setting.key();
            NamedRanges.Range range =
                    range(name).orElseThrow(() -> new Refusal("workbook.name-lost", name, sheet.getSheetName()));
            Cells.set(Cells.at(sheet, range.area().first()), value);
        }
    }
}
