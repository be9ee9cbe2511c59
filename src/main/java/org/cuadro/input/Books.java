package org.cuadro.input;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import org.apache.poi.ss.usermodel.DateUtil;
import org.cuadro.files.Spreadsheets;

/** Opens workbooks, and holds what their two formats share. */
final class Books {
    /** Cells further right are not read: one stray cell there would make every row that wide. */
    static final int MOST_COLUMNS = 1024;

    /** One more than the bytes that a workbook may have. */
    private static final int TOO_MANY_BYTES = (200 << 20) + 1;

    /** A smaller number is an age, a year or a count, whatever its cell's format. */
    private static final int FIRST_DATE = 3000;

    /** The serial number of 31 December 9999. */
    private static final int LAST_DATE = 2_958_465;

    private Books() {}

    static Book open(Source source, boolean zipped) throws IOException {
        byte[] bytes = bytes(source);
        if (!zipped) {
            return new XlsBook(Spreadsheets.open(bytes, source.name()), source.name());
        }
        Spreadsheets.requireReadable(bytes, source.name());
        return XlsxBook.open(bytes, source.name());
    }

    /** Stores a cell's number. A date becomes text such as 2024-09-05, which is never taken for a count. */
    static void setNumber(Row row, int column, double number, boolean dateFormat, boolean from1904) {
        if (!Double.isFinite(number)) {
            row.set(column, "#NUM!");
        } else if (dateFormat && number > FIRST_DATE && number <= LAST_DATE) {
            LocalDateTime time = DateUtil.getLocalDateTime(number, from1904);
            row.set(column, time.toLocalDate().toString());
        } else {
            row.setNumber(column, number);
        }
    }

    private static byte[] bytes(Source source) throws IOException {
        if (source.file().isPresent()) {
            return Spreadsheets.read(source.file().get(), source.name());
        }
        try (InputStream stream = source.content().open()) {
            return stream.readNBytes(TOO_MANY_BYTES);
        }
    }
}
