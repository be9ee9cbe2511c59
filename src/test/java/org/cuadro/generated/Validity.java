package org.cuadro.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.cuadro.Books;
import org.cuadro.files.Packages;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.WsDrDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.SstDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.StyleSheetDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;

/** Checks a workbook against the OOXML schemas, and for what is known to make Excel offer a repair. */
public final class Validity {
    private static final Pattern TEXT = Pattern.compile("\"(?:[^\"]++|\"\")*+\"|'[^']*+'");
    private static final Pattern FUNCTION = Pattern.compile("([A-Z][A-Z0-9.]*+)\\(");
    /** Excel 2007's functions that POI's list, which is Excel 2003's, lacks. */
    private static final Set<String> SINCE_2007 = Set.of("IFERROR", "SUMIFS", "COUNTIFS", "AVERAGEIF", "AVERAGEIFS");

    private Validity() {}

    public static void assertValid(byte[] file) throws IOException, XmlException {
        for (var part : Packages.parts(file).entrySet()) {
            String xml = new String(part.getValue(), StandardCharsets.UTF_8);
            XmlObject parsed = switch (part.getKey().replaceAll("\\d", "")) {
                case "xl/workbook.xml" -> WorkbookDocument.Factory.parse(xml);
                case "xl/worksheets/sheet.xml" -> WorksheetDocument.Factory.parse(xml);
                case "xl/styles.xml" -> StyleSheetDocument.Factory.parse(xml);
                case "xl/sharedStrings.xml" -> SstDocument.Factory.parse(xml.replace(" xml:space=\"preserve\"", ""));
                case "xl/drawings/drawing.xml" -> WsDrDocument.Factory.parse(xml);
                case "xl/charts/chart.xml" -> chart(xml);
                default -> null;
            };
            List<XmlError> errors = new ArrayList<>();
            if (parsed == null) {
                assertThat(part.getKey()).matches(".*\\.rels|docProps/.*|\\[Content_Types].xml");
            } else if (!parsed.validate(new XmlOptions().setErrorListener(errors))) {
                throw new AssertionError(part.getKey() + ": " + errors.get(0));
            }
        }
        XSSFWorkbook workbook = Books.open(file);
        workbook.getAllNames()
                .forEach(name -> assertThat(name.getNameName())
                        .matches("(in|set|out|cuadro)_[a-z0-9_]+|_xlnm\\.Print_(Area|Titles)"));
        workbook.forEach(sheet -> sheet((XSSFSheet) sheet));
        Books.formulas(workbook).forEach(Validity::formula);
    }

    private static XmlObject chart(String xml) throws XmlException {
        assertThat(Pattern.compile("<c:ser>").matcher(xml).results().count()).isBetween(1L, 255L);
        assertThat(ids(xml, "<c:(?:axId|crossAx) val=\"(\\d+)")).isEqualTo(ids(xml, "Ax><c:axId val=\"(\\d+)"));
        return ChartSpaceDocument.Factory.parse(xml);
    }

    private static Set<String> ids(String xml, String pattern) {
        return Pattern.compile(pattern)
                .matcher(xml)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
    }

    private static void sheet(XSSFSheet sheet) {
        assertThat(sheet.getSheetName())
                .matches("[^'/:\\[\\]*?\\\\][^/:\\[\\]*?\\\\]{0,30}")
                .isNotEqualToIgnoringCase("History");
        sheet.validateMergedRegions();
        if (sheet.getCTWorksheet().isSetDataValidations()) {
            for (var rule : sheet.getCTWorksheet().getDataValidations().getDataValidationList()) {
                assertThat(rule.getErrorTitle()).hasSizeLessThanOrEqualTo(32);
                assertThat(rule.getError()).hasSizeLessThanOrEqualTo(224);
                assertThat(rule.getFormula1()).hasSizeLessThanOrEqualTo(255);
            }
        }
    }

    private static void formula(XSSFCell cell) {
        String text = cell.getCTCell().getF().getStringValue();
        String bare = TEXT.matcher(text).replaceAll("");
        int depth = 0;
        int deepest = 0;
        for (char sign : bare.toCharArray()) {
            depth += (sign == '(' ? 1 : 0) - (sign == ')' ? 1 : 0);
            deepest = Math.max(deepest, depth);
        }
        boolean sound = text.length() <= 8192
                && deepest <= 64
                && depth == 0
                && TEXT.matcher(text).results().allMatch(quoted -> quoted.end() - quoted.start() <= 257)
                && FUNCTION.matcher(bare)
                        .results()
                        .map(call -> call.group(1))
                        .allMatch(name -> !name.matches("OFFSET|INDIRECT")
                                && (SINCE_2007.contains(name)
                                        || FunctionMetadataRegistry.lookupIndexByName(name) >= 0));
        if (!sound) {
            throw new AssertionError(cell.getSheet().getSheetName() + "!" + cell.getReference() + ": " + text);
        }
    }
}
