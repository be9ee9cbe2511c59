package org.cuadro.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.data.Value;
import org.cuadro.plan.Area;
import org.cuadro.plan.Spot;
import org.cuadro.workbook.Cells;
import org.cuadro.workbook.TableWorkbook;

/** Marks an audit's findings in a workbook, and lists them on a sheet of their own. No formula or value changes. */
public final class MarkedCopy {
    private MarkedCopy() {}

    public static void mark(XSSFWorkbook workbook, Verdict verdict) {
        String name = Finding.say("findings-sheet");
        for (int copy = 2; workbook.getSheet(name) != null; copy++) {
            name = Finding.say("findings-sheet") + " (" + copy + ")";
        }
        XSSFSheet list = workbook.createSheet(name);
        XSSFCellStyle heading = workbook.createCellStyle();
        XSSFFont bold = workbook.createFont();
        bold.setBold(true);
        heading.setFont(bold);
        TableWorkbook.add(
                list,
                Stream.concat(Finding.HEADER.stream(), Stream.of("meaning"))
                        .map(Value::of)
                        .toList(),
                heading);
        Map<Short, XSSFCellStyle> marked = new HashMap<>();
        for (Finding finding : verdict.findings()) {
            TableWorkbook.add(
                    list,
                    Stream.concat(finding.fields().stream(), Stream.of(finding.meaning()))
                            .map(Value::of)
                            .toList(),
                    heading);
            XSSFSheet sheet = workbook.getSheet(finding.sheet());
            if (sheet != null && !finding.cell().isEmpty()) {
                CellAddress at = new CellAddress(finding.cell());
                XSSFCell cell = Cells.at(sheet, new Spot(at.getRow(), at.getColumn()));
                cell.setCellStyle(marked.computeIfAbsent(
                        cell.getCellStyle().getIndex(), index -> marked(workbook, cell.getCellStyle())));
                Hyperlink link = workbook.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
                link.setAddress(Area.on(finding.sheet()) + finding.cell());
                list.getRow(list.getLastRowNum())
                        .getCell(Finding.HEADER.indexOf("cell"))
                        .setHyperlink(link);
            }
        }
        int row = list.getLastRowNum() + 2;
        List<String> lines = new ArrayList<>(
                verdict.isClean() ? List.of(Finding.say("verdict." + verdict.word(), "Audit")) : verdict.effects());
        lines.addAll(verdict.remarks());
        for (String line : lines) {
            Cells.set(Cells.at(list, new Spot(row++, 0)), Value.of(line));
        }
        list.setFitToPage(true);
        list.getPrintSetup().setLandscape(true);
        list.getPrintSetup().setFitHeight((short) 0);
        workbook.setActiveSheet(workbook.getSheetIndex(list));
        workbook.setSelectedTab(workbook.getSheetIndex(list));
    }

    /** A thick frame as well as a colour, so that the mark shows in black and white. */
    private static XSSFCellStyle marked(XSSFWorkbook workbook, XSSFCellStyle plain) {
        XSSFCellStyle style = workbook.createCellStyle();
        style.cloneStyleFrom(plain);
        style.setFillForegroundColor(IndexedColors.ROSE.getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        style.setBorderTop(BorderStyle.THICK);
        style.setBorderBottom(BorderStyle.THICK);
        style.setBorderLeft(BorderStyle.THICK);
        style.setBorderRight(BorderStyle.THICK);
        return style;
    }
}
