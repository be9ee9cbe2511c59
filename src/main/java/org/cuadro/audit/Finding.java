package org.cuadro.audit;

import java.util.List;
import org.cuadro.wording.Language;
import org.cuadro.wording.Message;
import org.cuadro.wording.Words;

/**
 * One way in which a workbook is not what it claims to be.
 *
 * @param kind what is wrong
 * @param sheet the sheet's name
 * @param cell the cell's address; empty if the finding is about the whole sheet
 * @param key the key of the figure, or the name of the range
 * @param row the label of the row; empty for a single cell
 * @param found what is there
 * @param expected what should be
 */
public record Finding(Kind kind, String sheet, String cell, String key, String row, String found, String expected) {
    /** The kinds. Their names in kebab-case are part of the output. */
    public enum Kind {
        FORMULA_REPLACED,
        FORMULA_CHANGED,
        FORMULA_DELETED,
        COEFFICIENT_CHANGED,
        CELL_FILLED,
        NAME_REMOVED,
        NAME_MOVED,
        ROW_INSERTED,
        ROW_DELETED,
        COLUMN_INSERTED,
        COLUMN_DELETED,
        SHEET_MISSING,
        STORED_VALUE,
        ENGINE_DIFFERS,
        INPUT_REFUSED,
        NUMBER_AS_TEXT,
        LOCKED_CHANGED,
        PREFILLED_CHANGED,
        RECORD_CHANGED
    }

    /** The names of the {@link #fields}. */
    public static final List<String> HEADER = List.of("sheet", "cell", "key", "row", "kind", "found", "expected");

    public List<String> fields() {
        return List.of(sheet, cell, key, row, Words.of(kind), found, expected);
    }

    /** {@code Carrier!D31}. */
    public String place() {
        return cell.isEmpty() ? sheet : sheet + "!" + cell;
    }

    /** The kind, in words. */
    public String meaning() {
        return say("kind." + Words.of(kind));
    }

    /** An entry of the audit's wording. */
    public static String say(String entry, Object... values) {
        return Message.of("audit." + entry, values).in(Language.ENGLISH);
    }
}
