package org.cuadro.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.poi.ss.usermodel.Color;
import org.apache.poi.ss.usermodel.ConditionalFormattingThreshold.RangeType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFColorScaleFormatting;
import org.apache.poi.xssf.usermodel.XSSFConditionalFormattingRule;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.data.Value;
import org.cuadro.demography.Series;
import org.cuadro.layout.Item;
import org.cuadro.method.Method;
import org.cuadro.method.Spread;
import org.cuadro.plan.Labels;
import org.cuadro.plan.Look;
import org.cuadro.plan.Spot;
import org.cuadro.wording.Language;
import org.cuadro.wording.Message;

/** The trials of a spread as grids of first against last age: a sheet for each result, coloured around its median. */
public final class SpreadWorkbook {
    private static final int TEXT_COLUMNS = 9;

    /** One table's spread, with the name of its group or an empty text. */
    public record Part(String name, Spread spread) {}

    private final XSSFSheet sheet;
    private final Styles styles;
    private final Item<?> result;
    private final Language language;
    private int row;

    private SpreadWorkbook(XSSFSheet sheet, Styles styles, Item<?> result, Language language) {
        this.sheet = sheet;
        this.styles = styles;
        this.result = result;
        this.language = language;
    }

    public static void write(OutputStream stream, Method method, List<Part> parts, String caution, Language language)
            throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            Styles styles = new Styles(workbook);
            Labels labels = new Labels(method.layout(), method.wording(), language);
            for (String key : parts.get(0).spread().keys()) {
                Item<?> result = method.layout().singles().find(key).orElseThrow();
                XSSFSheet sheet = workbook.createSheet(key);
                sheet.setDefaultColumnWidth(13);
                sheet.setColumnWidth(0, 24 * 256);
                sheet.setDisplayGridlines(false);
                sheet.setFitToPage(true);
                sheet.getPrintSetup().setFitHeight((short) 0);
                SpreadWorkbook writer = new SpreadWorkbook(sheet, styles, result, language);
                writer.line(Look.TITLE, labels.nameAndSymbol(result), 24);
                writer.line(Look.ASIDE, method.title(language), 14);
                writer.line(
                        Look.TEXT, caution + " " + Message.of("command.grid").in(language), 68);
                parts.forEach(writer::part);
            }
            workbook.write(stream);
        }
    }

    private void part(Part part) {
        row++;
        if (!part.name().isEmpty()) {
            line(Look.SECTION, part.name(), 16);
        }
        Series summary = part.spread().summary(result.key());
        for (int index = 0; index < summary.size(); index++) {
            put(
                    row,
                    index + 1,
                    Look.HEADING,
                    Value.of(Message.of("command." + Spread.SUMMARY.get(index)).in(language)));
            put(row + 1, index + 1, Look.RESULT, Value.of(summary.get(index)));
        }
        row += 3;
        List<Spread.Trial> trials = part.spread().trials();
        Series values = part.spread().of(result.key());
        List<Double> firsts =
                trials.stream().map(Spread.Trial::from).distinct().sorted().toList();
        List<Double> lasts =
                trials.stream().map(Spread.Trial::to).distinct().sorted().toList();
        for (String fit : trials.stream().map(Spread.Trial::fit).distinct().toList()) {
            line(Look.SECTION, fit, 16);
            put(
                    row,
                    0,
                    Look.HEADING,
                    Value.of(Message.of("command.first-and-last").in(language)));
            lasts.forEach(last -> put(row, 1 + lasts.indexOf(last), Look.HEADING, Value.of(last)));
            firsts.forEach(first -> put(row + 1 + firsts.indexOf(first), 0, Look.HEADING, Value.of(first)));
            for (int index = 0; index < trials.size(); index++) {
                Spread.Trial trial = trials.get(index);
                if (trial.fit().equals(fit)) {
                    put(
                            row + 1 + firsts.indexOf(trial.from()),
                            1 + lasts.indexOf(trial.to()),
                            Look.CALCULATION,
                            Value.of(values.get(index)));
                }
            }
            if (summary.has(3)) {
                colour(new CellRangeAddress(row + 1, row + firsts.size(), 1, lasts.size()), summary);
            }
            row += firsts.size() + 2;
        }
    }

    /** Full colour is reached one interquartile range beyond the quartiles, so a wild trial does not wash out the rest. */
    private void colour(CellRangeAddress cells, Series summary) {
        double reach = summary.get(4) - summary.get(2);
        double[] stops = {summary.get(2) - reach, summary.get(3), summary.get(4) + reach};
        XSSFConditionalFormattingRule rule =
                sheet.getSheetConditionalFormatting().createConditionalFormattingColorScaleRule();
        XSSFColorScaleFormatting scale = rule.getColorScaleFormatting();
        for (int stop = 0; stop < stops.length; stop++) {
            scale.getThresholds()[stop].setRangeType(RangeType.NUMBER);
            scale.getThresholds()[stop].setValue(stops[stop]);
        }
        scale.setColors(new Color[] {Styles.colour(0x74A9CF), Styles.colour(0xFFFFFF), Styles.colour(0xF4A062)});
        sheet.getSheetConditionalFormatting().addConditionalFormatting(new CellRangeAddress[] {cells}, rule);
    }

    private void line(Look look, String text, int height) {
        put(row, 0, look, Value.of(text));
        sheet.addMergedRegionUnsafe(new CellRangeAddress(row, row, 0, TEXT_COLUMNS - 1));
        sheet.getRow(row++).setHeightInPoints(height);
    }

    private void put(int at, int column, Look look, Value value) {
        XSSFCell cell = Cells.at(sheet, new Spot(at, column));
        Cells.set(cell, value);
        cell.setCellStyle(
                styles.of(look, look == Look.RESULT || look == Look.CALCULATION ? result.decimals() + 1 : -1));
    }
}
