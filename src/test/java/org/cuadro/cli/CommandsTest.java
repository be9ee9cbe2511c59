package org.cuadro.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.Books;
import org.cuadro.Tools;
import org.cuadro.files.Packages;
import org.cuadro.files.Spreadsheets;
import org.cuadro.wording.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String BRASS = "brass-growth-balance";
    private static final Path HONDURAS = Path.of("src/main/resources/org/cuadro/examples/brass-growth-balance.csv");

    @TempDir
    Path folder;

    private static double figure(Cuadro run, String start) {
        return run.out()
                .lines()
                .filter(line -> line.startsWith(start + ","))
                .mapToDouble(line -> Double.parseDouble(line.substring(start.length() + 1)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(run));
    }

    @Test
    void theVersionIsTheBuilds() throws IOException {
        assertThat(Files.readString(Path.of("pom.xml")))
                .contains("<artifactId>cuadro</artifactId>\n  <version>" + Version.NUMBER + "<");
        assertThat(Cuadro.run("--version").out()).isEqualToIgnoringNewLines("cuadro " + Version.NUMBER);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "methods",
                "new",
                "run",
                "sensitivity",
                "recalc",
                "eval",
                "audit",
                "explain",
                "collect",
                "upgrade",
                "addin",
                "completion"
            })
    void eachCommandsHelpHasAnExample(String command) {
        assertThat(Cuadro.run(command, "--help").out()).containsPattern("Examples?:\\s+.*cuadro " + command);
    }

    @Test
    void theLaunchersRehearsalSucceeds() throws IOException {
        for (List<String> command : Rehearsal.commands(folder)) {
            assertThat(Cuadro.run(command.toArray()).exit()).as("%s", command).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fit-from=5", ""})
    void aWorkbookKeepsItsMacrosThroughRecalc(String setting) throws IOException {
        byte[] macros = {1, 2, 3};
        XSSFWorkbook workbook = Books.withoutValues(Books.example(BRASS));
        workbook.setVBAProject(new ByteArrayInputStream(macros));
        Path file = Books.save(workbook, folder.resolve("macros.xlsm"));
        assertThat(Cuadro.run("recalc", file, "-o", folder.resolve("lost.xlsx")).err())
                .contains("must end in .xlsm");
        Cuadro run = setting.isEmpty()
                ? Cuadro.run("recalc", file, "--in-place")
                : Cuadro.run("recalc", file, "--in-place", "--set", setting);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Packages.parts(Files.readAllBytes(file)).get("xl/vbaProject.bin"))
                .isEqualTo(macros);
        assertThat(Books.cell(Spreadsheets.open(file), 0, "out_points", 0).getNumericCellValue())
                .isEqualTo(14);
    }

    @ParameterizedTest
    @CsvSource({
        "carier, growth-rate=0.03, carrier",
        "carrier, growth-rat=0.03, growth-rate",
        "carrier, family=wset, west",
        "carrier, growth-rate=3.3, 3.3"
    })
    void aMistakeIsRefusedWithTheNearestNameAndNothingIsWritten(String method, String setting, String hint) {
        Cuadro run = Cuadro.run("new", method, "--example", "--set", setting, "-o", folder.resolve("a.xlsx"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(hint).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anExistingFileIsReplacedOnlyByForce() throws IOException {
        Path file = Files.writeString(folder.resolve("a.xlsx"), "mine");
        assertThat(Cuadro.run("new", BRASS, "-o", file).exit()).isEqualTo(2);
        assertThat(file).hasContent("mine");
        assertThat(Cuadro.run("new", BRASS, "-o", file, "--force").exit()).isZero();
    }

    @Test
    void aSettingReachesEveryMethodThatHasItOrOnlyTheOneNamed() {
        Path file = folder.resolve("two.xlsx");
        Cuadro.run(
                "new",
                "carrier",
                BRASS,
                BRASS,
                "--data",
                HONDURAS,
                "--set",
                "fit-from=20",
                "--set",
                "carrier.growth-rate=0,033",
                "--set",
                BRASS + "#2.fit-from=10",
                "-o",
                file);
        XSSFWorkbook workbook = Spreadsheets.open(file);
        assertThat(IntStream.range(0, 3)
                        .mapToObj(sheet ->
                                Books.cell(workbook, sheet, "set_fit_from", 0).getNumericCellValue()))
                .containsExactly(20.0, 20.0, 10.0);
        assertThat(Books.cell(workbook, 0, "in_deaths", 3).getCellFormula()).contains("'Data'!");
    }

    @Test
    void recalcChangesASettingAndGivesWhatRunGives() {
        Path file = folder.resolve("a.xlsx");
        Cuadro.run("new", BRASS, "--example", "-o", file);
        assertThat(Cuadro.run("recalc", file, "--set", "fit-from=20", "--in-place")
                        .exit())
                .isZero();
        assertThat(Books.cell(Spreadsheets.open(file), 0, "out_slope", 0).getNumericCellValue())
                .isCloseTo(
                        figure(Cuadro.run("run", BRASS, HONDURAS, "--set", "fit-from=20", "--format", "csv"), "slope,"),
                        within(1e-12));
    }

    @Test
    void aRefusedAreaIsNamedAndTheRestGoOnInOrder() throws IOException {
        List<String> rows = Files.readAllLines(HONDURAS).stream()
                .filter(line -> line.matches("\\d.*"))
                .toList();
        StringBuilder table = new StringBuilder("area,fit,age,population,deaths\n");
        for (String area : List.of("Zeta,wald", "Bad,wald", "Alfa,least-squares")) {
            rows.stream()
                    .filter(row -> !(area.startsWith("Bad") && row.startsWith("20-24")))
                    .forEach(row -> table.append(area + "," + row + "\n"));
        }
        Cuadro run = Cuadro.runWithInput(
                table.toString(), "run", BRASS, "-", "--by", "area", "--results-only", "--format", "csv");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("Bad", "20-24");
        assertThat(run.out().lines().map(line -> line.split(",")[0]).distinct())
                .containsExactly("area", "Zeta", "Alfa");
        assertThat(figure(run, "Alfa,slope,"))
                .isEqualTo(figure(
                        Cuadro.run("run", BRASS, HONDURAS, "--set", "fit=least-squares", "--format", "csv"), "slope,"));
        Path wide = folder.resolve("wide.xlsx");
        Cuadro.runWithInput(table.toString(), "run", BRASS, "-", "--by", "area", "--results-only", "-o", wide);
        assertThat(Spreadsheets.open(wide).getSheetAt(0).getLastRowNum()).isEqualTo(2);
    }

    /** No publication prints these; a model computed them apart from this code. */
    @ParameterizedTest
    @CsvSource({
        "growth_rate, 0.03434106 0.02902245 0.03112532 0.03340492 0.03576220 0.04301702",
        "death_rate, 0.009064274 0.002028398 0.008003633 0.009165396 0.009608089 0.01025332",
        "correction_factor, 1.187589 0.2657579 1.048625 1.200838 1.258839 1.343376",
        "completeness, 0.8420423 0.7443930 0.7943844 0.8327526 0.9536303 3.762823",
        "adult_mortality, 0.2623097 0.06580245 0.2355662 0.2648102 0.2756581 0.2911845"
    })
    void sensitivityGivesTheSpreadForHonduras(String key, String figures) {
        Cuadro run = Cuadro.run("sensitivity", BRASS, HONDURAS, "--format", "csv");
        List<String> rows = List.of("chosen", "minimum", "lower_quartile", "median", "upper_quartile", "maximum");
        for (int row = 0; row < rows.size(); row++) {
            var expected = new BigDecimal(figures.split(" ")[row]);
            assertThat(figure(run, key + "," + rows.get(row)))
                    .isCloseTo(expected.doubleValue(), within(expected.ulp().doubleValue() / 2));
        }
        assertThat(run.out()).contains("trials,,108\n", "refused,,0\n", "completeness,wald/5/35,3.76282");
    }

    @Test
    void sensitivityWritesAGridOfFirstAgainstLastAge() {
        Path file = folder.resolve("grid.xlsx");
        assertThat(Cuadro.run("sensitivity", BRASS, HONDURAS, "-o", file).exit())
                .isZero();
        assertThat(Spreadsheets.open(file))
                .anyMatch(sheet -> sheet.getSheetConditionalFormatting().getNumConditionalFormattings() > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"es-ES", "tr-TR"})
    void figuresAndWordsAreTheSameInAnyLocale(String locale) throws Exception {
        List<Object> arguments = List.of("run", BRASS, HONDURAS, "--set", "FIT=REDUCED-MAJOR-AXIS", "--format", "csv");
        List<Object> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Duser.language=" + locale.substring(0, 2),
                "-Duser.country=" + locale.substring(3),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(arguments);
        assertThat(Tools.run(Map.of("LC_ALL", "POSIX"), command).text())
                .contains(Cuadro.run(arguments.toArray()).out())
                .contains("slope,,1.2");
    }
}
