package org.cuadro.estimate.stable;

import static org.cuadro.data.StandardSettings.FAMILY;
import static org.cuadro.data.StandardSettings.SEX;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.demography.ModelTables;
import org.cuadro.estimate.stable.StablePopulation.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.ModelTablesPart;
import org.cuadro.method.Method;

/** Declares {@code stable-population}. The sheet follows Bocaz (1979), note 5. */
public final class StablePopulationSheet {
    private static final Setting<Double> LEVEL =
            Setting.number("level").within(Limits.MODEL_LEVELS).required();
    private static final Setting<Double> GROWTH_RATE =
            StandardSettings.GROWTH_RATE.within(StablePopulation.GROWTH_RATES).required();

    public static final Method METHOD = Method.named("stable-population", InputShape.none())
            .sharingWords("stable")
            .settings(FAMILY, SEX, LEVEL, GROWTH_RATE)
            .exampleSettings("level=11", "growth-rate=0.024")
            .headlines("birth_rate", "death_rate", "e0")
            .resultFunction("STABLE_BIRTH_RATE", "birth_rate", parameters())
            .function(
                    "STABLE_SHARE",
                    NamedFunction.Returns.NUMBER,
                    StablePopulationSheet::share,
                    () -> List.of(
                            Grid.of("west"), Grid.of("female"), Grid.of(11), Grid.of(0.024), Grid.of(0), Grid.of(15)),
                    parameters(
                            Parameter.number("from_age"),
                            Parameter.number("to_age").optionalAndNeverZero()))
            .calculatedBy(
                    (table, settings) -> calculate(settings).ignoringRows(table.size()), StablePopulationSheet::layOut);

    private StablePopulationSheet() {}

    private static Parameter[] parameters(Parameter... more) {
        List<Parameter> all = new ArrayList<>(List.of(
                Parameter.setting(FAMILY).required(),
                Parameter.setting(SEX).required(),
                Parameter.setting(LEVEL),
                Parameter.setting(GROWTH_RATE).named("r")));
        all.addAll(List.of(more));
        return all.toArray(new Parameter[0]);
    }

    private static Result calculate(Settings settings) {
        return StablePopulation.of(new StablePopulation.Options(
                settings.get(FAMILY), settings.get(SEX), settings.get(LEVEL), settings.get(GROWTH_RATE)));
    }

    private static Grid share(Arguments arguments) {
        Result result = calculate(arguments.settings());
        double from = arguments.number("from_age");
        OptionalDouble to = arguments.optionalNumber("to_age");
        return Grid.of(to.isPresent() ? result.shareBetween(from, to.getAsDouble()) : result.shareFrom(from));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table("stable", ModelTables.AGES);
        ModelTablesPart<Result> model = ModelTablesPart.of(sheet, "model", "set_family", "set_sex");
        sheet.constant("open_years", StablePopulation.OPEN_YEARS);
        sheet.step("level_under").is("INT(set_level)");
        sheet.step("level_over").is("ROUNDUP(set_level,0)");
        for (String side : List.of("under", "over")) {
            table.helper("survivors_" + side).is(model.survivorsAtLevel("level_" + side, "lower"));
            table.helper("years_" + side).is(model.personYearsAtLevel("level_" + side, "lower"));
            table.helper("rate_" + side).is("(survivors_@-SUM(survivors_@[+1]))/years_@".replace("@", side));
        }
        String between = "@_under+(set_level-level_under)*(@_over-@_under)";
        table.column("mid_age", "x", 1, Result::midAge).is("lower+IF(is_open=1,open_years,width/2)");
        table.column("person_years", "nLx", 5, Result::personYears).is(between.replace("@", "years"));
        table.column("mortality_rate", "nmx", 5, Result::mortalityRate).is(between.replace("@", "rate"));
        table.column("growth_factor", "e^(−r·x)", 5, Result::growthFactor).is("EXP(-set_growth_rate*mid_age)");
        table.column("stable_years", "", 5, Result::stableYears).is("person_years*growth_factor");
        table.column("population_share", "5cx", 6, Result::populationShare).is("stable_years*birth_rate");
        table.column(
                        "cumulative_share",
                        "",
                        6,
                        result -> result.populationShare().runningSum())
                .is("SUM(population_share[:0])");
        table.column("death_share", "5dx", 6, Result::deathShare)
                .is("population_share*mortality_rate/summed_death_rate");

        sheet.constant("adult_age", StablePopulation.ADULT_AGE);
        sheet.constant("old_age", StablePopulation.OLD_AGE);
        sheet.result("birth_rate", "b", 5, result -> result.rates().birth()).is("1/SUM(stable_years[:])");
        sheet.result("death_rate", "b − r", 5, result -> result.rates().death()).is("birth_rate-set_growth_rate");
        sheet.result("summed_death_rate", "Σc·m", 5, Result::summedDeathRate)
                .is("SUMPRODUCT(population_share[:],mortality_rate[:])");
        sheet.result("e0", "e°0", 2, Result::e0).is(ModelTablesPart.at(model.lifeExpectancyMeasure(0), "set_level"));
        sheet.result("average_age", "", 2, Result::averageAge).is("SUMPRODUCT(population_share[:],mid_age[:])");
        sheet.result("share_under_15", "", 4, result -> result.shareBetween(0, StablePopulation.ADULT_AGE))
                .is("SUMIF(stable.lower[:],\"<\"&adult_age,population_share[:])")
                .orFunction("STABLE_SHARE(set_family,set_sex,set_level,set_growth_rate,0,adult_age)", "");
        sheet.result("share_65_plus", "", 4, result -> result.shareFrom(StablePopulation.OLD_AGE))
                .is("SUMIF(stable.lower[:],\">=\"&old_age,population_share[:])")
                .orFunction("STABLE_SHARE(set_family,set_sex,set_level,set_growth_rate,old_age)", "");

        StablePart.warnOfModelGrowth(sheet);
        sheet.warn(
                "stable-population.high-level",
                "set_level>{" + StablePopulation.LAST_PUBLISHED_LEVEL + "}",
                "set_level");
        Block<Result> bars = sheet.working("pyramid", ModelTables.AGES.withUnderFiveJoined());
        sheet.bars("pyramid", "lower", "population_share")
                .bars(
                        bars,
                        "population_share",
                        "row_label",
                        "SUMIFS(stable.population_share[:],stable.lower[:],\">=\"&lower,stable.lower[:],\"<\"&(lower+5))");
    }
}
