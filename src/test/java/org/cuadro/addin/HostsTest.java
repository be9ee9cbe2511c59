package org.cuadro.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.assertj.core.api.SoftAssertions;
import org.cuadro.Tools;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.cli.Cuadro;
import org.cuadro.data.Value;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.wording.Language;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.Recalculator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One table of calls, with every function in it, gives the same results in every host. */
class HostsTest {
    private static final List<Call> CALLS = Call.table();

    /** JavaScript's exp and log differ from Java's in the last digit, and LibreOffice saves 15 digits. */
    private static final double RELATIVE_ERROR = 1e-9;

    @TempDir
    Path folder;

    @Test
    void everyFunctionHasGoodAndBadCalls() {
        for (NamedFunction function : Catalogue.functions()) {
            assertThat(CALLS.stream().filter(call -> call.function().name().equals(function.name())))
                    .extracting(Call::good)
                    .contains(true, false);
        }
    }

    @Test
    void poiGivesTheResultsOfTheEngine() {
        CallBook book = new CallBook(CALLS);

        Recalculator.recalculate(book.workbook());

        assertResults(
                CALLS,
                passingOnErrors(
                        book.results(book.workbook()), grid -> grid.cells().contains(Call.ERROR)));
    }

    @ParameterizedTest
    @CsvSource({"null, en-US, ENGLISH", "'\"\"', es-MX, SPANISH", "0, fr-FR, ENGLISH"})
    void excelsScriptGivesTheResultsAndMessagesOfTheEngine(String blank, String locale, Language language)
            throws Exception {
        boolean zeros = blank.equals("0");
        List<Call> calls =
                CALLS.stream().filter(call -> !zeros || survivesZeros(call)).toList();
        List<ExcelStandIn.Answer> answers = ExcelStandIn.answers(site(), calls, blank, locale);

        assertResults(calls, answers.stream().map(ExcelStandIn.Answer::cells).toList());
        for (int index = 0; index < calls.size(); index++) {
            Call call = calls.get(index);
            if (!call.good() && !zeros) {
                Refusal refusal = catchThrowableOfType(
                        Refusal.class, () -> call.function().call(call.arguments()));
                assertThat(answers.get(index).message()).as("%s", call).isEqualTo(refusal.in(language));
            }
        }
    }

    @Test
    void excelsScriptTellsAPointAtTheOriginFromAnEmptyRowWhereItCan() throws Exception {
        NamedFunction slope = Catalogue.functions().stream()
                .filter(function -> function.name().equals("WALD_SLOPE"))
                .findFirst()
                .orElseThrow();
        double none = Double.NaN;
        List<Value> wholeColumn = new ArrayList<>(Grid.column(4, 3, 1).cells());
        wholeColumn.addAll(Collections.nCopies(50_000, Value.empty()));
        Grid whole = new Grid(wholeColumn.stream().map(List::of).toList());
        List<Call> calls = List.of(
                        List.of(Grid.column(6, 4, 1, 0, none), Grid.column(3, 2, 1, 0, none)),
                        List.of(Grid.column(6, 4, 1, 0), Grid.column(3, 2, 1, 0)),
                        List.of(whole, whole),
                        List.of(Grid.labels(List.of("TRUE", "TRUE")), Grid.column(1, 2)))
                .stream()
                .map(arguments -> new Call(slope, "", arguments, true))
                .toList();

        List<ExcelStandIn.Answer> answers = ExcelStandIn.answers(site(), calls, "null", "en-US");

        assertThat(answers.get(0).cells()).isEqualTo(Grid.of((5 - 0.5) / (2.5 - 0.5)));
        assertThat(answers.get(1).message()).contains("is 0 or empty");
        assertThat(answers.get(2).cells()).isEqualTo(Grid.of(1));
        assertThat(answers.get(3).message()).contains("holds TRUE");
    }

    @Test
    void libreOfficeWithTheExtensionGivesTheResultsOfTheEngine() throws Exception {
        Path soffice = Tools.require("soffice");
        Path unopkg = Tools.require("unopkg");
        Path classes = soffice.toRealPath().resolveSibling("classes");
        Tools.need(
                !Files.exists(soffice.toRealPath().resolveSibling("soffice.bin"))
                        || Files.exists(classes.resolve("libreoffice.jar")),
                "LibreOffice has no Java support");
        Path extension = folder.resolve("cuadro.oxt");
        assertThat(Cuadro.run("addin", "libreoffice", "-o", extension).exit()).isZero();
        CallBook book = new CallBook(CALLS);
        Sheet own = book.workbook().createSheet("Own");
        String[][] points = {{"y", "x"}, {"6", "3"}, {"4", "2"}, {"1", "1"}, {"0", "0"}};
        for (int row = 0; row < points.length; row++) {
            for (int column = 0; column < 2; column++) {
                String text = points[row][column];
                CallBook.cell(own, row, column).setCellFormula(row == 0 ? '"' + text + '"' : text);
            }
        }
        CallBook.cell(own, 0, 3).setCellFormula("CUADRO.WALD_SLOPE(A:A,B:B)");
        CallBook.cell(own, 1, 3).setCellFormula("ERROR.TYPE(CUADRO.WALD_SLOPE(A2:A5,B2:B3))");
        Path calls = folder.resolve("calls.xlsx");
        try (OutputStream out = Files.newOutputStream(calls)) {
            book.workbook().write(out);
        }
        // A shared installation with a private cache works for root too, and leaves the machine as it was.
        String profile = "-env:UserInstallation="
                + Files.createDirectory(folder.resolve("profile")).toUri();
        String cache = "-env:UNO_SHARED_PACKAGES_CACHE="
                + Files.createDirectory(folder.resolve("cache")).toUri();
        Path out = folder.resolve("out");
        boolean root = System.getProperty("user.name").equals("root");

        succeed(
                root
                        ? List.of(unopkg, "add", "--shared", profile, cache, extension)
                        : List.of(unopkg, "add", profile, cache, extension));
        succeed(List.of(soffice, profile, cache, "--headless", "--convert-to", "xlsx", "--outdir", out, calls));

        try (InputStream in = Files.newInputStream(out.resolve("calls.xlsx"));
                XSSFWorkbook calculated = new XSSFWorkbook(in)) {
            assertResults(CALLS, passingOnErrors(book.results(calculated), Grid.of(Call.ERROR)::equals));
            assertThat(CallBook.value(CallBook.cell(calculated.getSheet("Own"), 0, 3)))
                    .as("whole columns, with headings and a last point at the origin")
                    .isEqualTo(Value.of((5 - 0.5) / (2.5 - 0.5)));
            assertThat(CallBook.value(CallBook.cell(calculated.getSheet("Own"), 1, 3)))
                    .as("#VALUE! on screen, and not one of Calc's own errors that are only saved as that")
                    .isEqualTo(Value.of(3));
        }
    }

    /**
     * The one difference between hosts: POI passes on any argument's error, as a built-in function does, and Calc that
     * of a single cell. This checks that they did, and puts #VALUE! in its place.
     */
    private static List<Grid> passingOnErrors(List<Grid> results, Predicate<Grid> passedOn) {
        for (int index = 0; index < CALLS.size(); index++) {
            if (CALLS.get(index).arguments().stream().anyMatch(passedOn)) {
                assertThat(results.set(index, Grid.of("#VALUE!")))
                        .as("%s", CALLS.get(index))
                        .isEqualTo(Grid.of(Call.ERROR));
            }
        }
        return results;
    }

    private Path site() {
        Path site = folder.resolve("site");
        assertThat(Cuadro.run("addin", "excel", "--url", "https://example.org/cuadro", "-o", site)
                        .exit())
                .isZero();
        return site;
    }

    /** With 0 for an empty cell, a range with nothing in it or a gap in it is another call. */
    private static boolean survivesZeros(Call call) {
        boolean gaps = call.function().example().get().stream()
                .anyMatch(grid -> !grid.equals(Grid.OMITTED) && grid.cells().contains(Value.empty()));
        return !gaps && !call.variant().startsWith("nothing in");
    }

    private static void succeed(List<?> command) throws Exception {
        Tools.Output output = Tools.run(Map.of(), command);
        assertThat(output.exit()).as(output.text()).isZero();
    }

    private static void assertResults(List<Call> calls, List<Grid> results) {
        assertThat(results).hasSameSizeAs(calls);
        SoftAssertions softly = new SoftAssertions();
        for (int index = 0; index < calls.size(); index++) {
            Call call = calls.get(index);
            Grid expected = call.good() ? call.expected() : Grid.of("#VALUE!");
            Grid result = results.get(index);
            if (!agree(result, expected)) {
                softly.fail("%s gave %s, not %s", call, result, expected);
            }
        }
        softly.assertAll();
    }

    private static boolean agree(Grid result, Grid expected) {
        if (result.height() != expected.height() || result.width() != expected.width()) {
            return false;
        }
        List<Value> cells = result.cells();
        List<Value> wanted = expected.cells();
        for (int index = 0; index < wanted.size(); index++) {
            double number = wanted.get(index).number();
            boolean close =
                    Math.abs(cells.get(index).number() - number) <= RELATIVE_ERROR * Math.max(Math.abs(number), 1e-3);
            if (!close && !cells.get(index).equals(wanted.get(index))) {
                return false;
            }
        }
        return true;
    }
}
