package org.cuadro.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.plan.Spot;
import org.cuadro.workbook.FormulaCell.Form;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;

/** A workbook that POI has open. Values are read from its XML, which is quicker than by POI's accessors. */
final class PoiBook implements StoredBook {
    private final XSSFWorkbook workbook;
    private @Nullable XSSFEvaluationWorkbook evaluated;
    private @Nullable WorkbookEvaluator evaluator;

    PoiBook(XSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    @Override
    public List<? extends Sheet> sheets() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(index -> new PoiSheet(workbook.getSheetAt(index)))
                .toList();
    }

    @Override
    public List<Name> names() {
        return workbook.getAllNames().stream()
                .map(name -> new Name(
                        name.getNameName(),
                        name.getSheetIndex(),
                        Objects.requireNonNullElse(name.getRefersToFormula(), "")))
                .toList();
    }

    @Override
    public boolean isDate1904() {
        return workbook.isDate1904();
    }

    @Override
    public boolean roundsAsDisplayed() {
        var options = workbook.getCTWorkbook().getCalcPr();
        return options != null && !options.getFullPrecision();
    }

    @Override
    public @Nullable Table table(String name) {
        return workbook.getTable(name);
    }

    @Override
    public OperationEvaluationContext context(int sheet, int row, int column) {
        if (evaluator == null) {
            evaluated = XSSFEvaluationWorkbook.create(workbook);
            evaluator = new WorkbookEvaluator(evaluated, null, null);
        }
        return new OperationEvaluationContext(evaluator, evaluated, sheet, row, column);
    }

    private record PoiSheet(XSSFSheet sheet) implements Sheet {
        @Override
        public String name() {
            return sheet.getSheetName();
        }

        @Override
        public int height() {
            return sheet.getLastRowNum() + 1;
        }

        @Override
        public List<PoiCell> cells() {
            List<PoiCell> cells = new ArrayList<>();
            sheet.forEach(row -> {
                int index = row.getRowNum();
                row.forEach(cell -> cells.add(new PoiCell((XSSFCell) cell, index, cell.getColumnIndex())));
            });
            return cells;
        }

        @Override
        public @Nullable Cell find(int row, int column) {
            XSSFCell cell = Cells.find(sheet, new Spot(row, column));
            return cell == null ? null : new PoiCell(cell, row, column);
        }

        @Override
        public Cell create(int row, int column) {
            return new PoiCell(Cells.at(sheet, new Spot(row, column)), row, column);
        }

        @Override
        public boolean isHidden(int row) {
            XSSFRow cells = sheet.getRow(row);
            return cells != null && cells.getZeroHeight();
        }

        @Override
        public boolean hasFilter() {
            return sheet.getCTWorksheet().isSetAutoFilter()
                    || !sheet.getTables().isEmpty();
        }
    }

    private record PoiCell(XSSFCell cell, int row, int column) implements Cell {
        @Override
        public @Nullable Formula formula() {
            CTCellFormula xml = cell.getCTCell().getF();
            if (xml == null) {
                return null;
            }
            int type = xml.isSetT() ? xml.getT().intValue() : STCellFormulaType.INT_NORMAL;
            if (type == STCellFormulaType.INT_NORMAL || type == STCellFormulaType.INT_SHARED) {
                return new Formula(
                        xml.getStringValue(), type == STCellFormulaType.INT_SHARED ? xml.getSi() : -1, Form.PLAIN, "");
            }
            Form array = cell.getCTCell().isSetCm() ? Form.SPILLED : Form.ARRAY;
            return new Formula(
                    xml.getStringValue(),
                    -1,
                    type == STCellFormulaType.INT_ARRAY ? array : Form.DATA_TABLE,
                    xml.isSetRef() ? xml.getRef() : "");
        }

        @Override
        public boolean hasValue() {
            CTCell xml = cell.getCTCell();
            return xml.isSetIs() || (xml.isSetV() && (!xml.getV().isBlank() || STCellType.STR.equals(xml.getT())));
        }

        @Override
        public ValueEval value() {
            CTCell xml = cell.getCTCell();
            try {
                int type = xml.isSetT() ? xml.getT().intValue() : STCellType.INT_N;
                if (type == STCellType.INT_N) {
                    String number = xml.getV();
                    return number == null || number.isBlank()
                            ? BlankEval.instance
                            : Operands.of(Double.parseDouble(number));
                }
                if (!hasValue()) {
                    return BlankEval.instance;
                }
                return switch (type) {
                    case STCellType.INT_B -> BoolEval.valueOf(cell.getBooleanCellValue());
                    case STCellType.INT_E -> ErrorEval.valueOf(cell.getErrorCellValue());
                    default -> new StringEval(cell.getStringCellValue());
                };
            } catch (RuntimeException e) {
                throw new Interruption.Unsupported(
                        "recalc.unreadable-value", cell.getSheet().getSheetName() + "!" + cell.getReference());
            }
        }

        @Override
        public void store(StoredValue value) {
            CTCell xml = cell.getCTCell();
            boolean typed = xml.isSetT();
            if (typed || !value.type().equals(StoredValue.NUMBER)) {
                xml.setT(STCellType.Enum.forString(value.type()));
            }
            if (typed && xml.isSetIs()) {
                xml.unsetIs();
            }
            xml.setV(value.text());
        }
    }
}
