package org.cuadro.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.Books;
import org.cuadro.Tools;
import org.cuadro.audit.Audit;
import org.cuadro.data.Value;
import org.cuadro.files.Spreadsheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What analysts paste into a template either works or is named in the status, whatever the spreadsheet's language. */
class PastedInputTest {
    private static final double FACTOR = 1.187589;

    /** A change to the Honduras sheet, and what the status must then name; nothing if the results must stay. */
    private record Paste(String named, Consumer<XSSFWorkbook> change) {}

    private static final List<Paste> PASTES = List.of(
            new Paste("", book -> relabel(book, label -> label.replace("-", " - "))),
            new Paste(
                    "",
                    book -> relabel(
                            book,
                            label -> label.equals("0")
                                    ? "<1"
                                    : label.replace("-", " a ").replace("+", " y más"))),
            new Paste("", book -> relabel(book, label -> label.replace("-", "–") + " años")),
            new Paste(
                    "",
                    book -> IntStream.range(0, 17)
                            .forEach(row -> type(book, "in_age", row, Value.of(row < 2 ? row : 5 * row - 5)))),
            new Paste("45540", book -> type(book, "in_age", 2, Value.of(45_540))),
            new Paste("05-sep", book -> type(book, "in_age", 2, Value.of("05-sep"))),
            new Paste("674", book -> type(book, "in_deaths", 2, Value.of("674"))),
            new Paste("20-24", book -> type(book, "in_deaths", 5, Value.empty())),
            new Paste("Total", book -> {
                type(book, "in_age", 17, Value.of("Total"));
                type(book, "in_population", 17, Value.of(1_287_258));
                type(book, "in_deaths", 17, Value.of(9825));
            }),
            new Paste("", book -> type(book, "set_fit", 0, Value.of(" Wald"))),
            new Paste("1,5", book -> type(book, "set_death_years", 0, Value.of("1,5"))));

    private static void type(XSSFWorkbook book, String name, int row, Value value) {
        Cells.set(Books.cell(book, 0, name, row), value);
    }

    private static void relabel(XSSFWorkbook book, UnaryOperator<String> change) {
        IntStream.range(0, 17)
                .forEach(row -> type(
                        book,
                        "in_age",
                        row,
                        Value.of(change.apply(Books.cell(book, 0, "in_age", row).getStringCellValue()))));
    }

    private static XSSFWorkbook pasted(Paste paste) {
        XSSFWorkbook book = Books.example("brass-growth-balance");
        paste.change().accept(book);
        return book;
    }

    private static void assertOutcome(Paste paste, XSSFWorkbook book) {
        Results page = Results.of(book).get(0);
        if (paste.named().isEmpty()) {
            assertThat(Books.value(Books.cell(book, 0, "out_correction_factor", 0))
                            .number())
                    .as(page.status())
                    .isCloseTo(FACTOR, within(1e-6));
            assertThat(Audit.of(book, Optional.empty()).findings()).isEmpty();
        } else {
            assertThat(page.status()).contains(paste.named());
            assertThat(page.results()).allMatch(result -> result.value().isEmpty());
        }
    }

    @Test
    void inCuadro() {
        for (Paste paste : PASTES) {
            XSSFWorkbook book = pasted(paste);
            Recalculator.recalculate(book);
            assertOutcome(paste, book);
        }
    }

    @Test
    void inASpanishLibreOffice(@TempDir Path folder) throws Exception {
        Tools.require("soffice");
        List<Path> files = new ArrayList<>();
        for (Paste paste : PASTES) {
            XSSFWorkbook book = pasted(paste);
            book.createSheet("Locale").createRow(0).createCell(0).setCellFormula("0.5&\"\"");
            files.add(Books.save(Books.withoutValues(book), folder.resolve(files.size() + ".xlsx")));
        }
        Path saved = Books.throughLibreOffice(folder, "es-ES", files);
        for (int index = 0; index < PASTES.size(); index++) {
            XSSFWorkbook book = Spreadsheets.open(saved.resolve(index + ".xlsx"));
            assertThat(book.getSheet("Locale").getRow(0).getCell(0).getStringCellValue())
                    .isEqualTo("0,5");
            assertOutcome(PASTES.get(index), book);
        }
    }

    @Test
    void aDateIsTheSameAsADayATextOrADecimalYear() {
        List<Double> rates = new ArrayList<>();
        for (Value date : List.of(
                Value.of(1961 + 124 / 365.0),
                Value.of("1961-05-05"),
                Value.of(DateUtil.getExcelDate(LocalDate.of(1961, 5, 5))))) {
            XSSFWorkbook book = Books.example("brass-growth-balance");
            type(book, "set_survey_date", 0, date);
            type(book, "set_deaths_date", 0, Value.of(1961.5));
            Recalculator.recalculate(book);
            assertThat(Audit.of(book, Optional.empty()).findings()).isEmpty();
            rates.add(Books.cell(book, 0, "out_completeness", 0).getNumericCellValue());
        }
        assertThat(rates)
                .allSatisfy(rate ->
                        assertThat(rate).isCloseTo(rates.get(0), within(1e-12)).isNotCloseTo(1 / FACTOR, within(1e-4)));
    }
}
