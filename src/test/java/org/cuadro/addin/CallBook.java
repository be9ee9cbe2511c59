package org.cuadro.addin;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.data.Value;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;

/** The table of calls as a workbook of formulas, none of them yet calculated. Each function has a sheet. */
final class CallBook {
    private final XSSFWorkbook workbook = new XSSFWorkbook();
    private final List<Call> calls;
    private final List<CellRangeAddress> results = new ArrayList<>();

    CallBook(List<Call> calls) {
        this.calls = calls;
        for (Call call : calls) {
            String name = call.function().name();
            results.add(write(
                    call, workbook.getSheet(name) == null ? workbook.createSheet(name) : workbook.getSheet(name)));
        }
    }

    XSSFWorkbook workbook() {
        return workbook;
    }

    /** Each call's cells in a calculated copy of the workbook, with an error as its name. */
    List<Grid> results(XSSFWorkbook calculated) {
        List<Grid> grids = new ArrayList<>();
        for (int index = 0; index < calls.size(); index++) {
            Sheet sheet = calculated.getSheet(calls.get(index).function().name());
            CellRangeAddress area = results.get(index);
            List<List<Value>> rows = new ArrayList<>();
            for (int row = area.getFirstRow(); row <= area.getLastRow(); row++) {
                List<Value> cells = new ArrayList<>();
                for (int column = area.getFirstColumn(); column <= area.getLastColumn(); column++) {
                    cells.add(value(cell(sheet, row, column)));
                }
                rows.add(cells);
            }
            grids.add(new Grid(rows));
        }
        return grids;
    }

    /** Writes the arguments side by side below what the sheet already has, and the formula after them. */
    private static CellRangeAddress write(Call call, Sheet sheet) {
        int top = sheet.getLastRowNum() + 1;
        int left = 0;
        List<String> arguments = new ArrayList<>();
        for (Grid grid : call.arguments()) {
            if (grid.equals(Grid.OMITTED)) {
                arguments.add("");
                continue;
            }
            for (int row = 0; row < grid.height(); row++) {
                for (int column = 0; column < grid.width(); column++) {
                    put(cell(sheet, top + row, left + column), grid.get(row, column));
                }
            }
            arguments.add(
                    new CellRangeAddress(top, top + grid.height() - 1, left, left + grid.width() - 1).formatAsString());
            left += grid.width();
        }
        String formula =
                NamedFunction.NAMESPACE + "." + call.function().name() + "(" + String.join(",", arguments) + ")";
        Grid size = call.good() ? call.expected() : Grid.OMITTED;
        var area = new CellRangeAddress(top, top + size.height() - 1, left, left + size.width() - 1);
        if (area.getNumberOfCells() > 1) {
            sheet.setArrayFormula(formula, area);
        } else {
            cell(sheet, top, left).setCellFormula(formula);
        }
        return area;
    }

    private static void put(Cell cell, Value value) {
        if (value.equals(Call.ERROR)) {
            cell.setCellFormula("NA()");
        } else if (value instanceof Value.Figure) {
            cell.setCellValue(value.number());
        } else if (!value.isEmpty()) {
            cell.setCellValue(value.text());
        }
    }

    static Value value(Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> Value.of(cell.getNumericCellValue());
            case ERROR -> Value.of(FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> Value.of(cell.getStringCellValue());
        };
    }

    static Cell cell(Sheet sheet, int row, int column) {
        return CellUtil.getCell(CellUtil.getRow(row, sheet), column);
    }
}
