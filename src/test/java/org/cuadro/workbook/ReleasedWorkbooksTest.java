package org.cuadro.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.Books;
import org.cuadro.audit.Audit;
import org.cuadro.audit.Upgrade;
import org.cuadro.audit.Verdict;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.data.Value;
import org.cuadro.files.Spreadsheets;
import org.cuadro.plan.EditionRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Workbooks as releases saved them must still be recalculated, audited and upgraded. Never write these files again: a
 * change that fails here needs a new format and a migration.
 */
@Execution(ExecutionMode.CONCURRENT)
class ReleasedWorkbooksTest {
    private static final Path FOLDER = Path.of("src/test/resources/released");

    static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @Test
    void everyMethodHasOneInTodaysFormat() {
        assertThat(Catalogue.ids())
                .allSatisfy(id -> assertThat(
                                FOLDER.resolve("format-" + EditionRecord.FORMAT).resolve(id + ".xlsx"))
                        .exists());
    }

    @ParameterizedTest
    @MethodSource("files")
    void keepsItsFigures(Path file) {
        XSSFWorkbook workbook = Spreadsheets.open(file);
        Map<String, List<Value>> saved = ranges(workbook);
        Verdict verdict = Audit.of(workbook, Optional.empty());
        assertThat(verdict.findings()).isEmpty();
        assertThat(verdict.word()).isEqualTo("clean");

        Upgrade upgrade = Upgrade.of(workbook);
        assertThat(upgrade.left()).isEmpty();
        assertKept(saved, upgrade.book().workbook());

        assertThat(Recalculator.recalculate(Books.withoutValues(workbook))).isEmpty();
        assertKept(saved, workbook);
    }

    private static void assertKept(Map<String, List<Value>> saved, XSSFWorkbook workbook) {
        Map<String, List<Value>> now = ranges(workbook);
        saved.forEach((name, values) -> assertThat(now.get(name))
                .as(name)
                .zipSatisfy(
                        values,
                        (found, then) -> assertThat(then.agreesWith(found)).isTrue()));
    }

    private static Map<String, List<Value>> ranges(XSSFWorkbook workbook) {
        Map<String, List<Value>> ranges = new TreeMap<>();
        for (Returned.Page page : Returned.of(workbook).pages()) {
            workbook.getAllNames().stream()
                    .map(XSSFName::getNameName)
                    .filter(name -> name.matches("(in|set|out)_.*|cuadro_notes"))
                    .distinct()
                    .filter(name -> page.range(name).isPresent())
                    .forEach(name -> ranges.put(page.sheet().getSheetName() + "!" + name, page.values(name)));
        }
        assertThat(ranges).isNotEmpty();
        return ranges;
    }
}
