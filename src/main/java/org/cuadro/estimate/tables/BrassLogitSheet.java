package org.cuadro.estimate.tables;

import static org.cuadro.data.StandardSettings.INTERCEPT;
import static org.cuadro.data.StandardSettings.SLOPE;

import java.util.List;
import java.util.Optional;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Fit;
import org.cuadro.demography.Line;
import org.cuadro.demography.LineRule;
import org.cuadro.demography.Logit;
import org.cuadro.demography.LogitTable;
import org.cuadro.estimate.tables.BrassLogit.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction.Returns;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.LineFitPart;
import org.cuadro.layout.parts.LogitPart;
import org.cuadro.method.Method;

/** Declares {@code brass-logit}. */
public final class BrassLogitSheet {
    private enum Estimator {
        LINE,
        PAPER
    }

    private static final InputColumn SURVIVORS =
            InputColumn.rate("survivors", 4).allowingEmptyCells().headed("l(x)");
    private static final Setting<Estimator> ESTIMATOR =
            Setting.choice("estimator", Estimator.LINE, List.of(Estimator.values()));
    private static final Setting<Fit> FIT = StandardSettings.fit(Fit.WALD);
    private static final Setting<Double> FIT_FROM = StandardSettings.FIT_FROM.byDefault(1);
    private static final Setting<Double> FIT_TO = StandardSettings.FIT_TO.byDefault(Logit.OLDEST);
    private static final Parameter ALPHA = Parameter.number("alpha");
    private static final Parameter BETA = Parameter.number("beta").optionalAndNeverZero();

    public static final Method METHOD = Method.named(
                    "brass-logit", InputShape.by(InputShape.Rows.EXACT_AGES, 30, SURVIVORS))
            .sharingWords("logit")
            .settings(ESTIMATOR, FIT, FIT_FROM, FIT_TO, INTERCEPT, SLOPE)
            .exampleSettings("fit=least-squares")
            .headlines("intercept", "slope", "e0", "e5")
            .sensitivity(1, Logit.OLDEST, "y", "intercept", "slope", "e0")
            .function(
                    "BRASS_LOGIT",
                    Returns.NUMBER,
                    arguments -> Grid.of(Logit.of(Limits.POSITIVE.below(1).require("lx", arguments.number("lx")))),
                    () -> List.of(Grid.of(0.807)),
                    Parameter.number("lx"))
            .function(
                    "BRASS_ANTILOGIT",
                    Returns.NUMBER,
                    arguments -> Grid.of(Logit.survivorship(arguments.number("y"))),
                    () -> List.of(Grid.of(-0.7152)),
                    Parameter.number("y"))
            .function(
                    "BRASS_LOGIT_LX",
                    Returns.NUMBER,
                    arguments -> Grid.of(model(arguments).survivors(arguments.number("age"))),
                    () -> List.of(Grid.of(5), Grid.of(0.4), Grid.of(0.7)),
                    Parameter.number("age"),
                    ALPHA,
                    BETA)
            .function(
                    "BRASS_LOGIT_E0",
                    Returns.NUMBER,
                    arguments -> Grid.of(model(arguments).lifeExpectancy().get(0)),
                    () -> List.of(Grid.of(0.4), Grid.of(0.7)),
                    ALPHA,
                    BETA)
            .function(
                    "BRASS_LOGIT_FIT",
                    Returns.ARRAY,
                    BrassLogitSheet::alphaAndBeta,
                    BrassLogitSheet::example,
                    Parameter.ages(),
                    Parameter.column(SURVIVORS),
                    Parameter.setting(StandardSettings.computedFit(Fit.WALD)))
            .calculatedBy(BrassLogitSheet::calculate, BrassLogitSheet::layOut);

    private BrassLogitSheet() {}

    private static Result calculate(Table table, Settings settings) {
        Optional<LineRule> line = settings.get(ESTIMATOR) == Estimator.PAPER
                ? Optional.empty()
                : Optional.of(StandardSettings.lineRule(settings, FIT));
        return BrassLogit.estimate(
                table.ages(),
                table.get(SURVIVORS),
                new BrassLogit.Options(line, StandardSettings.range(settings, FIT_FROM, FIT_TO)));
    }

    private static LogitTable model(Arguments arguments) {
        return new LogitTable(new Line(
                arguments.number(ALPHA.name()),
                arguments.optionalNumber(BETA.name()).orElse(1)));
    }

    private static Grid alphaAndBeta(Arguments arguments) {
        Line line = calculate(arguments.table(), arguments.settings()).model().line();
        return Grid.row(line.intercept(), line.slope());
    }

    private static List<Grid> example() {
        Table table = METHOD.exampleTable();
        return List.of(Grid.columns(table.ages().lowerBounds()), Grid.columns(table.get(SURVIVORS)));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        LogitPart.use(sheet);
        sheet.singles().flag("has_radix", "AND(lower[#1]=0,ISNUMBER(survivors[#1]))");
        sheet.step("radix").is("IF(has_radix=1,survivors[#1],1)");
        table.flag("is_point", "AND(lower>0,ISNUMBER(survivors))");
        table.refuseRows("logit.no-such-age", "lower>{" + Logit.OLDEST + "}");
        table.refuseRows("brass-logit.no-radix", "AND(has_radix=0,survivors>1)").where("is_point=1");
        table.refuseRows("brass-logit.no-logit", "OR(survivors<=0,survivors>=radix)")
                .where("is_point=1");
        table.column("survivorship", "l(t)", 4, Result::survivorship)
                .is("survivors/radix")
                .where("is_point=1");
        table.column("x", "ys(t)", 4, Result::x).is(LogitPart.standard("lower")).where("is_point=1");
        table.column("y", "y(t)", 4, Result::y)
                .is(LogitPart.logit("survivorship"))
                .where("is_point=1");
        line(sheet);
        table.column("fitted", "ŷ", 4, Result::fitted).is("intercept+slope*x").where("is_point=1");
        table.column("residual", "y − ŷ", 4, Result::residual).is("y-fitted").where("is_point=1");
        table.column("fitted_survivorship", "", 4, result -> result.fitted().map(Logit::survivorship))
                .is(LogitPart.survivorship("fitted"))
                .where("is_point=1");
        Block<Result> model = modelTable(sheet);

        table.warnRows(
                        "brass-logit.survivors-rise",
                        "AND(COUNT(survivorship[:-1])>0,survivorship>MIN(survivorship[:-1]))")
                .where("is_point=1");
        table.warnRows("brass-logit.far-from-line", "ABS(residual)>{0.1}").where("is_point=1");

        Chart<Result> logits = sheet.scatter("line", "x", "y");
        logits.points(table, "fitted_points", "x", "y").where("in_fit=1").labelledBy("lower");
        logits.points(table, "other_points", "x", "y")
                .where("in_fit=0")
                .hollow()
                .labelledBy("lower");
        logits.segment("line", "MIN(x[:])", "MIN(fitted[:])", "MAX(x[:])", "MAX(fitted[:])");
        Chart<Result> survivors = sheet.scatter("survivors", "lower", "survivorship");
        survivors.points(table, "observed", "lower", "survivorship");
        survivors.curve(model, "model_survivors", "lower", "model_survivors");
        survivors.curve(model, "standard_survivors", "lower", "standard_survivors");
    }

    private static void line(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        sheet.singles().flag("by_paper", "set_estimator=\"paper\"");
        table.flag("is_child", "OR(lower=2,lower=3,lower=5)").where("is_point=1");
        table.flag("is_adult", "AND(lower>=20,lower<=60,MOD(lower,10)=0)").where("is_point=1");
        table.flag("in_range", "IF(by_paper=1,is_child+is_adult=1,AND(lower>=set_fit_from,lower<=set_fit_to))")
                .where("is_point=1");
        sheet.refuse("brass-logit.paper-ages", "AND(by_paper=1,SUM(is_adult[:])+SUMIF(lower[:],5,is_point[:])<{6})");
        sheet.refuse("fit.too-few-points", "AND(set_fit<>\"manual\",SUM(in_range[:])<2)", "SUM(in_range[:])", "2");
        LineFitPart.optional(table, "x", "y", "in_range=1", "by_paper=0");
        String rise = "(SUMPRODUCT(is_adult[:],@[:])/SUM(is_adult[:])-SUMIF(lower[:],5,@[:]))";
        sheet.step("paper_slope")
                .is(rise.replace("@", "y") + "/" + rise.replace("@", "x"))
                .where("by_paper=1");
        sheet.step("child_difference")
                .is("(SUMPRODUCT(is_child[:],y[:])-SUMPRODUCT(is_child[:],x[:]))/SUM(is_child[:])")
                .where("by_paper=1");
        sheet.result("intercept", "α", 4, result -> result.model().line().intercept())
                .is("IF(by_paper=1,child_difference+(1-paper_slope)*" + LogitPart.standard("2") + ",fit_intercept)");
        sheet.result("slope", "β", 4, result -> result.model().line().slope())
                .is("IF(by_paper=1,paper_slope,fit_slope)");
        LogitPart.check(sheet, "intercept", "slope");
    }

    private static Block<Result> modelTable(Layout<Result> sheet) {
        Block<Result> model = sheet.table("model", LogitTable.AGES);
        model.helper("next_survivors").is(LogitPart.survivors("intercept", "slope", "lower+width"));
        model.column("standard_survivors", "ls(a)", 4, result -> LogitTable.STANDARD.survivors())
                .is("IF(lower=0,1," + LogitPart.survivorship(LogitPart.standard("lower")) + ")");
        model.column("model_survivors", "l(a)", 4, result -> result.model().survivors())
                .is("IF(lower=0,1,next_survivors[-1])");
        model.column(
                        "model_death_probability",
                        "q(a)",
                        4,
                        result -> result.model().deathProbability())
                .is("1-next_survivors/model_survivors");
        model.column("model_person_years", "L(a)", 4, result -> result.model().personYears())
                .is(LogitPart.personYears(model, "model_survivors", "next_survivors"));
        model.column(
                        "model_life_expectancy",
                        "e(a)",
                        2,
                        result -> result.model().lifeExpectancy())
                .is("SUM(model_person_years[0:])/model_survivors");
        sheet.result("l2", "l(2)", 4, result -> result.model().survivors(2))
                .is(LogitPart.survivors("intercept", "slope", "2"))
                .orFunction("BRASS_LOGIT_LX(2,intercept,slope)", "");
        sheet.result("e0", "e°0", 2, result -> result.model().lifeExpectancy().get(0))
                .is("model_life_expectancy[#1]")
                .orFunction("BRASS_LOGIT_E0(intercept,slope)", "");
        sheet.result("e5", "e°5", 2, result -> result.model().lifeExpectancy().get(LogitTable.AGES.rowStartingAt(5)))
                .is("model_life_expectancy[#3]");
        return model;
    }
}
