package org.cuadro.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.assertj.core.api.SoftAssertions;
import org.cuadro.Tools;
import org.cuadro.files.Packages;
import org.cuadro.files.Spreadsheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Formulas that users write, over data with blanks, texts, an error value and a hidden row. */
class FormulaComparisonTest {
    private static final int FIRST_ROW = 10;
    private static final int COLUMN = 7;
    private static final Object[][] DATA = {
        {1, 2.5, 2, "0-4", 1, 7},
        {2, 4.1, 4.2, "5-9", 2, 0},
        {3, 5.2, null, "10-14", 1, "=NA()"},
        {4, 8.9, 7.5, "15-19", 3, "x"},
        {5, 9.7, "=\"\"", "20-24", 1, null},
        {6, 12.4, 12, null, 2, -2},
        {7, 13.3, 13.1, "75+", 1, 3},
        {8, 17, 16, "Total", 2, null}
    };

    private record Case(String formula, String expected) {}

    @Test
    void eachFormulaGivesTheRecordedValue() throws IOException {
        XSSFWorkbook workbook = workbook();
        assertThat(Recalculator.recalculate(workbook)).isEmpty();
        assertValues(workbook);
    }

    @Test
    void theRecordedValuesAreLibreOffices(@TempDir Path folder) throws Exception {
        Path soffice = Tools.require("soffice");
        Path file = Files.write(folder.resolve("formulas.xlsx"), Packages.bytes(workbook()));
        Path out = folder.resolve("out");
        String profile = "-env:UserInstallation=" + folder.resolve("profile").toUri();
        Tools.run(
                Map.of("LC_ALL", "C"),
                List.of(soffice, profile, "--headless", "--convert-to", "xlsx", "--outdir", out, file));
        assertValues(Spreadsheets.open(out.resolve("formulas.xlsx")));
    }

    private static List<Case> cases() throws IOException {
        try (InputStream in = FormulaComparisonTest.class.getResourceAsStream("formulas.tsv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> new Case(line.split("\t")[0], line.split("\t")[1]))
                    .toList();
        }
    }

    static XSSFWorkbook workbook() throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        workbook.setCellFormulaValidation(false);
        XSSFSheet sheet = workbook.createSheet("Data");
        for (int row = 0; row < DATA.length; row++) {
            for (int column = 0; column < DATA[row].length; column++) {
                if (DATA[row][column] != null) {
                    TestSheets.set(CellUtil.getCell(CellUtil.getRow(row, sheet), column), DATA[row][column]);
                }
            }
        }
        sheet.getRow(3).setZeroHeight(true);
        int row = FIRST_ROW;
        for (Case each : cases()) {
            if (each.formula().startsWith("{")) {
                sheet.setArrayFormula(
                        each.formula().substring(1, each.formula().length() - 1),
                        new CellRangeAddress(row, row, COLUMN, COLUMN));
            } else {
                sheet.createRow(row).createCell(COLUMN).setCellFormula(each.formula());
            }
            row++;
        }
        return workbook;
    }

    private static void assertValues(XSSFWorkbook workbook) throws IOException {
        SoftAssertions softly = new SoftAssertions();
        int row = FIRST_ROW;
        for (Case each : cases()) {
            XSSFCell cell = workbook.getSheetAt(0).getRow(row++).getCell(COLUMN);
            Object value = TestSheets.value(cell);
            if (value instanceof Double number && each.expected().matches("-?[0-9].*")) {
                // LibreOffice stores 15 digits.
                softly.assertThat(number)
                        .as(each.formula())
                        .isCloseTo(Double.parseDouble(each.expected()), withinPercentage(1e-10));
            } else if (value instanceof Boolean truth) {
                softly.assertThat(truth ? "1" : "0").as(each.formula()).isEqualTo(each.expected());
            } else {
                softly.assertThat(value.toString())
                        .as(each.formula())
                        .isEqualTo(each.expected().replace("\"", ""));
            }
        }
        softly.assertAll();
    }
}
