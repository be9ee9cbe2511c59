package org.cuadro.layout;

import java.util.List;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Table;

/**
 * The columns that the analyst types, and the checks of what is typed. {@code filled} marks the rows that hold anything,
 * and {@code used} those among them that are not the row of unknown age; {@code row_count} counts the latter.
 */
final class InputRows {
    private InputRows() {}

    static <R> void declare(Block<R> table, InputShape shape) {
        Layout<R> sheet = table.sheet();
        if (shape.hasAges()) {
            table.input(Table.AGE, "", Item.ANY_DECIMALS);
        }
        shape.columns().forEach(column -> table.input(column.key(), column.symbol(), column.decimals()));
        List<String> keys = table.items(Item.Role.INPUT).stream().map(Item::key).toList();
        String all = String.join("&", keys);
        table.flag("filled", "IF(ISERROR(" + all + "),TRUE," + all + "<>\"\")").inEveryRow();
        boolean keepsUnknown = shape.unknownAge() == InputShape.UnknownRow.KEEP;
        table.helper(Block.USED)
                .is(keepsUnknown ? "filled-is_unknown" : "filled")
                .inEveryRow();
        sheet.step("row_count").is("SUM(input.used[:])");

        sheet.refuse("ages.no-rows", "row_count=0");
        String sheetRow = "ROW(input.filled[#1])+row_number-1";
        table.refuseRows("sheet.empty-row", "AND(filled=0,SUM(filled[+1:])>0)", sheetRow)
                .inEveryRow();
        if (shape.hasAges()) {
            AgeColumns.declare(table, shape, sheetRow);
        } else {
            table.helper(Block.ROW_LABEL)
                    .is(shape.rows() == InputShape.Rows.YEARS ? Conditions.asTyped(keys.get(0)) : "row_number&\"\"");
        }
        for (InputColumn column : shape.columns()) {
            checkFigures(table, column, keepsUnknown);
        }
    }

    private static <R> void checkFigures(Block<R> table, InputColumn column, boolean keepsUnknown) {
        String key = column.key();
        String name = Reference.quote(key);
        String row = keepsUnknown ? "IF(is_unknown=1,age,row_label)" : "row_label";
        table.refuseRows("sheet.text-for-figure", Conditions.notANumber(key), row, name, Conditions.asTyped(key))
                .inEveryRow();
        if (column.presence() == InputColumn.Presence.EVERY_ROW) {
            Item<R> missing =
                    table.refuseRows("common.figure-missing", "NOT(ISNUMBER(" + key + "))", "row_label", name);
            if (column.neededFrom() > 0) {
                missing.where("lower>=" + column.neededFrom());
            }
        }
        Limits limits = column.limits();
        if (!limits.isAny()) {
            String place = Reference.quote(key + " (") + "&" + row + "&\")\"";
            table.refuseRows(
                            limits.refusalKey(),
                            Conditions.beyond(key, limits),
                            place,
                            key,
                            Reference.quote(limits.toString()))
                    .inEveryRow();
        }
    }
}
