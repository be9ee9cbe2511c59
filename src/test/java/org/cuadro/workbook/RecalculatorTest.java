package org.cuadro.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.cuadro.workbook.TestSheets.cell;
import static org.cuadro.workbook.TestSheets.define;
import static org.cuadro.workbook.TestSheets.type;
import static org.cuadro.workbook.TestSheets.value;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.files.Packages;
import org.cuadro.files.Spreadsheets;
import org.cuadro.wording.Language;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.Recalculator.Kind;
import org.cuadro.workbook.Recalculator.Note;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The points in A1:B4 have half means (1.5, 3) and (3.5, 8), so Wald's line is y = 2.5x - 0.75. */
class RecalculatorTest {
    private final XSSFWorkbook workbook = new XSSFWorkbook();
    private final XSSFSheet sheet = workbook.createSheet("Data");

    @BeforeEach
    void typePoints() {
        type(sheet, "A1", 1, 2, 3, 4);
        type(sheet, "B1", 2, 4, 7, 9);
    }

    private static XSSFWorkbook open(byte[] bytes) {
        return (XSSFWorkbook) Spreadsheets.open(bytes, "test.xlsx");
    }

    private Object calculated(String formula) {
        workbook.setCellFormulaValidation(false);
        type(sheet, "H2", formula);
        assertThat(Recalculator.recalculate(workbook)).isEmpty();
        return value(sheet, "H2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WALD_FIT(B1:B4,A1:A4)                    | 2.5
            cuadro.wald_fit(B1:B4,A1:A4)             | 2.5
            _xldudf_CUADRO_WALD_FIT(B1:B4,A1:A4)     | 2.5
            INDEX(WALD_FIT(B1:B4,A1:A4),2)           | -0.75
            SUM(WALD_FIT(B1:B4,A1:A4))               | 1.75
            WALD_FIT(B1:B4*2,A1:A4)                  | 5
            WALD_FIT({2,4,7,9},{1;2;3;4})            | 2.5
            WALD_FIT(B:B,A:A)                        | 2.5
            """)
    void namedFunctionsWorkHereAndInPoisEvaluator(String formula, double expected) throws IOException {
        type(sheet, "H2", "=" + formula);
        assertThat(Recalculator.recalculate(workbook)).isEmpty();
        assertThat(value(sheet, "H2")).isEqualTo(expected);
        FormulaEvaluator poi = Recalculator.evaluator(workbook);
        assertThat(poi.evaluate(cell(sheet, "H2")).getNumberValue()).isEqualTo(expected);
        assertThat(open(Packages.bytes(workbook)).getAllNames()).isEmpty();
    }

    @Test
    void anArrayFormulaFillsItsRange() {
        sheet.setArrayFormula("WALD_FIT(B1:B4,A1:A4)", CellRangeAddress.valueOf("D7:F7"));
        assertThat(calculated("=E7*4")).isEqualTo(-3.0);
        assertThat(List.of("D7", "E7", "F7"))
                .map(address -> value(sheet, address))
                .containsExactly(2.5, -0.75, "#N/A");
    }

    @Test
    void aBadArgumentGivesAnErrorValueAndTheEnginesReason() {
        type(sheet, "B2", "four");
        type(sheet, "H1", "=WALD_FIT(B1:B4,A1:A4)", "=IFERROR(WALD_FIT(B1:B4,A1:A4),0)", "=WALD_FIT(1/0,A1:A4)");
        assertThat(Recalculator.recalculate(workbook)).singleElement().satisfies(note -> {
            assertThat(note.kind()).isEqualTo(Kind.BAD_ARGUMENT);
            assertThat(note.in(Language.ENGLISH)).contains("Data!H1", "\"four\"");
        });
        assertThat(List.of("H1", "H2", "H3"))
                .map(address -> value(sheet, address))
                .containsExactly("#VALUE!", 0.0, "#DIV/0!");
    }

    @Test
    void aSheetsNameComesBeforeTheWorkbooksAndOtherSheetsReachIt() {
        XSSFSheet other = workbook.createSheet("My notes");
        define(sheet, -1, "rate", "Data!$A$1");
        define(sheet, 0, "rate", "Data!$A$2");
        define(sheet, 0, "out_mean_e0", "Data!$B$4");
        define(sheet, 0, "k", "rate*10");
        define(sheet, -1, "doubled", "Data!$A$1:$A$4*2");
        workbook.setCellFormulaValidation(false);
        type(other, "A1", "=rate", "=Data!out_mean_e0", "=data!K", "=SUM(doubled)", "='My notes'!rate");
        assertThat(calculated("=RATE")).isEqualTo(2.0);
        assertThat(List.of("A1", "A2", "A3", "A4", "A5"))
                .map(address -> value(other, address))
                .containsExactly(1.0, 9.0, 20.0, 20.0, 1.0);
    }

    @Test
    void rangesAcrossSheetsTablesAndIntersectionsAreRead() {
        XSSFSheet other = workbook.createSheet("Other");
        type(other, "A1", "deaths", 10, 20);
        other.createTable(new AreaReference("A1:A3", SpreadsheetVersion.EXCEL2007))
                .setName("Counts");
        assertThat(calculated("=SUM(Data:Other!A2)")).isEqualTo(12.0);
        assertThat(calculated("=SUM(Counts[deaths])")).isEqualTo(30.0);
        assertThat(calculated("=B1:B4*10")).isEqualTo(40.0);
        assertThat(calculated("=COUNTIF(A:A,\"\")")).isEqualTo(1_048_572.0);
    }

    @Test
    void formulasThatOnlyLookAlikeAreNotConfused() {
        type(workbook.createSheet("Q1"), "A1", 10);
        type(workbook.createSheet("Q2"), "A1", 20);
        type(
                sheet,
                "D1",
                "='Q1'!$A$1&\"A1\"",
                "='Q2'!$A$1&\"A2\"",
                "=SUM(A:A)",
                "=SUM(A$2:A1)",
                "=SUM(A$2:A2)",
                "=SUM(A$2:A3)");
        type(sheet, "E3", "=SUM(A:A)");
        Recalculator.recalculate(workbook);
        assertThat(List.of("D1", "D2", "D3", "E3", "D4", "D5", "D6"))
                .map(address -> value(sheet, address))
                .containsExactly("10A1", "20A2", 10.0, 10.0, 3.0, 2.0, 5.0);
    }

    @Test
    void sharedFormulasAndBareArrayRangesAreCalculated() throws IOException {
        XSSFWorkbook read = open(Packages.withRows("""
                <row r="1"><c r="A1"><v>3</v></c><c r="B1"><f t="shared" ref="B1:B2" si="0">A1*$A$1</f><v>0</v></c>
                <c r="C1"><f t="array" ref="C1:C3">ROW()*A1</f><v/></c></row>
                <row r="2"><c r="A2"><v>5</v></c><c r="B2"><f t="shared" si="0"/><v>0</v></c></row>"""));
        assertThat(Recalculator.recalculate(read)).isEmpty();
        XSSFSheet saved = open(Packages.bytes(read)).getSheetAt(0);
        assertThat(List.of("B1", "B2", "C1", "C3"))
                .map(address -> value(saved, address))
                .containsExactly(9.0, 15.0, 3.0, 9.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [1]Sheet1!A1                       | another file
            IFERROR(MYMACRO(A1),0)             | MYMACRO
            WALD_FITS(B1:B4,A1:A4)             | nearest are: WALD_FIT
            GROWTH(B1:B4)                      | GROWTH
            undefined+1                        | undefined
            SUM(1;2)                           | cannot be read
            LINEST(B1:B4,A1:A4*{1,2})          | LINEST
            SEARCH("1?","12")                  | SEARCH
            FREQUENCY(A1:A4,{3;1})             | FREQUENCY
            INDIRECT("R1C1",FALSE)             | INDIRECT
            LARGE((A1,B1),1)                   | several areas
            SUMPRODUCT(J:Z*1)                  | 5000000
            """)
    void whatCannotBeCalculatedKeepsItsValueAndIsNamedWithItsDependents(String formula, String why) {
        workbook.setCellFormulaValidation(false);
        type(sheet, "H1", "=H2+1", "=H3*2", "=" + formula, "=A4");
        cell(sheet, "H3").setCellValue(21);
        List<Note> notes = Recalculator.recalculate(workbook);
        assertThat(notes)
                .extracting(Note::address, Note::kind)
                .containsExactly(
                        tuple("H1", Kind.DEPENDS_ON_KEPT), tuple("H2", Kind.DEPENDS_ON_KEPT), tuple("H3", Kind.KEPT));
        assertThat(notes.get(0).in(Language.SPANISH)).contains("Data!H3");
        assertThat(notes.get(2).in(Language.ENGLISH)).contains(why);
        assertThat(List.of("H1", "H2", "H3", "H4"))
                .map(address -> value(sheet, address))
                .containsExactly(43.0, 42.0, 21.0, 4.0);
        assertThat(workbook.getForceFormulaRecalculation()).isTrue();
    }

    @Test
    void aMissingValueIsNeverTakenForZero() {
        type(sheet, "H1", "=MYMACRO()", "=H1+1");
        assertThat(Recalculator.recalculate(workbook))
                .extracting(Note::kind)
                .containsExactly(Kind.NO_VALUE, Kind.NO_VALUE);
        assertThat(cell(sheet, "H2").getRawValue()).isNull();
    }

    @Test
    void dataTablesAndSpillsThatChangeSizeAreKept() throws IOException {
        XSSFWorkbook read = open(Packages.withRows("""
                <row r="1"><c r="A1"><f t="dataTable" ref="A1:A2" r1="D1"/><v>5</v></c>
                <c r="B1" cm="1"><f t="array" ref="B1:B2">{1;2;3}</f><v>1</v></c><c r="C1"><f>A2</f></c></row>
                <row r="2"><c r="A2"><v>6</v></c></row>"""));
        assertThat(Recalculator.recalculate(read))
                .extracting(Note::address, Note::kind)
                .containsExactly(
                        tuple("A1:A2", Kind.KEPT), tuple("B1:B2", Kind.KEPT), tuple("C1", Kind.DEPENDS_ON_KEPT));
    }

    @Test
    void workbookOptionsThatChangeResultsAreReported() {
        type(sheet, "H5", "=YEAR(A1)", "=SUBTOTAL(9,A1:A4)", "=A1");
        workbook.getCTWorkbook().getWorkbookPr().setDate1904(true);
        sheet.setAutoFilter(CellRangeAddress.valueOf("A1:B4"));
        sheet.getRow(1).setZeroHeight(true);
        assertThat(Recalculator.recalculate(workbook)).extracting(Note::address).containsExactly("H5", "H6");
        workbook.getCTWorkbook().getCalcPr().setFullPrecision(false);
        assertThat(Recalculator.recalculate(workbook)).extracting(Note::address).containsExactly("H5", "H6", "H7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=H1+1", "=SUM(H1:H9)", "=H2", "=IFERROR(SLOPE(H2:H5,A1:A4),0)", "=loop"})
    void aCircularReferenceIsRefusedAndNothingIsStored(String formula) {
        define(sheet, -1, "loop", "1");
        workbook.getName("loop").setRefersToFormula("loop+1");
        type(sheet, "G1", "=1+1");
        type(sheet, "H1", formula, "=H1");
        assertThatThrownBy(() -> Recalculator.recalculate(workbook))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("Data!H", "circular");
        assertThat(cell(sheet, "G1").getRawValue()).isNull();
    }

    @Test
    void aBranchThatIsNotTakenIsNeitherCircularNorUnknown() {
        assertThat(calculated("=IF(A1=1,ROWS(H1:H2),H2+MYMACRO())")).isEqualTo(2.0);
    }

    @Test
    void formulasAreCalculatedUpToTheLimitsAndRefusedBeyond() {
        assertThat(calculated("=" + "ABS(".repeat(100) + "A2" + ")".repeat(100)))
                .isEqualTo(2.0);
        assertThat(calculated("=A1" + "+A1".repeat(990))).isEqualTo(991.0);
        assertThatThrownBy(() -> calculated("=" + "(".repeat(101) + "1" + ")".repeat(101)))
                .hasMessageContainingAll("Data!H2", "100 levels");
        assertThatThrownBy(() -> calculated("=1" + "+1".repeat(4000))).hasMessageContaining("1000 operations");
        assertThatThrownBy(() -> calculated("=1" + "+1".repeat(5000))).hasMessageContaining("8192 characters");
    }

    @Test
    void anArrayFormulaOverTooManyCellsIsRefused() throws IOException {
        XSSFWorkbook read =
                open(Packages.withRows("<row r=\"1\"><c r=\"A1\"><f t=\"array\" ref=\"A1:A100001\">1</f></c></row>"));
        assertThatThrownBy(() -> Recalculator.recalculate(read))
                .hasMessageContainingAll("Data!A1:A100001", "100000 cells");
    }

    /** Each cell reads the one below it, which is the worst order. */
    private static XSSFWorkbook chain(int length, String last) throws IOException {
        StringBuilder rows = new StringBuilder();
        for (int row = 1; row <= length; row++) {
            rows.append("<row r=\"" + row + "\"><c><f>" + (row < length ? "SUM(A" + (row + 1) + ",1)" : last)
                    + "</f></c></row>");
        }
        return open(Packages.withRows(rows.toString()));
    }

    @Test
    void aLongChainWorksAndALongerOneOrALongCircleIsRefused() throws IOException {
        XSSFWorkbook honest = chain(20_000, "1");
        assertThat(Recalculator.recalculate(honest)).isEmpty();
        assertThat(value(honest.getSheetAt(0), "A1")).isEqualTo(20_000.0);
        assertThatThrownBy(() -> Recalculator.recalculate(chain(5000, "A1"))).hasMessageContaining("circular");
        assertThatThrownBy(() -> Recalculator.recalculate(chain(100_001, "1"))).hasMessageContaining("100000 formulas");
    }

    @Test
    void workbooksAreCalculatedSideBySide() {
        assertThat(IntStream.range(0, 16).parallel().mapToObj(start -> {
                    XSSFSheet own = new XSSFWorkbook().createSheet();
                    type(own, "A1", start);
                    IntStream.range(1, 200).forEach(row -> type(own, "A" + (row + 1), "=A" + row + "+1"));
                    Recalculator.recalculate(own.getWorkbook());
                    return (double) value(own, "A200") - start;
                }))
                .containsOnly(199.0);
    }

    @Test
    void chartsCommentsValidationAndMacrosSurviveASave() throws IOException {
        var drawing = sheet.createDrawingPatriarch();
        drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 9, 0, 15, 9)).setTitleText("Deaths");
        drawing.createCellComment(drawing.createAnchor(0, 0, 0, 0, 0, 0, 2, 2)).setString("From the census");
        var helper = sheet.getDataValidationHelper();
        sheet.addValidationData(helper.createValidation(
                helper.createExplicitListConstraint(new String[] {"1", "2"}), new CellRangeAddressList(0, 0, 0, 0)));
        workbook.setVBAProject(new ByteArrayInputStream("macros".getBytes(UTF_8)));
        type(workbook.createSheet("Notes"), "A1", "=Data!A2&CHAR(1)&\"<\"");
        byte[] before = Packages.bytes(workbook);

        XSSFWorkbook read = open(before);
        Recalculator.recalculate(read);
        byte[] after = Packages.bytes(read);

        Map<String, byte[]> parts = Packages.parts(after);
        assertThat(parts.keySet()).isEqualTo(Packages.parts(before).keySet());
        assertThat(parts.get("xl/vbaProject.bin")).asString(UTF_8).isEqualTo("macros");
        XSSFWorkbook saved = open(after);
        assertThat(saved.isMacroEnabled()).isTrue();
        assertThat(saved.getSheetAt(0).getDrawingPatriarch().getCharts().get(0).getTitleText())
                .hasToString("Deaths");
        assertThat(cell(saved.getSheetAt(0), "A1").getCellComment().getString()).hasToString("From the census");
        assertThat(saved.getSheetAt(0).getDataValidations()).hasSize(1);
        assertThat(value(saved.getSheet("Notes"), "A1")).isEqualTo("2" + (char) 1 + "<");
    }
}
