package org.cuadro.estimate.stable;

import static org.cuadro.layout.parts.MultipliersPart.lastOffset;
import static org.cuadro.layout.parts.MultipliersPart.sum;

import java.util.List;
import java.util.function.Function;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Fit;
import org.cuadro.demography.Multipliers.Quantity;
import org.cuadro.demography.Series;
import org.cuadro.estimate.stable.BiasSimulation.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.layout.parts.FitRangePart;
import org.cuadro.layout.parts.LineFitPart;
import org.cuadro.layout.parts.MultipliersPart;
import org.cuadro.method.Method;

/** Declares {@code bias-simulation}. The sheet follows Bocaz (1979), pp. 13-21. */
public final class BiasSimulationSheet {
    private static final InputColumn PERSON_YEARS = StablePart.PERSON_YEARS;
    private static final InputColumn MORTALITY_RATE =
            InputColumn.rate("mortality_rate", 5).within(Limits.POSITIVE).headed("nmx");
    private static final InputColumn POPULATION_OMISSION = error("population_omission");
    private static final InputColumn DEATH_OMISSION = error("death_omission");
    private static final InputColumn MOVED_TO_OPEN = error("moved_to_open");
    private static final Setting<Double> GROWTH_RATE = StandardSettings.GROWTH_RATE.byDefault(0.024);
    private static final Setting<Double> OPEN_OFFSET =
            Setting.number("open-offset").within(Limits.POSITIVE).byDefault(5);
    private static final Setting<Fit> FIT = StandardSettings.computedFit(Fit.WALD);
    private static final Setting<Double> FIT_FROM = StandardSettings.FIT_FROM.byDefault(5);
    private static final Setting<Double> FIT_TO = StandardSettings.FIT_TO.byDefault(65);
    private static final String[] ESTIMATES = {
        "growth_rate_form_3", "death_rate_form_3", "growth_rate_form_6", "death_rate_form_6"
    };

    public static final Method METHOD = Method.named(
                    "bias-simulation",
                    InputShape.byAge(
                            StableInput.ABRIDGED,
                            PERSON_YEARS,
                            MORTALITY_RATE,
                            POPULATION_OMISSION,
                            DEATH_OMISSION,
                            MOVED_TO_OPEN))
            .sharingWords("multipliers", "stable")
            .settings(GROWTH_RATE, OPEN_OFFSET, FIT, FIT_FROM, FIT_TO)
            .headlines(ESTIMATES)
            .sensitivity(5, 70, "y_form_6", ESTIMATES)
            .function(
                    "STABLE_SHARES",
                    NamedFunction.Returns.ARRAY,
                    BiasSimulationSheet::shares,
                    BiasSimulationSheet::example,
                    Parameter.column("mid_ages"),
                    Parameter.column(PERSON_YEARS),
                    Parameter.setting(GROWTH_RATE).required())
            .calculatedBy(BiasSimulationSheet::calculate, BiasSimulationSheet::layOut);

    private BiasSimulationSheet() {}

    private static InputColumn error(String key) {
        return InputColumn.rate(key, 3).within(BiasSimulation.SHARES).optional();
    }

    private static Result calculate(Table table, Settings settings) {
        var errors = new BiasSimulation.Errors(
                table.get(POPULATION_OMISSION), table.get(DEATH_OMISSION), table.get(MOVED_TO_OPEN));
        var options = new BiasSimulation.Options(
                settings.get(GROWTH_RATE),
                settings.get(OPEN_OFFSET),
                settings.get(FIT),
                StandardSettings.range(settings, FIT_FROM, FIT_TO));
        return BiasSimulation.simulate(
                table.ages(), table.get(PERSON_YEARS), table.get(MORTALITY_RATE), errors, options);
    }

    private static Grid shares(Arguments arguments) {
        Table table = arguments.table();
        List<String> rows = table.labels(METHOD.shape());
        Series midAge = arguments.column("mid_ages");
        Limits.NOT_NEGATIVE.require("mid_ages", rows, midAge);
        Limits.POSITIVE.require("person_years", rows, table.get(PERSON_YEARS));
        return Grid.columns(BiasSimulation.stableShares(midAge, table.get(PERSON_YEARS), arguments.get(GROWTH_RATE)));
    }

    private static List<Grid> example() {
        Result result = calculate(METHOD.exampleTable(), METHOD.exampleSettings());
        return List.of(
                Grid.columns(result.midAge()),
                Grid.columns(METHOD.exampleTable().get(PERSON_YEARS)),
                Grid.of(result.trueRates().growth()));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        StablePart.openAge(sheet);
        sheet.refuse(
                "bias-simulation.young-open-group",
                "open_age<{" + BiasSimulation.YOUNGEST_OPEN_AGE + "}",
                "open_age&\"+\"");
        table.refuseRows("bias-simulation.moved-from-open", "AND(is_open=1,SUM(moved_to_open)>0)");
        declareShares(sheet, table);
        FitRangePart.requireOrdered(sheet);
        FitRangePart.mark(table);
        AgeCurvePart.rows(table);
        AgeCurvePart.groups(table.helper("living"), "biased_population_share");

        table.column("y_form_3", "−c′y/dy", 5, result -> result.form3().points().y())
                .is("(living[-1]-living[+1])/(10*biased_deaths_share)")
                .where("inner_row=1");
        table.column("x_form_3", "cy/dy", 2, result -> result.form3().points().x())
                .is("biased_population_share/biased_deaths_share")
                .where("inner_row=1");
        declareLine(table, "3", Result::form3, true);
        declareForm6(table);
        declareLine(table, "6", Result::form6, false);

        table.warnRows("bias-simulation.high-rate", "mortality_rate>1");
        StablePart.warnOfModelGrowth(sheet);
    }

    private static void declareShares(Layout<Result> sheet, Block<Result> table) {
        table.column("mid_age", "y", 1, Result::midAge).is("lower+IF(is_open=1,set_open_offset,width/2)");
        sheet.refuse(
                "bias-simulation.too-extreme",
                "ABS(set_growth_rate)*MAX(mid_age[:])>{" + BiasSimulation.LARGEST_EXPONENT + "}");
        table.helper("stable_years").is("person_years*EXP(-set_growth_rate*mid_age)");
        table.column("population_share", "5cx", 6, result -> result.population().share())
                .is("stable_years/SUM(stable_years[:])");
        table.column("deaths_share", "5dx", 6, result -> result.deaths().share())
                .is("population_share*mortality_rate/true_death_rate");
        table.helper("counted").is("population_share*(1-SUM(population_omission))");
        table.helper("registered").is("deaths_share*(1-SUM(death_omission))");
        table.helper("moved").is("registered*SUM(moved_to_open)");
        table.column(
                        "biased_population_share",
                        "hcx",
                        6,
                        result -> result.population().biasedShare())
                .is("counted/population_coverage");
        table.column("biased_deaths_share", "hdx", 6, result -> result.deaths().biasedShare())
                .is("(registered-moved+is_open*SUM(moved[:]))/death_coverage");
        sheet.result("true_death_rate", "d", 5, result -> result.trueRates().death())
                .is("SUMPRODUCT(population_share[:],mortality_rate[:])");
        sheet.result("true_birth_rate", "b", 5, result -> result.trueRates().birth())
                .is("set_growth_rate+true_death_rate");
        sheet.result("population_coverage", "", 4, result -> result.population().coverage())
                .is("SUM(counted[:])");
        sheet.result("death_coverage", "", 4, result -> result.deaths().coverage())
                .is("SUM(registered[:])");
    }

    private static void declareForm6(Block<Result> table) {
        table.helper("living_above").is("SUM(biased_population_share[0:])");
        table.helper("dying_above").is("SUM(biased_deaths_share[0:])");
        AgeCurvePart.neighbours(table, "living", "c");
        AgeCurvePart.neighbours(table, "living_above", "Tc");
        AgeCurvePart.neighbours(table, "dying_above", "Td");
        String greville = Reference.quote("greville");
        MultipliersPart.weights(table, "height_weights", greville, Quantity.AT_MIDDLE, AgeCurvePart.INNER);
        MultipliersPart.weights(table, "above_weights", greville, Quantity.ABOVE_MIDDLE, "panel");
        table.helper("last_group")
                .is("row_number+MAX(" + lastOffset("height_weights") + "," + lastOffset("above_weights") + ")");
        table.helper("living_height")
                .is(sum("height_weights", "near_living"))
                .where("AND(inner_row=1,last_group<=row_count)");

        table.column(
                        "population_at_age",
                        "cy",
                        6,
                        result -> result.form6().points().populationAtAge())
                .is("living_height")
                .with("living_height")
                .where("living_height>0");
        table.column(
                        "population_above",
                        "cy+",
                        6,
                        result -> result.form6().points().populationAbove())
                .is(sum("above_weights", "near_living_above"))
                .with("population_at_age");
        table.column("deaths_above", "dy+", 6, result -> result.form6().points().deathsAbove())
                .is(sum("above_weights", "near_dying_above"))
                .with("population_at_age");
        table.column("x_form_6", "dy+/cy+", 5, result -> result.form6().points().x())
                .is("deaths_above/population_above")
                .with("population_at_age");
        table.column("y_form_6", "cy/cy+", 5, result -> result.form6().points().y())
                .is("population_at_age/population_above")
                .with("population_at_age");
    }

    /** Declares a form's line, its estimates and their errors, and its chart with the true line. */
    private static void declareLine(
            Block<Result> table, String form, Function<Result, CompatibilityForms.Result> run, boolean slopeIsGrowth) {
        Layout<Result> sheet = table.sheet();
        String suffix = "_form_" + form;
        String x = "x" + suffix;
        String slope = "fit_slope" + suffix;
        String intercept = "fit_intercept" + suffix;
        LineFitPart<Result> line = LineFitPart.of(table, x, "y" + suffix, "in_range=1", 3, suffix);
        table.column(
                        "fitted" + suffix,
                        "ŷ",
                        5,
                        result -> run.apply(result).line().fitted())
                .labelled("fitted_form", form)
                .is(intercept + "+" + slope + "*" + x)
                .with(x);

        Function<Result, VitalRates> rates = run.andThen(CompatibilityForms.Result::rates);
        sheet.result(
                        "growth_rate" + suffix,
                        "",
                        5,
                        result -> rates.apply(result).growth())
                .labelled("growth_rate_form", form)
                .is(slopeIsGrowth ? slope : intercept);
        sheet.result("death_rate" + suffix, "", 5, result -> rates.apply(result).death())
                .labelled("death_rate_form", form)
                .is(slopeIsGrowth ? intercept : slope);
        sheet.result(
                        "growth_rate_error" + suffix,
                        "",
                        5,
                        result -> rates.apply(result).growth()
                                - result.trueRates().growth())
                .labelled("growth_rate_error", form)
                .is("growth_rate" + suffix + "-set_growth_rate");
        sheet.result(
                        "death_rate_error" + suffix,
                        "",
                        4,
                        result ->
                                rates.apply(result).death() / result.trueRates().death() - 1)
                .labelled("death_rate_error", form)
                .is("death_rate" + suffix + "/true_death_rate-1");

        String trueIntercept = slopeIsGrowth ? "true_death_rate" : "set_growth_rate";
        String trueSlope = slopeIsGrowth ? "set_growth_rate" : "true_death_rate";
        String end = "MAX(" + x + "[:])";
        line.chart("", true).segment("true_line", "0", trueIntercept, end, trueIntercept + "+" + trueSlope + "*" + end);
    }
}
