package org.cuadro.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadro.audit.Finding.Kind.COEFFICIENT_CHANGED;
import static org.cuadro.audit.Finding.Kind.FORMULA_CHANGED;
import static org.cuadro.audit.Finding.Kind.FORMULA_DELETED;
import static org.cuadro.audit.Finding.Kind.FORMULA_REPLACED;
import static org.cuadro.audit.Finding.Kind.STORED_VALUE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.Books;
import org.cuadro.Tools;
import org.cuadro.catalogue.PublishedCase;
import org.cuadro.data.Value;
import org.cuadro.files.Spreadsheets;
import org.cuadro.method.Method;
import org.cuadro.plan.PlannedCell;
import org.cuadro.plan.PlannedSheet;
import org.cuadro.workbook.Cells;
import org.cuadro.workbook.Returned;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;

/** For every method, the audit names each altered cell and no other. */
class MutationTest {
    private static final long SEED = Long.getLong("cuadro.seed", 1);
    private static final int EACH_KIND = 6;

    @ParameterizedTest
    @MethodSource("org.cuadro.catalogue.PublishedCase#methods")
    void namesEveryAlteredCellAndNoOther(Method method) {
        XSSFWorkbook workbook = Books.example(method);
        Verdict unaltered = Audit.of(workbook, Optional.empty());
        assertThat(unaltered.findings()).isEmpty();
        assertThat(unaltered.remarks()).isEmpty();
        assertThat(unaltered.word()).isEqualTo("clean");

        Random random = new Random(SEED + method.id().hashCode());
        List<XSSFCell> formulas =
                cells(workbook, cell -> cell.hasFormula() && !cell.look().isTyped(), random);
        List<XSSFCell> filled = new ArrayList<>(formulas.stream()
                .filter(cell -> Books.value(cell) instanceof Value.Figure)
                .toList());
        List<XSSFCell> constants =
                cells(workbook, cell -> !cell.key().isEmpty() && cell.value() instanceof Value.Figure, random);
        Map<String, Finding.Kind> altered = new TreeMap<>();
        alter(filled, altered, FORMULA_REPLACED, cell -> Cells.set(cell, Books.value(cell)));
        alter(filled, altered, FORMULA_CHANGED, cell -> Books.rewrite(cell, text -> "(" + text + ")*1.0000001"));
        alter(
                filled,
                altered,
                STORED_VALUE,
                cell -> store(cell, Books.value(cell).number() * 1.0001 + 1e-6));
        alter(formulas, altered, FORMULA_DELETED, XSSFCell::setBlank);
        alter(
                formulas,
                altered,
                FORMULA_CHANGED,
                cell -> Books.rewrite(cell, text -> text.contains("=1") ? text.replaceFirst("=1", ">=1") : "+" + text));
        alter(formulas, altered, STORED_VALUE, cell -> store(cell, 12_345.678));
        alter(
                constants,
                altered,
                COEFFICIENT_CHANGED,
                cell -> cell.setCellValue(cell.getNumericCellValue() * (1 + 1e-11) + 1e-11));

        Map<String, Finding.Kind> named = new TreeMap<>();
        Audit.of(workbook, Optional.empty())
                .findings()
                .forEach(finding ->
                        assertThat(named.put(finding.place(), finding.kind())).isNull());
        assertThat(named).isEqualTo(altered);
    }

    /** LibreOffice calculates every cell itself, so this also compares its figures with the engine's. */
    @Test
    void findsNothingAfterARoundTripThroughLibreOffice(@TempDir Path folder) throws Exception {
        Tools.require("soffice");
        List<Path> files = new ArrayList<>();
        for (Method method : PublishedCase.methods()) {
            files.add(Books.save(Books.withoutValues(Books.example(method)), folder.resolve(method.id() + ".xlsx")));
        }
        Path saved = Books.throughLibreOffice(folder, "es-ES", files);
        for (Path file : files) {
            Verdict verdict = Audit.of(Spreadsheets.open(saved.resolve(file.getFileName())), Optional.empty());
            assertThat(verdict.findings()).as("%s", file.getFileName()).isEmpty();
            assertThat(verdict.remarks()).as("%s", file.getFileName()).isEmpty();
        }
    }

    private static List<XSSFCell> cells(XSSFWorkbook workbook, Predicate<PlannedCell> wanted, Random random) {
        List<XSSFCell> cells = new ArrayList<>();
        for (PlannedSheet sheet : Returned.of(workbook).blueprint().sheets()) {
            sheet.cells().forEach((spot, cell) -> {
                if (wanted.test(cell)) {
                    cells.add(Cells.at(workbook.getSheet(sheet.name()), spot));
                }
            });
        }
        Collections.shuffle(cells, random);
        return cells;
    }

    private static void alter(
            List<XSSFCell> cells, Map<String, Finding.Kind> altered, Finding.Kind kind, Consumer<XSSFCell> change) {
        List<XSSFCell> chosen = cells.stream()
                .filter(cell -> !altered.containsKey(place(cell)))
                .limit(EACH_KIND)
                .toList();
        assertThat(chosen).isNotEmpty();
        chosen.forEach(cell -> altered.put(place(cell), kind));
        chosen.forEach(change);
    }

    private static String place(XSSFCell cell) {
        return cell.getSheet().getSheetName() + "!" + cell.getReference();
    }

    private static void store(XSSFCell cell, double value) {
        cell.getCTCell().setT(STCellType.N);
        cell.getCTCell().setV(Double.toString(value));
    }
}
