package org.cuadro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.files.Packages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvalCommandTest {
    private static final String TABLE = "age,x,y\n5-9,1,2\n=1+1,2,4\n,3,7\n75+,4,9\n";

    @TempDir
    Path folder;

    private static Cuadro eval(String formula, String table) {
        return Cuadro.runWithInput(table, "eval", formula, "--data", "-");
    }

    private static void assertPrints(Cuadro run, String... lines) {
        assertThat(run.out().lines()).as(run.err()).containsExactly(lines);
        assertThat(run.exit()).isZero();
    }

    private static void assertRefused(Cuadro run, String... words) {
        assertThat(run.err()).contains(words);
        assertThat(run.exit()).isEqualTo(2);
    }

    @Test
    void aValueIsPrintedAtFullPrecision() {
        assertPrints(Cuadro.run("eval", "1/3"), "0.3333333333333333");
        assertPrints(Cuadro.run("eval", "=-1e-7"), "-0.0000001");
        assertPrints(Cuadro.run("eval", " =1<2"), "TRUE");
    }

    @Test
    void theFilesCellsAreTheSheetAndItsTextStaysText() throws IOException {
        Path file = Files.writeString(folder.resolve("points.csv"), TABLE);
        assertPrints(Cuadro.run("eval", "WALD_FIT(C2:C5,B2:B5)", "--data", file), "2.5,-0.75");
        assertPrints(eval("A1:B4", TABLE), "age,x", "5-9,1", "'=1+1,2", ",3");
        assertPrints(eval("SUM(B2:B5*C2:C5)", TABLE), "67");
        assertPrints(eval("C:C", TABLE), "y", "2", "4", "7", "9");
        assertPrints(eval("A4", "\"two\nlines\"\n1\n\n3\n"), "3");
    }

    @Test
    void marksAreReadFromTheFileOrAskedFor() {
        assertPrints(eval("B2+B3", "sep=;\nedad;n\n0-4;1,5\n5-9;1.000,25\n"), "1001.75");
        assertRefused(eval("B2", "edad;n\n0-4;54.065\n5-9;12\n"), "54.065", "--decimal");
        assertPrints(
                Cuadro.runWithInput("edad;n\n0-4;54.065\n", "eval", "B2", "--data", "-", "--decimal", "comma"),
                "54065");
        assertThat(eval("B2", "age,n\n0-4,54.065\n").err()).contains("were read as 54.065");
        assertRefused(eval("B2", "age,n\n0-4,54,065\n"), "line 2", "3 cells");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/0                   | '#DIV/0!' | divides by zero
            WALD_FIT(A2:A5,B2:B5) | '#VALUE!' | 5-9
            WALD_FITS(1)          | '#NAME?'  | WALD_FIT
            SUM(1;2               | '#NAME?'  | cannot be read
            Other!A1              | '#REF!'   | not there
            """)
    void anErrorValueIsPrintedAndExplained(String formula, String printed, String why) {
        Cuadro run = eval(formula, TABLE);
        assertThat(run.out().strip()).isEqualTo(printed);
        assertRefused(run, why);
    }

    @Test
    void aWorkbooksFormulasAreCalculatedAfreshAndAnXlssValuesAreRead() throws IOException {
        Path modern = write(new XSSFWorkbook(), "a.xlsx");
        assertPrints(Cuadro.run("eval", "B1+1", "--data", modern, "--sheet", "women"), "15");
        assertPrints(
                Cuadro.run("eval", "B1+1", "--data", write(new HSSFWorkbook(), "a.xls"), "--sheet", "Women"), "100");
        assertThat(Cuadro.run("eval", "A1", "--data", modern).err()).contains("\"Notes\"", "--sheet");
        assertRefused(Cuadro.run("eval", "A1", "--data", modern, "--sheet", "Men"), "Notes, Women");
        assertRefused(Cuadro.run("eval", "Women!C1", "--data", modern), "a.xlsx", "circular");
    }

    @Test
    void aFileThatCannotBeASheetIsRefused() {
        assertRefused(Cuadro.run("eval", "A1", "--data", folder.resolve("none.csv")), "none.csv");
        assertRefused(Cuadro.run("eval", "A1", "--data", folder), folder.toString());
        assertRefused(Cuadro.run("eval", "A1", "--sheet", "Women"), "--data");
        assertRefused(eval("A1", ""), "empty");
        assertRefused(eval("A1", "x".repeat(40_000)), "does not fit on a sheet");
    }

    private Path write(Workbook workbook, String name) throws IOException {
        workbook.createSheet("Notes");
        Row row = workbook.createSheet("Women").createRow(0);
        row.createCell(0).setCellValue(7);
        row.createCell(1).setCellFormula("A1*2");
        row.getCell(1).setCellValue(99);
        row.createCell(2).setCellFormula("C1");
        return Files.write(folder.resolve(name), Packages.bytes(workbook));
    }
}
