package org.cuadro.workbook;

import java.util.List;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Table;
import org.jspecify.annotations.Nullable;

/** A workbook's cells and names, as a calculation needs them: from POI, or straight from a plain file. */
interface StoredBook {
    /**
     * A defined name.
     *
     * @param sheet the index of the sheet that it belongs to, or -1
     */
    record Name(String name, int sheet, String formula) {}

    /**
     * A cell's formula.
     *
     * @param text empty in a cell that shares another's
     * @param sharedAs the number under which it is shared, or -1
     * @param range the cells that an array formula fills, or an empty text
     */
    record Formula(String text, long sharedAs, FormulaCell.Form form, String range) {}

    /** One cell. */
    interface Cell {
        int row();

        int column();

        @Nullable
        Formula formula();

        /** Whether the file holds a value for it. POI's own accessors read a missing one as 0. */
        boolean hasValue();

        /** The value that the file holds, which is blank if there is none. */
        ValueEval value();

        /** Stores its formula's result. */
        void store(StoredValue value);
    }

    /** One sheet. */
    interface Sheet {
        String name();

        /** The number of rows down to the last that is in the file. */
        int height();

        /** Its cells, row by row. */
        List<? extends Cell> cells();

        @Nullable
        Cell find(int row, int column);

        /** A cell of an array formula that the file lacks. */
        Cell create(int row, int column);

        boolean isHidden(int row);

        boolean hasFilter();
    }

    List<? extends Sheet> sheets();

    List<Name> names();

    boolean isDate1904();

    boolean roundsAsDisplayed();

    @Nullable
    Table table(String name);

    /** What POI's newer functions ask for to learn which cell calls them. */
    OperationEvaluationContext context(int sheet, int row, int column);
}
