package org.cuadro.estimate.deaths;

import static org.cuadro.data.StandardSettings.SEX;

import java.util.function.Function;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.demography.FitRange;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.FitRangePart;
import org.cuadro.layout.parts.InterpolationPart;

/**
 * The sheet's side of {@link ExtinctGenerations}. It reads the columns {@code exposure}, {@code annual_deaths} and {@code own_growth}. Each trial of the levelling has working columns whose keys end in its number.
 */
final class ExtinctGenerationsPart {
    static final Setting<Double> TILT_FROM = Setting.number("tilt-from").byDefault(5);
    static final Setting<Double> TILT_TO = Setting.number("tilt-to");
    static final Setting<Double> OPEN_LIFE_EXPECTANCY =
            Setting.number("open-life-expectancy").within(Limits.POSITIVE);

    // In these formulas, # stands for a trial's suffix.
    private static final String CUMULATED = "width*(SUM(age_growth#[:-1])+age_growth#/2)";
    private static final String DEATHS_RATIO =
            "SUMPRODUCT(is_young[:],life_table_deaths#[:])/SUMPRODUCT(is_middle[:],life_table_deaths#[:])";
    private static final String AT_AGE =
            "IF(is_open=1,annual_deaths*(EXP(age_growth#*open_life_expectancy#)-(age_growth#*open_life_expectancy#)^2/6),"
                    + "estimated_at_age#[+1]*EXP(width*age_growth#)+annual_deaths*EXP(width/2*age_growth#))";
    private static final String ESTIMATED = "width/2*(estimated_at_age#+estimated_at_age#[+1])";

    private ExtinctGenerationsPart() {}

    static ExtinctGenerations.Options options(Settings settings) {
        return new ExtinctGenerations.Options(
                new FitRange(settings.get(TILT_FROM), settings.optional(TILT_TO).orElse(Double.POSITIVE_INFINITY)),
                settings.optional(OPEN_LIFE_EXPECTANCY),
                settings.get(SEX));
    }

    /**
     * Declares the refusals, the ranges and the levelling, which ends in the step {@code constant}.
     *
     * @param levelling the condition under which the constant is to be found
     * @param given the formula of the constant otherwise
     */
    static <R> void findConstant(Layout<R> sheet, String levelling, String given) {
        ranges(sheet);
        expectancies(sheet);
        sheet.singles().flag("levelling", levelling);
        sheet.constant("second_trial", ExtinctGenerations.SECOND_TRIAL);
        sheet.constant("same_tilt", ExtinctGenerations.SAME_TILT);
        sheet.constant("most_growth", ExtinctGenerations.MOST_GROWTH);
        sheet.step("safe_constant")
                .is("most_growth/(open_age+SUM(set_open_life_expectancy))-MAX(MAX(own_growth[:]),-MIN(own_growth[:]))");
        int last = ExtinctGenerations.SECANT_STEPS + 1;
        for (int number = 0; number <= last; number++) {
            Item<R> constant =
                    sheet.step("trial_" + number).labelled("trial", "" + number).where("levelling=1");
            if (number < 2) {
                constant.is(number == 0 ? "0" : "second_trial");
            } else {
                String secant =
                        "IF(ABS(tilt_#-tilt_@)<same_tilt,trial_#,trial_#-tilt_#*(trial_#-trial_@)/(tilt_#-tilt_@))";
                constant.is(secant.replace("#", "" + (number - 1)).replace("@", "" + (number - 2)))
                        .with("tilt_" + (number - 1), "tilt_" + (number - 2));
            }
            if (number < last) {
                trial(sheet, "" + number);
            }
        }
        sheet.step("constant").is("IF(levelling=1,trial_" + last + "," + given + ")");
        sheet.refuse("extinct-generations.not-levelled", "constant=\"\"");
        sheet.refuse("extinct-generations.runaway-growth", "ABS(constant)>safe_constant");
    }

    private static <R> void ranges(Layout<R> sheet) {
        Block<R> table = sheet.table();
        String fewest = Integer.toString(ExtinctGenerations.FEWEST_GROUPS);
        table.flag("has_ratio", "AND(lower>=5,is_open=0)");
        table.flag("is_young", "AND(lower>=10,lower<40)");
        table.flag("is_middle", "AND(lower>=40,lower<60)");
        table.refuseRows("extinct-generations.no-open-deaths", "AND(is_open=1,deaths=0)");
        sheet.refuse("extinct-generations.no-middle-deaths", "SUMPRODUCT(is_middle[:],deaths[:])=0");
        FitRangePart.requireOrdered(sheet);
        FitRangePart.mark(table, "in_fit", "set_fit_from", "set_fit_to")
                .where("has_ratio=1")
                .labelled("in_range");
        sheet.refuse("fit.too-few-points", "SUM(in_fit[:])<{" + fewest + "}", "SUM(in_fit[:])", fewest);
        FitRangePart.mark(table, "in_tilt", "set_tilt_from", "IF(ISNUMBER(set_tilt_to),set_tilt_to,open_age)")
                .where("has_ratio=1");
        sheet.refuse(
                "extinct-generations.too-few-for-tilt", "SUM(in_tilt[:])<{" + fewest + "}", "SUM(in_tilt[:])", fewest);
        table.helper("centred_age")
                .is("lower-SUMPRODUCT(in_tilt[:],lower[:])/SUM(in_tilt[:])")
                .where("in_tilt=1");
    }

    private static <R> void expectancies(Layout<R> sheet) {
        sheet.refuse(
                "extinct-generations.no-such-open-age",
                "AND(set_open_life_expectancy=\"\",OR(open_age<{" + OpenAgeExpectancy.YOUNGEST + "},open_age>{"
                        + OpenAgeExpectancy.OLDEST + "}))",
                "open_age");
        sheet.uses(OpenAgeExpectancy.TABLE);
        Block<R> levels = sheet.working(
                "open_ages",
                OpenAgeExpectancy.TABLE.where("sex", "female").rows().size());
        levels.helper("table_row").is("MATCH(set_sex,bennett_horiuchi_open_age.sex[:],0)+row_number-1");
        levels.helper("table_ratio").is("INDEX(bennett_horiuchi_open_age.deaths_ratio[:],table_row)");
        levels.helper("table_expectancy")
                .is(
                        "INDEX(bennett_horiuchi_open_age.figures[grid],table_row,MATCH(open_age,bennett_horiuchi_open_age.figures[across],0))")
                .where("set_open_life_expectancy=\"\"");
    }

    /** A trial that overflows, or that meets a ratio of 0 or less, has no tilt, and so ends the levelling. */
    private static <R> void trial(Layout<R> sheet, String number) {
        Block<R> table = sheet.table();
        String suffix = "_" + number;
        String growth = "age_growth" + suffix;
        String ratio = "ratio" + suffix;
        working(table, "age_growth", number, "own_growth+trial#")
                .with("own_growth", "trial" + suffix)
                .where("ABS(trial" + suffix + ")<=safe_constant");
        working(table, "life_table_deaths", number, "annual_deaths*EXP(" + CUMULATED + ")")
                .with(growth, "width");
        working(sheet.singles(), "deaths_ratio", number, DEATHS_RATIO).where("COUNT(" + growth + "[:])>0");
        expectancy(working(sheet.singles(), "open_life_expectancy", number, ""), suffix);
        working(table, "estimated_at_age", number, AT_AGE).with(growth);
        working(table, "ratio", number, ESTIMATED + "/exposure").with(growth, "width");
        tilt(working(sheet.singles(), "tilt", number, ""), suffix).where("MIN(" + ratio + "[:])>0");
    }

    private static <R> Item<R> working(Block<R> block, String key, String number, String formula) {
        return block.helper(key + "_" + number).labelled("trial_" + key, number).is(formula.replace("#", "_" + number));
    }

    private static <R> void expectancy(Item<R> expectancy, String suffix) {
        Layout<R> sheet = expectancy.block().sheet();
        String ratio = "deaths_ratio" + suffix;
        sheet.step("clamped" + suffix)
                .labelled("clamped", ratio)
                .is("MEDIAN(" + ratio + ",MIN(table_ratio[:]),MAX(table_ratio[:]))")
                .with(ratio)
                .where("set_open_life_expectancy=\"\"");
        InterpolationPart.interpolate(
                sheet.step("tabled" + suffix).labelled("tabled", ratio),
                "clamped" + suffix,
                "table_ratio[:]",
                "table_expectancy[:]",
                false);
        expectancy.is("IF(ISNUMBER(set_open_life_expectancy),set_open_life_expectancy,tabled" + suffix + ")");
    }

    private static <R> Item<R> tilt(Item<R> tilt, String suffix) {
        String ratio = "ratio" + suffix;
        tilt.block()
                .sheet()
                .table()
                .helper("log_" + ratio)
                .labelled("logarithm", ratio)
                .is("LN(" + ratio + ")")
                .with(ratio)
                .where("AND(in_tilt=1," + ratio + ">0)");
        return tilt.is("SUMPRODUCT(centred_age[:],log_" + ratio + "[:])/SUMSQ(centred_age[:])");
    }

    /** Declares the method's own table and its results, from the column {@code age_growth}. */
    static <R> void estimate(Layout<R> sheet, Function<R, ExtinctGenerations.Trial> trial) {
        Block<R> table = sheet.table();
        table.column("cumulated_growth", "", 4, trial.andThen(ExtinctGenerations.Trial::cumulatedGrowth))
                .is(CUMULATED.replace("#", ""))
                .where("has_ratio=1");
        table.column("life_table_deaths", "5dx", 0, trial.andThen(ExtinctGenerations.Trial::lifeTableDeaths))
                .is("annual_deaths*EXP(cumulated_growth)")
                .where("has_ratio=1");
        table.column("estimated_at_age", "N(x)", 0, trial.andThen(ExtinctGenerations.Trial::atAge))
                .is(AT_AGE.replace("#", ""))
                .where("lower>=5");
        table.column("estimated_population", "5Nx", 0, trial.andThen(ExtinctGenerations.Trial::estimated))
                .is(ESTIMATED.replace("#", ""))
                .where("has_ratio=1");
        table.column("ratio", "c: 5Nx", 4, trial.andThen(ExtinctGenerations.Trial::ratio))
                .is("estimated_population/exposure")
                .where("has_ratio=1");
        table.column("ratio_above", "c: x–A", 4, trial.andThen(ExtinctGenerations.Trial::ratioAbove))
                .is("SUM(estimated_population[0:])/SUMPRODUCT(has_ratio[0:],exposure[0:])")
                .where("has_ratio=1");
        table.refuseRows("extinct-generations.ratio-not-positive", "ratio<=0").where("has_ratio=1");
        sheet.result(
                        "deaths_ratio",
                        "30d10/20d40",
                        3,
                        result -> trial.apply(result).deathsRatio())
                .is(DEATHS_RATIO.replace("#", ""));
        expectancy(
                sheet.result(
                        "open_life_expectancy",
                        "e(A)",
                        2,
                        result -> trial.apply(result).openLifeExpectancy()),
                "");
        tilt(sheet.result("tilt", "", 5, result -> trial.apply(result).tilt()), "");
        sheet.refuse(
                "extinct-generations.not-levelled",
                "AND(levelling=1,ABS(tilt)>{" + ExtinctGenerations.LEVEL_TILT + "})");
        sheet.warn(
                "extinct-generations.beyond-table",
                "AND(set_open_life_expectancy=\"\"," + InterpolationPart.beyond("deaths_ratio", "table_ratio[:]") + ")",
                "deaths_ratio");
    }

    /** Declares the summary of the ratios, down to {@code correction_factor}, and their chart. */
    static <R> void summarise(Layout<R> sheet, Function<R, ExtinctGenerations.Ratios> ratios) {
        Block<R> table = sheet.table();
        table.helper("fitted_ratio").is("ratio").where("in_fit=1");
        sheet.result("mean_ratio", "", 4, result -> ratios.apply(result).mean()).is("AVERAGE(fitted_ratio[:])");
        sheet.result("rmse", "", 4, result -> ratios.apply(result).rmse())
                .is("SQRT(DEVSQ(fitted_ratio[:])/SUM(in_fit[:]))");
        quartile(
                sheet.result(
                        "lower_quartile",
                        "Q1",
                        4,
                        result -> ratios.apply(result).lowerQuartile()),
                1);
        sheet.result("median_ratio", "Q2", 4, result -> ratios.apply(result).median())
                .is("MEDIAN(fitted_ratio[:])");
        quartile(
                sheet.result(
                        "upper_quartile",
                        "Q3",
                        4,
                        result -> ratios.apply(result).upperQuartile()),
                3);
        sheet.result("correction_factor", "f", 3, result -> ratios.apply(result).correctionFactor())
                .is("4/(lower_quartile+2*median_ratio+upper_quartile)");

        Chart<R> chart = sheet.scatter("ratios", "lower", "ratio");
        chart.points(table, "ratios_used", "lower", "ratio").where("in_fit=1");
        chart.points(table, "other_points", "lower", "ratio").where("in_fit=0").hollow();
        chart.joinedPoints(table, "ratio_above", "lower", "ratio_above");
        chart.level("trimean", "input.lower", "1/correction_factor");
    }

    private static <R> void quartile(Item<R> result, int quarters) {
        String position = result.key() + "_position";
        result.block()
                .helper(position)
                .labelled("quartile_position", result.symbol())
                .is("1+" + quarters + "*(SUM(in_fit[:])-1)/4");
        result.is("(1-MOD(@,1))*SMALL(fitted_ratio[:],INT(@))+MOD(@,1)*SMALL(fitted_ratio[:],INT(@)+1)"
                .replace("@", position));
    }
}
