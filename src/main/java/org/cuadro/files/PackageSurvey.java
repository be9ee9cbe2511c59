package org.cuadro.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.cuadro.wording.Refusal;

/** Unpacks an .xlsx file without keeping any of it, to check it against the limits before POI builds it in memory. */
final class PackageSurvey {
    private static final int DEEPEST_XML = 200;

    /** The depths of {@code sst/si} and of {@code worksheet/sheetData/row/c}, which hold one cell's text. */
    private static final int STRING_DEPTH = 2;

    private static final int CELL_DEPTH = 4;

    /** The heap that XMLBeans and POI take for an element and for an attribute, in bytes. */
    private static final int HEAP_PER_ELEMENT = 170;

    private static final int HEAP_PER_ATTRIBUTE = 100;

    private final String name;
    private final byte[] buffer = new byte[1 << 16];
    private long unpacked;
    private long heap;

    private PackageSurvey(String name) {
        this.name = name;
    }

    /** Checks the file, and estimates the bytes of heap that it takes when it is open. */
    static long heapNeeded(byte[] bytes, String name) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.size() > Spreadsheets.MOST_PARTS) {
                throw new Refusal("files.too-many-parts", name, Spreadsheets.MOST_PARTS);
            }
            if (parts.stream().anyMatch(part -> part.getGeneralPurposeBit().usesEncryption())) {
                throw new Refusal("files.encrypted", name);
            }
            if (parts.stream().noneMatch(part -> path(part).matches("(.*/)?workbook[^/]*\\.xml"))) {
                throw new Refusal("files.not-a-workbook", name);
            }
            PackageSurvey survey = new PackageSurvey(name);
            survey.requireSize(
                    parts.stream().mapToLong(ZipArchiveEntry::getSize).sum());
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    survey.read(part, in);
                }
            }
            return bytes.length + survey.unpacked + survey.heap;
        }
    }

    private static String path(ZipArchiveEntry part) {
        return part.getName().toLowerCase(Locale.ROOT);
    }

    private void requireSize(long size) {
        if (size > Spreadsheets.MOST_BYTES) {
            throw new Refusal("files.too-large", name, Spreadsheets.MOST_MEGABYTES);
        }
    }

    private void read(ZipArchiveEntry part, InputStream in) throws IOException {
        String path = path(part);
        // POI never parses a pivot table's copy of the data, which can be the largest part.
        boolean parsed = path.endsWith(".xml") && !path.contains("pivotcacherecords");
        Markup markup = new Markup(path.contains("sharedstrings") ? STRING_DEPTH : CELL_DEPTH);
        CRC32 checksum = new CRC32();
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            // The size that the file declares may be false.
            unpacked += count;
            requireSize(unpacked);
            checksum.update(buffer, 0, count);
            if (parsed) {
                markup.scan(count);
            }
        }
        if (checksum.getValue() != part.getCrc()) {
            throw new Refusal("files.damaged", name);
        }
    }

    /** Counts one part's tags and text, byte by byte. The parser that comes after judges whether it is XML. */
    private final class Markup {
        private final int cellDepth;
        private boolean inTag;
        private boolean opening;
        private boolean inCharacterData;
        private byte beforePrevious;
        private byte previous;
        private int depth;
        private int cellText;

        Markup(int cellDepth) {
            this.cellDepth = cellDepth;
        }

        void scan(int count) {
            for (int index = 0; index < count; index++) {
                byte next = buffer[index];
                if (inTag) {
                    inTag(next);
                } else if (next == '<' && !inCharacterData) {
                    inTag = true;
                } else {
                    inCharacterData &= !(next == '>' && previous == ']' && beforePrevious == ']');
                    heap += 2;
                    if (depth >= cellDepth && ++cellText > Spreadsheets.MEGABYTE) {
                        throw new Refusal("files.cell-too-large", name);
                    }
                }
                // Skipping zeros reads the markup of UTF-16 too.
                if (next != 0) {
                    beforePrevious = previous;
                    previous = next;
                }
            }
        }

        private void inTag(byte next) {
            if (previous == '<' && next != 0) {
                opening = next != '/' && next != '?' && next != '!';
                if (opening) {
                    open();
                } else if (next == '/') {
                    depth--;
                }
            } else if (next == '[' && previous == '!' && beforePrevious == '<') {
                // POI writes a formula with many signs of comparison as CDATA, in which they are no tags.
                inTag = false;
                inCharacterData = true;
            } else if (next == '=') {
                heap += HEAP_PER_ATTRIBUTE;
            } else if (next == '>') {
                inTag = false;
                if (opening && previous == '/') {
                    depth--;
                }
            }
        }

        private void open() {
            heap += HEAP_PER_ELEMENT;
            if (++depth > DEEPEST_XML) {
                throw new Refusal("files.damaged", name);
            }
            if (depth <= cellDepth) {
                cellText = 0;
            }
        }
    }
}
