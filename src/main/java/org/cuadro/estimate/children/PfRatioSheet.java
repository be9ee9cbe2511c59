package org.cuadro.estimate.children;

import static org.cuadro.estimate.children.FertilityPart.AGE_AT;
import static org.cuadro.estimate.children.FertilityPart.AVERAGE_FROM;
import static org.cuadro.estimate.children.FertilityPart.FERTILITY_RATES;
import static org.cuadro.estimate.children.FertilityPart.PARITIES;

import java.util.List;
import org.cuadro.data.InputColumn;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Series;
import org.cuadro.estimate.children.PfRatio.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction.Returns;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Layout;
import org.cuadro.method.Method;

/** Declares {@code pf-ratio}. */
public final class PfRatioSheet {
    private static final InputColumn WOMEN = InputColumn.count("women").within(Limits.POSITIVE);
    private static final InputColumn CHILDREN_BORN = InputColumn.count("children_born");
    private static final InputColumn BIRTHS = InputColumn.count("births");
    private static final Setting<Double> AVERAGE_TO = FertilityPart.averageTo(30);
    private static final Setting<Double> TOTAL_POPULATION = Setting.number("total-population");

    public static final Method METHOD = Method.named("pf-ratio", FertilityPart.shape(WOMEN, CHILDREN_BORN, BIRTHS))
            .sharingWords("fertility", "mothers")
            .settings(AGE_AT, AVERAGE_FROM, AVERAGE_TO, TOTAL_POPULATION)
            .exampleSettings("total-population=71315944")
            .headlines("total_fertility", "correction_factor", "adjusted_total_fertility", "mean_age")
            .sensitivity(20, 35, "pf_ratio", "correction_factor", "adjusted_total_fertility")
            .function(
                    "PF_RATIOS",
                    Returns.ARRAY,
                    arguments -> Grid.columns(ParityRatios.ratios(
                            parities(arguments), schedule(arguments).parityEquivalent())),
                    PfRatioSheet::example,
                    PARITIES,
                    FERTILITY_RATES,
                    Parameter.setting(AGE_AT))
            .function(
                    "PF_TFR",
                    Returns.NUMBER,
                    PfRatioSheet::adjustedTotal,
                    PfRatioSheet::example,
                    PARITIES,
                    FERTILITY_RATES,
                    Parameter.setting(AVERAGE_FROM),
                    Parameter.setting(AVERAGE_TO),
                    Parameter.setting(AGE_AT))
            .calculatedBy(PfRatioSheet::calculate, PfRatioSheet::layOut);

    private PfRatioSheet() {}

    private static Result calculate(Table table, Settings settings) {
        return PfRatio.estimate(
                table.ages(), table.get(WOMEN), table.get(CHILDREN_BORN), table.get(BIRTHS), options(settings));
    }

    private static PfRatio.Options options(Settings settings) {
        return new PfRatio.Options(
                settings.get(AGE_AT),
                StandardSettings.range(settings, AVERAGE_FROM, AVERAGE_TO),
                settings.optional(TOTAL_POPULATION));
    }

    private static Series parities(Arguments arguments) {
        return FertilityPart.sevenFigures(arguments, PARITIES, Limits.NOT_NEGATIVE);
    }

    private static PfRatio.Schedule schedule(Arguments arguments) {
        return new PfRatio.Schedule(
                FertilityPart.sevenFigures(arguments, FERTILITY_RATES, ParityRatios.RATES), arguments.get(AGE_AT));
    }

    private static Grid adjustedTotal(Arguments arguments) {
        Series oneWoman = ParityRatios.AGES.map(group -> 1);
        return Grid.of(PfRatio.estimate(
                        ParityRatios.AGES,
                        oneWoman,
                        parities(arguments),
                        schedule(arguments).rates(),
                        options(arguments.settings()))
                .adjustedTotalFertility());
    }

    private static List<Grid> example() {
        Table table = METHOD.exampleTable();
        return List.of(
                Grid.columns(table.get(CHILDREN_BORN).dividedBy(table.get(WOMEN))),
                Grid.columns(table.get(BIRTHS).dividedBy(table.get(WOMEN))));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        FertilityPart.requireSevenGroups(sheet);
        table.refuseRows("pf-ratio.too-many-births", "births>women");
        sheet.refuse("pf-ratio.no-births", "SUM(births[:])=0");
        sheet.refuse(
                "pf-ratio.small-population",
                "AND(ISNUMBER(set_total_population),set_total_population<SUM(women[:]))",
                "set_total_population",
                "SUM(women[:])");
        sheet.uses(PfRatio.COEFFICIENTS);
        for (String name : List.of("a", "b", "c", "x", "y", "z")) {
            table.helper(name)
                    .labelled("coefficient", name)
                    .is(("SUMIFS(@." + name + "[:],@.age_at[:],set_age_at,@.lower[:],lower)")
                            .replace("@", "pf_ratio_coefficients"));
        }
        table.helper("neighbour").is("IF(row_number<row_count,fertility_rate[+1],fertility_rate[-1])");
        table.helper("mid_age").is("lower+width/2");
        table.column("parity", "P(i)", 3, result -> result.ratios().parity()).is("children_born/women");
        table.column("fertility_rate", "f(i)", 4, result -> result.schedule().rates())
                .is("births/women");
        table.column(
                        "cumulated_fertility",
                        "φ(i)",
                        4,
                        result -> result.schedule().cumulated())
                .is("width*SUM(fertility_rate[:0])");
        table.column("parity_equivalent", "F(i)", 3, result -> result.ratios().equivalent())
                .is("SUM(cumulated_fertility[-1])+a*fertility_rate+b*neighbour+c*total_fertility");
        sheet.result("total_fertility", "T", 2, result -> result.schedule().totalFertility())
                .is("SUMPRODUCT(width[:],fertility_rate[:])");
        sheet.result("mean_age", "", 1, result -> result.schedule().meanAge())
                .is("SUMPRODUCT(mid_age[:],shifted_fertility_rate[:])/SUM(shifted_fertility_rate[:])");
        FertilityPart.compare(sheet, "P/F", Result::ratios, Result::adjustedTotalFertility);
        sheet.find("adjusted_total_fertility")
                .orElseThrow()
                .orFunction("PF_TFR(parity[:],fertility_rate[:],set_fit_from,set_fit_to,set_age_at)", "");
        table.column("weight", "w(i)", 4, result -> result.schedule().weight())
                .is("x+(y*fertility_rate+z*neighbour)/total_fertility");
        table.column(
                        "shifted_fertility_rate",
                        "f⁺(i)",
                        4,
                        result -> result.schedule().shifted())
                .is("(1-SUM(weight[-1]))*fertility_rate+weight*neighbour");
        table.column("adjusted_fertility_rate", "f*(i)", 4, Result::adjustedRates)
                .is("correction_factor*shifted_fertility_rate");
        sheet.result("adjusted_births", "", 0, Result::adjustedBirths)
                .is("SUMPRODUCT(adjusted_fertility_rate[:],women[:])");
        sheet.result("general_fertility_rate", "", 4, Result::generalFertilityRate)
                .is("adjusted_births/SUM(women[:])");
        sheet.optionalResult("birth_rate", "b", 4, Result::birthRate)
                .is("adjusted_births/set_total_population")
                .with("set_total_population");

        table.warnRows("pf-ratio.negative-rate", "shifted_fertility_rate<0");

        FertilityPart.ratioChart(sheet);
        Chart<Result> rates = sheet.scatter("rates", "lower", "fertility_rate");
        rates.joinedPoints(table, "fertility_rate", "lower", "fertility_rate");
        rates.joinedPoints(table, "adjusted_fertility_rate", "lower", "adjusted_fertility_rate");
    }
}
