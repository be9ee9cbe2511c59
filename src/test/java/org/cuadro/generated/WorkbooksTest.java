package org.cuadro.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.Books;
import org.cuadro.audit.Audit;
import org.cuadro.audit.Verdict;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.data.Value;
import org.cuadro.method.Method;
import org.cuadro.wording.Language;
import org.cuadro.wording.Resources;
import org.cuadro.workbook.Cells;
import org.cuadro.workbook.Draft;
import org.cuadro.workbook.Recalculator;
import org.cuadro.workbook.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The committed templates and examples are current, valid, and pass their own audit. */
@Tag("generated")
@Execution(ExecutionMode.CONCURRENT)
class WorkbooksTest {
    @ParameterizedTest
    @MethodSource("org.cuadro.catalogue.PublishedCase#methods")
    void templates(Method method) throws Exception {
        for (Language language : Language.values()) {
            XSSFWorkbook workbook = Books.of(language, Draft.blank(method)).workbook();
            assertSound(Path.of("templates", language.code(), method.id() + ".xlsx"), workbook);
        }
    }

    @Test
    void noTemplateIsLeftOver() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("templates"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> file.getFileName().toString().replace(".xlsx", "")))
                    .isSubsetOf(Catalogue.ids());
        }
    }

    @Test
    void theFirstExampleAndItsTable() throws Exception {
        Method method = Catalogue.method("brass-growth-balance");
        assertSound(
                Path.of("examples/honduras-1971.xlsx"),
                Books.of(Language.ENGLISH, Draft.example(method, Language.ENGLISH))
                        .workbook());
        Generated.assertCurrent(
                Path.of("examples/honduras-1971.csv"),
                String.join("\n", Resources.lines("examples/" + method.id() + ".csv")) + "\n");
    }

    @Test
    void theAlteredWorkbookOfTheAuditorsGuide() throws Exception {
        XSSFWorkbook workbook = Books.example("brass-growth-balance");
        Cells.set(Books.cell(workbook, 0, "out_y", 13), Value.of(0.07));
        Recalculator.recalculate(workbook);
        Generated.assertCurrent(Path.of("docs/altered.xlsx"), Books.bytes(workbook));
    }

    @ParameterizedTest
    @MethodSource("org.cuadro.generated.Paper#all")
    void papers(Paper paper) throws Exception {
        XSSFWorkbook workbook = paper.workbook();
        assertThat(Results.of(workbook)).isNotEmpty().noneMatch(Results::isWithheld);
        assertSound(paper.file(), workbook);
    }

    private static void assertSound(Path file, XSSFWorkbook workbook) throws Exception {
        byte[] bytes = Books.bytes(workbook);
        Validity.assertValid(bytes);
        Verdict verdict = Audit.of(workbook, Optional.empty());
        assertThat(verdict.findings()).isEmpty();
        assertThat(verdict.remarks()).isEmpty();
        Generated.assertCurrent(file, bytes);
    }

    @Test
    void contentIsComparedAndNotTheLastDigits() {
        assertThat(Generated.isSame("<f>A1*2</f><v>0.30000000000000004</v>", "<f>A1*2</f><v>0.3</v>"))
                .isTrue();
        assertThat(Generated.isSame("<v>0.3001</v>", "<v>0.3</v>")).isFalse();
        assertThat(Generated.isSame("<f>A1*2</f>", "<f>A2*2</f>")).isFalse();
    }
}
