package org.cuadro.estimate.deaths;

import static org.cuadro.data.StandardSettings.FAMILY;
import static org.cuadro.data.StandardSettings.OPEN_MID_AGE;
import static org.cuadro.data.StandardSettings.SEX_OR_BOTH;

import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardColumns;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.ModelTables;
import org.cuadro.estimate.deaths.Carrier.Result;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.FitRangePart;
import org.cuadro.layout.parts.ModelTablesPart;
import org.cuadro.method.Method;

/** Declares {@code carrier}. The sheet follows Castellanos (1976), cuadro 1. */
public final class CarrierSheet {
    private static final InputColumn DEATHS =
            StandardColumns.DEATHS.neededFromAge(5).headed("D");
    private static final Setting<Double> GROWTH_RATE =
            StandardSettings.GROWTH_RATE.within(Limits.GROWTH_RATES).required();
    private static final Setting<Double> FIT_FROM = StandardSettings.FIT_FROM.byDefault(15);
    private static final Setting<Double> FIT_TO = StandardSettings.FIT_TO.byDefault(25);

    private static final Parameter[] PARAMETERS = {
        Parameter.ages(),
        Parameter.column(DEATHS),
        Parameter.setting(GROWTH_RATE),
        Parameter.setting(FAMILY),
        Parameter.setting(SEX_OR_BOTH)
    };

    public static final Method METHOD = Method.named(
                    "carrier",
                    InputShape.byAge(Carrier.AGES, DEATHS)
                            .with(InputShape.Habit.KEEPS_SINGLE_YEARS)
                            .withRoomFor(101))
            .settings(GROWTH_RATE, OPEN_MID_AGE, FAMILY, SEX_OR_BOTH, FIT_FROM, FIT_TO)
            .exampleSettings("growth-rate=0.033", "family=south")
            .headlines("mean_level", "mean_e0", "mean_e5")
            .sensitivity(15, 45, "level", "mean_e0", "mean_e5")
            .comparedAs("e0", "mean_e0")
            .comparedAs("e5", "mean_e5")
            .comparedAtLevel("mean_level")
            .columnFunction(
                    "CARRIER_LX",
                    "survivors",
                    Parameter.ages(),
                    Parameter.column(DEATHS),
                    Parameter.setting(GROWTH_RATE),
                    Parameter.setting(OPEN_MID_AGE))
            .resultFunction("CARRIER_E0", "mean_e0", PARAMETERS)
            .resultFunction("CARRIER_E5", "mean_e5", PARAMETERS)
            .calculatedBy(CarrierSheet::calculate, CarrierSheet::layOut);

    private CarrierSheet() {}

    private static Result calculate(Table table, Settings settings) {
        return Carrier.estimate(
                table.ages(),
                table.get(DEATHS),
                new Carrier.Options(
                        settings.get(GROWTH_RATE),
                        settings.optional(OPEN_MID_AGE),
                        settings.get(FAMILY),
                        settings.get(SEX_OR_BOTH),
                        StandardSettings.range(settings, FIT_FROM, FIT_TO)));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        sheet.step("open_age").is("MAX(lower[:])");
        sheet.constant("end_of_life", Carrier.END_OF_LIFE);
        sheet.constant("least_open_years", 2.5);
        sheet.constant("radix", Carrier.RADIX);
        sheet.step("open_mid_age")
                .is(
                        "IF(ISNUMBER(set_open_mid_age),set_open_mid_age,MAX((open_age+end_of_life)/2,open_age+least_open_years))");
        sheet.refuse("carrier.no-group-at-5", "OR(COUNTIF(lower[:],5)=0,open_age=5)");
        sheet.refuse("carrier.no-deaths", "SUMIF(lower[:],\">=5\",deaths[:])=0");
        sheet.refuse("common.open-mid-age-low", "open_mid_age<open_age", "open_mid_age", "open_age");

        table.column("mid_age", "z̄", 1, Result::midAge)
                .is("IF(is_open=1,open_mid_age,(lower+upper)/2)")
                .where("lower>=5");
        table.column("growth_factor", "(1−r)^z̄", 6, Result::growthFactor)
                .is("(1-set_growth_rate)^mid_age")
                .with("mid_age");
        table.column("adjusted_deaths", "D / (1−r)^z̄", 0, Result::adjustedDeaths)
                .is("deaths/growth_factor")
                .with("mid_age");
        table.column("adjusted_deaths_above", "Σ D / (1−r)^z̄", 0, Result::adjustedDeathsAbove)
                .is("SUM(adjusted_deaths[0:])")
                .with("mid_age");
        table.column("survivors", "l(a)", 0, Result::survivors)
                .is("radix*survivorship")
                .with("mid_age");
        table.column("survivorship", "l(a)/l(5)", 4, Result::survivorship)
                .is("adjusted_deaths_above/SUM(adjusted_deaths[:])")
                .with("mid_age");

        ModelTablesPart<Result> model = ModelTablesPart.allowingBoth(sheet, "model", "set_family", "set_sex");
        int[] ages = ModelTables.EXACT_AGES.stream()
                .mapToInt(Integer::intValue)
                .filter(age -> age > 5)
                .toArray();
        String ratio = model.survivors("across") + "/" + model.survivors("5");
        model.levels().helperGrid("model_survivorship", ages).is(ratio);
        ModelTablesPart.findLevel(
                table.column("level", "", 2, Result::level), "model_survivorship", "lower", "survivorship");
        table.column("e0", "e°0", 1, Result::e0)
                .is(ModelTablesPart.at(model.lifeExpectancyMeasure(0), "level"))
                .with("level");
        table.column("e5", "e°5", 1, Result::e5)
                .is(ModelTablesPart.at(model.lifeExpectancyMeasure(5), "level"))
                .with("level");

        FitRangePart.mark(table);
        FitRangePart.mean(sheet.optionalResult("mean_level", "", 2, Result::meanLevel), "level");
        FitRangePart.mean(sheet.optionalResult("mean_e0", "e°0", 1, Result::meanE0), "e0");
        FitRangePart.mean(sheet.optionalResult("mean_e5", "e°5", 1, Result::meanE5), "e5");

        table.warnRows("model.beyond-levels", "level=\"\"").with("level_column");
        sheet.warn("carrier.nothing-averaged", "mean_level=\"\"");
        sheet.warn("carrier.uneven", "MAX(e0[:])-MIN(e0[:])>{5}", "MAX(e0[:])-MIN(e0[:])");
        sheet.warn("carrier.young-open-group", "open_age<{65}", "open_age&\"+\"");

        Chart<Result> chart = sheet.scatter("e0", "lower", "e0");
        chart.joinedPoints(table, "e0", "lower", "e0");
        chart.level("mean_e0", "lower", "mean_e0");
        sheet.scatter("survivors", "lower", "survivors").joinedPoints(table, "survivors", "lower", "survivors");
    }
}
