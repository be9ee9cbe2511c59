package org.cuadro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.Books;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.data.Table;
import org.cuadro.data.Value;
import org.cuadro.demography.Series;
import org.cuadro.files.Spreadsheets;
import org.cuadro.method.Method;
import org.cuadro.workbook.Cells;
import org.cuadro.workbook.Recalculator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An office distributes workbooks, the regions fill them, one is tampered with, and the office collects them. */
class OfficeRoundTest {
    private static final Method BRASS = Catalogue.method("brass-growth-balance");
    private static final List<String> REGIONS = List.of("North", "=South/1+1", "Río Frío");

    @TempDir
    Path folder;

    @Test
    void theWholeRound() throws IOException {
        Path sent = distribute();
        Path returned = Files.createDirectory(folder.resolve("returned"));
        List<Path> files = fillIn(sent, returned);
        Path honest = files.get(0);
        Path tampered = files.get(2);
        XSSFWorkbook altered = Spreadsheets.open(tampered);
        Cells.set(Books.cell(altered, 0, "out_y", 5), Value.of(0.06));
        Books.cell(altered, 0, "in_population", 3).setCellValue(170_000);
        Cells.set(Books.cell(altered, 0, "set_fit", 0), Value.of("wald"));
        Books.cell(altered, 0, "cuadro_notes", 0).setCellValue("=Checked by the region");
        altered.createSheet("Our sums");
        Recalculator.recalculate(altered);
        Books.save(altered, tampered);
        Files.writeString(returned.resolve("~$North.xlsx"), "lock");
        Files.writeString(returned.resolve("broken.xlsx"), "not a workbook");

        Path table = folder.resolve("results.csv");
        Cuadro collect = Cuadro.run("collect", returned, "--against", sent, "-o", table);
        assertThat(collect.exit()).isEqualTo(1);
        assertThat(collect.err())
                .contains("broken.xlsx", "Collected 3 of 4 workbooks; 1 have findings")
                .doesNotContain("~$");
        List<String> rows = Files.readAllLines(table);
        assertThat(rows).hasSize(4);
        assertThat(rows.get(0))
                .startsWith("file,place,sheet,method,verdict,findings,")
                .contains("correction_factor");
        assertThat(rows)
                .anyMatch(row ->
                        row.contains(",North,") && row.contains(",clean,0,") && row.contains("fit=least-squares"));
        assertThat(rows).anyMatch(row -> row.contains(",'=South/1+1,"));
        assertThat(rows)
                .filteredOn(row -> row.contains(",findings,3,"))
                .singleElement()
                .asString()
                .contains(tampered.getFileName().toString());

        assertThat(Cuadro.run("audit", honest, "--against", sent).exit()).isZero();
        Path marked = folder.resolve("marked.xlsx");
        Cuadro audit = Cuadro.run(
                "audit", tampered, "--against", sent.resolve(tampered.getFileName()), "--format", "csv", "-o", marked);
        assertThat(audit.exit()).isEqualTo(1);
        assertThat(audit.out())
                .contains(
                        "y,20-24,formula-replaced,0.06",
                        "population,10-14,prefilled-changed,170000,169918",
                        "fit,,locked-changed,wald,least-squares");
        XSSFWorkbook copy = Spreadsheets.open(marked);
        assertThat(copy.getSheet("Findings").getRow(1).getCell(6).getCellType()).isEqualTo(CellType.STRING);
        assertThat(Books.cell(copy, 0, "out_y", 5).getCellStyle().getFillForegroundColor())
                .isEqualTo(IndexedColors.ROSE.getIndex());
        var json = JsonParser.parseString(
                Cuadro.run("audit", returned, "--format", "json").out());
        assertThat(json.getAsJsonArray()).hasSize(3);

        mend(tampered);
    }

    private Path distribute() throws IOException {
        StringBuilder census = new StringBuilder("region,age,population\n");
        Table table = BRASS.exampleTable();
        for (String region : REGIONS) {
            for (int row = 0; row < table.size(); row++) {
                census.append(region + "," + table.ages().get(row) + ","
                        + (long) table.columns().get("population").get(row) + "\n");
            }
        }
        Path data = Files.writeString(folder.resolve("census.csv"), census);
        Path sent = folder.resolve("sent");
        Cuadro run = Cuadro.run(
                "new",
                BRASS,
                "--data",
                data,
                "--by",
                "region",
                "-o",
                sent,
                "--office",
                "=Statistics Office",
                "--note",
                "Type the deaths.",
                "--set",
                "fit=least-squares",
                "--lock",
                "fit");
        assertThat(run.exit()).as(run.err()).isZero();
        return sent;
    }

    private static List<Path> fillIn(Path sent, Path returned) throws IOException {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> all = Files.list(sent)) {
            for (Path file : all.sorted().toList()) {
                XSSFWorkbook workbook = Spreadsheets.open(file);
                assertThat(workbook.getSheetAt(0).getProtect()).isTrue();
                assertThat(workbook.getSheetAt(0).getRow(2).getCell(0).getStringCellValue())
                        .startsWith("=Statistics Office");
                assertThat(Books.cell(workbook, 0, "set_fit", 0).getCellStyle().getLocked())
                        .isTrue();
                Series deaths = BRASS.exampleTable().columns().get("deaths");
                for (int row = 0; row < deaths.size(); row++) {
                    assertThat(Books.cell(workbook, 0, "in_deaths", row)
                                    .getCellStyle()
                                    .getLocked())
                            .isFalse();
                    Books.cell(workbook, 0, "in_deaths", row).setCellValue(deaths.get(row));
                }
                Recalculator.recalculate(workbook);
                files.add(Books.save(workbook, returned.resolve(file.getFileName())));
            }
        }
        assertThat(files).hasSameSizeAs(REGIONS);
        return files;
    }

    private void mend(Path tampered) throws IOException {
        byte[] before = Files.readAllBytes(tampered);
        Path mended = folder.resolve("mended.xlsx");
        Cuadro upgrade = Cuadro.run("upgrade", tampered, "-o", mended);
        assertThat(upgrade.exit()).isZero();
        assertThat(upgrade.err()).contains("mended: ", "not carried over: The sheet \"Our sums\"");
        assertThat(Cuadro.run("upgrade", tampered, "-o", tampered, "--force").exit())
                .isEqualTo(2);
        assertThat(tampered).hasBinaryContent(before);
        assertThat(Cuadro.run("audit", mended).exit()).isZero();
        XSSFWorkbook workbook = Spreadsheets.open(mended);
        assertThat(Books.cell(workbook, 0, "cuadro_notes", 0).getStringCellValue())
                .isEqualTo("=Checked by the region");
        assertThat(Books.cell(workbook, 0, "in_population", 3).getNumericCellValue())
                .isEqualTo(170_000);
    }
}
