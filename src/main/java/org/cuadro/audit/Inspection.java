package org.cuadro.audit;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.data.Value;
import org.cuadro.plan.Blueprint;
import org.cuadro.plan.LaidSheet;
import org.cuadro.plan.PlannedCell;
import org.cuadro.plan.PlannedSheet;
import org.cuadro.plan.Spot;
import org.cuadro.workbook.Cells;
import org.cuadro.workbook.Evaluation;
import org.cuadro.workbook.Returned;

/** A returned workbook beside its plan: which sheet is which, and where the cells now are. */
final class Inspection {
    private final Returned book;
    private final Blueprint blueprint;
    private final Evaluation live;
    private final Map<PlannedSheet, FoundSheet> found = new LinkedHashMap<>();

    /** Refuses a workbook that has no sound record. */
    Inspection(XSSFWorkbook workbook) {
        book = Returned.of(workbook);
        blueprint = book.blueprint();
        live = Evaluation.afresh(workbook);
        for (PlannedSheet plan : blueprint.sheets()) {
            // The plan has the name of the sheet on which the anchor is, or else the usual name.
            XSSFSheet sheet = Optional.ofNullable(workbook.getSheet(plan.name()))
                    .or(() -> byTitle(plan))
                    .orElse(null);
            if (sheet != null) {
                Optional<LaidSheet> laid = blueprint.laidSheets().stream()
                        .filter(each -> each.sheet().equals(plan))
                        .findFirst();
                found.put(plan, new FoundSheet(plan, sheet, laid, live));
            }
        }
    }

    /** A sheet that has lost both its anchor and its name may still have its title. */
    private Optional<XSSFSheet> byTitle(PlannedSheet plan) {
        Spot corner = new Spot(0, 0);
        Value title =
                Optional.ofNullable(plan.cells().get(corner)).orElseThrow().value();
        return IntStream.range(0, book.workbook().getNumberOfSheets())
                .mapToObj(book.workbook()::getSheetAt)
                .filter(sheet -> Cells.value(sheet, corner).equals(title)
                        && sheet(sheet.getSheetName()).isEmpty()
                        && blueprint.sheets().stream()
                                .noneMatch(other -> other.name().equalsIgnoreCase(sheet.getSheetName())))
                .findFirst();
    }

    Returned book() {
        return book;
    }

    Blueprint blueprint() {
        return blueprint;
    }

    Evaluation live() {
        return live;
    }

    Collection<FoundSheet> sheets() {
        return found.values();
    }

    Optional<FoundSheet> sheet(PlannedSheet plan) {
        return Optional.ofNullable(found.get(plan));
    }

    Optional<FoundSheet> sheet(String name) {
        return sheets().stream()
                .filter(sheet -> sheet.name().equalsIgnoreCase(name)
                        || sheet.plan().name().equalsIgnoreCase(name))
                .findFirst();
    }

    List<PlannedSheet> missing() {
        return blueprint.sheets().stream()
                .filter(plan -> !found.containsKey(plan))
                .toList();
    }

    /** Whether a cell has its planned formula, with the references moved as the rows and columns have. */
    boolean hasFormula(FoundSheet sheet, Spot spot, PlannedCell planned) {
        Optional<Evaluation.Formula> formula = sheet.formula(spot);
        if (formula.isEmpty() || !planned.hasFormula()) {
            return false;
        }
        if (formula.get().text().equals(planned.formula())
                && formula.get().origin().equals(spot)
                && sheets().stream().noneMatch(FoundSheet::isShifted)) {
            return true;
        }
        return sheet.formulaText(spot)
                .is(
                        new FormulaText(planned.formula(), sheet.name()),
                        reading -> new FormulaText.Reading(
                                reading.sheet(),
                                sheet(reading.sheet())
                                        .map(on -> on.moved(reading.area()))
                                        .orElse(reading.area())));
    }

    /** Whether a cell has its planned formula, whatever its references. */
    boolean hasShape(FoundSheet sheet, Spot spot, PlannedCell planned) {
        return sheet.formula(spot).isPresent()
                && sheet.formulaText(spot).hasShapeOf(new FormulaText(planned.formula(), sheet.name()));
    }
}
