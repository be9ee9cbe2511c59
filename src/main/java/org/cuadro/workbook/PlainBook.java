package org.cuadro.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cuadro.workbook.PlainXml.require;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.usermodel.Table;
import org.jspecify.annotations.Nullable;

/**
 * An ordinary workbook of modest size, read without POI's document model, which takes longer to load than such a
 * workbook takes to calculate. Saving changes its formulas' values and nothing else. A file with a table or an array
 * formula, and any that is unusual or damaged, is left to POI.
 */
final class PlainBook implements StoredBook {
    private static final int MOST_BYTES = 16 << 20;
    private static final int MOST_PARTS = 1000;
    private static final String WORKBOOK = "xl/workbook.xml";
    private static final String SHEETS_NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private final Map<String, byte[]> parts = new LinkedHashMap<>();
    private final Map<String, PlainSheet> sheets = new LinkedHashMap<>();
    private final List<Name> names = new ArrayList<>();
    private boolean date1904;
    private boolean macros;

    private PlainBook() {}

    static Optional<PlainBook> read(Path file) {
        try {
            require(Files.isRegularFile(file) && Files.size(file) < MOST_BYTES);
            PlainBook book = new PlainBook();
            book.unpack(file);
            book.readWorkbook();
            return Optional.of(book);
        } catch (IOException | PlainXml.Unusual | IllegalArgumentException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    private void unpack(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            require(zip.size() <= MOST_PARTS);
            int room = MOST_BYTES;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] bytes = in.readNBytes(room);
                    room -= bytes.length;
                    CRC32 checksum = new CRC32();
                    checksum.update(bytes);
                    // A signature would no longer hold.
                    require(room > 0
                            && checksum.getValue() == entry.getCrc()
                            && !entry.getName().startsWith("_xmlsignatures")
                            && parts.put(entry.getName(), bytes) == null);
                }
            }
        }
    }

    private String text(String part) throws IOException {
        byte[] bytes = parts.get(part);
        if (bytes == null) {
            throw new PlainXml.Unusual();
        }
        String text = new String(bytes, UTF_8);
        return text.indexOf('\uFFFD') < 0
                ? text
                : UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    }

    private void readWorkbook() throws IOException {
        for (PlainXml types = new PlainXml(text("[Content_Types].xml")).root("Types"); types.nextChild(1); ) {
            macros |= types.attribute("ContentType").endsWith("sheet.macroEnabled.main+xml");
        }
        require(targets("_rels/.rels", "", "/officeDocument").containsValue(WORKBOOK));
        List<String> strings = new ArrayList<>();
        for (String part :
                targets("xl/_rels/workbook.xml.rels", "xl/", "/sharedStrings").values()) {
            for (PlainXml table = new PlainXml(text(part)).root("sst");
                    table.nextChild(1) && table.name().equals("si"); ) {
                strings.add(PlainSheet.richText(table, 2));
            }
        }
        Map<String, String> worksheets = targets("xl/_rels/workbook.xml.rels", "xl/", "/worksheet");
        PlainXml book = new PlainXml(text(WORKBOOK)).root("workbook");
        require(book.attribute("xmlns").equals(SHEETS_NAMESPACE));
        while (book.nextChild(1)) {
            String section = book.name();
            date1904 |= section.equals("workbookPr") && book.flag("date1904");
            require(!section.equals("externalReferences")
                    && (book.attribute("fullPrecision").isEmpty() || book.flag("fullPrecision")));
            while (section.equals("sheets") && book.nextChild(2)) {
                String part = worksheets.getOrDefault(book.attribute("r:id"), "");
                require(sheets.put(
                                part,
                                new PlainSheet(StoredValue.unescaped(book.attribute("name")), text(part), strings))
                        == null);
            }
            while (section.equals("definedNames") && book.nextChild(2)) {
                String sheet = book.attribute("localSheetId");
                names.add(
                        new Name(book.attribute("name"), sheet.isEmpty() ? -1 : Integer.parseInt(sheet), book.text()));
            }
        }
        require(!sheets.isEmpty());
    }

    /** The parts of one type that a part in a folder refers to, by their ids. */
    private Map<String, String> targets(String relations, String folder, String type) throws IOException {
        Map<String, String> targets = new HashMap<>();
        for (PlainXml all = new PlainXml(text(relations)).root("Relationships"); all.nextChild(1); ) {
            String target = all.attribute("Target");
            if (all.attribute("Type").endsWith(type)) {
                targets.put(all.attribute("Id"), target.startsWith("/") ? target.substring(1) : folder + target);
            }
        }
        return targets;
    }

    boolean hasMacros() {
        return macros;
    }

    void writeTo(OutputStream stream) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                PlainSheet sheet = sheets.get(part.getKey());
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(sheet == null ? part.getValue() : sheet.written().getBytes(UTF_8));
            }
        }
        bytes.writeTo(stream);
    }

    @Override
    public List<? extends Sheet> sheets() {
        return List.copyOf(sheets.values());
    }

    @Override
    public List<Name> names() {
        return names;
    }

    @Override
    public boolean isDate1904() {
        return date1904;
    }

    @Override
    public boolean roundsAsDisplayed() {
        return false;
    }

    @Override
    public @Nullable Table table(String name) {
        return null;
    }

    /** A function that needs more than its cell's place fails, and the workbook then goes to POI. */
    @Override
    public OperationEvaluationContext context(int sheet, int row, int column) {
        return new OperationEvaluationContext(null, null, sheet, row, column, null);
    }
}
