package org.cuadro.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.Books;
import org.cuadro.audit.Finding.Kind;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.cli.Cuadro;
import org.cuadro.data.Value;
import org.cuadro.files.Spreadsheets;
import org.cuadro.plan.Area;
import org.cuadro.plan.Edition;
import org.cuadro.plan.EditionRecord;
import org.cuadro.plan.Spot;
import org.cuadro.wording.Language;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.Assembly;
import org.cuadro.workbook.Cells;
import org.cuadro.workbook.Draft;
import org.cuadro.workbook.NamedRanges;
import org.cuadro.workbook.Recalculator;
import org.cuadro.workbook.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

class AuditTest {
    private static final String BRASS = "brass-growth-balance";

    private final XSSFWorkbook book = Books.example(BRASS);
    private final XSSFSheet sheet = book.getSheetAt(0);

    private static Verdict audit(XSSFWorkbook workbook) {
        return Audit.of(workbook, Optional.empty());
    }

    private XSSFCell cell(String name, int row) {
        return Books.cell(book, 0, name, row);
    }

    private Finding onlyFinding() {
        List<Finding> findings = audit(book).findings();
        assertThat(findings).hasSize(1);
        return findings.get(0);
    }

    private static XSSFWorkbook twoOnOneTable(Language language, Edition.Calls calls) {
        Draft draft = Draft.example(Catalogue.method(BRASS), language);
        return Assembly.of(List.of(draft, draft), new Edition(List.of(), language, calls, "", "", ""))
                .workbook();
    }

    @Test
    void namesTheCauseOnceWithItsEffect() {
        XSSFCell y = cell("out_y", 5);
        Cells.set(y, Value.of(0.06));
        Recalculator.recalculate(book);
        Finding finding = onlyFinding();
        assertThat(finding.fields())
                .startsWith("Brass growth balance", y.getReference(), "y", "20-24", "formula-replaced", "0.06");
        assertThat(audit(book).effects())
                .anyMatch(effect -> effect.matches(".*correction_factor is 1\\.1\\d+ and should be 1.18758878"));
    }

    @Test
    void aForgedValueIsNamedAndNotWhatWasCalculatedFromIt() {
        XSSFCell y = cell("out_y", 5);
        String formula = y.getCellFormula();
        Books.rewrite(y, text -> "0.06");
        Recalculator.recalculate(book);
        Books.rewrite(y, text -> formula);
        assertThat(onlyFinding())
                .extracting(Finding::kind, Finding::cell)
                .containsExactly(Kind.STORED_VALUE, y.getReference());
    }

    @Test
    void anInputChangedWithoutRecalculatingLeavesStaleValues() {
        cell("in_deaths", 5).setCellValue(999);
        Verdict verdict = audit(book);
        assertThat(verdict.findings()).hasSizeBetween(1, 4).allMatch(finding -> finding.kind() == Kind.STORED_VALUE);
        assertThat(verdict.effects()).anyMatch(effect -> effect.contains("correction_factor is 1.18758878"));
    }

    @Test
    void aCircularFormulaIsAFindingAndNoRefusal() {
        XSSFCell y = cell("out_y", 5);
        Books.rewrite(y, text -> y.getReference() + "+1");
        assertThat(onlyFinding().kind()).isEqualTo(Kind.FORMULA_CHANGED);
    }

    @Test
    void namedRangesMustStay() {
        book.getName("out_death_rate")
                .setRefersToFormula(book.getName("out_birth_rate").getRefersToFormula());
        book.removeName(book.getName("in_deaths"));
        assertThat(audit(book).findings())
                .extracting(Finding::kind, Finding::key)
                .containsExactlyInAnyOrder(
                        tuple(Kind.NAME_MOVED, "out_death_rate"), tuple(Kind.NAME_REMOVED, "in_deaths"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, -1, -2})
    void rowsInsertedOrDeletedInATableAreOneFinding(int count) {
        int row = cell("in_age", 19).getRowIndex();
        sheet.shiftRows(count > 0 ? row : row - count, sheet.getLastRowNum(), count);
        assertThat(onlyFinding())
                .extracting(Finding::kind, Finding::cell)
                .containsExactly(count > 0 ? Kind.ROW_INSERTED : Kind.ROW_DELETED, "A" + (row + 1));
        XSSFWorkbook mended = Upgrade.of(book).book().workbook();
        assertThat(audit(mended).word()).isEqualTo("clean");
        assertThat(Books.value(Books.cell(mended, 0, "out_correction_factor", 0))
                        .number())
                .isCloseTo(1.187589, within(1e-6));
    }

    @Test
    void aRowInsertedAboveTheTablesIsOnlyNoted() {
        sheet.shiftRows(4, sheet.getLastRowNum(), 2);
        assertThat(audit(book).findings()).isEmpty();
        assertThat(audit(book).remarks()).singleElement().asString().contains("outside the tables");
    }

    @Test
    void aSheetThatLostItsAnchorAndItsNameKeepsItsInputs() {
        book.removeName(book.getName("cuadro_sheet_1"));
        book.setSheetName(0, "Mine");
        assertThat(onlyFinding())
                .extracting(Finding::kind, Finding::key)
                .containsExactly(Kind.NAME_REMOVED, "cuadro_sheet_1");
        assertThat(audit(Upgrade.of(book).book().workbook()).word()).isEqualTo("clean");
    }

    @Test
    void aFigureUnderTheTableIsFound() {
        cell("in_deaths", Catalogue.method(BRASS).shape().room()).setCellValue(500);
        assertThat(onlyFinding().kind()).isEqualTo(Kind.CELL_FILLED);
    }

    @Test
    void aNumberStoredAsTextIsNamed() {
        cell("in_deaths", 5).setCellValue("269");
        Recalculator.recalculate(book);
        assertThat(onlyFinding())
                .extracting(Finding::kind, Finding::key, Finding::row)
                .containsExactly(Kind.NUMBER_AS_TEXT, "deaths", "20-24");
    }

    @Test
    void refusedInputIsNamedInItsCell() {
        cell("in_deaths", 5).setCellValue(-4);
        Recalculator.recalculate(book);
        assertThat(onlyFinding())
                .extracting(Finding::kind, Finding::cell)
                .containsExactly(Kind.INPUT_REFUSED, cell("in_deaths", 5).getReference());
    }

    @Test
    void aDeletedSheetOfCoefficientsIsFound() {
        XSSFWorkbook carrier = Books.example("carrier");
        carrier.removeSheetAt(1);
        assertThat(audit(carrier).findings()).extracting(Finding::kind).containsExactly(Kind.SHEET_MISSING);
    }

    @Test
    void noResultRestsOnTheDefaultsOfADeletedSheet(@TempDir Path folder) {
        Path file = folder.resolve("two.xlsx");
        Cuadro.run(
                "new", BRASS, "life-table", "--data", "examples/honduras-1971.csv", "--set", "fit-from=20", "-o", file);
        XSSFWorkbook two = Spreadsheets.open(file);
        two.removeSheetAt(two.getSheetIndex("Brass growth balance"));
        Verdict verdict = audit(two);
        assertThat(verdict.findings()).extracting(Finding::kind).contains(Kind.SHEET_MISSING);
        assertThat(verdict.sheets().get(1).estimate().orElseThrow().headlines())
                .isNotEmpty()
                .allMatch(result -> result.right().isEmpty());
        assertThat(Results.of(Upgrade.of(two).book().workbook())).hasSize(2).allMatch(Results::isWithheld);
    }

    @Test
    void settingsAndWarningsAreListedButAreNoFindings() {
        Verdict verdict = audit(Books.example("carrier"));
        Verdict.Estimate estimate = verdict.sheets().get(0).estimate().orElseThrow();
        assertThat(verdict.isClean()).isTrue();
        assertThat(estimate.settings()).containsExactly("growth-rate=0.033", "family=south");
        assertThat(estimate.warnings()).singleElement().asString().contains("45+");
        assertThat(estimate.columns())
                .extracting(Verdict.Column::key, Verdict.Column::figures)
                .contains(tuple("e0", 4));
    }

    @ParameterizedTest
    @EnumSource(Edition.Calls.class)
    void theAnalystsOwnChangesRaiseNoAlarm(Edition.Calls calls) {
        XSSFWorkbook two = twoOnOneTable(Language.SPANISH, calls);
        Cells.set(Books.cell(two, 1, "in_deaths", 5), Value.of(280));
        Books.cell(two, 0, "cuadro_notes", 0).setCellValue("Revisado");
        Cells.set(Cells.at(two.getSheetAt(1), new Spot(300, 2)), Value.of("a note"));
        Recalculator.recalculate(two);
        two.createSheet("Mine").createRow(0).createCell(0).setCellFormula("A1+1");
        String old = Area.on(two.getSheetName(0));
        List<XSSFCell> formulas = Books.formulas(two);
        List<String> texts = formulas.stream()
                .map(cell -> cell.getCTCell().getF().getStringValue())
                .toList();
        two.setSheetName(0, "D'Arcy 1971");
        IntStream.range(0, texts.size())
                .forEach(index -> Books.rewrite(
                        formulas.get(index), any -> texts.get(index).replace(old, "'D''Arcy 1971'!")));
        two.setSheetOrder("D'Arcy 1971", 3);
        Verdict verdict = audit(Books.open(Books.bytes(two)));
        assertThat(verdict.findings()).isEmpty();
        assertThat(verdict.remarks()).singleElement().asString().contains("typed over with 280");
    }

    @Test
    void anAlteredLinkIsNoLinkTypedOver() {
        XSSFWorkbook two = twoOnOneTable(Language.ENGLISH, Edition.Calls.PLAIN);
        Books.rewrite(Books.cell(two, 1, "in_deaths", 5), text -> text + "*1.1");
        assertThat(audit(two).findings()).extracting(Finding::kind).containsExactly(Kind.FORMULA_CHANGED);
    }

    @Test
    void sharedFormulasAndOtherSpellingsAreTheSame() {
        int rows = Catalogue.method(BRASS).shape().room();
        for (int row = 0; row < rows; row++) {
            var formula = cell("out_y", row).getCTCell().getF();
            formula.setT(STCellFormulaType.SHARED);
            formula.setSi(0);
            if (row == 0) {
                formula.setRef(cell("out_y", 0).getReference() + ":"
                        + cell("out_y", rows - 1).getReference());
            } else {
                formula.setStringValue("");
            }
            Books.rewrite(
                    cell("out_x", row),
                    text -> text.replace("$", "")
                            .replace(",", ", ")
                            .replace("=1", "=1.0")
                            .replace("IF(", "if("));
        }
        assertThat(audit(Books.open(Books.bytes(book))).findings()).isEmpty();
        Books.rewrite(cell("out_y", 0), text -> text.replace("/", "*"));
        assertThat(audit(Books.open(Books.bytes(book))).findings()).hasSize(rows);
    }

    @Test
    void aWorkbookWithoutStoredValuesPasses() {
        Verdict verdict = audit(Books.withoutValues(book));
        assertThat(verdict.word()).isEqualTo("clean");
        assertThat(verdict.remarks()).singleElement().asString().contains("no stored values");
    }

    @Test
    void aBlankTemplateIsEmpty() {
        assertThat(audit(Books.of(Language.ENGLISH, Draft.blank(Catalogue.method(BRASS)))
                                .workbook())
                        .word())
                .isEqualTo("empty");
    }

    @ParameterizedTest
    @CsvSource({"format, 2, format 2", "format, one, damaged", "sheet 1, nothing, damaged", "sheets, 0, damaged"})
    void aRecordThatCannotBeTrustedIsRefused(String entry, String value, String words) {
        record(book, entry).setCellValue(value);
        assertThatThrownBy(() -> audit(book)).isInstanceOf(Refusal.class).hasMessageContaining(words);
        assertThatThrownBy(() -> Upgrade.of(book)).isInstanceOf(Refusal.class).hasMessageContaining(words);
    }

    @Test
    void aRecordOfAnotherMethodGivesNoCleanVerdict() {
        record(book, "sheet 1").setCellValue("line-fit");
        assertThat(audit(book).isClean()).isFalse();
    }

    @Test
    void aWorkbookWithoutItsRecordIsRefused() {
        book.removeName(book.getName(EditionRecord.NAME));
        assertThatThrownBy(() -> audit(book)).hasMessageContaining("not one of Cuadro's workbooks");
    }

    private static XSSFCell record(XSSFWorkbook workbook, String entry) {
        var range = new NamedRanges(workbook).find(EditionRecord.NAME).orElseThrow();
        Spot name = range.area().spots().stream()
                .filter(spot -> Cells.value(range.sheet(), spot).text().equals(entry))
                .findFirst()
                .orElseThrow();
        return Cells.at(range.sheet(), name.right(1));
    }
}
