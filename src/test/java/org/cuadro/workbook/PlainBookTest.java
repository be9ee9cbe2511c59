package org.cuadro.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.Books;
import org.cuadro.files.Packages;
import org.cuadro.files.Spreadsheets;
import org.cuadro.generated.Validity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick way of recalculating a file gives what the way through POI gives, or leaves the file to it. */
class PlainBookTest {
    @TempDir
    Path folder;

    private static XSSFWorkbook saved(Recalculated workbook) throws IOException {
        var bytes = new ByteArrayOutputStream();
        workbook.content().writeTo(bytes);
        return Books.open(bytes.toByteArray());
    }

    private Path withRows(String rows) throws IOException {
        return Files.write(folder.resolve("rows.xlsx"), Packages.withRows(rows));
    }

    private static void assertBothWaysAgree(Path file) throws IOException {
        Recalculated quick = Recalculated.plain(file).orElseThrow();
        Recalculated slow = Recalculated.of(Spreadsheets.open(file));
        assertThat(quick.results()).isEqualTo(slow.results());
        assertThat(quick.notes()).isEqualTo(slow.notes());
        assertThat(contents(saved(quick))).isNotEmpty().isEqualTo(contents(saved(slow)));
    }

    private static List<String> contents(XSSFWorkbook workbook) {
        return Books.formulas(workbook).stream()
                .map(cell -> cell.getReference() + " " + cell.getCTCell().getF().getStringValue() + " "
                        + cell.getCachedFormulaResultType() + " " + Books.value(cell) + " "
                        + cell.getCellStyle().getIndex())
                .toList();
    }

    @Test
    void cuadrosOwnWorkbooks() throws Exception {
        Path bare = Books.save(Books.withoutValues(Books.example("brass-growth-balance")), folder.resolve("bare.xlsx"));
        assertBothWaysAgree(bare);
        assertBothWaysAgree(Path.of("examples/castellanos-1976.xlsx"));
        var bytes = new ByteArrayOutputStream();
        Recalculated.of(bare).content().writeTo(bytes);
        Validity.assertValid(bytes.toByteArray());
        Map<String, byte[]> before = Packages.parts(Files.readAllBytes(bare));
        Map<String, byte[]> after = Packages.parts(bytes.toByteArray());
        assertThat(after.keySet()).isEqualTo(before.keySet());
        assertThat(before.keySet())
                .filteredOn(part -> !Arrays.equals(before.get(part), after.get(part)))
                .containsExactly("xl/worksheets/sheet1.xml");
    }

    @Test
    void oneThatLibreOfficeSaved() throws Exception {
        Path file = Books.save(Books.example("carrier"), folder.resolve("carrier.xlsx"));
        assertBothWaysAgree(
                Books.throughLibreOffice(folder, "en-US", List.of(file)).resolve("carrier.xlsx"));
    }

    @Test
    void theFormulasThatUsersWrite() throws IOException {
        XSSFWorkbook workbook = FormulaComparisonTest.workbook();
        Books.formulas(workbook).stream()
                .filter(XSSFCell::isPartOfArrayFormulaGroup)
                .forEach(cell -> cell.getSheet().removeArrayFormula(cell));
        assertBothWaysAgree(Books.save(workbook, folder.resolve("formulas.xlsx")));
    }

    @Test
    void everyFormOfCell() throws IOException {
        assertBothWaysAgree(withRows("""
                <row r="1" spans="1:9" hidden="1"><c r="A1"><v>2</v></c><c r="B1" t="b"><v>1</v></c><c r="C1" t="e"><v>#N/A</v></c><c r="D1" s="0"/>
                <c r="E1" t="inlineStr"><is><r><rPr><b/></rPr><t>a &amp; </t></r><r><t>&#233;&#x3C;_x0041_</t></r></is></c></row>
                <row r="2"/><row r="3">
                  <c r="A3" t="str"><f t="shared" ref="A3:E3" si="0">A1</f><v>old</v></c><c r="B3"><f t="shared" si="0"/></c>
                  <c r="C3" t="n"><f t="shared" si="0"></f><v/></c><c r="D3"><f t="shared" si="0"/></c><c t="e" r="E3"><f t="shared" si="0"/><v>#REF!</v></c>
                  <c r="F3"><f><![CDATA[IF(A1<3,"<b>"&CHAR(7),0)]]></f></c><c r="G3"><f>SUBTOTAL(109,A1:A3)</f></c><c r="H3"><f>BRASS_R(1,2,3)</f></c>
                </row>"""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<row r=\"1\"><c r=\"A1\"><f t=\"array\" ref=\"A1:A2\">{1;2}</f></c></row>",
                "<row r=\"1\"><c r=\"A1\"><f>UNKNOWN(1)</f><v>1</v></c></row>",
                "<row r=\"1\"><c><f>1</f></c></row>",
                "<row r=\"1\"><c r='A1'><f>1</f></c></row>",
                "<row r=\"1\"><c r=\"A1\" t = \"str\"><f>1</f></c></row>",
                "<row r=\"2\"/><row r=\"1\"/>",
                "<row r=\"1\"><!-- <c r=\"A1\"><f>1</f></c> --></row>",
                "<row r=\"1\"><c r=\"A1\"><f>&secret;</f></c></row>",
                "<row r=\"1\"><c r=\"A1\"><f>1</v></c></row>",
                "<row r=\"1\"><c r=\"A1\"><f>1</f></c>"
            })
    void whatIsUnusualIsLeftToPoi(String rows) throws IOException {
        assertThat(Recalculated.plain(withRows(rows))).isEmpty();
    }

    @Test
    void mangledXmlNeverGivesAStackTrace() throws IOException {
        String rows =
                "<row r=\"1\"><c r=\"A1\" t=\"inlineStr\"><is><t>a&lt;</t></is></c><c r=\"B1\" t=\"str\"><f><![CDATA[A1&\"b\"]]></f><v>x</v></c></row>";
        Random random = new Random(1);
        int read = 0;
        for (int trial = 0; trial < 200; trial++) {
            int at = random.nextInt(rows.length());
            String sign = List.of("", "<", ">", "\"", "/", "&", " ", "9").get(random.nextInt(8));
            read += Recalculated.plain(withRows(rows.substring(0, at) + sign + rows.substring(at + 1)))
                            .isPresent()
                    ? 1
                    : 0;
        }
        assertThat(read).isBetween(1, 100);
    }
}
