package org.cuadro.estimate.children;

import static org.cuadro.data.StandardSettings.FAMILY;
import static org.cuadro.data.StandardSettings.SURVEY_DATE;
import static org.cuadro.estimate.children.ChildSurvivalPart.CHILDREN_BORN;
import static org.cuadro.estimate.children.ChildSurvivalPart.CHILDREN_SURVIVING;
import static org.cuadro.estimate.children.ChildSurvivalPart.WOMEN;

import java.util.List;
import org.cuadro.data.InputColumn;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Ages;
import org.cuadro.demography.ModelTables;
import org.cuadro.demography.Series;
import org.cuadro.demography.Sex;
import org.cuadro.estimate.children.TrussellChildMortality.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction.Returns;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.FitRangePart;
import org.cuadro.layout.parts.ModelTablesPart;
import org.cuadro.method.Method;

/** Declares {@code trussell-child-mortality}. */
public final class TrussellChildMortalitySheet {
    private static final Setting<Sex> SEX = Setting.choice("sex", Sex.BOTH, List.of(Sex.values()));
    private static final Setting<Double> FIT_FROM = StandardSettings.FIT_FROM.byDefault(20);
    private static final Setting<Double> FIT_TO = StandardSettings.FIT_TO.byDefault(30);

    public static final Method METHOD = Method.named(
                    "trussell-child-mortality", FertilityPart.shape(WOMEN, CHILDREN_BORN, CHILDREN_SURVIVING))
            .sharingWords("child-survival", "mothers")
            .settings(FAMILY, SEX, SURVEY_DATE, FIT_FROM, FIT_TO)
            .exampleSettings("survey-date=1976.7")
            .headlines("mean_level", "mean_infant_mortality", "mean_under_five_mortality", "mean_reference_date")
            .sensitivity(20, 35, "level", "mean_infant_mortality", "mean_under_five_mortality", "mean_reference_date")
            .function(
                    "TRUSSELL_QX",
                    Returns.ARRAY,
                    arguments -> Grid.columns(
                            calculate(Ages.fiveYear(15, arguments.rows()), arguments.table(), arguments.settings())
                                    .deathProbability()),
                    () -> example(WOMEN, CHILDREN_BORN, CHILDREN_SURVIVING),
                    Parameter.column(WOMEN).allowingNothing(),
                    Parameter.column(CHILDREN_BORN),
                    Parameter.column(CHILDREN_SURVIVING),
                    Parameter.setting(FAMILY))
            .function(
                    "TRUSSELL_YEARS",
                    Returns.ARRAY,
                    TrussellChildMortalitySheet::years,
                    () -> example(WOMEN, CHILDREN_BORN),
                    Parameter.column(WOMEN).allowingNothing(),
                    Parameter.column(CHILDREN_BORN),
                    Parameter.setting(FAMILY))
            .function(
                    "CHILD_Q_CONVERT",
                    Returns.NUMBER,
                    TrussellChildMortalitySheet::convert,
                    () -> List.of(Grid.of(0.07), Grid.of(3), Grid.of(5)),
                    Parameter.number("qx"),
                    Parameter.number("from_age"),
                    Parameter.number("to_age"),
                    Parameter.setting(FAMILY),
                    Parameter.setting(SEX))
            .calculatedBy(
                    (table, settings) -> calculate(table.ages(), table, settings), TrussellChildMortalitySheet::layOut);

    private TrussellChildMortalitySheet() {}

    private static Result calculate(Ages ages, Table table, Settings settings) {
        return TrussellChildMortality.estimate(
                ChildSurvivalPart.read(ages, table),
                new TrussellChildMortality.Options(
                        settings.get(FAMILY),
                        settings.get(SEX),
                        settings.optional(SURVEY_DATE),
                        StandardSettings.range(settings, FIT_FROM, FIT_TO)));
    }

    private static Grid years(Arguments arguments) {
        Ages ages = Ages.fiveYear(15, arguments.rows());
        Series women = arguments.column(WOMEN.key());
        Series born = arguments.column(CHILDREN_BORN.key());
        Limits.POSITIVE.requireWhereGiven(WOMEN.key(), ages.labels(), women);
        Limits.POSITIVE.require(CHILDREN_BORN.key(), ages.labels(), born);
        return Grid.columns(TrussellChildMortality.Timing.of(ages, born.dividedBy(women), arguments.get(FAMILY))
                .yearsBefore());
    }

    private static Grid convert(Arguments arguments) {
        return Grid.of(TrussellChildMortality.convert(
                arguments.number("qx"),
                arguments.number("from_age"),
                arguments.number("to_age"),
                ModelTables.of(arguments.get(FAMILY), arguments.get(SEX))));
    }

    private static List<Grid> example(InputColumn... columns) {
        return FertilityPart.example(METHOD, columns);
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        String fewest = "{" + TrussellChildMortality.FEWEST_GROUPS + "}";
        sheet.refuse("trussell-child-mortality.other-groups", "row_count<" + fewest, "INDEX(row_label[:],row_count)");
        table.refuseRows("trussell-child-mortality.women-missing", "AND(row_number<=" + fewest + ",COUNT(women)=0)");
        FitRangePart.requireOrdered(sheet);
        ChildSurvivalPart.proportions(table, "P(i)", 4, "D(i)", Result::counts);
        sheet.result("parity_ratio", "P1/P2", 4, result -> result.timing().firstRatio())
                .is("parity[#1]/parity[#2]");
        sheet.result(
                        "second_parity_ratio",
                        "P2/P3",
                        4,
                        result -> result.timing().secondRatio())
                .is("parity[#2]/parity[#3]");
        sheet.uses(TrussellChildMortality.COEFFICIENTS);
        for (String name : List.of("a", "b", "c", "e", "f", "g")) {
            table.helper(name).labelled("coefficient", name).is(coefficient(name));
        }
        table.column("multiplier", "k(i)", 4, result -> result.timing().multiplier())
                .is("a+b*parity_ratio+c*second_parity_ratio");
        table.column("child_age", "x", 0, Result::childAge).is(coefficient("child_age"));
        ChildSurvivalPart.probabilities(table, "q(x)", Result::deathProbability);
        table.column("years_before", "t(x)", 2, result -> result.timing().yearsBefore())
                .is("e+f*parity_ratio+g*second_parity_ratio");
        table.column("reference_date", "", 1, Result::referenceDate)
                .is("set_survey_date-years_before")
                .with("set_survey_date");
        levels(sheet);

        table.warnRows("model.beyond-levels", "level=\"\"");
        table.warnRows("trussell-child-mortality.not-positive", "OR(multiplier<=0,years_before<=0)");
        sheet.warn(
                "trussell-child-mortality.parities-do-not-rise", "OR(parity[#1]>=parity[#2],parity[#2]>=parity[#3])");
        sheet.warn("mothers.youngest-averaged", "in_range[#1]=1");

        table.helper("time").is("SUM(set_survey_date)-years_before");
        Chart<Result> chart = sheet.scatter("trend", "time", "death_probability");
        for (String measure : List.of("under_five_mortality", "infant_mortality")) {
            chart.joinedPoints(table, measure, "time", measure).where("row_number>1");
            chart.points(table, "youngest_" + measure, "time", measure)
                    .where("row_number=1")
                    .hollow();
        }
    }

    private static void levels(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        ModelTablesPart<Result> model = ModelTablesPart.allowingBoth(sheet, "model", "set_family", "set_sex");
        model.levels().helper("model_q1").labelled("model_q", "1").is("1-" + model.survivors("1"));
        model.levels().helper("model_q5").labelled("model_q", "5").is("1-" + model.survivors("5"));
        ModelTablesPart.findLevel(
                table.column("level", "", 1, Result::level), "model_survivors", "child_age", "survivorship");
        table.column("infant_mortality", "q(1)", 4, Result::infantMortality)
                .is(ModelTablesPart.at("model_q1", "level"))
                .with("level");
        table.column("under_five_mortality", "q(5)", 4, Result::underFiveMortality)
                .is(ModelTablesPart.at("model_q5", "level"))
                .with("level");
        FitRangePart.mark(table);
        FitRangePart.mean(sheet.optionalResult("mean_level", "", 1, result -> result.mean(result.level())), "level");
        FitRangePart.mean(
                sheet.optionalResult(
                        "mean_infant_mortality", "q(1)", 4, result -> result.mean(result.infantMortality())),
                "infant_mortality");
        FitRangePart.mean(
                sheet.optionalResult(
                        "mean_under_five_mortality", "q(5)", 4, result -> result.mean(result.underFiveMortality())),
                "under_five_mortality");
        table.helper("date_with_level").is("reference_date").with("level");
        FitRangePart.mean(
                sheet.optionalResult("mean_reference_date", "", 1, result -> result.mean(result.referenceDate())),
                "date_with_level");
    }

    private static String coefficient(String name) {
        return ("SUMIFS(@." + name + "[:],@.family[:],set_family,@.lower[:],lower)")
                .replace("@", "trussell_coefficients");
    }
}
