package org.cuadro.estimate.tables;

import static org.cuadro.data.StandardSettings.FAMILY;
import static org.cuadro.data.StandardSettings.SEX;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.demography.LevelScale;
import org.cuadro.demography.ModelTables;
import org.cuadro.estimate.tables.ModelLifeTable.Options;
import org.cuadro.estimate.tables.ModelLifeTable.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.ModelTablesPart;
import org.cuadro.method.Method;
import org.cuadro.wording.Warnings;

/** Declares {@code model-life-table}. The sheet works out the two whole levels around the one sought. */
public final class ModelLifeTableSheet {
    private static final Setting<ModelLifeTable.Target> TARGET =
            Setting.choice("target", ModelLifeTable.Target.LEVEL, List.of(ModelLifeTable.Target.values()));
    private static final Setting<Double> LEVEL = Setting.number("level").within(Limits.MODEL_LEVELS);
    private static final Setting<Double> TARGET_VALUE = Setting.number("target-value");
    private static final Setting<Double> FROM_AGE = Setting.number("from-age").byDefault(0);
    private static final Setting<Double> TO_AGE = Setting.number("to-age");

    private static final Parameter OF_FAMILY = Parameter.setting(FAMILY).required();
    private static final Parameter OF_SEX = Parameter.setting(SEX).required();
    private static final Parameter[] AT_LEVEL_AND_AGE = {
        OF_FAMILY, OF_SEX, Parameter.number("level"), Parameter.number("age")
    };

    private static final String BY_LEVEL = "set_target=\"level\"";
    private static final String BY_FIGURE = "set_target<>\"level\"";
    private static final String BY_SURVIVORSHIP = "set_target=\"survivorship\"";

    public static final Method METHOD = Method.named("model-life-table", InputShape.none())
            .settings(FAMILY, SEX, TARGET, LEVEL, TARGET_VALUE, FROM_AGE, TO_AGE)
            .exampleSettings("level=11")
            .headlines("level", "e0", "e5", "e25")
            .function(
                    "CD_LX",
                    NamedFunction.Returns.NUMBER,
                    given -> read(given, ModelTables::survivors),
                    () -> example(11, 5),
                    AT_LEVEL_AND_AGE)
            .function(
                    "CD_NLX",
                    NamedFunction.Returns.NUMBER,
                    given -> read(given, ModelTables::personYears),
                    () -> example(11, 5),
                    AT_LEVEL_AND_AGE)
            .function(
                    "CD_EX",
                    NamedFunction.Returns.NUMBER,
                    given -> read(given, ModelTables::lifeExpectancy),
                    () -> example(11, 5),
                    AT_LEVEL_AND_AGE)
            .function(
                    "CD_LEVEL_EX",
                    NamedFunction.Returns.NUMBER,
                    given -> level(given, tables(given).lifeExpectancy(given.number("age"))),
                    () -> example(5, 54.88),
                    OF_FAMILY,
                    OF_SEX,
                    Parameter.number("age"),
                    Parameter.number("value"))
            .function(
                    "CD_LEVEL_LX",
                    NamedFunction.Returns.NUMBER,
                    given -> level(
                            given,
                            ModelLifeTable.survivorship(
                                    tables(given), given.number("from_age"), given.number("to_age"))),
                    () -> example(25, 45, 0.9384),
                    OF_FAMILY,
                    OF_SEX,
                    Parameter.number("from_age"),
                    Parameter.number("to_age"),
                    Parameter.number("value"))
            .calculatedBy(ModelLifeTableSheet::calculate, ModelLifeTableSheet::layOut);

    private ModelLifeTableSheet() {}

    private static ModelTables tables(Arguments given) {
        return ModelTables.of(given.get(FAMILY), given.get(SEX));
    }

    private static Grid read(Arguments given, BiFunction<ModelTables, Double, LevelScale> measure) {
        double level = Limits.MODEL_LEVELS.require("level", given.number("level"));
        return Grid.of(measure.apply(tables(given), given.number("age")).at(level));
    }

    private static Grid level(Arguments given, LevelScale measure) {
        return Grid.of(ModelLifeTable.levelOf(measure, given.number("value")));
    }

    private static List<Grid> example(double... numbers) {
        List<Grid> arguments = new ArrayList<>(List.of(Grid.of("west"), Grid.of("female")));
        for (double number : numbers) {
            arguments.add(Grid.of(number));
        }
        return arguments;
    }

    private static Result calculate(Table table, Settings settings) {
        Result result = ModelLifeTable.estimate(new Options(
                settings.get(FAMILY),
                settings.get(SEX),
                settings.get(TARGET),
                settings.optional(LEVEL),
                settings.optional(TARGET_VALUE),
                settings.get(FROM_AGE),
                settings.optional(TO_AGE)));
        Warnings warnings =
                new Warnings().addAll(result.warnings()).when(table.size() > 0, "model-life-table.rows-unused");
        return new Result(result.tables(), result.level(), warnings.list());
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table("life_table", ModelTables.AGES);
        ModelTablesPart<Result> model = ModelTablesPart.of(sheet, "model", "set_family", "set_sex");
        level(sheet, model);

        table.helperGrid("whole_survivors", 0, 1).is(model.survivorsAtLevel("whole_level+across", "lower"));
        table.helperGrid("whole_life_table_deaths", 0, 1).is("whole_survivors-SUM(whole_survivors[+1])");
        table.helperGrid("whole_person_years", 0, 1).is(model.personYearsAtLevel("whole_level+across", "lower"));
        table.helperGrid("whole_mortality_rate", 0, 1).is("whole_life_table_deaths/whole_person_years");
        table.helperGrid("whole_death_probability", 0, 1).is("whole_life_table_deaths/whole_survivors");
        table.helperGrid("whole_life_expectancy", 0, 1).is("SUM(whole_person_years[0:])/whole_survivors");

        String arguments = "(set_family,set_sex,level,lower)";
        interpolate(table.column("mortality_rate", "nmx", 5, Result::mortalityRate));
        interpolate(table.column("death_probability", "nqx", 5, Result::deathProbability));
        interpolate(table.column("survivors", "lx", 5, Result::survivors)).orFunction("CD_LX" + arguments, "");
        interpolate(table.column("life_table_deaths", "ndx", 5, Result::deaths));
        interpolate(table.column("person_years", "nLx", 5, Result::personYears)).orFunction("CD_NLX" + arguments, "");
        table.column("person_years_above", "Tx", 5, Result::personYearsAbove).is("SUM(person_years[0:])");
        interpolate(table.column("life_expectancy", "ex", 2, Result::lifeExpectancy))
                .orFunction("CD_EX" + arguments, "");

        for (int age : new int[] {0, 5, 25}) {
            sheet.result("e" + age, "e°" + age, 2, result -> result.lifeExpectancy(age))
                    .is("SUMIF(life_table.lower[:]," + age + ",life_expectancy[:])");
        }
        for (int age : new int[] {2, 3}) {
            sheet.result("l" + age, "l(" + age + ")", 5, result -> result.survivors(age))
                    .labelled("survivors_at", "" + age)
                    .is(between(
                            model.survivorsAtLevel("whole_level", "" + age),
                            model.survivorsAtLevel("whole_level+1", "" + age)));
        }

        String unused = "model-life-table.setting-unused";
        sheet.warn("model-life-table.high-level", "level>{" + ModelLifeTable.LAST_FIRM_LEVEL + "}", "level");
        sheet.warn(unused, "AND(" + BY_FIGURE + ",ISNUMBER(set_level))", "\"level\"");
        sheet.warn(unused, "AND(" + BY_LEVEL + ",ISNUMBER(set_target_value))", "\"target-value\"");
        sheet.warn(unused, "AND(" + BY_LEVEL + ",set_from_age<>0)", "\"from-age\"");
        sheet.warn(unused, "AND(NOT(" + BY_SURVIVORSHIP + "),ISNUMBER(set_to_age))", "\"to-age\"");

        sheet.scatter("mortality_rate", "lower", "mortality_rate")
                .logarithmic()
                .joinedPoints(table, "mortality_rate", "lower", "mortality_rate");
        sheet.scatter("survivors", "lower", "survivors").joinedPoints(table, "survivors", "lower", "survivors");
    }

    private static void level(Layout<Result> sheet, ModelTablesPart<Result> model) {
        String needed = "model-life-table.setting-needed";
        sheet.refuse(needed, "AND(" + BY_LEVEL + ",set_level=\"\")", "\"level\"");
        sheet.refuse(needed, "AND(" + BY_FIGURE + ",set_target_value=\"\")", "\"target-value\"");
        sheet.refuse(needed, "AND(" + BY_SURVIVORSHIP + ",set_to_age=\"\")", "\"to-age\"");
        sheet.refuse(
                "model.no-such-row",
                "AND(set_target=\"life-expectancy\",ISNA(MATCH(set_from_age,life_table.lower[:],0)))",
                "set_from_age");
        for (String age : List.of("set_from_age", "set_to_age")) {
            sheet.refuse(
                    "model.no-such-exact-age",
                    "AND(" + BY_SURVIVORSHIP + ",NOT(ISNUMBER(MATCH(" + age + ",model_survivors.figures[across],0))))",
                    age);
        }
        sheet.refuse(
                "model-life-table.ages-reversed",
                "AND(" + BY_SURVIVORSHIP + ",set_to_age<=set_from_age)",
                "set_from_age",
                "set_to_age");

        String ratio = model.survivors("set_to_age") + "/" + model.survivors("set_from_age");
        model.levels()
                .helper("measure")
                .is("IF(" + BY_SURVIVORSHIP + "," + ratio + "," + model.lifeExpectancy("set_from_age") + ")")
                .where(BY_FIGURE);
        sheet.step("sought").is("set_target_value").where(BY_FIGURE);
        ModelTablesPart.findLevel(sheet.step("found_level"), "measure", "sought");
        sheet.refuse(
                "model-life-table.beyond-range",
                "AND(" + BY_FIGURE + ",found_level=\"\")",
                "sought",
                "MIN(measure[:])",
                "MAX(measure[:])");

        sheet.result("level", "", 2, Result::level).is("IF(" + BY_LEVEL + ",set_level,found_level)");
        sheet.step("whole_level").is("MIN(INT(level),highest_level-1)");
        sheet.step("level_fraction").is("level-whole_level");
    }

    private static Item<Result> interpolate(Item<Result> column) {
        String both = "whole_" + column.key() + "[row]";
        return column.is(between("INDEX(" + both + ",1,1)", "INDEX(" + both + ",1,2)"));
    }

    private static String between(String below, String above) {
        return "(1-level_fraction)*" + below + "+level_fraction*" + above;
    }
}
