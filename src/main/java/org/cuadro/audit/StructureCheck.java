package org.cuadro.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.cuadro.data.Value;
import org.cuadro.plan.Area;
import org.cuadro.plan.Blueprint;
import org.cuadro.plan.Look;
import org.cuadro.plan.PlannedCell;
import org.cuadro.plan.PlannedSheet;
import org.cuadro.plan.Spot;
import org.cuadro.workbook.NamedRanges;

/** Compares a workbook's sheets, rows, names, formulas and constants with its plan. */
final class StructureCheck {
    /** Spreadsheets save fifteen digits. */
    private static final double SAVED_PRECISION = 1e-14;

    private static final int QUOTED = 60;

    private final Inspection book;
    private final boolean displaced;
    private final List<Finding> findings = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<String> ownWords = new ArrayList<>();

    /** With {@code displaced}, cells have been lost or moved: that is the finding, and what it did to references is not. */
    private StructureCheck(Inspection book, boolean displaced) {
        this.book = book;
        this.displaced = displaced;
        for (PlannedSheet plan : book.missing()) {
            findings.add(new Finding(
                    Finding.Kind.SHEET_MISSING,
                    plan.name(),
                    "",
                    plan.anchor(),
                    "",
                    Finding.say("nothing"),
                    Finding.say("as-written")));
        }
        for (FoundSheet sheet : book.sheets()) {
            if (displaced) {
                shifts(sheet);
            } else if (sheet.isShifted()) {
                remarks.add(Finding.say("lines-outside", sheet.name()));
            }
            names(sheet);
            if (!sheet.isAbout()) {
                cells(sheet);
            }
        }
        strayAnchors();
    }

    static StructureCheck of(Inspection book) {
        boolean displaced = !book.missing().isEmpty() || book.sheets().stream().anyMatch(StructureCheck::isTorn);
        StructureCheck check = new StructureCheck(book, displaced);
        boolean unfollowed = !displaced
                && !check.findings.isEmpty()
                && book.sheets().stream().anyMatch(FoundSheet::isShifted);
        return unfollowed ? new StructureCheck(book, true) : check;
    }

    List<Finding> findings() {
        return findings;
    }

    /** What was typed over titles and labels, each with its cell. */
    List<String> ownWords() {
        return ownWords;
    }

    List<String> remarks() {
        return remarks;
    }

    /** Whether lines were deleted, or inserted within a table or a named range. */
    private static boolean isTorn(FoundSheet sheet) {
        return sheet.rows().all().stream()
                        .anyMatch(shift -> shift.count() < 0
                                || divides(sheet, spot -> spot.row() == shift.line(), new Spot(-1, 0)))
                || sheet.columns().all().stream()
                        .anyMatch(shift -> shift.count() < 0
                                || divides(sheet, spot -> spot.column() == shift.line(), new Spot(0, -1)));
    }

    private static boolean divides(FoundSheet sheet, Predicate<Spot> onLine, Spot back) {
        return sheet.plan().cells().entrySet().stream()
                .filter(entry -> onLine.test(entry.getKey()))
                .anyMatch(entry -> {
                    Spot before = entry.getKey().down(back.row()).right(back.column());
                    PlannedCell neighbour = sheet.plan().cells().get(before);
                    boolean sameKey = neighbour != null
                            && !neighbour.key().isEmpty()
                            && neighbour.key().equals(entry.getValue().key());
                    return sameKey
                            || sheet.plan().names().values().stream()
                                    .anyMatch(area -> area.contains(before) && area.contains(entry.getKey()));
                });
    }

    private void shifts(FoundSheet sheet) {
        for (Shifts.Shift shift : sheet.rows().all()) {
            Spot at = new Spot(sheet.rows().moved(shift.line()) - Math.max(0, shift.count()), 0);
            String row = sheet.rowLabel(new Spot(shift.line() - 1, 0));
            findings.add(shifted(
                    shift.count() > 0 ? Finding.Kind.ROW_INSERTED : Finding.Kind.ROW_DELETED,
                    sheet,
                    at,
                    row.isEmpty() ? "" : "after " + row,
                    shift));
        }
        for (Shifts.Shift shift : sheet.columns().all()) {
            Spot at = new Spot(0, sheet.columns().moved(shift.line()) - Math.max(0, shift.count()));
            findings.add(shifted(
                    shift.count() > 0 ? Finding.Kind.COLUMN_INSERTED : Finding.Kind.COLUMN_DELETED,
                    sheet,
                    at,
                    "",
                    shift));
        }
    }

    private static Finding shifted(Finding.Kind kind, FoundSheet sheet, Spot at, String row, Shifts.Shift shift) {
        return new Finding(
                kind,
                sheet.name(),
                at.toString(),
                "",
                row,
                Finding.say(shift.count() > 0 ? "inserted" : "deleted", Math.abs(shift.count())),
                Finding.say("as-written"));
    }

    private void names(FoundSheet sheet) {
        Map<String, Area> planned =
                new LinkedHashMap<>(sheet.isAbout() ? Map.of() : sheet.plan().names());
        planned.put(sheet.plan().anchor(), Area.of(new Spot(0, 0)));
        NamedRanges names = book.book().names();
        planned.forEach((name, area) -> {
            Optional<XSSFName> found = names.name(name, sheet.sheet());
            Optional<NamedRanges.Range> range =
                    names.find(name, sheet.sheet()).filter(each -> each.sheet().equals(sheet.sheet()));
            found.filter(each -> range.isPresent()
                            && each.getSheetIndex() >= 0
                            && each.getSheetIndex() != book.book().workbook().getSheetIndex(sheet.sheet()))
                    .map(each -> Finding.say("names-astray"))
                    .filter(remark -> !remarks.contains(remark))
                    .ifPresent(remarks::add);
            // An anchor only says which sheet this is.
            boolean inPlace = range.isPresent()
                    && (Blueprint.isAnchor(name) || range.get().area().equals(sheet.moved(area)));
            if (found.isEmpty() || !(inPlace || (displaced && sheet.isShifted()))) {
                findings.add(new Finding(
                        found.isEmpty() ? Finding.Kind.NAME_REMOVED : Finding.Kind.NAME_MOVED,
                        sheet.name(),
                        sheet.moved(area.first()).toString(),
                        name,
                        "",
                        found.map(XSSFName::getRefersToFormula).orElse(Finding.say("nothing")),
                        Area.on(sheet.name()) + sheet.moved(area).fixed()));
            }
        });
    }

    /** A sheet of Cuadro's that was taken out of the record would otherwise pass as the analyst's own. */
    private void strayAnchors() {
        List<String> planned =
                book.blueprint().sheets().stream().map(PlannedSheet::anchor).toList();
        for (XSSFName name : book.book().workbook().getAllNames()) {
            if (Blueprint.isAnchor(name.getNameName()) && !planned.contains(name.getNameName())) {
                book.book()
                        .names()
                        .find(name.getNameName())
                        .ifPresent(range -> findings.add(new Finding(
                                Finding.Kind.RECORD_CHANGED,
                                range.sheet().getSheetName(),
                                "",
                                name.getNameName(),
                                "",
                                range.sheet().getSheetName(),
                                Finding.say("in-record"))));
            }
        }
    }

    private void cells(FoundSheet sheet) {
        List<Spot> typedOver = new ArrayList<>();
        sheet.plan().cells().forEach((spot, cell) -> {
            if (!sheet.has(spot)) {
                return;
            }
            if (cell.hasFormula()) {
                if (book.hasFormula(sheet, spot, cell) || (displaced && book.hasShape(sheet, spot, cell))) {
                    return;
                }
                if (cell.look().isTyped()
                        && !(sheet.formula(spot).isPresent()
                                && isLink(sheet.formulaText(spot), new FormulaText(cell.formula(), sheet.name())))) {
                    typedOver.add(spot);
                } else {
                    formula(sheet, spot, cell);
                }
            } else if (cell.key().isEmpty()) {
                words(sheet, spot, cell);
            } else if (!cell.look().isTyped()) {
                constant(sheet, spot, cell);
            }
        });
        if (!typedOver.isEmpty()) {
            Spot first = typedOver.get(0);
            remarks.add(Finding.say(
                    typedOver.size() == 1 ? "link-typed-over" : "links-typed-over",
                    sheet.place(first),
                    sheet.content(first),
                    typedOver.size() - 1));
        }
    }

    /** Whether a formula is a link, sound or altered, and not one that the analyst typed over it. */
    static boolean isLink(FormulaText formula, FormulaText link) {
        List<FormulaText.Reading> found = formula.readings();
        List<FormulaText.Reading> planned = link.readings();
        return formula.hasShapeOf(link)
                || (found.size() >= planned.size()
                        && planned.stream()
                                .allMatch(source -> found.stream()
                                        .anyMatch(own -> own.sheet().equalsIgnoreCase(source.sheet()))));
    }

    private void formula(FoundSheet sheet, Spot spot, PlannedCell cell) {
        Finding.Kind kind = sheet.value(spot).isEmpty() ? Finding.Kind.FORMULA_DELETED : Finding.Kind.FORMULA_REPLACED;
        findings.add(sheet.finding(
                sheet.formula(spot).isPresent() ? Finding.Kind.FORMULA_CHANGED : kind,
                spot,
                sheet.content(spot),
                "=" + cell.formula()));
    }

    private void constant(FoundSheet sheet, Spot spot, PlannedCell cell) {
        Value found = sheet.value(spot);
        boolean plain = sheet.formula(spot).isEmpty();
        if (plain && isSame(cell.value(), found)) {
            return;
        }
        if (!cell.value().isEmpty()) {
            findings.add(sheet.finding(
                    Finding.Kind.COEFFICIENT_CHANGED,
                    spot,
                    sheet.content(spot),
                    cell.value().text()));
        } else if (!(plain && found instanceof Value.Text && isUnderNoInput(sheet, spot, cell))) {
            findings.add(sheet.finding(Finding.Kind.CELL_FILLED, spot, sheet.content(spot), Finding.say("nothing")));
        }
    }

    /** Words under a calculated column are a note, which no sum counts. Under an input they are a row that is not read. */
    private static boolean isUnderNoInput(FoundSheet sheet, Spot spot, PlannedCell cell) {
        PlannedCell above = sheet.plan().cells().get(spot.down(-1));
        return cell.look() == Look.MARGIN && cell.row() >= 0 && above != null && above.look() == Look.CALCULATION;
    }

    static boolean isSame(Value expected, Value found) {
        return expected.equals(found)
                || Math.abs(expected.number() - found.number()) <= SAVED_PRECISION * Math.abs(expected.number());
    }

    private void words(FoundSheet sheet, Spot spot, PlannedCell cell) {
        String expected = cell.value().text();
        String found = sheet.value(spot).text();
        // Words that name a sheet do not follow when it is renamed.
        if (!expected.isEmpty()
                && !expected.strip().equals(found.strip())
                && book.sheets().stream().noneMatch(other -> !other.equals(sheet) && expected.contains(other.name()))) {
            remarks.add(Finding.say("words-changed", sheet.place(spot), cut(expected), cut(found)));
            if (!found.isBlank()) {
                ownWords.add(Finding.say("left.cell", sheet.place(spot), found));
            }
        }
    }

    private static String cut(String text) {
        return text.length() <= QUOTED ? text : text.substring(0, QUOTED) + "...";
    }
}
