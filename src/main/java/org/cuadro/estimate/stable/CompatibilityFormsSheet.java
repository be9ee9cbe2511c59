package org.cuadro.estimate.stable;

import static org.cuadro.data.StandardSettings.DEATH_YEARS;
import static org.cuadro.data.StandardSettings.INTERCEPT;
import static org.cuadro.data.StandardSettings.SLOPE;
import static org.cuadro.layout.parts.MultipliersPart.lastOffset;
import static org.cuadro.layout.parts.MultipliersPart.sum;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardColumns;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Fit;
import org.cuadro.demography.Multipliers.Quantity;
import org.cuadro.demography.Series;
import org.cuadro.estimate.stable.CompatibilityForms.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Conditions;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.layout.parts.FitRangePart;
import org.cuadro.layout.parts.LineFitPart;
import org.cuadro.layout.parts.MultipliersPart;
import org.cuadro.method.Method;
import org.cuadro.wording.Refusal;

/** Declares {@code compatibility-forms}. The sheet follows the tables of Bocaz (1979), pp. 9-37. */
public final class CompatibilityFormsSheet {
    private static final InputColumn POPULATION = StablePart.onAnyScale(StandardColumns.POPULATION.headed("5Nx"));
    private static final InputColumn DEATHS = StablePart.onAnyScale(StandardColumns.DEATHS.headed("5Dx"));
    private static final InputColumn OWN_AT_AGE =
            StablePart.onAnyScale(InputColumn.count("own_population_at_age").optional());
    private static final Setting<Integer> FORM = Setting.numbered("form", 1, 1, 2, 3, 4, 5, 6);
    private static final Setting<Approximation> APPROXIMATION =
            Setting.choice("approximation", Approximation.LINEAR, List.of(Approximation.values()));
    private static final Setting<FormPoints.Place> POINT =
            Setting.choice("point", FormPoints.Place.START, List.of(FormPoints.Place.values()));
    private static final Setting<Fit> FIT = StandardSettings.fit(Fit.WALD);
    private static final Setting<Double> FIT_FROM = StandardSettings.FIT_FROM.byDefault(15);
    private static final Setting<Double> FIT_TO = StandardSettings.FIT_TO.byDefault(65);
    private static final Setting<Double> DEATH_SHORTFALL = Setting.number("death-shortfall")
            .within(CompatibilityForms.SHORTFALLS)
            .byDefault(0);

    public static final Method METHOD = Method.named(
                    "compatibility-forms", InputShape.byAge(StableInput.ABRIDGED, POPULATION, DEATHS, OWN_AT_AGE))
            .sharingWords("multipliers", "stable")
            .settings(FORM, APPROXIMATION, POINT, DEATH_YEARS, FIT, FIT_FROM, FIT_TO, INTERCEPT, SLOPE, DEATH_SHORTFALL)
            .exampleSettings("fit-to=75")
            .headlines("growth_rate", "death_rate", "birth_rate", "correction_factor")
            .sensitivity(15, 70, "y", "growth_rate", "death_rate", "birth_rate")
            .function(
                    "BOCAZ_POINTS",
                    NamedFunction.Returns.ARRAY,
                    CompatibilityFormsSheet::points,
                    Parameter.column(POPULATION),
                    Parameter.column(DEATHS),
                    Parameter.setting(FORM).required())
            .function(
                    "BOCAZ_FIT",
                    NamedFunction.Returns.ARRAY,
                    CompatibilityFormsSheet::fit,
                    Parameter.column(POPULATION),
                    Parameter.column(DEATHS),
                    Parameter.setting(FORM).required(),
                    Parameter.setting(FIT_FROM),
                    Parameter.setting(FIT_TO))
            .calculatedBy(
                    (table, settings) -> calculate(table.ages(), table, settings), CompatibilityFormsSheet::layOut);

    private CompatibilityFormsSheet() {}

    private static FormPoints.Rule rule(Settings settings) {
        return new FormPoints.Rule(
                BocazForm.numbered(settings.get(FORM)), settings.get(APPROXIMATION), settings.get(POINT));
    }

    private static Result calculate(Ages ages, Table table, Settings settings) {
        var options = new CompatibilityForms.Options(
                rule(settings),
                settings.get(DEATH_YEARS),
                StandardSettings.lineRule(settings, FIT),
                StandardSettings.range(settings, FIT_FROM, FIT_TO),
                settings.get(DEATH_SHORTFALL));
        return CompatibilityForms.estimate(
                ages, table.get(POPULATION), table.get(DEATHS), table.get(OWN_AT_AGE), options);
    }

    /** The functions take no ages: their rows are 0-4, 5-9, and so on to an open group. */
    private static Ages ages(Table table) {
        if (table.size() == 0) {
            throw new Refusal("ages.no-rows");
        }
        return Ages.fiveYear(0, table.size()).withLastOpen();
    }

    private static Grid points(Arguments arguments) {
        Table table = arguments.table();
        FormPoints points = FormPoints.of(
                ages(table),
                table.get(POPULATION),
                table.get(DEATHS),
                table.get(OWN_AT_AGE),
                rule(arguments.settings()));
        return Grid.columns(points.x(), points.y());
    }

    private static Grid fit(Arguments arguments) {
        Table table = arguments.table();
        VitalRates rates = calculate(ages(table), table, arguments.settings()).rates();
        return Grid.row(rates.growth(), rates.death());
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        declareInput(sheet, table);
        declareWeights(table);
        declarePoints(table);
        FitRangePart.requireOrdered(sheet);
        FitRangePart.mark(table);
        LineFitPart<Result> line = LineFitPart.of(table, "x", "y", "in_range=1", 3);
        line.columns(5, Result::line).points(Result::line).results(4, Result::line);
        declareResults(sheet);
        declareWarnings(sheet, table);
        line.chart("age_point", true);
        line.residualChart("age_point");
    }

    private static void declareInput(Layout<Result> sheet, Block<Result> table) {
        Block<Result> singles = sheet.singles();
        singles.flag("cumulates", "set_form>=5");
        singles.flag("divides_by_deaths", "OR(set_form=3,set_form=4)");
        singles.flag("uses_counts", "OR(set_form=1,set_form=4,set_form=5)");
        singles.flag("at_start", "AND(cumulates=1,set_point=\"start\")");
        singles.flag("weighted", "OR(set_approximation=\"greville\",set_approximation=\"grabill\")");
        sheet.refuse("compatibility-forms.logarithmic", "AND(cumulates=1,set_approximation=\"logarithmic\")");
        sheet.refuse("stable.empty-column", "SUM(deaths[:])=0", Reference.quote("deaths"));
        AgeCurvePart.rows(table);
        table.helper("yearly_deaths").is("deaths/set_death_years");
        AgeCurvePart.groups(table.helper("living"), "population");
        AgeCurvePart.groups(table.helper("dying"), "yearly_deaths");
        table.refuseRows("compatibility-forms.nobody-in-group", "living=0");
        table.helper("living_above").is("SUM(living[0:])").where("lower>=5");
        table.helper("dying_above").is("SUM(dying[0:])").where("lower>=5");
        sheet.result("total_population", "ΣN", 0, Result::totalPopulation).is("SUM(population[:])");
        sheet.result("total_deaths", "ΣD", 0, Result::totalDeaths).is("SUM(yearly_deaths[:])");
        sheet.result("registered_death_rate", "k", 4, result -> result.totalDeaths() / result.totalPopulation())
                .is("total_deaths/total_population");
        sheet.step("scale").is("IF(uses_counts=1,1,registered_death_rate)");
    }

    /** The sets of weights that each row needs, and how many groups ahead its formulas reach. */
    private static void declareWeights(Block<Result> table) {
        AgeCurvePart.neighbours(table, "living", "N");
        AgeCurvePart.neighbours(table, "dying", "D");
        AgeCurvePart.neighbours(table, "living_above", "TN");
        AgeCurvePart.neighbours(table, "dying_above", "TD");
        weights(table, "start_weights", Quantity.AT_START, AgeCurvePart.INNER);
        weights(table, "middle_weights", Quantity.AT_MIDDLE, AgeCurvePart.INNER);
        weights(table, "deaths_weights", Quantity.AT_MIDDLE, "panel");
        weights(table, "decline_weights", Quantity.DERIVATIVE, "panel");
        weights(table, "above_weights", Quantity.ABOVE_MIDDLE, "panel");
        table.helper("height_weights")
                .is("IF(at_start=1,start_weights,middle_weights)")
                .where("weighted=1");
        table.helper("height_reach")
                .is("IF(OR(weighted=0,ISNUMBER(own_population_at_age)),0," + lastOffset("height_weights") + ")");
        table.helper("decline_reach")
                .is("IF(weighted=0,1,MAX(" + lastOffset("decline_weights") + "," + lastOffset("deaths_weights") + "))")
                .where("cumulates=0");
        table.helper("above_reach").is(lastOffset("above_weights")).where("AND(cumulates=1,weighted=1,at_start=0)");
        table.helper("last_group").is("row_number+MAX(height_reach,SUM(decline_reach))");
        table.flag("within_table", "AND(inner_row=1,MAX(last_group,row_number+SUM(above_reach))<=row_count)");
    }

    private static void weights(Block<Result> table, String key, Quantity quantity, String panel) {
        MultipliersPart.weights(table, key, "set_approximation", quantity, panel)
                .where("weighted=1");
    }

    private static void declarePoints(Block<Result> table) {
        table.helper("living_height")
                .is("IF(weighted=1," + sum("height_weights", "near_living")
                        + ",IF(at_start=1,(living[-1]+living)/10,living/5))")
                .where("within_table=1")
                .where("NOT(ISNUMBER(own_population_at_age))");
        table.helper("height_used")
                .is("IF(ISNUMBER(own_population_at_age),own_population_at_age,living_height)")
                .where("within_table=1");
        table.helper("dying_height")
                .is("IF(weighted=1," + sum("deaths_weights", "near_dying") + ",dying/5)")
                .where("AND(within_table=1,cumulates=0)");
        table.helper("living_fall")
                .is("IF(set_approximation=\"logarithmic\",living*LN(living[-1]/living[+1]),living[-1]-living[+1])")
                .where("AND(within_table=1,cumulates=0,weighted=0)");
        table.flag("has_point", "AND(within_table=1,height_used>0,OR(divides_by_deaths=0,dying_height>0))");

        String declining = "AND(has_point=1,cumulates=0)";
        String cumulating = "AND(has_point=1,cumulates=1)";
        column(table, "age_point", "", 1, FormPoints::agePoint)
                .is("IF(at_start=1,lower,lower+width/2)")
                .where("has_point=1");
        column(table, "population_decline", "−N′", 2, FormPoints::populationDecline)
                .is("IF(weighted=1,-" + sum("decline_weights", "near_living") + ",living_fall/50)")
                .where(declining);
        column(table, "population_at_age", "N", 1, FormPoints::populationAtAge)
                .is("height_used")
                .where("has_point=1");
        column(table, "deaths_at_age", "D", 1, FormPoints::deathsAtAge)
                .is("dying_height")
                .where(declining);
        column(table, "population_above", "N+", 0, FormPoints::populationAbove)
                .is(above("living"))
                .where(cumulating);
        column(table, "deaths_above", "D+", 0, FormPoints::deathsAbove)
                .is(above("dying"))
                .where(cumulating);
        column(table, "x", "x", 5, FormPoints::x)
                .is(
                        "IF(divides_by_deaths=1,population_at_age/deaths_at_age*scale,IF(cumulates=1,deaths_above/population_above,deaths_at_age/population_at_age)/scale)")
                .where("has_point=1");
        column(table, "y", "y", 5, FormPoints::y)
                .is(
                        "IF(divides_by_deaths=1,population_decline/deaths_at_age*scale,IF(cumulates=1,population_at_age/population_above,population_decline/population_at_age))")
                .where("has_point=1");
    }

    private static String above(String groups) {
        return ("IF(at_start=1,@_above,IF(weighted=1," + sum("above_weights", "near_@_above") + ",@_above-@/2))")
                .replace("@", groups);
    }

    private static Item<Result> column(
            Block<Result> table, String key, String symbol, int decimals, Function<FormPoints, Series> figures) {
        return table.column(key, symbol, decimals, result -> figures.apply(result.points()));
    }

    private static void declareResults(Layout<Result> sheet) {
        sheet.result("intercept_through_mean", "", 4, Result::interceptThroughMean)
                .is("fit_mean_y-slope*fit_mean_x");
        sheet.step("mortality_term").is("IF(divides_by_deaths=1,intercept,slope)");
        sheet.result("growth_rate", "r", 4, result -> result.rates().growth())
                .is("IF(divides_by_deaths=1,slope,intercept)");
        sheet.result("death_rate", "d", 4, result -> result.rates().death())
                .is("IF(uses_counts=1,mortality_term*registered_death_rate,mortality_term)");
        sheet.result("birth_rate", "b", 4, result -> result.rates().birth()).is("growth_rate+death_rate");
        coverage(sheet, "correction_factor", "β", CompatibilityForms.Coverage::factor)
                .is("mortality_term");
        coverage(sheet, "completeness", "1/β", CompatibilityForms.Coverage::completeness)
                .is("1/correction_factor")
                .where("correction_factor<>0");
        coverage(sheet, "census_shortfall", "e1", CompatibilityForms.Coverage::censusShortfall)
                .is("(1+set_death_shortfall)/correction_factor-1")
                .where("correction_factor<>0");
        coverage(sheet, "excess_deaths", "e3", CompatibilityForms.Coverage::excessDeaths)
                .is("1+set_death_shortfall-correction_factor");
    }

    private static Item<Result> coverage(
            Layout<Result> sheet, String key, String symbol, ToDoubleFunction<CompatibilityForms.Coverage> figure) {
        return sheet.optionalResult(
                        key,
                        symbol,
                        4,
                        result -> Series.optional(
                                result.coverage().map(figure::applyAsDouble).orElse(Series.NONE)))
                .where("uses_counts=1");
    }

    private static void declareWarnings(Layout<Result> sheet, Block<Result> table) {
        table.helper("own_over_fifth")
                .is("own_population_at_age/(population/5)")
                .with("own_population_at_age")
                .where("in_fit=1");
        sheet.warn("common.death-rate-not-positive", "death_rate<=0", "death_rate");
        sheet.warn(
                "compatibility-forms.distributions",
                "AND(uses_counts=1,registered_death_rate>{" + CompatibilityForms.HIGHEST_RATE + "})",
                "registered_death_rate");
        sheet.warn(
                "compatibility-forms.unequal-coverage",
                Conditions.beyond("correction_factor", CompatibilityForms.EQUAL_COVERAGE),
                "correction_factor");
        table.warnRows(
                "compatibility-forms.own-value-far",
                Conditions.beyond("own_over_fifth", CompatibilityForms.OWN_OVER_FIFTH));
        table.warnRows("compatibility-forms.no-point", "AND(in_range=1,has_point=0)");
        table.warnRows("compatibility-forms.open-neighbour", "AND(in_fit=1,last_group=row_count)");
        table.warnRows(
                "compatibility-forms.young-point",
                "AND(in_fit=1,cumulates=0,lower<{" + CompatibilityForms.FIRST_SOUND_AGE + "})");
    }
}
