package org.cuadro.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.Books;
import org.cuadro.Tools;
import org.cuadro.audit.Audit;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.cli.Cuadro;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.data.Value;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.files.Spreadsheets;
import org.cuadro.method.Figures;
import org.cuadro.method.Link;
import org.cuadro.method.Method;
import org.cuadro.plan.Blueprint;
import org.cuadro.plan.Edition;
import org.cuadro.plan.PlannedSheet;
import org.cuadro.wording.Language;
import org.cuadro.wording.Numbers;
import org.cuadro.workbook.Book;
import org.cuadro.workbook.Cells;
import org.cuadro.workbook.Draft;
import org.cuadro.workbook.NamedRanges;
import org.cuadro.workbook.Readout;
import org.cuadro.workbook.Recalculator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The summary sheets, and the links between sheets. */
class SummariesTest {
    /**
     * e0, e5, r, d and f in Castellanos (1976), cuadro 7; a dash where he prints none. Where he misprints a figure or
     * reads it from a printed stable population, it is the one that a model computed apart from this code.
     */
    private static final List<String> CUADRO_7 = List.of(
            "51.70 59.61 0.033 0.01566 -",
            "52.60 - 0.032 0.015 -",
            "65.65 - 0.035 0.008 -",
            "- - 0.030 - 1.32",
            "- - 0.034 - 1.16",
            "59.62 - 0.030 0.011 -",
            "61.45 - 0.033 0.010 -");

    private static final List<String> KEYS = List.of("e0", "e5", "growth_rate", "death_rate", "correction_factor");

    private static List<Value> column(XSSFWorkbook workbook, String anchor, String name) {
        NamedRanges names = new NamedRanges(workbook);
        XSSFSheet sheet = names.find(anchor).orElseThrow().sheet();
        return names.find(name, sheet).orElseThrow().area().spots().stream()
                .map(spot -> Cells.value(sheet, spot))
                .toList();
    }

    private static void assertCuadro7(XSSFWorkbook workbook) {
        for (int row = 0; row < CUADRO_7.size(); row++) {
            String[] figures = CUADRO_7.get(row).split(" ");
            for (int key = 0; key < KEYS.size(); key++) {
                if (!figures[key].equals("-")) {
                    double shown = column(workbook, "cuadro_comparison", "out_" + KEYS.get(key))
                            .get(row)
                            .number();
                    assertThat(Numbers.fixed(shown, figures[key].length() - figures[key].indexOf('.') - 1))
                            .as("%s in row %s", KEYS.get(key), row + 1)
                            .isEqualTo(figures[key]);
                }
            }
        }
        // The range of e0 is Carrier's alone: completed and outside figures do not count.
        List<Value> e0 = column(workbook, "cuadro_comparison", "out_e0");
        assertThat(e0.subList(7, 10)).allMatch(e0.get(0)::agreesWith);
        assertThat(column(workbook, "cuadro_comparison", "out_birth_rate")
                        .get(0)
                        .isEmpty())
                .isTrue();
    }

    @Test
    void hondurasInCuadroAndInPoi() throws IOException {
        XSSFWorkbook workbook = Paper.all().get(0).workbook();
        assertCuadro7(workbook);
        XSSFWorkbook fresh = Books.open(Books.bytes(Books.withoutValues(workbook)));
        Recalculator.evaluator(fresh).evaluateAll();
        assertCuadro7(fresh);
    }

    @Test
    void thePapersInLibreOffice(@TempDir Path folder) throws Exception {
        Tools.require("soffice");
        List<Path> files = new ArrayList<>();
        for (Paper paper : Paper.all()) {
            files.add(Books.save(
                    Books.withoutValues(paper.workbook()),
                    folder.resolve(paper.file().getFileName())));
        }
        Path saved = Books.throughLibreOffice(folder, "en-US", files);
        assertCuadro7(Spreadsheets.open(saved.resolve(files.get(0).getFileName())));
        for (Path file : files) {
            assertThat(Audit.of(Spreadsheets.open(saved.resolve(file.getFileName())), Optional.empty())
                            .findings())
                    .as("%s", file.getFileName())
                    .isEmpty();
        }
    }

    static Stream<List<String>> links() {
        return Catalogue.methods().stream()
                .flatMap(method -> method.links().stream()
                        .flatMap(link ->
                                link.sources().stream().map(source -> List.of(source, method.id(), link.target()))));
    }

    @ParameterizedTest
    @MethodSource("links")
    void aChangedInputReachesTheLinkedSheet(List<String> pair) {
        Method source = Catalogue.method(pair.get(0));
        Method target = Catalogue.method(pair.get(1));
        Link link = target.links().stream()
                .filter(each -> each.target().equals(pair.get(2)))
                .findFirst()
                .orElseThrow();
        Book book = Books.of(
                Language.ENGLISH, Draft.example(source, Language.ENGLISH), Draft.example(target, Language.ENGLISH));
        Readout linked = book.forms().get(1).readout();
        List<Readout.Shown> before = linked.figures();

        Table table = source.exampleTable();
        String key = table.columns().keySet().stream()
                .filter(name -> name.matches("deaths|.*_dead.*|.*_surviving|fertility_rate"))
                .findFirst()
                .orElseGet(() -> table.columns().keySet().iterator().next());
        // The change differs by row, since a mean age does not depend on the level.
        Series factors = Series.of(table.size(), row -> 0.97 - 0.001 * row);
        Table changed = table.with(key, table.columns().get(key).times(factors));
        book.forms().get(0).fill(changed);
        book.calculate();

        Figures given = source.run(changed, source.exampleSettings());
        Table input = target.exampleTable();
        Settings settings = target.exampleSettings();
        if (link.isColumn()) {
            Series keys = given.column(link.matchedOn());
            Ages ages = input.ages();
            input = input.with(
                    link.target(),
                    Series.of(
                            input.size(),
                            row -> IntStream.range(0, keys.size())
                                    .filter(at -> keys.get(at) + link.ageOffset() == ages.lower(row))
                                    .mapToDouble(given.column(link.figure())::get)
                                    .findFirst()
                                    .orElse(Double.NaN)));
        } else {
            settings = settings.with(link.target(), given.result(link.figure()).text());
        }
        List<Figures.Figure> expected = target.run(input, settings).all();
        assertThat(linked.figures())
                .as(linked.status())
                .hasSameSizeAs(expected)
                .isNotEqualTo(before)
                .allSatisfy(shown -> assertThat(expected)
                        .anyMatch(figure -> figure.key().equals(shown.figure().key())
                                && figure.row().equals(shown.figure().row())
                                && figure.value().agreesWith(shown.figure().value())));
    }

    @Test
    void aLifeTableNeverTakesSeveralYearsDeathsForOne(@TempDir Path folder) {
        Path file = folder.resolve("pooled.xlsx");
        Cuadro run = Cuadro.run(
                "new",
                "brass-growth-balance",
                "life-table",
                "--data",
                "examples/honduras-1971.csv",
                "--set",
                "death-years=3",
                "-o",
                file);
        assertThat(run.out()).doesNotContain("e0");
        assertThat(run.err()).contains("death-years is not 1");

        XSSFWorkbook workbook = Spreadsheets.open(file);
        for (int row = 0; row < 17; row++) {
            XSSFCell deaths = Books.cell(workbook, 1, "in_deaths", row);
            Cells.set(deaths, Value.of(deaths.getNumericCellValue() / 3));
        }
        Recalculator.recalculate(workbook);
        assertThat(Books.cell(workbook, 1, "out_death_rate", 0).getNumericCellValue())
                .isCloseTo(Books.cell(workbook, 0, "out_death_rate", 0).getNumericCellValue(), within(1e-12));
    }

    @Test
    void aSheetWhoseSourceIsBlankShowsNoResult() {
        Book book = Books.of(
                Language.ENGLISH,
                Draft.blank(Catalogue.method("brass-growth-balance")),
                Draft.example(Catalogue.method("life-table"), Language.ENGLISH));
        assertThat(book.forms().get(1).readout().isWithheld()).isTrue();
        assertThat(column(book.workbook(), "cuadro_comparison", "out_correction_factor"))
                .allMatch(Value::isEmpty);
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyMethodFitsInOneWorkbook(Language language) throws Exception {
        Edition edition = new Edition(
                Catalogue.methods().stream().map(Books::sheet).toList(), language, Edition.Calls.PLAIN, "", "", "");
        assertThat(Blueprint.of(edition, Map.of()).sheets())
                .extracting(PlannedSheet::name)
                .doesNotHaveDuplicates()
                .noneMatch(name -> name.endsWith("(2)"))
                .hasSize(Catalogue.ids().size() + 4);
    }
}
