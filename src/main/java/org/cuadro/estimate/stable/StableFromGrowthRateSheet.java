package org.cuadro.estimate.stable;

import static org.cuadro.data.StandardSettings.FAMILY;
import static org.cuadro.data.StandardSettings.OPEN_MID_AGE;
import static org.cuadro.data.StandardSettings.SEX;

import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.ModelTables;
import org.cuadro.estimate.stable.StableFromGrowthRate.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.ModelTablesPart;
import org.cuadro.method.Method;
import org.cuadro.wording.Refusal;

/** Declares {@code stable-from-growth-rate}. The sheet follows Chackiel and Macció (1978), cuadro 2. */
public final class StableFromGrowthRateSheet {
    private static final InputColumn POPULATION = StablePart.POPULATION_FROM_FIVE;
    private static final Setting<Double> GROWTH_RATE =
            StandardSettings.GROWTH_RATE.within(Limits.GROWTH_RATES).required();

    public static final Method METHOD = Method.named(
                    "stable-from-growth-rate", InputShape.byAge(StableInput.ANY_GROUPS, POPULATION))
            .sharingWords("stable")
            .settings(GROWTH_RATE, StablePart.TOTAL_POPULATION, OPEN_MID_AGE, FAMILY, SEX)
            .exampleSettings("growth-rate=0.03", "total-population=2115541")
            .headlines("e5", "e0", "birth_rate", "death_rate")
            .compared("e0", "e5", "birth_rate", "death_rate")
            .function(
                    "STABLE_E5",
                    NamedFunction.Returns.NUMBER,
                    arguments -> Grid.of(stationary(arguments).e5()),
                    Parameter.ages(),
                    Parameter.column(POPULATION),
                    Parameter.setting(GROWTH_RATE),
                    Parameter.setting(OPEN_MID_AGE))
            .function(
                    "STABLE_E0",
                    NamedFunction.Returns.NUMBER,
                    StableFromGrowthRateSheet::e0,
                    Parameter.ages(),
                    Parameter.column(POPULATION),
                    Parameter.setting(GROWTH_RATE),
                    Parameter.setting(FAMILY),
                    Parameter.setting(SEX))
            .calculatedBy(StableFromGrowthRateSheet::calculate, StableFromGrowthRateSheet::layOut);

    private StableFromGrowthRateSheet() {}

    private static Result calculate(Table table, Settings settings) {
        var options = new StableFromGrowthRate.Options(
                settings.get(GROWTH_RATE),
                settings.optional(StablePart.TOTAL_POPULATION),
                settings.optional(OPEN_MID_AGE),
                settings.get(FAMILY),
                settings.get(SEX));
        return StableFromGrowthRate.estimate(table.ages(), table.get(POPULATION), options);
    }

    private static StableFromGrowthRate.Stationary stationary(Arguments arguments) {
        return StableFromGrowthRate.stationary(
                arguments.ages(),
                arguments.column(POPULATION.key()),
                arguments.get(GROWTH_RATE),
                arguments.settings().optional(OPEN_MID_AGE));
    }

    private static Grid e0(Arguments arguments) {
        StableFromGrowthRate.Stationary stationary = stationary(arguments);
        double e0 = stationary.e0(ModelTables.of(arguments.get(FAMILY), arguments.get(SEX)));
        if (Double.isNaN(e0)) {
            throw new Refusal("stable-from-growth-rate.beyond-levels", stationary.e5());
        }
        return Grid.of(e0);
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        StablePart.firstRowFromFive(sheet);
        StablePart.requireWidthFromFive(table, "5");
        StablePart.midAges(
                        table.column(
                                "mid_age", "x", 1, result -> result.stationary().midAge()),
                        StableFromGrowthRate.USUAL_OPEN_YEARS)
                .where("lower>=5");
        StablePart.totalPopulation(sheet, Result::totalPopulation);
        table.column(
                        "stationary_population",
                        "N·b·Lx",
                        0,
                        result -> result.stationary().population())
                .is("population*EXP(set_growth_rate*mid_age)")
                .with("mid_age");

        String data = "input.age[:],input.population[:],set_growth_rate,";
        sheet.constant("years_from_five_to_ten", StableFromGrowthRate.YEARS_FROM_FIVE_TO_TEN);
        sheet.step("first_stationary").is("INDEX(stationary_population[:],row_at_five)");
        sheet.result(
                        "stationary_above_5",
                        "N·b·T₅",
                        0,
                        result -> result.stationary().population().sum())
                .is("SUM(stationary_population[:])");
        sheet.result(
                        "stationary_at_5",
                        "N·b·l₅",
                        0,
                        result -> result.stationary().atFive())
                .is("first_stationary/years_from_five_to_ten");
        sheet.result("e5", "e°5", 2, result -> result.stationary().e5())
                .is("stationary_above_5/stationary_at_5")
                .orFunction("STABLE_E5(" + data + "set_open_mid_age)", "");

        ModelTablesPart<Result> model = ModelTablesPart.of(sheet, "model", "set_family", "set_sex");
        model.levels().helper("model_years").is(model.personYears("5"));
        ModelTablesPart.findLevel(
                sheet.optionalResult("level", "", 2, Result::level), model.lifeExpectancyMeasure(5), "e5");
        sheet.optionalResult("e0", "e°0", 2, Result::e0)
                .is(ModelTablesPart.at(model.lifeExpectancyMeasure(0), "level"))
                .with("level")
                .orFunction("STABLE_E0(" + data + "set_family,set_sex)", "set_open_mid_age=\"\"");
        sheet.optionalResult("model_person_years", "₅L₅", 5, Result::modelPersonYears)
                .is(ModelTablesPart.at("model_years", "level"))
                .with("level");
        sheet.optionalResult("birth_rate", "b", 5, Result::birthRate)
                .is("first_stationary/(total_population*model_person_years)")
                .with("level");
        sheet.optionalResult("death_rate", "d", 5, Result::deathRate)
                .is("birth_rate-set_growth_rate")
                .with("level");

        sheet.warn("stable-from-growth-rate.beyond-levels", "level=\"\"", "e5");
        sheet.warn("common.death-rate-not-positive", "AND(ISNUMBER(death_rate),death_rate<=0)", "death_rate");
        table.warnRows("stable-from-growth-rate.rising", "stationary_population>first_stationary")
                .with("mid_age");
        sheet.warn(
                "stable-from-growth-rate.young-open-group",
                "open_age<{" + StableFromGrowthRate.YOUNG_OPEN_AGE + "}",
                "open_age&\"+\"");
        sheet.scatter("stationary", "mid_age", "stationary_population")
                .joinedPoints(table, "stationary_population", "mid_age", "stationary_population");
    }
}
