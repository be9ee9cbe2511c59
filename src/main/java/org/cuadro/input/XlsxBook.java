package org.cuadro.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.cuadro.wording.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * An xlsx workbook, whose sheets are streamed and never held. POI finds the parts; their cells are read here, because
 * POI's own handler gives what a cell displays and not what it stores.
 */
final class XlsxBook implements Book {
    /** Stands for a formula that was saved without its value, so that it is never taken for an empty cell. */
    private static final String NOT_CALCULATED = "=… (not calculated)";

    private final ZipFile zip;
    private final String file;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();

    /** Whether each cell style shows a date. */
    private final List<Boolean> dateStyles = new ArrayList<>();

    private boolean from1904;

    /** Reads an element that has just started, and tells whether to go on. */
    private interface Visitor {
        boolean visit(XMLStreamReader xml) throws XMLStreamException;
    }

    private XlsxBook(ZipFile zip, String file) {
        this.zip = zip;
        this.file = file;
    }

    static Book open(byte[] bytes, String file) throws IOException {
        ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        XlsxBook book = new XlsxBook(zip, file);
        try {
            book.readParts(OPCPackage.open(new ZipFileZipEntrySource(zip)));
        } catch (IOException | OpenXML4JException | RuntimeException e) {
            // POI reports a missing or malformed part in many ways.
            throw book.damaged();
        }
        return book;
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void readParts(OPCPackage parts) throws IOException, OpenXML4JException {
        XSSFReader reader = new XSSFReader(parts, true);
        walk(reader.getWorkbookData(), xml -> {
            if (xml.getLocalName().equals("workbookPr")) {
                String flag = xml.getAttributeValue(null, "date1904");
                from1904 = "1".equals(flag) || "true".equals(flag);
            }
            return true;
        });
        for (PackagePart part : parts.getPartsByContentType(XSSFRelation.SHARED_STRINGS.getContentType())) {
            walk(part.getInputStream(), xml -> !xml.getLocalName().equals("si") || sharedTexts.add(textOf(xml)));
        }
        for (PackagePart part : parts.getPartsByContentType(XSSFRelation.STYLES.getContentType())) {
            walk(part.getInputStream(), this::readStyle);
        }
        XSSFReader.SheetIterator found = reader.getSheetIterator();
        while (found.hasNext()) {
            found.next().close();
            sheets.add(new Page(found.getSheetPart(), new Origin(file, Optional.of(found.getSheetName()))));
        }
    }

    private boolean readStyle(XMLStreamReader xml) throws XMLStreamException {
        if (xml.getLocalName().equals("numFmt")) {
            formats.put(number(xml, "numFmtId", 0), xml.getAttributeValue(null, "formatCode"));
        }
        if (!xml.getLocalName().equals("cellXfs")) {
            return true;
        }
        while (nextChild(xml, "cellXfs")) {
            if (xml.getLocalName().equals("xf")) {
                int format = number(xml, "numFmtId", 0);
                String code = formats.getOrDefault(format, BuiltinFormats.getBuiltinFormat(format));
                dateStyles.add(DateUtil.isADateFormat(format, code));
            }
        }
        return false;
    }

    private void readRow(XMLStreamReader xml, Row row) throws XMLStreamException {
        int line = number(xml, "r", row.line() + 1);
        if (line <= row.line()) {
            throw damaged();
        }
        row.start(line);
        int column = -1;
        while (nextChild(xml, "row")) {
            if (xml.getLocalName().equals("c")) {
                column = columnOf(xml.getAttributeValue(null, "r"), column + 1);
                String type = xml.getAttributeValue(null, "t");
                int style = number(xml, "s", 0);
                String value = textOf(xml);
                if (value.equals(NOT_CALCULATED)) {
                    // A formula of type str may well give an empty text.
                    value = "str".equals(type) ? "" : value;
                    type = "str";
                }
                if (!value.isEmpty() && column < Books.MOST_COLUMNS) {
                    store(row, column, type == null ? "n" : type, style, value);
                }
            }
        }
    }

    private void store(Row row, int column, String type, int style, String value) {
        try {
            switch (type) {
                case "n" -> {
                    boolean date = style < dateStyles.size() && dateStyles.get(style);
                    Books.setNumber(row, column, Double.parseDouble(value), date, from1904);
                }
                case "s" -> row.set(column, sharedTexts.get(Integer.parseInt(value.strip())));
                case "b" -> row.set(column, value.equals("0") ? "FALSE" : "TRUE");
                case "d" -> row.set(column, value.split("T", -1)[0]);
                default -> row.set(column, value);
            }
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw damaged();
        }
    }

    private int columnOf(@Nullable String address, int otherwise) {
        if (address == null) {
            return otherwise;
        }
        int letters = 0;
        while (letters < address.length() && address.charAt(letters) >= 'A' && address.charAt(letters) <= 'Z') {
            letters++;
        }
        if (letters == 0 || letters > 3) {
            throw damaged();
        }
        return CellReference.convertColStringToIndex(address.substring(0, letters));
    }

    /** The value of a cell or a shared text, without its formula and without a phonetic guide. */
    private static String textOf(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        boolean formula = false;
        while (nextChild(xml, element)) {
            String child = xml.getLocalName();
            formula |= child.equals("f");
            phonetic |= child.equals("rPh");
            if (child.equals("v") || (child.equals("t") && !phonetic)) {
                text.append(xml.getElementText());
            }
        }
        return formula && text.isEmpty() ? NOT_CALCULATED : text.toString().replace("_x000D_", " ");
    }

    /** Moves to the next element inside one with this name, or to its end. */
    private static boolean nextChild(XMLStreamReader xml, String parent) throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT) {
            if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(parent)) {
                return false;
            }
            event = xml.next();
        }
        return true;
    }

    private int number(XMLStreamReader xml, String attribute, int otherwise) {
        String text = xml.getAttributeValue(null, attribute);
        long value = text == null ? otherwise : Numeral.whole(text);
        if (value < 0 || value >= Integer.MAX_VALUE) {
            throw damaged();
        }
        return (int) value;
    }

    /** Visits a part's elements. A document type is refused, so no entity is ever resolved. */
    private void walk(InputStream part, Visitor visitor) {
        try (part) {
            XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(part);
            boolean more = true;
            while (more && xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.DTD) {
                    throw damaged();
                }
                more = event != XMLStreamConstants.START_ELEMENT || visitor.visit(xml);
            }
            xml.close();
        } catch (XMLStreamException | IOException e) {
            throw damaged();
        }
    }

    private Refusal damaged() {
        return new Refusal("files.damaged", file);
    }

    private final class Page implements Sheet {
        private final PackagePart part;
        private final Origin origin;

        Page(PackagePart part, Origin origin) {
            this.part = part;
            this.origin = origin;
        }

        @Override
        public void scan(Predicate<Row> visitor) throws IOException {
            Row row = new Row();
            walk(part.getInputStream(), xml -> {
                if (!xml.getLocalName().equals("row")) {
                    return true;
                }
                readRow(xml, row);
                return row.width() == 0 || visitor.test(row);
            });
        }

        @Override
        public Origin origin() {
            return origin;
        }
    }
}
