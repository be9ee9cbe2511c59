package org.cuadro.estimate.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cuadro.data.AgeRule;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardColumns;
import org.cuadro.data.Table;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Coefficients;
import org.cuadro.demography.Series;
import org.cuadro.estimate.tables.AgeHeaping.Options;
import org.cuadro.estimate.tables.AgeHeaping.Result;
import org.cuadro.estimate.tables.DigitPreference.Myers;
import org.cuadro.estimate.tables.DigitPreference.MyersRule;
import org.cuadro.estimate.tables.DigitPreference.Whipple;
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

/** Declares {@code age-heaping}. The sheet follows the U.S. Census Bureau's SINGAGE and AGESEX. */
public final class AgeHeapingSheet {
    private static final InputColumn POPULATION = StandardColumns.POPULATION.optional();
    private static final InputColumn MALES = InputColumn.count("males").optional();
    private static final InputColumn FEMALES = InputColumn.count("females").optional();
    private static final InputShape SHAPE = InputShape.byAge(AgeHeaping.AGES, POPULATION, MALES, FEMALES)
            .with(InputShape.Habit.KEEPS_SINGLE_YEARS)
            .with(InputShape.Habit.FIRST_COLUMN_OR_THE_REST)
            .withUnknownAge(InputShape.UnknownRow.DROP)
            .withRoomFor(122);

    private static final Setting<Double> MYERS_FROM =
            Setting.number("myers-from").byDefault(10);
    private static final Setting<Double> MYERS_TO = Setting.number("myers-to").byDefault(89);
    private static final Setting<MyersRule> MYERS_RULE =
            Setting.choice("myers-rule", MyersRule.BALANCED, List.of(MyersRule.values()));
    private static final Setting<Double> ACCURACY_TO =
            Setting.number("accuracy-to").byDefault(AgeSexAccuracy.USUAL_LAST_GROUP);

    private static final List<String> DIGITS = IntStream.range(0, DigitPreference.DIGITS)
            .mapToObj(Integer::toString)
            .toList();
    private static final String BY_YEAR = "single_years=1";
    private static final String BY_SEX = "both_sexes=1";

    public static final Method METHOD = Method.named("age-heaping", SHAPE)
            .settings(MYERS_FROM, MYERS_TO, MYERS_RULE, ACCURACY_TO)
            .exampleSettings("myers-from=0", "myers-to=99")
            .headlines("whipple_index", "myers_index", "accuracy_index")
            .function(
                    "WHIPPLE",
                    NamedFunction.Returns.NUMBER,
                    given -> Grid.of(DigitPreference.whipple(given.ages(), population(given))
                            .index()),
                    AgeHeapingSheet::singleYearExample,
                    Parameter.ages(),
                    Parameter.column(POPULATION))
            .function(
                    "MYERS",
                    NamedFunction.Returns.NUMBER,
                    given -> Grid.of(DigitPreference.myers(
                                    given.ages(),
                                    population(given),
                                    given.get(MYERS_FROM),
                                    given.get(MYERS_TO),
                                    MyersRule.BALANCED)
                            .index()),
                    AgeHeapingSheet::singleYearExample,
                    Parameter.ages(),
                    Parameter.column(POPULATION),
                    Parameter.setting(MYERS_FROM),
                    Parameter.setting(MYERS_TO).optionalAndNeverZero())
            .function(
                    "UN_ACCURACY",
                    NamedFunction.Returns.NUMBER,
                    given -> Grid.of(AgeHeaping.accuracy(
                                    given.ages(),
                                    given.column("males"),
                                    given.column("females"),
                                    AgeSexAccuracy.USUAL_LAST_GROUP)
                            .index()),
                    AgeHeapingSheet::bothSexesExample,
                    Parameter.ages(),
                    Parameter.column(MALES),
                    Parameter.column(FEMALES))
            .calculatedBy(AgeHeapingSheet::calculate, AgeHeapingSheet::layOut);

    private AgeHeapingSheet() {}

    /** A function's counts, whose ages must rise but may start anywhere. */
    private static Series population(Arguments given) {
        AgeRule.of(AgeRule.Widths.ANY, AgeRule.OpenGroup.OPTIONAL)
                .allowingGaps()
                .require(given.ages());
        Series population = given.column("population");
        Limits.NOT_NEGATIVE.requireWhereGiven("population", given.ages().labels(), population);
        return population;
    }

    private static List<Grid> singleYearExample() {
        Table table = METHOD.exampleTable();
        return List.of(Grid.labels(table.ages().labels()), Grid.columns(table.get(POPULATION)));
    }

    private static List<Grid> bothSexesExample() {
        Table table = Table.of(Coefficients.read("agesex", "examples/age-heaping-by-sex.csv"), SHAPE);
        return List.of(
                Grid.labels(table.ages().labels()), Grid.columns(table.get(MALES)), Grid.columns(table.get(FEMALES)));
    }

    private static Result calculate(Table table, Settings settings) {
        return AgeHeaping.estimate(
                table.ages(),
                table.get(POPULATION),
                table.get(MALES),
                table.get(FEMALES),
                new Options(
                        settings.get(MYERS_FROM),
                        settings.get(MYERS_TO),
                        settings.get(MYERS_RULE),
                        settings.get(ACCURACY_TO)));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        table.refuseRows("age-heaping.crosses-five", "INT(lower/5)<>INT(upper/5)")
                .where("is_open=0");
        sheet.refuse("age-heaping.one-sex", "(COUNT(males[:])>0)<>(COUNT(females[:])>0)");
        sheet.singles().flag("both_sexes", "COUNT(males[:])>0");
        sheet.singles().flag("single_years", "MAX(width[:])=1");
        sheet.refuse("age-heaping.neither-part", "both_sexes+single_years*COUNT(population[:])=0");
        for (InputColumn column : SHAPE.columns()) {
            String needed = column.equals(POPULATION) ? "both_sexes=0" : BY_SEX;
            table.refuseRows(
                    "common.figure-missing",
                    "AND(" + needed + ",is_open=0,COUNT(" + column.key() + ")=0)",
                    Block.ROW_LABEL,
                    Reference.quote(column.key()));
        }
        table.helper("people")
                .is("IF(" + BY_SEX + ",males+females,population)")
                .where("AND(" + BY_YEAR + ",is_open=0)");
        sheet.step("last_closed_age").is("MAX(upper[:])");
        sheet.constant("scale", 100);
        whipple(sheet);
        Block<Result> digits = myers(sheet);
        Block<Result> groups = accuracy(sheet);

        sheet.warn("age-heaping.rough", "SUM(whipple_index)>={" + AgeHeaping.ROUGH + "}", "whipple_index");
        sheet.warn(
                "age-heaping.small-population",
                "AND(" + BY_SEX + ",SUM(group_males[:],group_females[:])<{" + AgeHeaping.SMALL_POPULATION + "})");
        sheet.scatter("population", "lower", "population").curve(table, "population", "lower", "people");
        sheet.columns("deviation", "digit", "deviation").bars(digits, "deviation", Block.ROW_LABEL, "deviation");
        Chart<Result> ratios = sheet.scatter("ratios", "lower", "age_ratio");
        ratios.joinedPoints(groups, "males", "lower", "male_age_ratio");
        ratios.joinedPoints(groups, "females", "lower", "female_age_ratio");
        ratios.level("smooth", "groups.lower", "scale");
    }

    private static void whipple(Layout<Result> sheet) {
        sheet.constant("whipple_from", DigitPreference.WHIPPLE_FROM);
        sheet.constant("whipple_to", DigitPreference.WHIPPLE_TO);
        sheet.refuse(
                "age-heaping.short-for-whipple",
                "AND(" + BY_YEAR + ",last_closed_age<whipple_to)",
                "whipple_from",
                "whipple_to");
        sheet.table().helper("final_digit").is("MOD(lower,10)");
        sheet.table().flag("round_age", "MOD(lower,5)=0");
        String people = people("whipple_from", "whipple_to");
        sheet.refuse("age-heaping.nobody", "AND(" + BY_YEAR + "," + people + ")=0)");
        result(sheet, "whipple_heaped", 0, Result::whipple, Whipple::heaped)
                .is(people + ",round_age[:],1)")
                .where(BY_YEAR);
        result(sheet, "whipple_total", 0, Result::whipple, Whipple::total)
                .is(people + ")")
                .where(BY_YEAR);
        result(sheet, "whipple_index", 1, Result::whipple, Whipple::index)
                .is("5*scale*whipple_heaped/whipple_total")
                .where(BY_YEAR)
                .orFunction("WHIPPLE(age[:],population[:])", "both_sexes=0");
    }

    private static Block<Result> myers(Layout<Result> sheet) {
        sheet.refuse(
                "age-heaping.myers-range",
                "AND(" + BY_YEAR
                        + ",OR(set_myers_from<0,MOD(set_myers_from,10)<>0,MOD(set_myers_to,10)<>9,set_myers_to-set_myers_from+1<{20}))",
                "set_myers_from",
                "set_myers_to");
        sheet.refuse(
                "age-heaping.short-for-myers",
                "AND(" + BY_YEAR + ",last_closed_age<set_myers_to)",
                "set_myers_from",
                "set_myers_to");
        Block<Result> digits =
                sheet.table("digits", DIGITS.size(), result -> result.myers().isPresent() ? DIGITS : List.of());
        digits.rows(BY_YEAR, "digit&\"\"");
        digits.constants("digit", Series.of(DIGITS.size(), row -> row));
        sheet.step("first_sum_to").is("set_myers_to-IF(set_myers_rule=\"balanced\",10,0)");
        sheet.step("second_sum_from").is("set_myers_from+10");
        column(digits, "first_sum", 0, Result::myers, Myers::firstSum)
                .is(people("set_myers_from", "first_sum_to") + ",final_digit[:],digit)");
        column(digits, "second_sum", 0, Result::myers, Myers::secondSum)
                .is(people("second_sum_from", "set_myers_to") + ",final_digit[:],digit)");
        column(digits, "blended", 0, Result::myers, Myers::blended).is("(digit+1)*first_sum+(9-digit)*second_sum");
        sheet.refuse("age-heaping.nobody", "AND(" + BY_YEAR + ",SUM(blended[:])=0)");
        column(digits, "blended_share", 4, Result::myers, Myers::share).is("blended/SUM(blended[:])");
        column(digits, "deviation", 4, Result::myers, Myers::deviation).is("blended_share-1/10");
        digits.helper("absolute_deviation").is("ABS(deviation)");
        result(sheet, "myers_sum", 2, Result::myers, Myers::sum)
                .is("scale*SUM(absolute_deviation[:])")
                .where(BY_YEAR);
        result(sheet, "myers_index", 2, Result::myers, Myers::index)
                .is("myers_sum/2")
                .where(BY_YEAR)
                .orFunction(
                        "MYERS(age[:],population[:],set_myers_from,set_myers_to)",
                        "AND(both_sexes=0,set_myers_rule=\"balanced\")");
        return digits;
    }

    private static Block<Result> accuracy(Layout<Result> sheet) {
        sheet.refuse(
                "age-heaping.accuracy-to",
                "AND(" + BY_SEX + ",OR(MOD(set_accuracy_to,5)<>0,set_accuracy_to<{" + AgeSexAccuracy.LEAST_LAST_GROUP
                        + "}))",
                "set_accuracy_to");
        sheet.refuse(
                "age-heaping.short-for-accuracy",
                "AND(" + BY_SEX + ",last_closed_age<set_accuracy_to+4)",
                "set_accuracy_to",
                "set_accuracy_to+4");
        int room = AgeGroup.OLDEST / 5;
        Block<Result> groups = sheet.table(
                "groups",
                room,
                result -> result.accuracy().map(part -> part.groups().labels()).orElse(List.of()));
        groups.rows("AND(" + BY_SEX + ",5*(row_number-1)<=set_accuracy_to)", "lower&\"-\"&upper");
        groups.helper("lower").is("5*(row_number-1)");
        groups.helper("upper").is("lower+4");
        String sum = "SUMIFS(@[:],input.lower[:],\">=\"&lower,input.lower[:],\"<=\"&upper)";
        column(groups, "group_males", 0, Result::accuracy, AgeSexAccuracy::males)
                .is(sum.replace("@", "males"));
        column(groups, "group_females", 0, Result::accuracy, AgeSexAccuracy::females)
                .is(sum.replace("@", "females"));
        groups.refuseRows("age-heaping.one-sex-absent", "MIN(group_males,group_females)=0");
        column(groups, "sex_ratio", 1, Result::accuracy, AgeSexAccuracy::sexRatio)
                .is("scale*group_males/group_females");
        column(groups, "sex_ratio_change", 1, Result::accuracy, AgeSexAccuracy::sexRatioChange)
                .is("sex_ratio-sex_ratio[-1]")
                .with("sex_ratio[-1]");
        groups.helper("absolute_change").is("ABS(sex_ratio_change)").with("sex_ratio_change");
        result(sheet, "sex_ratio_score", 2, Result::accuracy, AgeSexAccuracy::sexRatioScore)
                .is("AVERAGE(absolute_change[:])")
                .where(BY_SEX);
        ageRatios(groups, "male", AgeSexAccuracy::maleAgeRatio, AgeSexAccuracy::maleAgeScore);
        ageRatios(groups, "female", AgeSexAccuracy::femaleAgeRatio, AgeSexAccuracy::femaleAgeScore);
        sheet.constant("sex_ratio_weight", AgeSexAccuracy.SEX_RATIO_WEIGHT);
        result(sheet, "accuracy_index", 2, Result::accuracy, AgeSexAccuracy::index)
                .is("sex_ratio_weight*sex_ratio_score+male_age_score+female_age_score")
                .where(BY_SEX)
                .orFunction("UN_ACCURACY(age[:],males[:],females[:])", "set_accuracy_to=default_accuracy_to");
        return groups;
    }

    private static void ageRatios(
            Block<Result> groups,
            String sex,
            Function<AgeSexAccuracy, Series> ratios,
            ToDoubleFunction<AgeSexAccuracy> score) {
        String counts = "group_" + sex + "s";
        column(groups, sex + "_age_ratio", 1, Result::accuracy, ratios)
                .is("2*scale*@/(@[-1]+@[+1])".replace("@", counts))
                .with(counts + "[-1]", counts + "[+1]");
        groups.helper(sex + "_distance").is("ABS(" + sex + "_age_ratio-scale)").with(sex + "_age_ratio");
        result(groups.sheet(), sex + "_age_score", 2, Result::accuracy, score)
                .is("AVERAGE(" + sex + "_distance[:])")
                .where(BY_SEX);
    }

    /** The sum of the people from one age to another, left open for further criteria. */
    private static String people(String from, String to) {
        return "SUMIFS(people[:],input.lower[:],\">=\"&" + from + ",input.lower[:],\"<=\"&" + to;
    }

    /** A single result of a part that may not be computed. */
    private static <P> Item<Result> result(
            Layout<Result> sheet,
            String key,
            int decimals,
            Function<Result, Optional<P>> part,
            ToDoubleFunction<P> figure) {
        return sheet.optionalResult(
                key,
                "",
                decimals,
                result -> part.apply(result).stream().mapToDouble(figure).findFirst());
    }

    private static <P> Item<Result> column(
            Block<Result> table,
            String key,
            int decimals,
            Function<Result, Optional<P>> part,
            Function<P, Series> figures) {
        return table.column(
                key, "", decimals, result -> part.apply(result).map(figures).orElse(Series.empty(0)));
    }
}
