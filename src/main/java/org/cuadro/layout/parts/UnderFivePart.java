package org.cuadro.layout.parts;

import java.util.List;
import java.util.function.Function;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;

/** The sheet's side of {@code Ages.withUnderFiveJoined}: the input's rows again, with 0 and 1-4 as one. */
public final class UnderFivePart {
    private UnderFivePart() {}

    /** Declares a table of the method whose rows are the joined groups, with the usual columns of an age group. */
    public static <R> Block<R> table(Layout<R> sheet, String name, Function<R, List<String>> labels) {
        return join(sheet.table(name, sheet.table().size() - 1, labels));
    }

    /** In a row of such a block, the formula of an input column's count. */
    public static String sum(String column) {
        return "SUM(INDEX(input.@[:],first_source):INDEX(input.@[:],last_source))".replace("@", column);
    }

    private static <R> Block<R> join(Block<R> block) {
        Layout<R> sheet = block.sheet();
        if (sheet.find("split_under_five").isEmpty()) {
            sheet.singles().flag("split_under_five", "AND(input.row_label[#1]=\"0\",input.row_label[#2]=\"1-4\")");
            sheet.refuse("sheet.too-many-rows", "row_count-split_under_five>" + block.size(), "" + block.size());
        }
        block.rows(
                "row_number<=row_count-split_under_five", "lower&IF(is_open=1,\"+\",IF(upper=lower,\"\",\"-\"&upper))");
        block.helper("first_source").is("IF(row_number=1,1,last_source)");
        block.helper("last_source").is("row_number+split_under_five");
        block.helper("lower").is("INDEX(input.lower[:],first_source)");
        block.helper("is_open").is("INDEX(input.is_open[:],last_source)");
        block.helper("upper").is("INDEX(input.upper[:],last_source)").where("is_open=0");
        block.helper("width").is("upper-lower+1").where("is_open=0");
        return block;
    }
}
