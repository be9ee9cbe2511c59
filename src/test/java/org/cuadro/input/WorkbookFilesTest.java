package org.cuadro.input;

import static org.cuadro.input.Reading.KNOWN;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookFilesTest {
    private static final Object[][] NOTES = {{"Población y defunciones por edad"}, {"Cifras inventadas"}};

    private static final Object[][] TABLE = {
        {"Cuadro 1. Población por edad"},
        {},
        {"", "Edad", "Población", "%", "Defunciones"},
        {"", "Total", "=SUM(C5:C8)", 100, 4597},
        {"", 0, 54_065, 11.8, "2 176"},
        {"", LocalDate.of(2024, 4, 1), "=185000+365", 40.6, 1747, "", "a side note"},
        {"", LocalDate.of(2024, 5, 9), 205_961, 45.1, 674},
        {"", "10 y más", 11_585, "=1/0", "-"},
        {"", "Fuente: ninguna"}
    };

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void storedValuesAreReadFromTheOneSheetWithATable(boolean xlsx) throws IOException {
        Reading.of(workbook(xlsx, NOTES, TABLE)).gives(KNOWN, "sheet Hoja 2, row 6: the date \"2024-04-01\"");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void severalTablesNeedASheet(boolean xlsx) throws IOException {
        Object[][] other = {{"age", "population", "deaths"}, {"0+", 54.065, 2176}};
        Reading reading = Reading.of(workbook(xlsx, TABLE, NOTES, other));
        reading.isRefused("\"Hoja 1\", \"Hoja 3\"", "--sheet");
        reading.with("--sheet", "hoja3").with("--decimal", "comma").gives("0+ 54.065 2176");
        reading.with("--sheet", "Mujeres").isRefused("--sheet", "\"Hoja 2\"");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anErrorOrADateIsNoCount(boolean xlsx) throws IOException {
        Object[] header = {"age", "population", "deaths"};
        Reading.of(workbook(xlsx, new Object[][] {header, {"0+", 1, "=1/0"}})).isRefused("cell C2", "#DIV/0!");
        Reading.of(workbook(xlsx, new Object[][] {header, {"0+", LocalDate.of(2024, 5, 1), 1}}))
                .isRefused("cell B2", "2024-05-01");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTruncatedOrEmptyWorkbookIsRefused(boolean xlsx) throws IOException {
        byte[] whole = workbook(xlsx, TABLE);
        Reading.of(Arrays.copyOf(whole, whole.length / 2)).isRefused("a.bin", "cut short");
        Reading.of(workbook(xlsx, new Object[0][])).isRefused("a.bin", "empty");
    }

    @Test
    void aFormulaSavedWithoutItsValueIsNoEmptyCell() throws IOException {
        Reading.of(edited(workbook(true, TABLE), xml -> xml.replace("<v>185365.0</v>", "")))
                .isRefused("cell C6", "not calculated");
    }

    @Test
    void datesMayCountFrom1904() throws IOException {
        Object[][] table = {{"age", "population", "deaths"}, {LocalDate.of(2020, 9, 4), 1, 2}, {"10+", 3, 4}};
        Reading.of(edited(workbook(true, table), xml -> xml.replace("date1904=\"false\"", "date1904=\"1\"")))
                .gives("5-9 1 2; 10+ 3 4", "2024-09-05");
    }

    @Test
    void anEncryptedWorkbookIsRefused() throws Exception {
        var bytes = new ByteArrayOutputStream();
        try (var container = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("example");
            try (OutputStream out = encryptor.getDataStream(container)) {
                out.write(workbook(true, TABLE));
            }
            container.writeFilesystem(bytes);
        }
        Reading.of(bytes.toByteArray()).isRefused("a.bin", "encrypted");
    }

    @Test
    void aCellOverOneMegabyteOrAnEntityIsRefused() throws IOException {
        byte[] plain = workbook(true, TABLE);
        Reading.of(edited(plain, xml -> xml.replace("ninguna", "x".repeat(1 << 20))))
                .isRefused("a.bin", "1 MB");
        Reading.of(edited(plain, xml -> xml.replace("<worksheet", "<!DOCTYPE w [<!ENTITY e \"1\">]><worksheet")))
                .isRefused("a.bin", "damaged");
    }

    @Test
    void aWorkbookThatUnpacksToOver200MegabytesIsRefused() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int count = 0; count <= 200; count++) {
                zip.write(megabyte);
            }
        }
        Reading.of(bytes.toByteArray()).isRefused("a.bin", "200 MB");
    }

    private static byte[] edited(byte[] xlsx, UnaryOperator<String> edit) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var in = new ZipInputStream(new ByteArrayInputStream(xlsx));
                var out = new ZipOutputStream(bytes)) {
            for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(edit.apply(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] workbook(boolean xlsx, Object[][]... sheets) throws IOException {
        try (Workbook workbook = WorkbookFactory.create(xlsx)) {
            CellStyle date = workbook.createCellStyle();
            date.setDataFormat(workbook.createDataFormat().getFormat("dd\\-mmm"));
            CellStyle rounded = workbook.createCellStyle();
            rounded.setDataFormat(workbook.createDataFormat().getFormat("#,##0"));
            for (Object[][] rows : sheets) {
                var sheet = workbook.createSheet("Hoja " + (workbook.getNumberOfSheets() + 1));
                for (int line = 0; line < rows.length; line++) {
                    var row = sheet.createRow(line);
                    for (int column = 0; column < rows[line].length; column++) {
                        Cell cell = row.createCell(column);
                        cell.setCellStyle(rows[line][column] instanceof LocalDate ? date : rounded);
                        fill(cell, rows[line][column]);
                    }
                }
            }
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            var bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    private static void fill(Cell cell, Object value) {
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof LocalDate day) {
            cell.setCellValue(day);
        } else if (value.toString().startsWith("=")) {
            cell.setCellFormula(value.toString().substring(1));
        } else {
            cell.setCellValue(value.toString());
        }
    }
}
