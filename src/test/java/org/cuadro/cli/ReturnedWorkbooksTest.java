package org.cuadro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.Books;
import org.cuadro.data.Value;
import org.cuadro.files.Spreadsheets;
import org.cuadro.plan.Spot;
import org.cuadro.workbook.Cells;
import org.cuadro.workbook.Returned;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say of workbooks that came back changed, and what they keep of them. */
class ReturnedWorkbooksTest {
    private static final String BRASS = "brass-growth-balance";
    private static final Path HONDURAS = Path.of("examples/honduras-1971.csv");

    @TempDir
    Path folder;

    private Path send(Object... arguments) {
        Path sent = folder.resolve("sent.xlsx");
        Cuadro run = Cuadro.run(Stream.concat(Stream.of("new", "-o", sent), Stream.of(arguments))
                .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return sent;
    }

    private Path change(Path sent, Consumer<XSSFWorkbook> change) throws IOException {
        XSSFWorkbook workbook = Spreadsheets.open(sent);
        change.accept(workbook);
        return Books.save(Books.withoutValues(workbook), folder.resolve("returned.xlsx"));
    }

    private Path type(Path sent, int sheet, String name, int row, Value value) throws IOException {
        return change(sent, book -> Cells.set(Books.cell(book, sheet, name, row), value));
    }

    @Test
    void aChangedLockOrFigureHasItsEffect() throws IOException {
        Path sent = send(BRASS, "life-table", "--data", HONDURAS, "--lock", "fit", "--lock", "correction-factor");
        assertThat(Cuadro.run("audit", type(sent, 0, "set_fit", 0, Value.of("least-squares")), "--against", sent)
                        .out())
                .containsPattern("correction_factor is 1\\.2\\d+, and would be 1.18758878 with what the office sent")
                .contains("Life table: e0 is")
                .doesNotContain("unchanged");
        assertThat(Cuadro.run("audit", type(sent, 0, "in_deaths", 5, Value.of(900)), "--against", sent)
                        .out())
                .contains("prefilled-changed", "would be 1.18758878");
        assertThat(Cuadro.run("audit", type(sent, 1, "set_correction_factor", 0, Value.of(2)), "--against", sent)
                        .out())
                .contains("locked-changed", "would be 61.2141195");
    }

    @Test
    void refusedInputWithholdsTheResults() throws IOException {
        assertThat(Cuadro.run("audit", type(send(BRASS, "--example"), 0, "in_deaths", 5, Value.of("269")))
                        .out())
                .contains("effect: Brass growth balance: the results are withheld")
                .doesNotContain("unchanged");
    }

    @Test
    void whatTheAnalystMayChangeIsNoFindingAgainstTheOriginal() throws IOException {
        Path sent = send(BRASS, "--data", HONDURAS, "--set", "fit-from=10");
        Cuadro audit = Cuadro.run(
                "audit",
                change(sent, book -> {
                    Cells.set(Books.cell(book, 0, "in_age", 0), Value.of(0));
                    Cells.set(Books.cell(book, 0, "set_fit_from", 0), Value.of(20));
                }),
                "--against",
                sent);
        assertThat(audit.exit()).as(audit.out()).isZero();
        assertThat(audit.out()).contains("left open was changed from 10 to 20");
    }

    @Test
    void anEstimateTakenFromAnotherSheetMayBeTypedOver() throws IOException {
        Path sent = send("orphanhood-brass", "orphanhood-logit", "--example");
        Path returned = change(sent, book -> {
            List<Value> taken = IntStream.range(0, 8)
                    .mapToObj(row -> Books.value(Books.cell(book, 1, "in_survivorship", row)))
                    .toList();
            int row = taken.indexOf(
                    taken.stream().filter(value -> !value.isEmpty()).findFirst().orElseThrow());
            Cells.set(
                    Books.cell(book, 1, "in_survivorship", row),
                    Value.of(taken.get(row).number() - 0.001));
        });
        Cuadro audit = Cuadro.run("audit", returned, "--against", sent);
        assertThat(audit.exit()).as(audit.out()).isZero();
        assertThat(audit.out()).contains("typed over");
    }

    @Test
    void aWorkbookSavedWithoutTheAddInIsToldOf() throws IOException {
        Path sent = send(BRASS, "--example", "--formulas", "functions");
        XSSFWorkbook workbook = Spreadsheets.open(sent);
        Books.cell(workbook, 0, "out_growth_rate", 0).setCellErrorValue(FormulaError.NAME);
        Cuadro audit = Cuadro.run("audit", Books.save(workbook, sent));
        assertThat(audit.exit()).isZero();
        assertThat(audit.out()).contains("saved without the add-in");
    }

    @Test
    void anOfficesWordsAreStoredAsEverySpreadsheetReadsThem() throws IOException, InterruptedException {
        Path sent = send(BRASS, "--example", "--office", "=a_x0041_\1b", "--note", "one\r\ntwo\tthree");
        assertThat(Returned.of(Spreadsheets.open(sent)).edition().office()).isEqualTo("=a_x0041_ b");
        assertThat(Returned.of(Spreadsheets.open(sent)).edition().instructions())
                .isEqualTo("one\ntwo three");
        Cuadro audit = Cuadro.run("audit", Books.throughLibreOffice(folder, "en-US", List.of(sent)), "--against", sent);
        assertThat(audit.exit()).as(audit.out()).isZero();
    }

    @Test
    void aRegionsNameMayBeLongerThanACell() throws IOException {
        List<String> lines = Files.readAllLines(HONDURAS);
        Path table = Files.write(
                folder.resolve("long.csv"),
                Stream.concat(
                                Stream.of("region," + lines.get(0)),
                                lines.stream().skip(1).map(line -> "x".repeat(33_000) + "," + line))
                        .toList());
        assertThat(Cuadro.run("new", BRASS, "--data", table, "--by", "region", "-o", folder.resolve("out"))
                        .exit())
                .isZero();
        assertThat(Cuadro.run("audit", folder.resolve("out")).exit()).isZero();
        assertThat(Cuadro.run("sensitivity", BRASS, table, "--by", "region", "-o", folder.resolve("trials.xlsx"))
                        .exit())
                .isZero();
        assertThat(FileNames.of(List.of(List.of("हिन्दी")))).containsExactly("हिन्दी.xlsx");
    }

    @Test
    void upgradeKeepsOrListsEverythingOfTheAnalysts() throws IOException {
        Spot free = new Spot(300, 2);
        Path returned = change(send(BRASS, "--example"), book -> {
            var sheet = book.getSheetAt(0);
            var day = book.createCellStyle();
            day.setDataFormat(book.createDataFormat().getFormat("yyyy-mm-dd"));
            Cells.at(sheet, free).setCellValue(LocalDate.of(2020, 1, 2));
            Cells.at(sheet, free).setCellStyle(day);
            var link = book.getCreationHelper().createHyperlink(HyperlinkType.FILE);
            link.setAddress("census.pdf");
            Cells.at(sheet, free).setHyperlink(link);
            Cells.at(sheet, new Spot(0, 0)).setCellValue("Copán, women");
            Cells.at(book.getSheet("About"), free).setCellValue("Checked");
            var name = book.createName();
            name.setNameName("mine");
            name.setRefersToFormula("About!$C$301");
        });
        Path target = folder.resolve("upgraded.xlsx");
        assertThat(Cuadro.run("upgrade", returned, "-o", target).err().lines())
                .containsExactly(
                        "not carried over: Brass growth balance!A1: Copán, women",
                        "not carried over: Brass growth balance!C301: the hyperlink to census.pdf",
                        "not carried over: Your named range mine, About!$C$301");
        XSSFWorkbook upgraded = Spreadsheets.open(target);
        assertThat(new DataFormatter().formatCellValue(Cells.at(upgraded.getSheetAt(0), free)))
                .isEqualTo("2020-01-02");
        assertThat(Cells.value(upgraded.getSheet("About"), free).text()).isEqualTo("Checked");
    }

    @Test
    void recalcTellsOfAResultThatItCannotFind() throws IOException {
        Cuadro recalc = Cuadro.run(
                "recalc", change(send(BRASS, "--example"), book -> book.removeName(book.getName("out_completeness"))));
        assertThat(recalc.exit()).isEqualTo(1);
        assertThat(recalc.err()).contains("out_completeness is missing", "upgrade");
    }

    @Test
    void aSheetThatWaitsForARefusedOneIsNoSecondFinding() throws IOException {
        Path sent = send(BRASS, "life-table", "--data", HONDURAS);
        assertThat(Cuadro.run("audit", type(sent, 0, "set_fit_from", 0, Value.of(90)))
                        .out())
                .contains("Life table: the results are withheld", ": 1 finding");
    }

    @Test
    void namesLeftWithOtherSheetsAreStillFound() throws IOException {
        Path sent = send(BRASS, "life-table", "--data", HONDURAS);
        Path returned = change(
                sent,
                book -> book.getAllNames().stream()
                        .filter(name ->
                                name.getSheetIndex() > 0 && !name.getNameName().startsWith("_xl"))
                        .forEach(name -> name.setSheetIndex(name.getSheetIndex() - 1)));
        Cuadro audit = Cuadro.run("audit", returned);
        assertThat(audit.exit()).as(audit.out()).isZero();
        assertThat(audit.out()).containsOnlyOnce("belong to other sheets");
        assertThat(Cuadro.run("recalc", returned).out())
                .isEqualTo(Cuadro.run("recalc", sent).out().replace("sent.xlsx", "returned.xlsx"));
    }

    @Test
    void aWorkbookGivenAsATableIsSentToRecalc() {
        Cuadro run = Cuadro.run("run", BRASS, send(BRASS, "--example"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("cuadro recalc");
    }

    @Test
    void explainSaysWhyAResultIsBlank() throws IOException {
        assertThat(Cuadro.run(
                                "explain",
                                type(send(BRASS, "--example"), 0, "in_deaths", 5, Value.of("many")),
                                "completeness")
                        .out())
                .contains("completeness = blank", "Results withheld", "\"many\"");
    }

    @Test
    void noCommandWritesOverWhatItReads() throws IOException {
        Path sent = send(BRASS, "--example");
        Path returned = change(sent, book -> {});
        Path table = folder.resolve("table.xlsx");
        XSSFWorkbook points = new XSSFWorkbook();
        var sheet = points.createSheet();
        for (int row = 0; row < 6; row++) {
            Cells.set(Cells.at(sheet, new Spot(row, 0)), row == 0 ? Value.of("x") : Value.of(row));
            Cells.set(Cells.at(sheet, new Spot(row, 1)), row == 0 ? Value.of("y") : Value.of(2 * row));
        }
        Books.save(points, table);
        assertThat(List.of(
                        Cuadro.run("audit", returned, "--against", sent, "-o", sent, "--force"),
                        Cuadro.run("collect", returned, "--against", sent, "-o", sent, "--force"),
                        Cuadro.run("new", "line-fit", "--data", table, "-o", table, "--force")))
                .allMatch(run -> run.exit() == 2 && run.err().contains("which this command reads"));
    }

    @Test
    void filesThatCouldNotBeUsedAreNotWritten() {
        assertThat(Cuadro.run("new", "carrier", "--lock", "growth-rate", "-o", folder.resolve("a.xlsx"))
                        .err())
                .contains("--set growth-rate=VALUE");
        assertThat(Cuadro.run("run", BRASS, "--example", "-o", folder.resolve("a.ods"))
                        .err())
                .contains("must end in .xlsx");
        assertThat(folder).isEmptyDirectory();
    }
}
