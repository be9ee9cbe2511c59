package org.cuadro.audit;

import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.cuadro.data.Value;
import org.cuadro.layout.Block;
import org.cuadro.layout.SettingCells;
import org.cuadro.plan.Area;
import org.cuadro.plan.EditionRecord;
import org.cuadro.plan.LaidSheet;
import org.cuadro.plan.Look;
import org.cuadro.plan.Placement;
import org.cuadro.plan.PlannedCell;
import org.cuadro.plan.PlannedSheet;
import org.cuadro.plan.Spot;
import org.cuadro.workbook.Cells;
import org.cuadro.workbook.Evaluation;

/** A planned sheet as it is found in a returned workbook. Its cells are asked for by their planned places. */
final class FoundSheet {
    private final PlannedSheet plan;
    private final XSSFSheet sheet;
    private final Optional<LaidSheet> laid;
    private final Evaluation live;
    private final Shifts rows;
    private final Shifts columns;

    FoundSheet(PlannedSheet plan, XSSFSheet sheet, Optional<LaidSheet> laid, Evaluation live) {
        this.plan = plan;
        this.sheet = sheet;
        this.laid = laid;
        this.live = live;
        SortedMap<Spot, Value> marks = new TreeMap<>();
        plan.cells().forEach((spot, cell) -> {
            if (!cell.value().isEmpty() && !isAbout()) {
                marks.put(spot, cell.value());
            }
        });
        rows = Shifts.find(marks, spot -> Cells.value(sheet, spot));
        SortedMap<Spot, Value> turned = new TreeMap<>();
        marks.forEach((spot, value) -> turned.put(new Spot(rows.moved(spot.row()), spot.column()).turned(), value));
        columns = Shifts.find(turned, spot -> Cells.value(sheet, spot.turned()));
    }

    PlannedSheet plan() {
        return plan;
    }

    XSSFSheet sheet() {
        return sheet;
    }

    String name() {
        return sheet.getSheetName();
    }

    Optional<LaidSheet> laid() {
        return laid;
    }

    Shifts rows() {
        return rows;
    }

    Shifts columns() {
        return columns;
    }

    /** The About sheet has only words and the record, which differs between versions. */
    boolean isAbout() {
        return plan.names().containsKey(EditionRecord.NAME);
    }

    boolean isShifted() {
        return !rows.all().isEmpty() || !columns.all().isEmpty();
    }

    boolean has(Spot planned) {
        return !rows.isDeleted(planned.row()) && !columns.isDeleted(planned.column());
    }

    Spot moved(Spot planned) {
        return new Spot(rows.moved(planned.row()), columns.moved(planned.column()));
    }

    Area moved(Area planned) {
        return new Area(moved(planned.first()), moved(planned.last()));
    }

    /** {@code Carrier!D31}. */
    String place(Spot planned) {
        return name() + "!" + moved(planned);
    }

    /** What the cell gives when it is calculated. */
    Value value(Spot planned) {
        return has(planned) ? live.value(sheet, moved(planned)) : Value.empty();
    }

    /** The value that the file stores for a formula, if it stores one. */
    Optional<Value> stored(Spot planned) {
        XSSFCell cell = has(planned) ? Cells.find(sheet, moved(planned)) : null;
        return cell != null && formula(planned).isPresent() && Cells.hasStoredValue(cell)
                ? Optional.of(Cells.value(sheet, moved(planned)))
                : Optional.empty();
    }

    Optional<Evaluation.Formula> formula(Spot planned) {
        return has(planned) ? live.formula(sheet, moved(planned)) : Optional.empty();
    }

    /** The cell's formula, read; it must have one. */
    FormulaText formulaText(Spot planned) {
        Evaluation.Formula formula = formula(planned).orElseThrow();
        Spot at = moved(planned);
        return new FormulaText(
                formula.text(),
                name(),
                new Spot(
                        at.row() - formula.origin().row(),
                        at.column() - formula.origin().column()));
    }

    /** The cell's formula or its constant, to be quoted. */
    String content(Spot planned) {
        Value value = value(planned);
        return formula(planned)
                .map(formula -> "=" + formula.text()
                        + (formula.origin().equals(moved(planned)) ? "" : " (filled from " + formula.origin() + ")"))
                .orElse(value.isEmpty() ? Finding.say("nothing") : value.text());
    }

    /** The label of the row in which a cell stands; empty for a single cell. */
    String rowLabel(Spot planned) {
        PlannedCell cell = plan.cells().get(planned);
        if (cell == null || cell.row() < 0 || cell.look() == Look.MARGIN) {
            return "";
        }
        if (laid.isEmpty()) {
            // The data sheet and the coefficients have their rows' names in the first column.
            String first = value(new Spot(planned.row(), 0)).text();
            return (plan.names().containsKey("in_age") && !first.isEmpty())
                    ? first
                    : (first + " #" + (cell.row() + 1)).trim();
        }
        Placement placement = laid.get().placement();
        String label = placement
                .itemAt(planned)
                .map(item -> placement.rowLabel(item, planned, this::value))
                .orElse("");
        // A sheet that refuses its input has no labels, but for those that are typed.
        Area ages = plan.names().get("in_age");
        Spot age = new Spot(planned.row(), 0);
        boolean inTable = placement
                .itemAt(planned)
                .filter(item -> item.block().kind() == Block.Kind.INPUT)
                .isPresent();
        return label.startsWith("#") && inTable && ages != null && !value(age).isEmpty()
                ? value(age).text()
                : label;
    }

    Finding finding(Finding.Kind kind, Spot planned, String found, String expected) {
        PlannedCell cell = plan.cells().get(planned);
        String key = cell == null ? "" : cell.key();
        key = key.startsWith(SettingCells.TYPED) && cell != null && cell.look().isTyped()
                ? key.substring(SettingCells.TYPED.length()).replace('_', '-')
                : key;
        return new Finding(kind, name(), moved(planned).toString(), key, rowLabel(planned), found, expected);
    }
}
