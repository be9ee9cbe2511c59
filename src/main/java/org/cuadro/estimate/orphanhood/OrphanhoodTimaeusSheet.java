package org.cuadro.estimate.orphanhood;

import static org.cuadro.data.StandardSettings.FAMILY;
import static org.cuadro.data.StandardSettings.SEX;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.demography.Sex;
import org.cuadro.estimate.orphanhood.OrphanhoodTimaeus.Options;
import org.cuadro.estimate.orphanhood.OrphanhoodTimaeus.Parent;
import org.cuadro.estimate.orphanhood.OrphanhoodTimaeus.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.ModelTablesPart;
import org.cuadro.method.Method;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Words;

/** Declares {@code orphanhood-timaeus}. */
public final class OrphanhoodTimaeusSheet {
    private static final InputColumn MOTHER_ALIVE = SurveyPart.MOTHER_ALIVE.optional();
    private static final InputColumn MOTHER_DEAD = SurveyPart.MOTHER_DEAD.optional();
    private static final InputColumn FATHER_ALIVE =
            InputColumn.count("father_alive").optional();
    private static final InputColumn FATHER_DEAD =
            InputColumn.count("father_dead").optional();
    private static final InputShape SHAPE = InputShape.byAge(
                    Respondents.AGES, MOTHER_ALIVE, MOTHER_DEAD, FATHER_ALIVE, FATHER_DEAD)
            .with(InputShape.Habit.JOINS_UNDER_FIVE);

    private static final Setting<Double> MEAN_AGE =
            StandardSettings.MEAN_AGE.within(OrphanhoodTimaeus.MEAN_AGES).required();
    private static final Setting<Sex> STANDARD_SEX = Setting.choice("standard-sex", Sex.BOTH, List.of(Sex.values()));
    private static final Setting<Double> STANDARD_E0 =
            Setting.number("standard-e0").byDefault(60);

    /** The ages at which the standard is read: from 15 to the oldest end age. */
    private static final Ages STANDARD_AGES = Ages.fiveYear(15, 13);

    private static final Parameter[] OF_GROUP = {
        Parameter.ageGroup("age_group"),
        Parameter.setting(MEAN_AGE),
        Parameter.number("proportion_alive"),
        Parameter.number("next_proportion_alive").optionalAndNeverZero(),
        Parameter.setting(SEX)
    };

    public static final Method METHOD = Method.named("orphanhood-timaeus", SHAPE)
            .sharingWords("orphanhood")
            .settings(SEX, MEAN_AGE, StandardSettings.SURVEY_DATE, FAMILY, STANDARD_SEX, STANDARD_E0)
            .exampleSettings("mean-age=28.2807464", "survey-date=1997.79")
            .headlines("standard_level")
            .datedE25("e25", "reference_date")
            .function(
                    "TIMAEUS_SURVIVAL",
                    NamedFunction.Returns.NUMBER,
                    given -> Grid.of(group(given).survivorship()),
                    () -> OrphanFunctions.numbers(10, 28.28, 0.9819),
                    OF_GROUP)
            .function(
                    "TIMAEUS_YEARS",
                    NamedFunction.Returns.NUMBER,
                    given -> Grid.of(group(given).yearsBefore()),
                    () -> OrphanFunctions.numbers(10, 28.28, 0.9819),
                    OF_GROUP)
            .function(
                    "ADULT_45Q15",
                    NamedFunction.Returns.NUMBER,
                    OrphanhoodTimaeusSheet::adultMortality,
                    () -> OrphanFunctions.numbers(0.9, 25, 55),
                    Parameter.number("survivorship"),
                    Parameter.number("from_age"),
                    Parameter.number("to_age"),
                    Parameter.setting(FAMILY),
                    Parameter.setting(STANDARD_SEX),
                    Parameter.setting(STANDARD_E0).optionalAndNeverZero())
            .calculatedBy(OrphanhoodTimaeusSheet::calculate, OrphanhoodTimaeusSheet::layOut);

    private OrphanhoodTimaeusSheet() {}

    private static Parent parent(Settings settings) {
        return settings.get(SEX) == Sex.FEMALE ? Parent.MOTHER : Parent.FATHER;
    }

    private static LogitStandard standard(Settings settings) {
        return LogitStandard.of(settings.get(FAMILY), settings.get(STANDARD_SEX), settings.get(STANDARD_E0));
    }

    private static OrphanhoodTimaeus.Group group(Arguments given) {
        Parent parent = parent(given.settings());
        AgeGroup ages = given.ageGroup("age_group");
        OptionalDouble next = given.optionalNumber("next_proportion_alive");
        Respondents.PROPORTIONS.require("next_proportion_alive", next);
        if (parent == Parent.FATHER && next.isEmpty()) {
            throw new Refusal("function.argument-missing", "next_proportion_alive");
        }
        OrphanhoodTimaeus.Group group = new OrphanhoodTimaeus.Group(
                parent,
                ages.lower() + 5,
                given.get(MEAN_AGE),
                OrphanFunctions.proportion(given, "proportion_alive"),
                next.orElse(Series.NONE));
        if (ages.upper() != ages.lower() + 4 || Double.isNaN(group.survivorship())) {
            throw new Refusal("orphanhood-timaeus.no-such-group", ages);
        }
        return group;
    }

    private static Grid adultMortality(Arguments given) {
        LogitStandard standard = standard(given.settings());
        double from = given.number("from_age");
        double to = Limits.above(from).require("to_age", given.number("to_age"));
        return Grid.of(standard.adultMortality(standard.alpha(
                OrphanhoodLogit.PROBABILITIES.require("survivorship", given.number("survivorship")), from, to)));
    }

    private static Result calculate(Table table, Settings settings) {
        SHAPE.columns()
                .forEach(column -> column.limits()
                        .requireWhereGiven(column.key(), table.ages().labels(), table.get(column)));
        Parent parent = parent(settings);
        Respondents respondents = parent == Parent.MOTHER
                ? SurveyPart.respondents(table)
                : new Respondents(table.ages(), table.get(FATHER_ALIVE), table.get(FATHER_DEAD));
        return OrphanhoodTimaeus.estimate(
                respondents,
                new Options(
                        parent,
                        settings.get(MEAN_AGE),
                        settings.optional(StandardSettings.SURVEY_DATE),
                        settings.get(FAMILY),
                        standard(settings)));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        sheet.singles().flag("of_mothers", "set_sex=\"female\"");
        String parentName = "IF(of_mothers=1,\"mother\",\"father\")";
        sheet.refuse(
                "orphanhood-timaeus.no-column",
                "MIN(COUNT(parent_alive[:]),COUNT(parent_dead[:]))=0",
                "set_sex",
                parentName);
        for (String status : List.of("alive", "dead")) {
            String chosen = "IF(of_mothers=1,mother_" + status + ",father_" + status + ")";
            table.helper("parent_" + status)
                    .is(chosen)
                    .where("IF(of_mothers=1,COUNT(mother_" + status + "),COUNT(father_" + status + "))=1");
            table.refuseRows(
                    "common.figure-missing",
                    "parent_" + status + "=\"\"",
                    Block.ROW_LABEL,
                    parentName + "&\"_" + status + "\"");
        }
        SurveyPart.proportionAlive(table, "parent_alive", "parent_dead", Result::respondents);
        sheet.result("base_age", "B", 0, Result::baseAge).is(byParent(sheet, "base_age", parent -> parent.baseAge));
        survivorship(table);

        ModelTablesPart<Result> model = ModelTablesPart.of(sheet, "model", "set_family", "set_sex");
        model.levels()
                .helperGrid("model_survivorship", agesFrom(Parent.MOTHER.baseAge + 10))
                .is(model.survivors("across") + "/" + model.survivors("base_age"));
        ModelTablesPart.findLevel(
                table.column("level", "", 1, Result::level), "model_survivorship", "end_age", "survivorship");
        table.helper("e25")
                .labelled("womens_e25")
                .is(ModelTablesPart.at(model.lifeExpectancyMeasure(Levels.BASE_AGE), "level"))
                .with("level")
                .where("of_mothers=1");
        logits(table);
        dates(table);

        sheet.step("low_mean_age").is(byParent(sheet, "low_mean_age", parent -> parent.lowMeanAge));
        sheet.step("high_mean_age").is(byParent(sheet, "high_mean_age", parent -> parent.highMeanAge));
        sheet.warn(
                "orphanhood.unusual-mean-age",
                "OR(set_mean_age<low_mean_age,set_mean_age>high_mean_age)",
                "set_mean_age",
                "low_mean_age",
                "high_mean_age");
        table.warnRows("orphanhood-timaeus.not-a-probability", "is_probability=0")
                .with("survivorship");
        table.warnRows("model.beyond-levels", "AND(is_probability=1,level=\"\")");
        table.warnRows("orphanhood-timaeus.no-alpha", "AND(is_probability=1,alpha=\"\")");
        table.warnRows("orphanhood-timaeus.no-date", "AND(is_probability=1,years_before=\"\")");
        table.warnRows("orphanhood.few-orphans", "parent_dead<{" + OrphanhoodTimaeus.FEW_DEATHS + "}");

        table.helper("time").is("SUM(set_survey_date)-years_before").with("years_before");
        sheet.scatter("mortality", "time", "adult_mortality")
                .joinedPoints(table, "adult_mortality", "time", "adult_mortality")
                .labelledBy(Block.ROW_LABEL);
    }

    private static void survivorship(Block<Result> table) {
        table.sheet().uses(OrphanhoodTimaeus.TABLE);
        String line = "@.sex[:],set_sex,@.n[:],group_end)";
        String coefficients = OrphanhoodTimaeus.TABLE.name().replace('-', '_');
        table.helper("group_end").is("lower+width").where("is_open=0");
        table.helper("estimated")
                .is(("COUNTIFS(" + line).replace("@", coefficients))
                .with("group_end")
                .where("OR(of_mothers=1,COUNT(width[+1])=1)");
        table.sheet().refuse("orphanhood-timaeus.no-estimate", "SUM(estimated[:])=0");
        for (String name : List.of("a", "b", "c", "d")) {
            table.helper("coefficient_" + name)
                    .labelled("coefficient", name)
                    .is(("SUMIFS(@." + name + "[:]," + line).replace("@", coefficients))
                    .where("estimated=1");
        }
        table.helper("second_proportion")
                .is("IF(of_mothers=1,proportion_alive,proportion_alive[+1])")
                .where("estimated=1");
        table.column("end_age", "B + n", 0, Result::endAge)
                .is("base_age+group_end")
                .where("estimated=1");
        table.column("survivorship", "p = l(B+n)/l(B)", 4, Result::survivorship)
                .is(
                        "coefficient_a+coefficient_b*set_mean_age+coefficient_c*proportion_alive+coefficient_d*second_proportion")
                .where("estimated=1")
                .orFunction(
                        "TIMAEUS_SURVIVAL(lower,set_mean_age,proportion_alive,second_proportion,set_sex)",
                        "second_proportion>0");
        table.flag("is_probability", "AND(survivorship>0,survivorship<1)").with("survivorship");
    }

    private static void logits(Block<Result> table) {
        Layout<Result> sheet = table.sheet();
        ModelTablesPart<Result> model =
                ModelTablesPart.allowingBoth(sheet, "standard", "set_family", "set_standard_sex");
        String e0 = model.lifeExpectancyMeasure(0);
        ModelTablesPart.findLevel(sheet.result("standard_level", "", 2, Result::standardLevel), e0, "set_standard_e0");
        sheet.refuse(
                "orphanhood-timaeus.no-such-standard",
                "standard_level_below=\"\"",
                "set_standard_e0",
                "MIN(" + e0 + "[:])",
                "MAX(" + e0 + "[:])");
        model.levels()
                .helperGrid("standard_by_level", agesFrom(STANDARD_AGES.lower(0)))
                .is(model.survivors("across"));
        Block<Result> standard = sheet.working("standard", STANDARD_AGES);
        String below = "INDEX(standard_by_level[grid],standard_level_below,row_number)";
        String above = "INDEX(standard_by_level[grid],standard_level_below+1,row_number)";
        standard.helper("survivors").is(below + "+(standard_level-standard_level_below)*(" + above + "-" + below + ")");
        standard.helper("odds").is("1/survivors-1");

        table.helper("divisor")
                .is("survivorship*" + odds("end_age") + "-" + odds("base_age"))
                .where("is_probability=1");
        table.column("alpha", "α", 3, Result::alpha)
                .is("LN((1-survivorship)/divisor)/2")
                .with("divisor")
                .where("divisor>0");
        table.column("adult_mortality", "45q15", 3, Result::adultMortality)
                .is("1-(1+EXP(2*alpha)*" + odds("15") + ")/(1+EXP(2*alpha)*" + odds("60") + ")")
                .with("alpha")
                .orFunction(
                        "ADULT_45Q15(survivorship,base_age,end_age,set_family,set_standard_sex,set_standard_e0)", "");
    }

    private static void dates(Block<Result> table) {
        Layout<Result> sheet = table.sheet();
        sheet.constant("end_of_life", TimeLocation.END_OF_LIFE);
        sheet.constant("last_dated_age", OrphanhoodTimaeus.LAST_DATED_AGE);
        sheet.step("gestation").is(byParent(sheet, "gestation", parent -> parent.gestation));
        table.helper("exposure").is("group_end-of_mothers*width/2").where("is_probability=1");
        table.column("years_before", "T", 1, Result::yearsBefore)
                .is(
                        "(exposure+gestation)/2*(1-LN(proportion_alive*second_proportion)/6+LN((end_of_life-set_mean_age-exposure)/(end_of_life-set_mean_age+gestation))/3)")
                .with("exposure")
                .where("AND(proportion_alive*second_proportion>0,set_mean_age+exposure<=last_dated_age)");
        table.column("reference_date", "", 1, Result::referenceDate)
                .is("set_survey_date-years_before")
                .with("years_before", "set_survey_date");
    }

    /** Declares a constant for each parent, and returns the formula that picks one. */
    private static String byParent(Layout<Result> sheet, String key, ToDoubleFunction<Parent> figure) {
        for (Parent parent : Parent.values()) {
            sheet.constant(key + "_" + Words.of(parent), figure.applyAsDouble(parent));
        }
        return "IF(of_mothers=1," + key + "_mother," + key + "_father)";
    }

    private static int[] agesFrom(int first) {
        return STANDARD_AGES.groups().stream()
                .mapToInt(AgeGroup::lower)
                .filter(age -> age >= first)
                .toArray();
    }

    private static String odds(String age) {
        return "SUMIF(standard.lower[:]," + age + ",standard.odds[:])";
    }
}
