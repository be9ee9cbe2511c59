package org.cuadro.estimate.orphanhood;

import static org.cuadro.data.StandardSettings.FAMILY;
import static org.cuadro.data.StandardSettings.SEX;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cuadro.data.InputShape;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Family;
import org.cuadro.demography.ModelTables;
import org.cuadro.demography.Series;
import org.cuadro.estimate.orphanhood.ModelFamilyFit.Measure;
import org.cuadro.estimate.orphanhood.ModelFamilyFit.Options;
import org.cuadro.estimate.orphanhood.ModelFamilyFit.Result;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.layout.parts.ModelTablesPart;
import org.cuadro.method.Method;
import org.cuadro.wording.Words;

/** Declares {@code model-family-fit}. The sheet follows Cuenca (1986), cuadros II.1 to II.4. */
public final class ModelFamilyFitSheet {
    private static final List<Measure> MEASURES = List.of(Measure.values());
    private static final List<Family> FAMILIES = List.of(Family.values());
    private static final Setting<Measure> MEASURE = Setting.choice("measure", Measure.SURVIVORSHIP, MEASURES);

    private static final Parameter[] TABLE_AND_RANGE = {
        Parameter.setting(SEX).required(),
        Parameter.ages(),
        Parameter.column(Survivors.COLUMN),
        Parameter.setting(MEASURE),
        Parameter.setting(StandardSettings.FIT_FROM).named("from").optionalAndNeverZero(),
        Parameter.setting(StandardSettings.FIT_TO).named("to")
    };

    public static final Method METHOD = Method.named(
                    "model-family-fit",
                    InputShape.byAge(ModelFamilyFit.AGES, Survivors.COLUMN)
                            .with(InputShape.Habit.KEEPS_SINGLE_YEARS)
                            .withRoomFor(27))
            .sharingWords("orphanhood")
            .settings(SEX, MEASURE, StandardSettings.FIT_FROM, StandardSettings.FIT_TO)
            .headlines("best_family")
            .rangedOver("observed")
            .function(
                    "CD_FAMILY_DEVIATION",
                    NamedFunction.Returns.NUMBER,
                    given -> Grid.of(calculate(given.table(), given.settings())
                            .of(given.get(FAMILY))
                            .deviationSum()
                            .orElse(Series.NONE)),
                    () -> example("west", "female"),
                    withFamily())
            .function(
                    "CD_BEST_FAMILY",
                    NamedFunction.Returns.TEXT,
                    given -> Grid.of(best(calculate(given.table(), given.settings()))),
                    () -> example("female"),
                    TABLE_AND_RANGE)
            .calculatedBy(ModelFamilyFitSheet::calculate, ModelFamilyFitSheet::layOut);

    private ModelFamilyFitSheet() {}

    private static Parameter[] withFamily() {
        List<Parameter> parameters = new ArrayList<>(List.of(TABLE_AND_RANGE));
        parameters.add(0, Parameter.setting(FAMILY).required());
        return parameters.toArray(new Parameter[0]);
    }

    private static List<Grid> example(String... words) {
        List<Grid> arguments =
                new ArrayList<>(Arrays.stream(words).map(Grid::of).toList());
        Table table = METHOD.exampleTable();
        arguments.addAll(List.of(Grid.labels(table.ages().labels()), Grid.columns(table.get(Survivors.COLUMN))));
        return arguments;
    }

    private static String best(Result result) {
        return result.best().map(Words::of).orElse("");
    }

    private static Result calculate(Table table, Settings settings) {
        return ModelFamilyFit.estimate(
                table.ages(),
                table.get(Survivors.COLUMN),
                new Options(
                        settings.get(SEX),
                        settings.get(MEASURE),
                        settings.optional(StandardSettings.FIT_FROM),
                        settings.optional(StandardSettings.FIT_TO)));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        table.refuseRows(
                "model-family-fit.not-by-fives",
                "AND(lower>5,OR(MOD(lower,5)<>0,AND(row_number>1,lower-SUM(lower[-1])<>5)))");
        Survivors.require(table);
        observed(table);
        sheet.textResult("best_family", ModelFamilyFitSheet::best)
                .is("INDEX(family[:],MATCH(MIN(family_sum[:]),family_sum[:],0))")
                .where("COUNT(family_sum[:])>0");
        FAMILIES.forEach(family -> levels(table, family));
        FAMILIES.forEach(family -> deviations(table, family));

        Block<Result> families = sheet.working("families", FAMILIES.size());
        families.texts("family", forEachFamily("@"));
        families.helper(Block.ROW_LABEL).labelled("family").is("family");
        families.helper("family_sum").isByRow(forEachFamily("deviation_sum_@"));
        families.helper("oldest_deviation")
                .isByRow(forEachFamily("ABS(SUMIF(input.lower[:],oldest_model_age,deviation_@[:]))"));
        families.warnRows("model-family-fit.left-out", "family_sum=\"\"");
        sheet.warn(
                "model-family-fit.near-tie",
                "IF(COUNT(family_sum[:])>1,SMALL(family_sum[:],2)<={" + ModelFamilyFit.NEAR_TIE
                        + "}*MIN(family_sum[:]),FALSE)");
        families.warnRows("model-family-fit.oldest-decides", "oldest_deviation>family_sum/{3}")
                .with("family_sum");

        Chart<Result> chart = sheet.scatter("deviations", "lower", "deviation");
        FAMILIES.forEach(
                family -> chart.joinedPoints(table, Words.of(family), "lower", "deviation_" + Words.of(family)));
        chart.segment("zero", "first_age", "0", "last_age", "0");
    }

    private static void observed(Block<Result> table) {
        Layout<Result> sheet = table.sheet();
        Block<Result> measures = sheet.working("measures", MEASURES.size());
        measures.texts("measure", MEASURE.choices());
        ofMeasure(measures, "lowest_age", measure -> measure.lowestAge);
        ofMeasure(measures, "usual_first_age", measure -> measure.usualFirstAge);
        ofMeasure(measures, "years_ahead", measure -> measure.yearsAhead);
        ofMeasure(measures, "base_age", measure -> measure.base(0));
        sheet.constant("oldest_model_age", ModelFamilyFit.OLDEST);
        sheet.refuse("model-family-fit.no-base-row", "AND(years_ahead=0,COUNTIF(lower[:],base_age)=0)", "base_age");

        sheet.step("from_age").is("IF(ISNUMBER(set_fit_from),set_fit_from,usual_first_age)");
        table.helper("age_reached").is("lower").where("lower<=from_age");
        sheet.step("first_age").is("MAX(age_reached[:])");
        sheet.refuse(
                "model-family-fit.starts-too-early", "first_age<lowest_age", "from_age", "lowest_age", "lower[#1]");
        sheet.step("last_age")
                .is(
                        "MIN(IF(ISNUMBER(set_fit_to),set_fit_to,oldest_model_age),MIN(oldest_model_age,MAX(lower[:]))-years_ahead)");
        table.flag("in_range", "AND(lower>=first_age,lower<=last_age)");
        sheet.refuse(
                "fit.too-few-points",
                "SUM(in_range[:])<{" + ModelFamilyFit.FEWEST_ROWS + "}",
                "SUM(in_range[:])",
                "" + ModelFamilyFit.FEWEST_ROWS);
        table.refuseRows("model.no-such-exact-age", "ISNA(MATCH(lower,model_survivors.figures[across],0))", "lower")
                .where("in_range=1");

        table.helper("ratio")
                .is("IF(years_ahead>0,survivors[+1]/survivors,survivors/SUMIF(lower[:],base_age,survivors[:]))")
                .where("in_range=1");
        table.column("observed", "", 5, Result::observed)
                .is("IF(years_ahead>0,1-ratio,ratio)")
                .with("ratio");
    }

    /** Declares a figure of each measure, and the step that picks the chosen one's. */
    private static void ofMeasure(Block<Result> measures, String key, ToDoubleFunction<Measure> figure) {
        measures.constants(key, Series.of(MEASURES.size(), row -> figure.applyAsDouble(MEASURES.get(row))));
        measures.sheet().step(key).is("INDEX(measures." + key + "[:],MATCH(set_measure,measures.measure[:],0))");
    }

    private static void levels(Block<Result> table, Family family) {
        String name = Words.of(family);
        ModelTablesPart<Result> model = ModelTablesPart.of(table.sheet(), name, Reference.quote(name), "set_sex");
        int[] ages = ModelTables.EXACT_AGES.stream()
                .skip(1)
                .mapToInt(Integer::intValue)
                .toArray();
        model.levels()
                .helperGrid(name + "_ratio", ages)
                .labelled("model_ratio", name)
                .is(model.survivors("across+years_ahead") + "/" + model.survivors("IF(years_ahead>0,across,base_age)"))
                .where("AND(across>=first_age,across<=last_age)");
        ModelTablesPart.findLevel(
                table.column(
                        "level_" + name, "N(x)", 2, result -> result.of(family).level()),
                name + "_ratio",
                "lower",
                "ratio");
    }

    private static void deviations(Block<Result> table, Family family) {
        Layout<Result> sheet = table.sheet();
        String name = Words.of(family);
        String levels = "level_" + name + "[:]";
        String mean = "mean_level_" + name;
        sheet.optionalResult(mean, "N̄", 2, result -> result.of(family).meanLevel())
                .is("AVERAGE(" + levels + ")")
                .where("COUNT(" + levels + ")=SUM(in_range[:])");
        sheet.optionalResult(
                        "level_span_" + name, "", 2, result -> result.of(family).levelSpan())
                .is("MAX(" + levels + ")-MIN(" + levels + ")")
                .with(mean);
        table.column(
                        "deviation_" + name,
                        "N(x) − N̄",
                        2,
                        result -> result.of(family).deviation())
                .is("level_" + name + "-" + mean)
                .with("level_" + name, mean);
        sheet.optionalResult(
                        "deviation_sum_" + name,
                        "",
                        2,
                        result -> result.of(family).deviationSum())
                .is("SUMIF(@,\">0\")-SUMIF(@,\"<0\")".replace("@", "deviation_" + name + "[:]"))
                .with(mean);
    }

    private static List<String> forEachFamily(String pattern) {
        return FAMILIES.stream()
                .map(family -> pattern.replace("@", Words.of(family)))
                .toList();
    }
}
