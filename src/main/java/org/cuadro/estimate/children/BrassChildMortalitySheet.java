package org.cuadro.estimate.children;

import static org.cuadro.data.StandardSettings.MEAN_AGE;
import static org.cuadro.estimate.children.ChildSurvivalPart.CHILDREN_BORN;
import static org.cuadro.estimate.children.ChildSurvivalPart.CHILDREN_SURVIVING;
import static org.cuadro.estimate.children.ChildSurvivalPart.WOMEN;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.demography.Series;
import org.cuadro.estimate.children.BrassChildMortality.Result;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction.Returns;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.InterpolationPart;
import org.cuadro.layout.parts.LogitPart;
import org.cuadro.layout.parts.ModelTablesPart;
import org.cuadro.method.Link;
import org.cuadro.method.Method;

/** Declares {@code brass-child-mortality}. */
public final class BrassChildMortalitySheet {
    private static final Setting<Double> PARITY_RATIO =
            Setting.number("parity-ratio").within(Limits.POSITIVE);
    private static final Parameter MEAN_AGE_ARGUMENT =
            Parameter.setting(MEAN_AGE).optionalAndNeverZero();

    public static final Method METHOD = Method.named(
                    "brass-child-mortality",
                    InputShape.byAge(BrassChildMortality.AGES, WOMEN.optional(), CHILDREN_BORN, CHILDREN_SURVIVING)
                            .keepingAges(15, BrassChildMortality.OLDEST_MOTHER)
                            .withRoomFor(10))
            .sharingWords("child-survival", "mothers", "logit")
            .settings(PARITY_RATIO, MEAN_AGE)
            .exampleSettings("mean-age=27.2")
            .headlines("parity_ratio", "l2")
            .takes(Link.setting(MEAN_AGE, "mean_age", "brass-fertility"))
            .function(
                    "BRASS_CHILD_MULTIPLIER",
                    Returns.NUMBER,
                    arguments -> Grid.of(BrassChildMortality.Multiplier.of(
                                    arguments.ageGroup("age_group"), options(arguments.settings()))
                            .chosen()),
                    () -> List.of(Grid.of("20-24"), Grid.of(0.143)),
                    Parameter.ageGroup("age_group"),
                    Parameter.setting(PARITY_RATIO),
                    MEAN_AGE_ARGUMENT)
            .columnFunction(
                    "BRASS_QX",
                    "death_probability",
                    Parameter.ages(),
                    Parameter.column(WOMEN).allowingNothing(),
                    Parameter.column(CHILDREN_BORN),
                    Parameter.column(CHILDREN_SURVIVING),
                    MEAN_AGE_ARGUMENT,
                    Parameter.setting(PARITY_RATIO))
            .calculatedBy(
                    (table, settings) -> BrassChildMortality.estimate(
                            ChildSurvivalPart.read(table.ages(), table), options(settings)),
                    BrassChildMortalitySheet::layOut);

    private BrassChildMortalitySheet() {}

    private static BrassChildMortality.Options options(Settings settings) {
        return new BrassChildMortality.Options(settings.optional(PARITY_RATIO), settings.optional(MEAN_AGE));
    }

    private static Function<Result, Series> column(ToDoubleFunction<BrassChildMortality.Multiplier> figure) {
        return result -> BrassChildMortality.column(result.multipliers(), figure);
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        table.refuseRows(
                "brass-child-mortality.other-groups",
                "OR(AND(width<>5,width<>10),width<>width[#1],upper>{" + BrassChildMortality.OLDEST_MOTHER + "})");
        sheet.refuse("brass-child-mortality.one-group", "row_count<2");
        ChildSurvivalPart.proportions(table, "r", 3, "d", Result::counts);
        sheet.optionalResult("parity_ratio", "r1/r2", 3, Result::parityRatio)
                .is("IF(ISNUMBER(set_parity_ratio),set_parity_ratio,parity[#1]/parity[#2])")
                .where("OR(ISNUMBER(set_parity_ratio),AND(width[#1]=5,COUNT(parity[#1],parity[#2])=2))");
        sheet.refuse("brass-child-mortality.no-entry", "COUNT(parity_ratio,set_mean_age)=0");
        multipliers(sheet);
        ChildSurvivalPart.probabilities(table, "xq0", Result::deathProbability);

        LogitPart.use(sheet);
        table.column("logit", "y(x)", 4, Result::logit)
                .is(LogitPart.logit("survivorship"))
                .where("death_probability>0");
        table.column("logit_difference", "y(x) − ys(x)", 4, Result::logitDifference)
                .is("logit-" + LogitPart.standard("child_age"))
                .with("logit");
        table.helper("early_difference").is("logit_difference").where("AND(child_age>=2,child_age<=5)");
        sheet.step("mean_difference").is("AVERAGE(early_difference[:])").where("COUNT(early_difference[:])>0");
        sheet.optionalResult("l2", "l(2)", 3, Result::l2).is(smoothed("2")).with("mean_difference");

        sheet.warn("brass-child-mortality.ratio-beyond", beyond("parity_ratio", "line_parity_ratio"), "parity_ratio");
        sheet.warn("brass-child-mortality.mean-age-beyond", beyond("set_mean_age", "line_mean_age"), "set_mean_age");
        table.warnRows(
                        "brass-child-mortality.probability-falls",
                        "AND(child_age[-1]>1,death_probability<death_probability[-1])")
                .where("row_number>1");

        Block<Result> curve = sheet.working("curve", (int)
                BrassChildMortality.MULTIPLIERS.numbers("child_age").max());
        curve.helper("smoothed")
                .is("1-" + smoothed("row_number"))
                .with("mean_difference")
                .where("row_number<=MAX(child_age[:])");
        Chart<Result> chart = sheet.scatter("probabilities", "child_age", "death_probability");
        chart.points(table, "death_probability", "child_age", "death_probability");
        chart.curve(curve, "smoothed", "row_number", "smoothed");
    }

    private static void multipliers(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        sheet.uses(BrassChildMortality.MULTIPLIERS);
        Block<Result> lines =
                sheet.working("lines", BrassChildMortality.LINES.rows().size());
        table.helper("lines_before").is("MATCH(row_label,brass_child_multipliers.age[:],0)-1");
        table.column("child_age", "θ", 0, column(BrassChildMortality.Multiplier::childAge))
                .is("INDEX(brass_child_multipliers.child_age[:],lines_before+1)");
        read(
                table.column("multiplier_by_ratio", "", 3, column(BrassChildMortality.Multiplier::byRatio)),
                lines,
                "parity_ratio",
                "parity_ratio",
                false);
        read(
                table.column("multiplier_by_mean_age", "", 3, column(BrassChildMortality.Multiplier::byMeanAge)),
                lines,
                "mean_age",
                "set_mean_age",
                true);
        sheet.constant("oldest_by_ratio", BrassChildMortality.OLDEST_BY_RATIO);
        table.column("multiplier", "", 3, column(BrassChildMortality.Multiplier::chosen))
                .is(
                        "IF(OR(set_mean_age=\"\",AND(child_age<=oldest_by_ratio,ISNUMBER(parity_ratio))),multiplier_by_ratio,multiplier_by_mean_age)");
    }

    /** Finds once where an entry lies among the table's lines, and reads each group's multiplier there. */
    private static void read(
            Item<Result> multiplier, Block<Result> lines, String column, String entry, boolean rising) {
        String line = column + "_line";
        String row = column + "_row";
        lines.helper("line_" + column).is("INDEX(brass_child_multipliers." + column + "[:],row_number)");
        InterpolationPart.interpolate(
                lines.sheet().step(line).labelled("line_at", column),
                entry,
                "line_" + column + "[:]",
                "lines.row_number[:]",
                rising);
        multiplier
                .block()
                .helper(row)
                .labelled("row_at", column)
                .is("lines_before+MEDIAN(1," + line + ",MAX(lines.row_number[:]))")
                .with(line);
        multiplier
                .is(ModelTablesPart.at("brass_child_multipliers.multiplier", row))
                .with(row);
    }

    private static String smoothed(String age) {
        return LogitPart.survivorship(LogitPart.standard(age) + "+mean_difference");
    }

    private static String beyond(String entry, String column) {
        return "AND(ISNUMBER(" + entry + ")," + InterpolationPart.beyond(entry, column + "[:]") + ")";
    }
}
