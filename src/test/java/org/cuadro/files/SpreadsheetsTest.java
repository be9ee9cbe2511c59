package org.cuadro.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Workbook;
import org.cuadro.Tools;
import org.cuadro.wording.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpreadsheetsTest {
    private static final String ONE_CELL = "<row r=\"1\"><c r=\"A1\"><v>7</v></c></row>";

    @TempDir
    Path folder;

    private static void assertRefused(byte[] bytes, String why) {
        assertThatThrownBy(() -> Spreadsheets.open(bytes, "given.xlsx"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("given.xlsx", why);
    }

    private static String textCell(int row, int length) {
        return "<row r=\"" + row + "\"><c t=\"inlineStr\"><is><t>" + "x".repeat(length) + "</t></is></c></row>";
    }

    private static byte[] xls() throws IOException {
        Workbook workbook = new HSSFWorkbook();
        workbook.createSheet().createRow(0).createCell(0).setCellValue(7);
        return Packages.bytes(workbook);
    }

    private static byte[] zipOf(int parts) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(out)) {
            for (int part = 0; part < parts; part++) {
                zip.putNextEntry(new ZipEntry(part + ".xml"));
            }
        }
        return out.toByteArray();
    }

    @Test
    void changingAndClosingAWorkbookLeavesItsFile() throws IOException {
        byte[] bytes = Packages.withRows(ONE_CELL);
        Path file = Files.write(folder.resolve("a.xlsx"), bytes);
        try (Workbook workbook = Spreadsheets.open(file)) {
            assertThat(workbook.getSheetAt(0).getRow(0).getCell(0).getNumericCellValue())
                    .isEqualTo(7);
            workbook.createSheet();
        }
        assertThat(file).hasBinaryContent(bytes);
    }

    @Test
    void anXlsOpensFromBytesOnly() throws IOException {
        assertThat(Spreadsheets.open(xls(), "a.xls")
                        .getSheetAt(0)
                        .getRow(0)
                        .getCell(0)
                        .getNumericCellValue())
                .isEqualTo(7);
        Path file = Files.write(folder.resolve("a.xls"), xls());
        assertThatThrownBy(() -> Spreadsheets.open(file)).hasMessageContainingAll("a.xls", "save it as .xlsx");
    }

    @Test
    void whatIsNoWholeWorkbookIsRefused() throws IOException {
        assertThatThrownBy(() -> Spreadsheets.open(folder.resolve("none.xlsx")))
                .hasMessageContainingAll("no file", "none.xlsx");
        assertThatThrownBy(() -> Spreadsheets.open(folder)).hasMessageContaining("is a folder");
        assertRefused(new byte[0], "is empty");
        assertRefused("age,deaths".getBytes(UTF_8), "not an Excel workbook");
        assertRefused(zipOf(1), "not an Excel workbook");
        byte[] whole = Packages.withRows(ONE_CELL);
        assertRefused(Arrays.copyOf(whole, whole.length / 2), "cut short");
        assertRefused(Arrays.copyOf(whole, whole.length - 30), "cut short");
        assertRefused(Arrays.copyOf(xls(), 1000), "cut short");
        assertRefused(Packages.withRows("<row>"), "damaged");
        assertRefused(Packages.withRows("<a>".repeat(5000) + "</a>".repeat(5000)), "damaged");
    }

    @Test
    void anEncryptedWorkbookIsRefused() throws Exception {
        var out = new ByteArrayOutputStream();
        try (var container = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("secret");
            try (OutputStream data = encryptor.getDataStream(container)) {
                data.write(Packages.withRows(ONE_CELL));
            }
            container.writeFilesystem(out);
        }
        assertRefused(out.toByteArray(), "encrypted");
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        byte[] xls;
        try {
            xls = xls();
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        assertRefused(xls, "encrypted");
    }

    @Test
    void aWorkbookThatUnpacksToOver200MegabytesIsRefused() throws IOException {
        byte[] megabyte = new byte[Spreadsheets.MEGABYTE];
        assertRefused(
                Packages.with("xl/media/image1.png", out -> {
                    for (int count = 0; count < 201; count++) {
                        out.write(megabyte);
                    }
                }),
                "200 MB");
        assertRefused(zipOf(20_001), "20000");
    }

    @Test
    void aCellOverAMegabyteIsRefusedButManyLongCellsOpen() throws IOException {
        assertRefused(Packages.withRows(textCell(1, Spreadsheets.MEGABYTE + 1)), "1 MB");
        String runs = ("<r><t>" + "x".repeat(600_000) + "</t></r>").repeat(2);
        assertRefused(
                Packages.with("xl/sharedStrings.xml", out -> Packages.write(out, "<sst><si>" + runs + "</si></sst>")),
                "1 MB");
        byte[] compressible = Packages.withRows(textCell(1, 900_000) + textCell(2, 900_000));
        assertThat(compressible.length).isLessThan(18_000);
        assertThat(Spreadsheets.open(compressible, "a")
                        .getSheetAt(0)
                        .getRow(1)
                        .getCell(0)
                        .getStringCellValue())
                .hasSize(900_000);
    }

    @Test
    void anEntityIsNeverExpanded() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "8");
        String sheet = "<!DOCTYPE worksheet [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>" + Packages.START
                + ONE_CELL.replace("7", "&e;") + Packages.END;
        assertRefused(Packages.with(Packages.SHEET, out -> Packages.write(out, sheet)), "not an ordinary workbook");
    }

    @Test
    void aWorkbookThatWouldFillTheHeapIsRefused() throws Exception {
        String row = "<row>" + "<c><v>1</v></c>".repeat(100) + "</row>";
        Path file = Files.write(folder.resolve("wide.xlsx"), Packages.withRows(row.repeat(30_000)));
        assertThat(Tools.run(Map.of(), Jvm.command("512m", Opener.class, file)).text())
                .contains("wide.xlsx does not fit")
                .doesNotContain("OutOfMemoryError");
    }

    /** Opens a file in a process with a heap of its own. */
    static final class Opener {
        public static void main(String[] arguments) {
            Spreadsheets.open(Path.of(arguments[0]));
        }
    }
}
