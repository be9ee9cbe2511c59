package org.cuadro.estimate.stable;

import static org.cuadro.data.StandardColumns.POPULATION;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.LogitTable;
import org.cuadro.estimate.stable.BrassStableFit.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction.Returns;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.layout.parts.InterpolationPart;
import org.cuadro.layout.parts.LogitPart;
import org.cuadro.layout.parts.UnderFivePart;
import org.cuadro.method.Link;
import org.cuadro.method.Method;

/** Declares {@code brass-stable-fit}. The sheet follows Brass (CELADE D/27), cuadros 9 to 11. */
public final class BrassStableFitSheet {
    private static final Setting<Double> L2 =
            Setting.number("l2").within(BrassStableFit.SURVIVORSHIP).required();
    private static final Setting<Double> SLOPE =
            StandardSettings.SLOPE.within(Limits.POSITIVE).byDefault(1);
    private static final Setting<Double> GROWTH_DIFFERENCE = Setting.number("growth-difference");
    private static final Setting<Double> MEAN_AGE =
            StandardSettings.MEAN_AGE.within(BrassStableFit.MEAN_AGE).byDefault(28.2);
    private static final Setting<Double> AGE_1 = Setting.number("age-1").byDefault(15);
    private static final Setting<Double> AGE_2 = Setting.number("age-2").byDefault(45);
    private static final Setting<Double> DIRECT_BIRTH_RATE =
            Setting.number("direct-birth-rate").within(Limits.CRUDE_RATE);
    private static final Setting<Double> OBSERVED_DEATH_RATE =
            Setting.number("observed-death-rate").within(Limits.CRUDE_RATE);
    private static final Setting<Double> LOW_FACTOR =
            Setting.number("death-correction-low").within(Limits.POSITIVE).byDefault(1);
    private static final Setting<Double> HIGH_FACTOR =
            Setting.number("death-correction-high").within(Limits.POSITIVE).byDefault(1);

    public static final Method METHOD = Method.named(
                    "brass-stable-fit",
                    InputShape.byAge(BrassStableFit.AGES, POPULATION).with(InputShape.Habit.JOINS_UNDER_FIVE))
            .sharingWords("logit")
            .settings(
                    L2,
                    SLOPE,
                    GROWTH_DIFFERENCE,
                    MEAN_AGE,
                    AGE_1,
                    AGE_2,
                    DIRECT_BIRTH_RATE,
                    OBSERVED_DEATH_RATE,
                    LOW_FACTOR,
                    HIGH_FACTOR)
            .exampleSettings(
                    "l2=0.66",
                    "slope=0.92",
                    "growth-difference=0.0064",
                    "mean-age=28",
                    "direct-birth-rate=0.0486",
                    "observed-death-rate=0.0305",
                    "death-correction-low=1.15",
                    "death-correction-high=1.27")
            .headlines("birth_rate", "death_rate", "growth_rate", "gross_reproduction_rate")
            .takes(Link.setting(L2, "l2", "brass-child-mortality"))
            .takes(Link.setting(MEAN_AGE, "mean_age", "brass-fertility"))
            .function(
                    "BRASS_STABLE",
                    Returns.ARRAY,
                    BrassStableFitSheet::rates,
                    BrassStableFitSheet::example,
                    Parameter.ages(),
                    Parameter.column(POPULATION),
                    Parameter.setting(L2),
                    Parameter.setting(SLOPE),
                    Parameter.setting(MEAN_AGE),
                    Parameter.setting(GROWTH_DIFFERENCE))
            .function(
                    "BRASS_GROWTH_DIFFERENCE",
                    Returns.NUMBER,
                    arguments -> Grid.of(mortality(arguments.settings()).growthDifference()),
                    () -> List.of(Grid.of(0.66), Grid.of(0.92)),
                    Parameter.setting(L2),
                    Parameter.setting(SLOPE))
            .calculatedBy(BrassStableFitSheet::calculate, BrassStableFitSheet::layOut);

    private BrassStableFitSheet() {}

    private static BrassStableFit.Mortality mortality(Settings settings) {
        return new BrassStableFit.Mortality(settings.get(L2), settings.get(SLOPE));
    }

    private static Result calculate(Table table, Settings settings) {
        return BrassStableFit.estimate(
                table.ages(),
                table.get(POPULATION),
                new BrassStableFit.Options(
                        mortality(settings),
                        settings.optional(GROWTH_DIFFERENCE),
                        settings.get(MEAN_AGE),
                        settings.get(AGE_1),
                        settings.get(AGE_2),
                        new BrassStableFit.DirectRates(
                                settings.optional(DIRECT_BIRTH_RATE),
                                settings.optional(OBSERVED_DEATH_RATE),
                                settings.get(LOW_FACTOR),
                                settings.get(HIGH_FACTOR))));
    }

    private static Grid rates(Arguments arguments) {
        Result result = calculate(arguments.table(), arguments.settings());
        return Grid.row(result.birthRate(), result.deathRate(), result.growthRate(), result.grossReproductionRate());
    }

    private static List<Grid> example() {
        Table table = METHOD.exampleTable();
        return List.of(
                Grid.labels(table.ages().labels()), Grid.columns(table.get(POPULATION)), Grid.of(0.66), Grid.of(0.92));
    }

    private static void layOut(Layout<Result> sheet) {
        sheet.refuse(
                "brass-stable-fit.factors-reversed",
                "set_death_correction_low>set_death_correction_high",
                "set_death_correction_low",
                "set_death_correction_high");
        Block<Result> groups =
                UnderFivePart.table(sheet, "groups", result -> result.ages().labels());
        groups.refuseRows("brass-stable-fit.odd-group", "MOD(upper+1,5)<>0").where("is_open=0");
        sheet.refuse("brass-stable-fit.nobody", "SUM(population[:])=0");
        mortalityResults(sheet);
        match(sheet, groups);
        for (Setting<Double> limit : List.of(AGE_1, AGE_2)) {
            sheet.refuse(
                    "brass-stable-fit.no-such-limit",
                    "COUNTIF(listed_limit[:],set_" + limit.key() + ")=0",
                    Reference.quote(limit.name()),
                    "set_" + limit.key());
        }
        groups.column("implied_birth_rate", "b", 4, result -> result.implied().birth())
                .is("model_birth_rate*birth_multiplier")
                .with("listed_limit");
        groups.column(
                        "implied_death_rate",
                        "b − r",
                        4,
                        result -> result.implied().death())
                .is("implied_birth_rate-implied_growth_rate")
                .with("listed_limit");
        groups.column("implied_growth_rate", "r", 4, result -> result.implied().growth())
                .is("model_growth_rate-growth_difference")
                .with("listed_limit");
        groups.column(
                        "implied_gross_reproduction_rate",
                        "RB",
                        2,
                        result -> result.implied().grossReproduction())
                .is("model_gross_reproduction_rate*birth_multiplier")
                .with("listed_limit");
        mean(sheet.result("birth_rate", "b", 4, Result::birthRate));
        mean(sheet.result("death_rate", "", 4, Result::deathRate));
        mean(sheet.result("growth_rate", "r", 4, Result::growthRate));
        mean(sheet.result("gross_reproduction_rate", "RB", 2, Result::grossReproductionRate));
        sheet.refuse(
                "common.not-finite",
                "ABS(growth_rate)>{" + BrassStableFit.FASTEST_GROWTH + "}",
                Reference.quote("fitted"));
        sheet.result("net_reproduction_rate", "RN", 2, Result::netReproductionRate)
                .is("EXP(generation*growth_rate)");
        fittedPopulation(sheet, groups);
        directRates(sheet);

        groups.warnRows("brass-stable-fit.growth-beyond", beyond("model_growth_rate", "growth_rate"))
                .with("listed_limit");
        sheet.warn("brass-stable-fit.mean-age-beyond", beyond("set_mean_age", "mean_age"), "set_mean_age");
        groups.warnRows("brass-stable-fit.negative-death-rate", "implied_death_rate<0")
                .with("listed_limit");
        String span = "MAX(implied_birth_rate[:])-MIN(implied_birth_rate[:])";
        sheet.warn("brass-stable-fit.uneven", span + ">{0.01}", span);
        Chart<Result> rates = sheet.scatter("rates", "age_limit", "rate");
        for (String rate : List.of("implied_birth_rate", "implied_death_rate", "implied_growth_rate")) {
            rates.joinedPoints(groups, rate, "age_limit", rate);
        }
        sheet.scatter("residuals", "age_limit", "residual").joinedPoints(groups, "residual", "age_limit", "residual");
    }

    private static void mortalityResults(Layout<Result> sheet) {
        LogitPart.use(sheet);
        sheet.constant("generation", BrassStableFit.GENERATION);
        sheet.step("standard_l2").labelled("standard_at", "2").is(LogitPart.survivorship(LogitPart.standard("2")));
        sheet.step("standard_l27")
                .labelled("standard_at", "27")
                .is(LogitPart.survivorship(LogitPart.standard("generation")));
        sheet.result(
                        "intercept",
                        "α",
                        4,
                        result -> result.options().mortality().table().line().intercept())
                .is(LogitPart.logit("set_l2") + "-set_slope*" + LogitPart.standard("2"));
        LogitPart.check(sheet, "intercept", "set_slope");
        sheet.result(
                        "l27",
                        "l(27)",
                        4,
                        result -> result.options().mortality().table().survivors(BrassStableFit.GENERATION))
                .is(LogitPart.survivors("intercept", "set_slope", "generation"));
        sheet.result(
                        "birth_multiplier",
                        "1/k",
                        3,
                        result -> result.options().mortality().birthMultiplier())
                .is("standard_l2/set_l2");
        sheet.result(
                        "formula_growth_difference",
                        "d",
                        4,
                        result -> result.options().mortality().growthDifference())
                .is("(LN(set_l2/standard_l2)-LN(l27/standard_l27))/generation")
                .orFunction("BRASS_GROWTH_DIFFERENCE(set_l2,set_slope)", "");
        sheet.result("growth_difference", "d", 4, Result::growthDifference)
                .is("IF(ISNUMBER(set_growth_difference),set_growth_difference,formula_growth_difference)");
    }

    /** Interpolation is linear in both directions, so cuadro 7's reproduction rates are first brought to the mean age. */
    private static void match(Layout<Result> sheet, Block<Result> groups) {
        sheet.uses(BrassStableFit.SHARES);
        sheet.uses(BrassStableFit.RATES);
        Block<Result> lines = sheet.working("lines", BrassStableFit.GROWTH_RATES.size());
        sheet.step("line_count").is("MAX(lines.row_number[:])");
        sheet.step("younger_row").is("IF(set_mean_age>MEDIAN(brass_stable_rates.mean_age[:]),line_count,0)");
        sheet.step("older_weight")
                .is("(set_mean_age-" + rate("mean_age", "younger_row+1") + ")/("
                        + rate("mean_age", "younger_row+line_count+1") + "-" + rate("mean_age", "younger_row+1") + ")");
        lines.helper("line_growth").is(rate("growth_rate", "row_number"));
        lines.helper("line_birth").is(rate("birth_rate", "row_number"));
        lines.helper("line_reproduction")
                .is("(1-older_weight)*" + rate("gross_reproduction_rate", "younger_row+row_number") + "+older_weight*"
                        + rate("gross_reproduction_rate", "younger_row+line_count+row_number"));

        groups.column("age_limit", "", 0, Result::ageLimit).is("lower+width").where("is_open=0");
        groups.column("proportion_below", "", 3, Result::proportionBelow)
                .is("SUMIF(input.lower[:],\"<\"&age_limit,input.population[:])/SUM(input.population[:])")
                .where("is_open=0");
        groups.helper("listed_limit")
                .is("age_limit")
                .where("is_open=0")
                .where("COUNTIF(brass_stable_ages.age[:],age_limit)>0");
        groups.helper("lines_passed")
                .is(
                        "SUMPRODUCT(--(brass_stable_ages.age[:]=age_limit),--(brass_stable_ages.proportion_below[:]<=proportion_below))")
                .with("listed_limit");
        groups.helper("segment_line").is("MEDIAN(1,lines_passed,line_count-1)").with("listed_limit");
        groups.helper("share_row")
                .is("MATCH(age_limit,brass_stable_ages.age[:],0)+segment_line-1")
                .with("listed_limit");
        groups.column("model_growth_rate", "rs", 4, result -> result.model().growth())
                .is(InterpolationPart.between(
                        "proportion_below",
                        "brass_stable_ages.proportion_below[:]",
                        "brass_stable_ages.growth_rate[:]",
                        "share_row"))
                .with("listed_limit");
        groups.column("model_birth_rate", "bs", 4, result -> result.model().birth())
                .is(InterpolationPart.between("model_growth_rate", "line_growth[:]", "line_birth[:]", "segment_line"))
                .with("listed_limit");
        groups.column(
                        "model_gross_reproduction_rate",
                        "RBs",
                        2,
                        result -> result.model().grossReproduction())
                .is(InterpolationPart.between(
                        "model_growth_rate", "line_growth[:]", "line_reproduction[:]", "segment_line"))
                .with("listed_limit");
    }

    private static void fittedPopulation(Layout<Result> sheet, Block<Result> groups) {
        Block<Result> stable = sheet.working("stable", LogitTable.AGES);
        stable.helper("at_end")
                .is(LogitPart.survivors("intercept", "set_slope", "lower+width") + "*EXP(-growth_rate*(lower+width))");
        stable.helper("at_start").is("IF(lower=0,1,at_end[-1])");
        stable.helper("stable_population").is(LogitPart.personYears(stable, "at_start", "at_end"));
        groups.column("fitted", "", 3, Result::fitted)
                .is("SUMIF(stable.lower[:],\"<\"&age_limit,stable_population[:])*fitted_birth_rate")
                .where("is_open=0");
        groups.column("residual", "", 3, result -> result.proportionBelow().minus(result.fitted()))
                .is("proportion_below-fitted")
                .where("is_open=0");
        sheet.result("fitted_birth_rate", "", 4, Result::fittedBirthRate).is("1/SUM(stable_population[:])");
    }

    private static void directRates(Layout<Result> sheet) {
        directDeathRate(
                sheet,
                "_low",
                BrassStableFit.DirectRates::lowFactor,
                "set_observed_death_rate*set_death_correction_low");
        directDeathRate(
                sheet,
                "_high",
                BrassStableFit.DirectRates::highFactor,
                "set_observed_death_rate*set_death_correction_high");
        directDeathRate(
                sheet, "", BrassStableFit.DirectRates::meanFactor, "(direct_death_rate_low+direct_death_rate_high)/2");
        directGrowthRate(sheet, "_high", BrassStableFit.DirectRates::lowFactor, "direct_death_rate_low");
        directGrowthRate(sheet, "_low", BrassStableFit.DirectRates::highFactor, "direct_death_rate_high");
        directGrowthRate(sheet, "", BrassStableFit.DirectRates::meanFactor, "direct_death_rate");
    }

    private static void directDeathRate(
            Layout<Result> sheet, String suffix, ToDoubleFunction<BrassStableFit.DirectRates> factor, String formula) {
        sheet.optionalResult(
                        "direct_death_rate" + suffix,
                        "",
                        4,
                        result -> result.options()
                                .direct()
                                .deathRate(factor.applyAsDouble(result.options().direct())))
                .is(formula)
                .with("set_observed_death_rate");
    }

    private static void directGrowthRate(
            Layout<Result> sheet,
            String suffix,
            ToDoubleFunction<BrassStableFit.DirectRates> factor,
            String deathRate) {
        sheet.optionalResult(
                        "direct_growth_rate" + suffix,
                        "",
                        4,
                        result -> result.options()
                                .direct()
                                .growthRate(
                                        factor.applyAsDouble(result.options().direct())))
                .is("set_direct_birth_rate-" + deathRate)
                .with("set_direct_birth_rate", deathRate);
    }

    private static void mean(Item<Result> result) {
        result.is("(SUMIF(age_limit[:],set_age_1,@[:])+SUMIF(age_limit[:],set_age_2,@[:]))/2"
                .replace("@", "implied_" + result.key()));
    }

    private static String rate(String column, String row) {
        return "INDEX(brass_stable_rates." + column + "[:]," + row + ")";
    }

    private static String beyond(String value, String column) {
        return InterpolationPart.beyond(value, "brass_stable_rates." + column + "[:]");
    }
}
