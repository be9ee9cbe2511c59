package org.cuadro.estimate.orphanhood;

import java.util.List;
import org.cuadro.data.Limits;
import org.cuadro.estimate.orphanhood.OrphanhoodPreston.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Conditions;
import org.cuadro.layout.Layout;
import org.cuadro.method.Method;

/** Declares {@code orphanhood-preston}. The sheet follows Cuenca (1986), cuadro III.3. */
public final class OrphanhoodPrestonSheet {
    public static final Method METHOD = TwoInquiriesPart.declare("orphanhood-preston")
            .function(
                    "ORPHAN_PRESTON",
                    NamedFunction.Returns.ARRAY,
                    OrphanhoodPrestonSheet::synthetic,
                    OrphanhoodPrestonSheet::example,
                    TwoInquiriesPart.FIRST_RANGE,
                    TwoInquiriesPart.SECOND_RANGE,
                    Parameter.number("years_between"))
            .calculatedBy(
                    (table, settings) -> OrphanhoodPreston.estimate(
                            TwoInquiriesPart.inquiries(table), TwoInquiriesPart.options(settings)),
                    OrphanhoodPrestonSheet::layOut);

    private OrphanhoodPrestonSheet() {}

    private static Grid synthetic(Arguments given) {
        double interval = Limits.POSITIVE.require("years_between", given.number("years_between"));
        return Grid.columns(OrphanhoodPreston.growth(TwoInquiriesPart.inquiries(given), interval)
                .synthetic());
    }

    private static List<Grid> example() {
        return TwoInquiriesPart.example(METHOD, 9.61);
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        sheet.refuse("orphanhood-preston.dates-reversed", "set_date_2<=set_date_1", "set_date_1", "set_date_2");
        sheet.result("interval", "T", 2, Result::interval).is("set_date_2-set_date_1");
        sheet.result("reference_date", "", 2, Result::referenceDate).is("(set_date_1+set_date_2)/2");

        table.column("growth_rate", "r", 5, result -> result.growth().rate())
                .is("LN(proportion_alive_2/proportion_alive_1)/interval");
        table.column("cumulated_growth", "Σ r", 5, result -> result.growth().cumulated())
                .is("width*(SUM(growth_rate[:0])-growth_rate/2)")
                .where("is_open=0");
        sheet.refuse(
                "orphanhood-preston.too-close",
                "MAX(MAX(cumulated_growth[:]),-MIN(cumulated_growth[:]))>{" + OrphanhoodPreston.MOST_GROWTH + "}",
                "interval");
        table.column("growth_factor", "exp(Σ r)", 4, result -> result.growth().factor())
                .is("EXP(cumulated_growth)")
                .where("is_open=0");
        table.column("mean_proportion", "S(N,t)", 5, result -> result.growth().meanProportion())
                .is("SQRT(proportion_alive_1*proportion_alive_2)");
        table.column(
                        "synthetic_proportion",
                        "S(N,s)",
                        4,
                        result -> result.cohort().proportion())
                .is("mean_proportion*growth_factor")
                .where("is_open=0");

        sheet.warn(
                "orphanhood-preston.unusual-interval",
                Conditions.beyond("interval", OrphanhoodPreston.USUAL_INTERVALS),
                "interval");
        table.warnRows("orphanhood-preston.above-one", "synthetic_proportion>1").where("is_open=0");
        TwoInquiriesPart.convert(sheet, Result::cohort);
    }
}
