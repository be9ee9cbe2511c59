package org.cuadro.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.function.Grid;
import org.cuadro.wording.Language;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;

/**
 * Calculates the formulas of any workbook, the named functions included. A cell either gets the value that a
 * spreadsheet would give it, or is named in a note. Different workbooks may be calculated at once on several threads.
 */
public final class Recalculator {
    private Recalculator() {}

    /** What happened to a cell. */
    public enum Kind {
        /** A named function refused its arguments, and the cell holds an error value. */
        BAD_ARGUMENT,
        /** The formula was not calculated, and the cell keeps the value that was stored, which may be out of date. */
        KEPT,
        /** The formula was not calculated, and no value was stored. POI reads such a cell as 0, which it is not. */
        NO_VALUE,
        /** The formula was calculated, but from the stored value of a cell that was not. */
        DEPENDS_ON_KEPT
    }

    /**
     * A cell whose value needs the user's attention.
     *
     * @param address {@code B7}, or an array formula's range
     * @param message the reason
     */
    public record Note(String sheet, String address, Kind kind, Message message) {
        /** The cell, what happened to it, and why. */
        public String in(Language language) {
            String key = switch (kind) {
                case BAD_ARGUMENT, DEPENDS_ON_KEPT -> "recalc.note";
                case KEPT -> "recalc.note-kept";
                case NO_VALUE -> "recalc.note-no-value";
            };
            return Message.of(key, sheet + "!" + address, message.in(language)).in(language);
        }
    }

    /**
     * The value of a formula that is in no cell.
     *
     * @param values one value or an array; truth values and error values are texts
     * @param error why there is an error value among them, if there is
     * @param notes on the cells that the formula read
     */
    public record Answer(Grid values, Optional<Message> error, List<Note> notes) {}

    /**
     * Calculates every formula and stores the values in the workbook.
     *
     * @return the notes, in the order of the sheets and their rows
     * @throws Refusal naming the cell, for a circular reference or a formula beyond the limits; no value is then stored
     */
    public static List<Note> recalculate(XSSFWorkbook workbook) {
        List<Note> notes = recalculate(new PoiBook(workbook));
        if (!isComplete(notes)) {
            // Excel then calculates on opening what could not be calculated here.
            workbook.setForceFormulaRecalculation(true);
        }
        return notes;
    }

    static List<Note> recalculate(StoredBook workbook) {
        Calculation calculation = new Calculation(workbook);
        calculation.sheets().forEach(sheet -> sheet.formulas().forEach(calculation::calculate));
        List<Note> notes = notes(calculation);
        calculation.sheets().forEach(SheetCells::store);
        return notes;
    }

    /** Whether every formula was calculated. */
    static boolean isComplete(List<Note> notes) {
        return notes.stream().allMatch(note -> note.kind() == Kind.BAD_ARGUMENT);
    }

    /**
     * Calculates a formula, without its equals sign, as an array formula on one of a workbook's sheets. The cells that
     * it reads are calculated afresh, and no value is stored.
     */
    static Answer evaluate(String formula, XSSFWorkbook workbook, int sheet) {
        Calculation calculation = new Calculation(new PoiBook(workbook));
        FormulaCell cell = FormulaCell.outside(calculation.sheets().get(sheet), formula);
        calculation.calculate(cell);
        ValueEval result = cell.result;
        if (result == null) {
            return new Answer(
                    Grid.of(ErrorEval.NAME_INVALID.getErrorString()),
                    Optional.ofNullable(cell.reason),
                    notes(calculation));
        }
        List<ValueEval> elements = Operands.all(result);
        Optional<Message> error = elements.stream()
                .filter(ErrorEval.class::isInstance)
                .findFirst()
                .map(found -> cell.reason == null ? meaning((ErrorEval) found) : cell.reason);
        return new Answer(NamedFunctionCalls.grid(elements, Operands.width(result)), error, notes(calculation));
    }

    /**
     * Makes the named functions known to POI for this workbook. An .xlsx workbook takes their names in {@code
     * setCellFormula} with or without this, and gains no defined name by it.
     */
    private static void register(Workbook workbook) {
        workbook.addToolPack(NamedFunctionCalls.FINDER);
    }

    /**
     * POI's own evaluator, with the named functions. It is right for Cuadro's sheets, but has POI's faults: for a
     * user's own formulas, call {@link #recalculate}.
     */
    public static FormulaEvaluator evaluator(Workbook workbook) {
        register(workbook);
        return workbook.getCreationHelper().createFormulaEvaluator();
    }

    private static Message meaning(ErrorEval error) {
        return Message.of("recalc.error-"
                + error.getErrorString().replaceAll("[^A-Z]", "").toLowerCase(Locale.ROOT));
    }

    private static List<Note> notes(Calculation calculation) {
        List<Note> notes = new ArrayList<>();
        for (SheetCells sheet : calculation.sheets()) {
            for (FormulaCell cell : sheet.formulas()) {
                ValueEval result = cell.result;
                if (cell.reason != null && result == null) {
                    notes.add(note(cell, sheet.hasStoredValue(cell) ? Kind.KEPT : Kind.NO_VALUE, cell.reason));
                } else if (cell.keptPrecedent != null) {
                    notes.add(note(
                            cell,
                            Kind.DEPENDS_ON_KEPT,
                            Message.of("recalc.depends-on-kept", cell.keptPrecedent.place())));
                } else if (cell.reason != null
                        && result != null
                        && Operands.all(result).stream().anyMatch(ErrorEval.class::isInstance)) {
                    notes.add(note(cell, Kind.BAD_ARGUMENT, cell.reason));
                }
            }
        }
        return notes;
    }

    private static Note note(FormulaCell cell, Kind kind, Message message) {
        return new Note(cell.sheet.name(), cell.range.formatAsString(), kind, message);
    }
}
