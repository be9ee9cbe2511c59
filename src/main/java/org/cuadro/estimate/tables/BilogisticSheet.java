package org.cuadro.estimate.tables;

import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardColumns;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Series;
import org.cuadro.estimate.tables.Bilogistic.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.method.Method;

/** Declares {@code bilogistic}. The sheet follows Bocaz (1979), A.19 to A.28. */
public final class BilogisticSheet {
    private static final InputColumn POPULATION =
            StandardColumns.POPULATION.within(Limits.POSITIVE).headed("nLx").showing(Item.ANY_DECIMALS);
    private static final Setting<Integer> FORM = Setting.numbered("form", 1, 1, 2);
    private static final Setting<Double> AGE_LIMIT =
            Setting.number("age-limit").within(Limits.POSITIVE).byDefault(110);
    private static final Setting<Double> FIXED_C = Setting.number("fixed-c");

    public static final Method METHOD = Method.named("bilogistic", InputShape.byAge(Bilogistic.AGES, POPULATION))
            .settings(FORM, AGE_LIMIT, StandardSettings.FIT_FROM, FIXED_C)
            .exampleSettings("form=2")
            .headlines("parameter_a", "parameter_b", "parameter_c", "parameter_m")
            .function(
                    "BILOGISTIC_FIT",
                    NamedFunction.Returns.ARRAY,
                    BilogisticSheet::fit,
                    BilogisticSheet::fitExample,
                    Parameter.number("total"),
                    Parameter.column("pivot_ages"),
                    Parameter.column("pivot_above"),
                    Parameter.setting(AGE_LIMIT))
            .function(
                    "BILOGISTIC_T",
                    NamedFunction.Returns.NUMBER,
                    BilogisticSheet::above,
                    BilogisticSheet::aboveExample,
                    Parameter.number("age"),
                    Parameter.number("total"),
                    Parameter.number("a"),
                    Parameter.number("b"),
                    Parameter.number("c").optionalAndNeverZero(),
                    Parameter.number("m"),
                    Parameter.setting(AGE_LIMIT))
            .calculatedBy(BilogisticSheet::calculate, BilogisticSheet::layOut);

    private BilogisticSheet() {}

    private static Result calculate(Table table, Settings settings) {
        var options = new Bilogistic.Options(
                settings.get(FORM) == 1 ? Bilogistic.Form.LINEAR : Bilogistic.Form.EXPONENTIAL,
                settings.get(AGE_LIMIT),
                settings.optional(StandardSettings.FIT_FROM),
                settings.optional(FIXED_C));
        return Bilogistic.graduate(table.ages(), table.get(POPULATION), options);
    }

    private static Grid fit(Arguments arguments) {
        Pivots pivots = new Pivots(
                arguments.number("total"),
                arguments.column("pivot_ages"),
                arguments.column("pivot_above"),
                arguments.get(AGE_LIMIT));
        BilogisticCurve curve =
                arguments.rows() == 4 ? pivots.curveThroughFour() : pivots.curve(OptionalDouble.empty());
        return Grid.row(curve.a(), curve.b(), curve.c().orElse(Series.NONE), curve.m());
    }

    private static Grid above(Arguments arguments) {
        double ageLimit = arguments.get(AGE_LIMIT);
        double age = Limits.atLeast(0).below(ageLimit).require("age", arguments.number("age"));
        double total = Limits.POSITIVE.require("total", arguments.number("total"));
        OptionalDouble c = arguments.optionalNumber("c");
        c.ifPresent(base -> Bilogistic.requireBase("c", base));
        return Grid.of(new BilogisticCurve(
                        total, arguments.number("a"), arguments.number("b"), c, arguments.number("m"), ageLimit)
                .above(age));
    }

    private static List<Grid> fitExample() {
        Table table = METHOD.exampleTable();
        Series above = table.get(POPULATION).sumToEnd();
        return List.of(
                Grid.of(above.get(0)),
                Grid.column(table.ages().lowerBounds().shifted(1).defined()),
                Grid.column(above.shifted(1).defined()));
    }

    private static List<Grid> aboveExample() {
        BilogisticCurve curve =
                calculate(METHOD.exampleTable(), METHOD.exampleSettings()).curve();
        return List.of(
                Grid.of(2),
                Grid.of(curve.total()),
                Grid.of(curve.a()),
                Grid.of(curve.b()),
                Grid.of(curve.c().orElseThrow()),
                Grid.of(curve.m()));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> single = sheet.table(
                "single_ages",
                Bilogistic.MOST_AGES,
                result -> result.singleAges().labels());
        choosePivots(sheet, sheet.table());
        Block<Result> pivots = sheet.working("pivots", 4);
        pivots.flag(Block.USED, "row_number<=pivot_count").inEveryRow();
        pivots.helper("pivot_age").is("INDEX(input.lower[:],first_pivot+row_number-1)");
        pivots.helper("pivot_y").is("INDEX(input.pivot_logit[:],first_pivot+row_number-1)");
        pivots.helper("pivot_v").is("INDEX(input.age_logit[:],first_pivot+row_number-1)");
        bends(pivots, "y");
        solveForC(sheet);
        declareParameters(sheet, pivots);
        declareSingleAges(single);

        sheet.warn("bilogistic.m-not-positive", "parameter_m<=0", "parameter_m");
        single.warnRows("bilogistic.not-positive", "MIN(single_year,population_at_age)<=0");
        sheet.warn(
                "bilogistic.nearly-linear", "IF(set_form=2,ABS(parameter_c-1)<={" + Bilogistic.NEARLY_ONE + "},FALSE)");
        single.helper("input_row").is("MATCH(exact_age,input.lower[:],1)").with("single_year");
        single.helper("even_split")
                .is("INDEX(input.population[:],input_row)/INDEX(input.width[:],input_row)")
                .with("single_year");
        Chart<Result> chart =
                sheet.columns("single_years", "lower", "single_year").startingAt(0);
        chart.bars(single, "even_split", "row_label", "even_split");
        chart.curve(single, "single_year", "row_label", "single_year");
        Chart<Result> closeUp = sheet.scatter("close_up", "lower", "single_year");
        closeUp.joinedPoints(single, "single_year", "exact_age", "single_year");
        closeUp.points(single, "even_split", "exact_age", "even_split").hollow();
    }

    private static void choosePivots(Layout<Result> sheet, Block<Result> table) {
        sheet.refuse(
                "bilogistic.wrong-c",
                "AND(set_form=2,ISNUMBER(set_fixed_c),OR(set_fixed_c<=0,set_fixed_c=1))",
                Reference.quote("fixed-c"),
                "set_fixed_c");
        sheet.refuse(
                "bilogistic.no-such-pivot",
                "IF(ISNUMBER(set_fit_from),OR(set_fit_from=0,ISNA(MATCH(set_fit_from,input.lower[:],0))),FALSE)",
                "set_fit_from");
        sheet.singles().flag("solves_for_c", "AND(set_form=2,set_fixed_c=\"\")");
        sheet.step("pivot_count").is("IF(solves_for_c=1,4,3)");
        sheet.step("first_pivot").is("IF(ISNUMBER(set_fit_from),MATCH(set_fit_from,input.lower[:],0),2)");
        sheet.refuse("bilogistic.too-few-rows", "first_pivot+pivot_count-1>row_count", "pivot_count");
        sheet.step("youngest").is("IF(first_pivot=2,0,INDEX(input.lower[:],first_pivot))");
        sheet.step("oldest").is("INDEX(input.lower[:],first_pivot+pivot_count-1)");
        sheet.refuse(
                "bilogistic.too-many-ages", "oldest-youngest+1>{" + Bilogistic.MOST_AGES + "}", "oldest-youngest+1");
        sheet.refuse("bilogistic.beyond-limit", "oldest>=set_age_limit", "oldest", "set_age_limit");

        sheet.result("total_population", "T0", 0, result -> result.curve().total())
                .is("SUM(input.population[:])");
        table.flag("is_pivot", "AND(row_number>=first_pivot,lower<=oldest)");
        table.column("population_above", "Tx", 0, Result::populationAbove).is("SUM(population[0:])");
        table.column("pivot_logit", "yx", 6, Result::pivotLogit)
                .is("LN(total_population/population_above-1)")
                .where("is_pivot=1");
        table.column("age_logit", "vx", 6, Result::ageLogit)
                .is("LN(lower/(set_age_limit-lower))")
                .where("is_pivot=1");
    }

    /** Declares S and B of the column {@code pivot_<symbol>}. */
    private static void bends(Block<Result> pivots, String symbol) {
        pivots.helper("slope_" + symbol)
                .labelled("pivot_slope", symbol)
                .is("(pivot_@[+1]-pivot_@)/(pivot_v[+1]-pivot_v)".replace("@", symbol))
                .where("row_number<pivot_count");
        pivots.helper("bend_" + symbol)
                .labelled("pivot_bend", symbol)
                .is("slope_@[+1]-slope_@".replace("@", symbol))
                .with("slope_" + symbol + "[+1]");
    }

    private static void solveForC(Layout<Result> sheet) {
        Block<Result> bracket = sheet.working("bracket", 2);
        bracket.flag(Block.USED, "solves_for_c=1").inEveryRow();
        bracket.constants("trial_c", Series.of(Pivots.LOWEST_C, Pivots.HIGHEST_C));
        misfit(bracket);
        sheet.refuse("bilogistic.no-root", "IF(solves_for_c=1,bracket.misfit[#1]*bracket.misfit[#2]>=0,FALSE)");

        Block<Result> steps = sheet.working("bisection", Pivots.BISECTIONS);
        steps.flag(Block.USED, "solves_for_c=1").inEveryRow();
        steps.helper("trial_c").is("IF(row_number=1,AVERAGE(bracket.trial_c[:]),(low[-1]+high[-1])/2)");
        misfit(steps);
        steps.flag("root_above", "misfit*bracket.misfit[#1]>0");
        steps.helper("low").is("IF(root_above=1,trial_c,IF(row_number=1,bracket.trial_c[#1],low[-1]))");
        steps.helper("high").is("IF(root_above=0,trial_c,IF(row_number=1,bracket.trial_c[#2],high[-1]))");
        sheet.step("solved_c")
                .is("(bisection.low[#@]+bisection.high[#@])/2".replace("@", Integer.toString(Pivots.BISECTIONS)))
                .where("solves_for_c=1");
    }

    /** Declares f(c) at each row's {@code trial_c}. */
    private static void misfit(Block<Result> block) {
        for (int pivot = 1; pivot <= 3; pivot++) {
            String slope = "(trial_c^pivot_age[#J]-trial_c^pivot_age[#I])/(pivot_v[#J]-pivot_v[#I])";
            block.helper("slope_" + pivot)
                    .labelled("trial_slope", Integer.toString(pivot))
                    .is(slope.replace("I", Integer.toString(pivot)).replace("J", Integer.toString(pivot + 1)));
        }
        block.helper("misfit").is("((slope_3-slope_2)*bend_y[#1]-(slope_2-slope_1)*bend_y[#2])/(trial_c-1)");
    }

    private static void declareParameters(Layout<Result> sheet, Block<Result> pivots) {
        sheet.step("base").is("IF(solves_for_c=1,solved_c,set_fixed_c)").where("set_form=2");
        pivots.helper("pivot_g").is("IF(set_form=1,pivot_age,base^pivot_age)");
        bends(pivots, "g");
        sheet.refuse("bilogistic.no-bend", "ABS(bend_g[#1])<{" + Pivots.NO_BEND + "}");
        sheet.result("parameter_a", "a", 6, result -> result.curve().a())
                .is("pivot_y[#1]-parameter_b*pivot_g[#1]-parameter_m*pivot_v[#1]");
        sheet.result("parameter_b", "b", 6, result -> result.curve().b()).is("bend_y[#1]/bend_g[#1]");
        sheet.optionalResult("parameter_c", "c", 6, result -> result.curve().c())
                .is("base")
                .where("set_form=2");
        sheet.result("parameter_m", "m", 6, result -> result.curve().m())
                .is("(pivot_y[#2]-pivot_y[#1]-parameter_b*(pivot_g[#2]-pivot_g[#1]))/(pivot_v[#2]-pivot_v[#1])");
    }

    private static void declareSingleAges(Block<Result> single) {
        String born = "exact_age>0";
        single.rows("row_number<=oldest-youngest+1", "exact_age&\"\"");
        single.helper("exact_age").is("youngest+row_number-1");
        single.helper("g").is("IF(set_form=1,exact_age,base^exact_age)");
        single.helper("logit")
                .is("parameter_a+parameter_b*g+parameter_m*LN(exact_age/(set_age_limit-exact_age))")
                .where(born);
        single.helper("share").is("fitted_above/total_population");
        single.helper("age_product").is("exact_age*(set_age_limit-exact_age)");
        single.helper("logit_slope")
                .is("parameter_b*IF(set_form=1,1,g*LN(base))+parameter_m*set_age_limit/age_product")
                .where(born);
        single.helper("logit_curvature")
                .is(
                        "parameter_b*IF(set_form=1,0,g*LN(base)^2)-parameter_m*set_age_limit*(set_age_limit-2*exact_age)/age_product^2")
                .where(born);
        single.column("fitted_above", "Tx", 0, result -> result.singleAges().above())
                .is("IF(exact_age=0,total_population,total_population/(1+EXP(logit)))")
                .orFunction(
                        "BILOGISTIC_T(exact_age,total_population,parameter_a,parameter_b,base,parameter_m,set_age_limit)",
                        "");
        single.column("single_year", "Lx", 0, result -> result.singleAges().singleYear())
                .is("fitted_above-fitted_above[+1]")
                .with("fitted_above[+1]");
        single.column(
                        "population_at_age",
                        "lx, nx",
                        0,
                        result -> result.singleAges().atAge())
                .is("fitted_above*(1-share)*logit_slope")
                .where(born);
        single.column(
                        "population_decline",
                        "−n′x",
                        2,
                        result -> result.singleAges().decline())
                .is("fitted_above*(1-share)*((1-2*share)*logit_slope^2-logit_curvature)")
                .where(born);
        single.column(
                        "decline_rate",
                        "−n′x/nx",
                        5,
                        result -> result.singleAges().declineRate())
                .is("population_decline/population_at_age")
                .where(born)
                .where("population_at_age<>0");
    }
}
