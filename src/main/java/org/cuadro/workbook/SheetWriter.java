package org.cuadro.workbook;

import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PatternFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFConditionalFormattingRule;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlException;
import org.cuadro.data.Limits;
import org.cuadro.plan.Area;
import org.cuadro.plan.Look;
import org.cuadro.plan.Pages;
import org.cuadro.plan.PlannedCell;
import org.cuadro.plan.PlannedChart;
import org.cuadro.plan.PlannedSheet;
import org.cuadro.plan.Spot;
import org.cuadro.wording.Numbers;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCol;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCols;

/** Writes one planned sheet. */
final class SheetWriter {
    private static final double LARGEST = 1e15;

    private static final int CHART_INSET = 90_000;

    private final XSSFSheet sheet;
    private final PlannedSheet plan;
    private final Styles styles;

    SheetWriter(XSSFSheet sheet, PlannedSheet plan, Styles styles) {
        this.sheet = sheet;
        this.plan = plan;
        this.styles = styles;
    }

    void write() {
        int lastColumn = 0;
        for (Map.Entry<Spot, PlannedCell> entry : plan.cells().entrySet()) {
            PlannedCell planned = entry.getValue();
            if (planned.look() == Look.MARGIN) {
                continue;
            }
            XSSFCell cell = Cells.at(sheet, entry.getKey());
            cell.setCellStyle(styles.of(planned.look(), planned.decimals()));
            Cells.restore(cell, planned);
            lastColumn = Math.max(lastColumn, entry.getKey().column());
        }
        for (Area merge : plan.merges()) {
            sheet.addMergedRegionUnsafe(range(merge));
            merge.spots()
                    .forEach(spot -> Cells.at(sheet, spot)
                            .setCellStyle(Cells.at(sheet, merge.first()).getCellStyle()));
        }
        plan.heights().forEach((row, points) -> Cells.row(sheet, row).setHeightInPoints(Math.min(409, points)));
        columns(Math.max(lastColumn, plan.printed().last().column()));
        plan.validations().forEach(this::validate);
        plan.signals().forEach(this::signal);
        plan.charts().forEach(this::chart);
        sheet.setDisplayGridlines(false);
        printSetup();
        sheet.enableLocking();
        sheet.lockFormatColumns(false);
        sheet.lockFormatRows(false);
        sheet.lockFormatCells(false);
    }

    private void columns(int last) {
        CTCols columns = sheet.getCTWorksheet().getColsArray(0);
        int printed = plan.printed().last().column();
        for (int index = 0; index <= last; index++) {
            CTCol column = columns.addNewCol();
            column.setMin(index + 1L);
            column.setMax(index + 1L);
            column.setWidth(plan.widths().getOrDefault(index, PlannedSheet.COLUMN_WIDTH) + 0.7);
            column.setCustomWidth(true);
            if (index > printed + 1) {
                column.setOutlineLevel((short) 1);
                sheet.getCTWorksheet().getSheetFormatPr().setOutlineLevelCol((short) 1);
            }
        }
    }

    private void validate(PlannedSheet.Validation rule) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        CellRangeAddressList cells = new CellRangeAddressList();
        cells.addCellRangeAddress(range(rule.cells()));
        DataValidation validation = helper.createValidation(
                rule.choices().isEmpty()
                        ? within(helper, rule.limits())
                        : helper.createExplicitListConstraint(rule.choices().toArray(String[]::new)),
                cells);
        validation.createErrorBox("Cuadro", rule.message());
        validation.setShowErrorBox(true);
        sheet.addValidationData(validation);
    }

    private static DataValidationConstraint within(DataValidationHelper helper, Limits limits) {
        String low = Numbers.plain(Math.max(-LARGEST, limits.low()));
        if (Double.isInfinite(limits.high())) {
            int operator = limits.lowIncluded() ? OperatorType.GREATER_OR_EQUAL : OperatorType.GREATER_THAN;
            return helper.createDecimalConstraint(operator, low, null);
        }
        return helper.createDecimalConstraint(OperatorType.BETWEEN, low, Numbers.plain(limits.high()));
    }

    private void signal(PlannedSheet.Signal signal) {
        XSSFConditionalFormattingRule rule =
                sheet.getSheetConditionalFormatting().createConditionalFormattingRule(signal.condition());
        List<Integer> inkAndFill = switch (signal.tone()) {
            case READY -> List.of(0x1E5B1E, 0xE2F0D9);
            case WARNING -> List.of(0x6B4300, 0xFFE2A8);
            case WITHHELD -> List.of(0x9C0006, 0xFFD9DC);
            case BORROWED -> List.of(0x000000, 0xFFFFFF);
            case UNSEEN -> List.of(0xFFFFFF, 0xFFFFFF);
        };
        // POI writes a font's first colour without the alpha byte that the schema requires, but replaces one rightly.
        rule.createFontFormatting().setFontColorIndex(IndexedColors.BLACK.getIndex());
        rule.getFontFormatting().setFontColor(Styles.colour(inkAndFill.get(0)));
        rule.getFontFormatting().setFontStyle(signal.tone() == PlannedSheet.Tone.BORROWED, false);
        PatternFormatting fill = rule.createPatternFormatting();
        fill.setFillBackgroundColor(Styles.colour(inkAndFill.get(1)));
        fill.setFillPattern(PatternFormatting.SOLID_FOREGROUND);
        sheet.getSheetConditionalFormatting()
                .addConditionalFormatting(new CellRangeAddress[] {range(signal.cells())}, rule);
    }

    private void chart(PlannedChart chart) {
        XSSFDrawing drawing = sheet.createDrawingPatriarch();
        Spot first = chart.place().first();
        Spot last = chart.place().last();
        XSSFClientAnchor anchor = drawing.createAnchor(
                CHART_INSET, 0, 0, 0, first.column(), first.row(), last.column() + 1, last.row() + 1);
        try {
            drawing.createChart(anchor)
                    .getCTChartSpace()
                    .set(ChartSpaceDocument.Factory.parse(ChartXml.of(chart, plan.name()))
                            .getChartSpace());
        } catch (XmlException e) {
            throw new IllegalStateException("Malformed chart " + chart.title(), e);
        }
    }

    private void printSetup() {
        Area printed = plan.printed();
        int index = sheet.getWorkbook().getSheetIndex(sheet);
        sheet.getWorkbook().setPrintArea(index, printed.fixed());
        sheet.setFitToPage(true);
        Pages pages = Pages.of(plan);
        sheet.getPrintSetup().setLandscape(pages.landscape());
        sheet.getPrintSetup().setFitWidth((short) 1);
        sheet.getPrintSetup().setFitHeight((short) (pages.starts().isEmpty() ? 1 : 0));
        pages.starts().forEach(row -> sheet.setRowBreak(row - 1));
        for (PageMargin margin : List.of(PageMargin.LEFT, PageMargin.RIGHT, PageMargin.TOP)) {
            sheet.setMargin(margin, 0.4);
        }
        sheet.getFooter().setLeft("&A");
        sheet.getFooter().setRight("&P / &N");
        if (!plan.repeatedRows().isEmpty()) {
            sheet.setRepeatingRows(new CellRangeAddress(
                    plan.repeatedRows().get(0), plan.repeatedRows().get(1), -1, -1));
        }
    }

    private static CellRangeAddress range(Area area) {
        return new CellRangeAddress(
                area.first().row(),
                area.last().row(),
                area.first().column(),
                area.last().column());
    }
}
