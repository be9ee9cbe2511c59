package org.cuadro.layout;

import java.util.List;
import org.cuadro.data.AgeRule;
import org.cuadro.data.InputShape;
import org.cuadro.demography.AgeGroup;

/**
 * Reads the typed age labels into {@code lower}, {@code upper}, {@code width}, {@code is_open} and {@code row_label},
 * and checks them against the method's rule. A label is readable only if it can be written again from the numbers found
 * in it, so nothing depends on what the spreadsheet's language would make of a text.
 */
final class AgeColumns {
    private static final List<String> UNDER_ONE = List.of("<1", "under1", "menosde1", "menorde1", "menoresde1");
    private static final List<String> UNKNOWN = List.of(
            "unknown",
            "notstated",
            "desconocida",
            "desconocido",
            "edaddesconocida",
            "ignorada",
            "ignorado",
            "edadignorada",
            "noespecificado",
            "999");

    private AgeColumns() {}

    static <R> void declare(Block<R> table, InputShape shape, String sheetRow) {
        String bare = substitute("LOWER(" + Conditions.asTyped("age") + ")", "", " ", "\u00a0");
        table.helper("age_text")
                .is(substitute(substitute(bare, "a", "á"), "", "años", "año", "years", "year"))
                .inEveryRow();
        String signs = substitute(substitute("age_text", "+", "ymas", "omas", "andover"), "-", "–", "to", "a");
        table.helper("age_signs").is("IF(" + Conditions.isAmong("age_text", UNDER_ONE) + ",\"0\"," + signs + ")");
        table.helper("lower")
                .is(
                        "IFERROR(VALUE(LEFT(age_signs,MIN(FIND(\"-\",age_signs&\"-\"),FIND(\"+\",age_signs&\"+\"))-1)),\"\")");
        table.helper("typed_upper").is("IFERROR(VALUE(MID(age_signs,FIND(\"-\",age_signs)+1,LEN(age_signs))),\"\")");
        table.helper("typed_end").is("IF(ISNUMBER(typed_upper),\"-\",IF(RIGHT(age_signs,1)=\"+\",\"+\",\"\"))");
        if (shape.unknownAge() == InputShape.UnknownRow.KEEP) {
            table.flag("is_unknown", Conditions.isAmong("age_text", UNKNOWN)).inEveryRow();
            table.refuseRows("sheet.unknown-not-last", "AND(is_unknown=1,SUM(filled[+1:])>0)", sheetRow)
                    .inEveryRow();
        }
        table.sheet().constant("oldest_age", AgeGroup.OLDEST);
        String rewritten = "OR(age_signs=lower&typed_end&typed_upper,age_signs=\"0\"&lower&typed_end&typed_upper,"
                + "age_signs=\"0\"&lower&typed_end&\"0\"&typed_upper)";
        String whole = "MOD(lower,1)+MOD(SUM(typed_upper),1)=0";
        String rising = "MAX(lower,typed_upper)<=oldest_age,OR(typed_end<>\"-\",SUM(typed_upper)>=lower)";
        table.refuseRows(
                "sheet.unreadable-age",
                "IF(ISNUMBER(lower),NOT(AND(" + rewritten + "," + whole + "," + rising + ")),TRUE)",
                sheetRow,
                Conditions.asTyped("age"));
        if (shape.rows() == InputShape.Rows.EXACT_AGES) {
            table.helper("is_open").is("0");
            table.helper("upper").is("lower");
        } else {
            groups(table, shape);
        }
        table.helper("width").is("upper-lower+1").where("is_open=0");
        table.helper(Block.ROW_LABEL).is("lower&IF(is_open=1,\"+\",IF(upper=lower,\"\",\"-\"&upper))");
        check(table, shape.ages());
    }

    /** Plain numbers are lower bounds if no label is a range and each is 1 or a multiple of 5; else single years. */
    private static <R> void groups(Block<R> table, InputShape shape) {
        table.flag("could_be_bound", "AND(typed_end<>\"-\",OR(lower=1,MOD(lower,5)=0))");
        table.sheet().singles().flag("bounds_only", "SUM(could_be_bound[:])=row_count");
        String lastBound = shape.opensLastLowerBound() ? ",AND(bounds_only=1,row_number=row_count)" : "";
        table.flag("is_open", "OR(typed_end=\"+\"" + lastBound + ")");
        table.helper("upper")
                .is("IF(typed_end=\"-\",typed_upper,IF(bounds_only=0,lower,"
                        + "IF(row_number<row_count,MAX(lower,lower[+1]-1),lower-MOD(lower,5)+4)))")
                .where("is_open=0");
    }

    private static <R> void check(Block<R> table, AgeRule rule) {
        table.refuseRows("ages.overlap", "OR(is_open[-1]=1,lower<=upper[-1])", "row_label", "row_label[-1]")
                .where("row_number>1");
        if (!rule.gaps()) {
            String missing = "(upper[-1]+1)&IF(lower-upper[-1]>2,\"-\"&(lower-1),\"\")";
            table.refuseRows("ages.gap", "lower>upper[-1]+1", "row_label", "row_label[-1]", missing)
                    .where("row_number>1");
        }
        String fiveYears = "AND(MOD(lower,5)=0,OR(is_open=1,width=5))";
        if (rule.widths() == AgeRule.Widths.FIVE_YEARS) {
            table.refuseRows("ages.not-five-years", "NOT(" + fiveYears + ")");
        } else if (rule.widths() == AgeRule.Widths.ABRIDGED) {
            table.refuseRows(
                    "ages.not-abridged", "NOT(OR(" + fiveYears + ",upper=0,AND(row_number=2,lower=1,upper=4)))");
        }
        Layout<R> sheet = table.sheet();
        if (!rule.firstAges().isEmpty()) {
            List<String> others =
                    rule.firstAges().stream().map(age -> "lower[#1]<>" + age).toList();
            String wrong = "AND(" + String.join(",", others) + ")";
            sheet.refuse("ages.wrong-start", wrong, "row_label[#1]", Reference.quote(rule.firstAgesText()));
        }
        String last = "INDEX(row_label[:],row_count)";
        if (rule.open() == AgeRule.OpenGroup.REQUIRED) {
            sheet.refuse("ages.no-open-group", "SUM(is_open[:])=0", last);
        } else if (rule.open() == AgeRule.OpenGroup.NONE) {
            sheet.refuse("ages.open-group", "SUM(is_open[:])>0", last);
        }
    }

    private static String substitute(String text, String replacement, String... found) {
        String formula = text;
        for (String each : found) {
            formula = "SUBSTITUTE(" + formula + "," + Reference.quote(each) + "," + Reference.quote(replacement) + ")";
        }
        return formula;
    }
}
