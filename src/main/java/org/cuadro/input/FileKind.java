package org.cuadro.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.cuadro.wording.Refusal;

/** Tells from its content what a file is. */
final class FileKind {
    private static final int SAMPLE = 1024;

    /** Pairs of the bytes with which a file starts, and the name of its format. */
    private static final String[] FOREIGN = {
        "%PDF", "PDF",
        "$FL2", "SPSS (.sav)",
        "$FL3", "SPSS (.zsav)",
        "<stata_dta>", "Stata (.dta)",
        "\u001f\u008b", "gzip",
        "PAR1", "Parquet",
        "SQLite format", "SQLite",
        "{\\rtf", "RTF",
        "\u0089PNG", "PNG",
        "\u00ff\u00d8\u00ff", "JPEG"
    };

    private final Source source;

    /** The first bytes, one to a character. */
    private final String start;

    FileKind(Source source) throws IOException {
        this.source = source;
        try (InputStream stream = source.content().open()) {
            start = new String(stream.readNBytes(SAMPLE), StandardCharsets.ISO_8859_1);
        }
    }

    boolean isZip() {
        return start.startsWith("PK\u0003\u0004") || start.startsWith("PK\u0005\u0006");
    }

    boolean isWorkbook() {
        return isZip() || start.startsWith("\u00d0\u00cf\u0011\u00e0");
    }

    /** The encoding of a text. Anything that is not text is refused. */
    Charset charset() throws IOException {
        Optional<String> format = foreignFormat();
        if (format.isPresent()) {
            throw new Refusal("input.foreign-format", format.get()).at(source.name());
        }
        if (isAscii()) {
            return StandardCharsets.ISO_8859_1;
        }
        Optional<Charset> wide = wideCharset();
        Charset charset = wide.orElse(StandardCharsets.UTF_8);
        if (decodes(charset)) {
            return charset;
        }
        if (wide.isPresent() || start.startsWith("\u00ef\u00bb\u00bf")) {
            throw new Refusal("input.broken-text", charset.name()).at(source.name());
        }
        if (!decodes(StandardCharsets.ISO_8859_1)) {
            throw new Refusal("input.not-a-table").at(source.name());
        }
        return Charset.forName("windows-1252");
    }

    private Optional<String> foreignFormat() {
        for (int i = 0; i < FOREIGN.length; i += 2) {
            if (start.startsWith(FOREIGN[i])) {
                return Optional.of(FOREIGN[i + 1]);
            }
        }
        // Before version 13, Stata starts with its release (102 to 115), a byte order and the file type 1.
        if (start.length() > 3
                && start.charAt(0) >= 102
                && start.charAt(0) <= 115
                && start.charAt(1) <= 2
                && start.charAt(2) == 1) {
            return Optional.of("Stata (.dta)");
        }
        String text = start.replace("\0", "")
                .replace("\u00ef\u00bb\u00bf", "")
                .replace("\u00ff\u00fe", "")
                .strip()
                .toLowerCase(Locale.ROOT);
        if (text.startsWith("<")
                && (text.contains("<html") || text.contains("<table") || text.contains("doctype html"))) {
            return Optional.of("HTML");
        }
        if (text.startsWith("<?xml")) {
            return Optional.of("XML");
        }
        return text.startsWith("{") || text.startsWith("[{") ? Optional.of("JSON") : Optional.empty();
    }

    /** UTF-16 or UTF-32, by the byte-order mark; or UTF-16 by the zeros in every other byte. */
    private Optional<Charset> wideCharset() {
        if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < start.length(); i++) {
            zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.min(zeros[0], zeros[1]) > 0 || 3 * (zeros[0] + zeros[1]) <= start.length()) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }

    /** Most large files are plain ASCII, which is quick to see and reads the same in any 8-bit encoding. */
    private boolean isAscii() throws IOException {
        byte[] buffer = new byte[1 << 14];
        try (InputStream stream = source.content().open()) {
            for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    if (buffer[i] <= 0) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Whether the whole file is valid in an encoding. One that holds the character zero is no text. */
    private boolean decodes(Charset charset) throws IOException {
        char[] buffer = new char[1 << 14];
        try (Reader reader = new InputStreamReader(source.content().open(), charset.newDecoder())) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                if (new String(buffer, 0, count).indexOf(0) >= 0) {
                    throw new Refusal("input.not-a-table").at(source.name());
                }
            }
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
