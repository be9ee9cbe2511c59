package org.cuadro.workbook;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.files.SafeFiles;
import org.cuadro.files.Spreadsheets;

/**
 * A workbook whose formulas have been calculated.
 *
 * @param notes on the cells that need attention
 * @param results those of its method sheets; none if it is not Cuadro's
 * @param hasMacros whether it must be saved as an .xlsm file
 * @param content writes it
 */
public record Recalculated(
        List<Recalculator.Note> notes, List<Results> results, boolean hasMacros, SafeFiles.Content content) {
    /** Opens and calculates a file, or refuses it. */
    public static Recalculated of(Path file) {
        return plain(file).orElseGet(() -> of(Spreadsheets.open(file)));
    }

    public static Recalculated of(XSSFWorkbook workbook) {
        return new Recalculated(
                Recalculator.recalculate(workbook), Results.of(workbook), workbook.isMacroEnabled(), workbook::write);
    }

    /** The quick way, if the file is plain and every formula in it can be calculated. */
    static Optional<Recalculated> plain(Path file) {
        return PlainBook.read(file).flatMap(book -> {
            List<Recalculator.Note> notes = Recalculator.recalculate(book);
            return Recalculator.isComplete(notes)
                    ? Optional.of(new Recalculated(notes, Results.of(book), book.hasMacros(), book::writeTo))
                    : Optional.empty();
        });
    }
}
