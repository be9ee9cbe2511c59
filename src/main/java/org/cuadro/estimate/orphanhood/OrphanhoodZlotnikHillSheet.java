package org.cuadro.estimate.orphanhood;

import static org.cuadro.data.StandardSettings.DATE_1;
import static org.cuadro.data.StandardSettings.DATE_2;

import java.util.List;
import org.cuadro.data.Limits;
import org.cuadro.estimate.orphanhood.OrphanhoodZlotnikHill.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Conditions;
import org.cuadro.layout.Layout;
import org.cuadro.method.Method;

/** Declares {@code orphanhood-zlotnik-hill}. The sheet follows Cuenca (1986), cuadro III.2. */
public final class OrphanhoodZlotnikHillSheet {
    public static final Method METHOD = TwoInquiriesPart.declare("orphanhood-zlotnik-hill")
            .function(
                    "ORPHAN_SYNTHETIC",
                    NamedFunction.Returns.ARRAY,
                    OrphanhoodZlotnikHillSheet::synthetic,
                    OrphanhoodZlotnikHillSheet::example,
                    TwoInquiriesPart.FIRST_RANGE,
                    TwoInquiriesPart.SECOND_RANGE,
                    Parameter.setting(DATE_1),
                    Parameter.setting(DATE_2))
            .calculatedBy(
                    (table, settings) -> OrphanhoodZlotnikHill.estimate(
                            TwoInquiriesPart.inquiries(table), TwoInquiriesPart.options(settings)),
                    OrphanhoodZlotnikHillSheet::layOut);

    private OrphanhoodZlotnikHillSheet() {}

    private static Grid synthetic(Arguments given) {
        return Grid.columns(
                OrphanhoodZlotnikHill.chain(TwoInquiriesPart.inquiries(given), given.get(DATE_1), given.get(DATE_2))
                        .synthetic());
    }

    private static List<Grid> example() {
        return TwoInquiriesPart.example(METHOD, 1974.17, 1983.78);
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        Limits apart = OrphanhoodZlotnikHill.YEARS_APART;
        sheet.step("years_apart").is("ROUND(set_date_2-set_date_1,6)");
        sheet.refuse(apart.refusalKey(), Conditions.beyond("years_apart", apart), "\"date-2 − date-1\"", "years_apart");
        sheet.constant("group_width", 5);
        sheet.step("steps").is("ROUND(years_apart/group_width,0)");
        sheet.result("interval", "T", 2, Result::interval).is("group_width*steps");
        sheet.result("start_date", "", 2, Result::startDate).is("set_date_2-interval");
        sheet.result("reference_date", "", 2, Result::referenceDate).is("set_date_2-interval/2");
        sheet.step("share_moved").is("(start_date-set_date_1)/(set_date_2-set_date_1)");

        table.column("moved_proportion", "S(N,1)", 4, Result::movedProportion)
                .is("proportion_alive_1+(proportion_alive_2-proportion_alive_1)*share_moved");
        table.refuseRows("orphanhood-zlotnik-hill.moved-not-positive", "moved_proportion<=0");
        table.helper("cohort_before").is(stepsUp("moved_proportion")).where("row_number>steps");
        table.helper("synthetic_before").is(stepsUp("synthetic_proportion")).where("row_number>steps");
        table.column(
                        "synthetic_proportion",
                        "S(N,s)",
                        4,
                        result -> result.cohort().proportion())
                .is("proportion_alive_2*IF(row_number>steps,synthetic_before/cohort_before,1)");

        sheet.warn(
                "orphanhood-zlotnik-hill.awkward-interval",
                "OR(ABS(years_apart-interval)>1,interval>{10})",
                "years_apart",
                "interval");
        table.warnRows("orphanhood-zlotnik-hill.cohort-gains", "AND(is_open=0,proportion_alive_2>cohort_before)")
                .with("cohort_before");
        TwoInquiriesPart.convert(sheet, Result::cohort);
    }

    /** An INDEX over the column would be a circular reference. */
    private static String stepsUp(String column) {
        return "CHOOSE(steps,@[-1],@[-2],@[-3])".replace("@", column);
    }
}
