package org.cuadro;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.catalogue.PublishedCase;
import org.cuadro.data.Value;
import org.cuadro.files.Packages;
import org.cuadro.files.Spreadsheets;
import org.cuadro.method.Method;
import org.cuadro.plan.Edition;
import org.cuadro.plan.Spot;
import org.cuadro.wording.Language;
import org.cuadro.workbook.Assembly;
import org.cuadro.workbook.Book;
import org.cuadro.workbook.Cells;
import org.cuadro.workbook.Draft;
import org.cuadro.workbook.Returned;

/** Makes, saves and alters workbooks for tests. */
public final class Books {
    private static final Map<Method, byte[]> EXAMPLES = new ConcurrentHashMap<>();

    private Books() {}

    /** A method's sheet, with nothing locked or linked. */
    public static Edition.Sheet sheet(Method method) {
        return new Edition.Sheet(method, Set.of(), false, Set.of());
    }

    /** An English workbook of one method. */
    public static Edition edition(Method method, Edition.Calls calls) {

        return new Edition(List.of(sheet(method)), Language.ENGLISH, calls, "", "", "");
    }

    public static Book of(Language language, Draft... drafts) {
        return Assembly.of(List.of(drafts), new Edition(List.of(), language, Edition.Calls.PLAIN, "", "", ""));
    }

    /** A fresh copy of the workbook of a method's example. */
    public static XSSFWorkbook example(Method method) {
        return open(EXAMPLES.computeIfAbsent(
                method,
                any -> bytes(of(Language.ENGLISH, Draft.example(method, Language.ENGLISH))
                        .workbook())));
    }

    public static XSSFWorkbook example(String id) {
        return example(Catalogue.method(id));
    }

    public static Draft draft(PublishedCase known) {
        return new Draft(
                known.method(),
                Optional.of(known.table()),
                known.method().forSheet(known.table(), known.settings()),
                Set.of(),
                Set.of(),
                "",
                List.of());
    }

    public static byte[] bytes(XSSFWorkbook workbook) {
        try {
            return Packages.bytes(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static XSSFWorkbook open(byte[] bytes) {
        return (XSSFWorkbook) Spreadsheets.open(bytes, "test.xlsx");
    }

    public static Path save(XSSFWorkbook workbook, Path file) throws IOException {
        return Files.write(file, bytes(workbook));
    }

    /** A cell of a named range on a method sheet, both counted from 0. */
    public static XSSFCell cell(XSSFWorkbook workbook, int sheet, String name, int row) {
        var range = Returned.of(workbook).pages().get(sheet).range(name).orElseThrow();
        return Cells.at(range.sheet(), range.area().first().down(row));
    }

    public static Value value(XSSFCell cell) {
        return Cells.value(cell.getSheet(), new Spot(cell.getRowIndex(), cell.getColumnIndex()));
    }

    /** Changes a formula and leaves its stored value. */
    public static void rewrite(XSSFCell cell, UnaryOperator<String> change) {
        var formula = cell.getCTCell().getF();
        formula.setStringValue(change.apply(formula.getStringValue()));
    }

    /** Without stored values, a spreadsheet must calculate every cell itself. */
    public static XSSFWorkbook withoutValues(XSSFWorkbook workbook) {
        for (XSSFCell cell : formulas(workbook)) {
            if (cell.getCTCell().isSetV()) {
                cell.getCTCell().unsetV();
            }
            if (cell.getCTCell().isSetT()) {
                cell.getCTCell().unsetT();
            }
        }
        return workbook;
    }

    public static List<XSSFCell> formulas(XSSFWorkbook workbook) {
        List<XSSFCell> cells = new ArrayList<>();
        for (Sheet sheet : workbook) {
            for (Row row : sheet) {
                for (Cell cell : row) {
                    if (((XSSFCell) cell).getCTCell().isSetF()) {
                        cells.add((XSSFCell) cell);
                    }
                }
            }
        }
        return cells;
    }

    /** Opens and saves files in LibreOffice, set to a locale such as {@code es-ES}, and returns the folder of the copies. */
    public static Path throughLibreOffice(Path folder, String locale, List<Path> files)
            throws IOException, InterruptedException {
        Path profile = folder.resolve("profile-" + locale);
        Files.writeString(
                Files.createDirectories(profile.resolve("user")).resolve("registrymodifications.xcu"),
                """
                <oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Setup/L10N">
                <prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>%s</value></prop></item></oor:items>
                """.formatted(locale));
        Path out = folder.resolve("saved-" + locale);
        List<Object> command = new ArrayList<>(List.of(
                Tools.require("soffice"),
                "-env:UserInstallation=" + profile.toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                out));
        command.addAll(files);
        var output = Tools.run(Map.of(), command);
        files.forEach(file ->
                assertThat(out.resolve(file.getFileName())).as(output.text()).exists());
        return out;
    }
}
