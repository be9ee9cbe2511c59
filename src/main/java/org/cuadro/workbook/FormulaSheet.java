package org.cuadro.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.data.Value;
import org.cuadro.files.Spreadsheets;
import org.cuadro.input.FileCells;
import org.cuadro.input.ReadOptions;
import org.cuadro.input.Source;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;

/** The sheet that a single formula reads: an empty one, the cells of a text file, or a sheet of a workbook. */
public final class FormulaSheet {
    private static final SpreadsheetVersion EXCEL = SpreadsheetVersion.EXCEL2007;

    private final XSSFWorkbook workbook;
    private final int sheet;
    private final List<Message> notes;

    private FormulaSheet(XSSFWorkbook workbook, int sheet, List<Message> notes) {
        this.workbook = workbook;
        this.sheet = sheet;
        this.notes = notes;
    }

    public static FormulaSheet empty() {
        return of(new FileCells(List.of(), List.of()), "");
    }

    /** A file's cells. Of the options, the sheet and the decimal mark apply. */
    public static FormulaSheet read(Source source, ReadOptions options) {
        try {
            Optional<FileCells> text = FileCells.ofText(source, options.decimal());
            if (text.isPresent() && options.sheet().isPresent()) {
                throw new Refusal("input.no-sheets", options.sheet().get()).at(source.name());
            }
            if (text.isPresent()) {
                return of(text.get(), source.name());
            }
            try (InputStream in = source.content().open()) {
                return of(Spreadsheets.open(in.readAllBytes(), source.name()), options.sheet(), source.name());
            }
        } catch (IOException e) {
            throw Spreadsheets.unreadable(source.name(), e);
        } catch (OutOfMemoryError e) {
            throw Spreadsheets.outOfMemory(source.name());
        }
    }

    /** What the user should know about how the file was read. */
    public List<Message> notes() {
        return notes;
    }

    /** Calculates a formula, typed with or without its equals sign. */
    public Recalculator.Answer evaluate(String typed) {
        String formula = typed.strip();
        return Recalculator.evaluate(formula.startsWith("=") ? formula.substring(1) : formula, workbook, sheet);
    }

    private static FormulaSheet of(FileCells cells, String name) {
        XSSFWorkbook workbook = new XSSFWorkbook();
        Sheet sheet = workbook.createSheet("Data");
        if (cells.rows().size() > EXCEL.getMaxRows() || !cells.rows().stream().allMatch(FormulaSheet::fits)) {
            throw new Refusal(
                    "recalc.not-a-sheet", name, EXCEL.getMaxRows(), EXCEL.getMaxColumns(), EXCEL.getMaxTextLength());
        }
        for (int index = 0; index < cells.rows().size(); index++) {
            List<Value> values = cells.rows().get(index);
            Row row = sheet.createRow(index);
            for (int column = 0; column < values.size(); column++) {
                if (values.get(column) instanceof Value.Figure figure) {
                    row.createCell(column).setCellValue(figure.number());
                } else if (values.get(column) instanceof Value.Text text) {
                    row.createCell(column).setCellValue(text.text());
                }
            }
        }
        return new FormulaSheet(workbook, 0, cells.notes());
    }

    private static boolean fits(List<Value> row) {
        return row.size() <= EXCEL.getMaxColumns()
                && row.stream()
                        .noneMatch(cell ->
                                cell instanceof Value.Text text && text.text().length() > EXCEL.getMaxTextLength());
    }

    private static FormulaSheet of(Workbook opened, Optional<String> wanted, String name) {
        List<String> names = new ArrayList<>();
        opened.forEach(sheet -> names.add(sheet.getSheetName()));
        if (names.isEmpty()) {
            throw new Refusal("files.empty", name);
        }
        int index = wanted.map(opened::getSheetIndex).orElse(0);
        if (index < 0) {
            throw new Refusal("input.no-such-sheet", wanted.orElse(""), String.join(", ", names)).at(name);
        }
        List<Message> notes = wanted.isEmpty() && names.size() > 1
                ? List.of(Message.of("recalc.first-sheet", name, names.get(0)))
                : List.of();
        return new FormulaSheet(opened instanceof XSSFWorkbook modern ? modern : storedValues(opened), index, notes);
    }

    /** An .xls workbook's values, without its formulas. */
    private static XSSFWorkbook storedValues(Workbook old) {
        XSSFWorkbook workbook = new XSSFWorkbook();
        for (Sheet oldSheet : old) {
            Sheet sheet = workbook.createSheet(oldSheet.getSheetName());
            for (Row oldRow : oldSheet) {
                Row row = sheet.createRow(oldRow.getRowNum());
                oldRow.forEach(cell -> copyValue(cell, row.createCell(cell.getColumnIndex())));
            }
        }
        return workbook;
    }

    private static void copyValue(Cell from, Cell to) {
        switch (from.getCellType() == CellType.FORMULA ? from.getCachedFormulaResultType() : from.getCellType()) {
            case NUMERIC -> to.setCellValue(from.getNumericCellValue());
            case STRING -> to.setCellValue(from.getStringCellValue());
            case BOOLEAN -> to.setCellValue(from.getBooleanCellValue());
            case ERROR -> to.setCellErrorValue(from.getErrorCellValue());
            default -> to.setBlank();
        }
    }
}
