package org.cuadro.estimate.stable;

import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.estimate.stable.StableFromLifeTable.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.method.Method;

/** Declares {@code stable-from-life-table}. The sheet follows Chackiel and Macció (1978), cuadro 1. */
public final class StableFromLifeTableSheet {
    private static final InputColumn POPULATION = StablePart.POPULATION_FROM_FIVE;
    private static final InputColumn PERSON_YEARS = StablePart.PERSON_YEARS.neededFromAge(5);

    public static final Method METHOD = Method.named(
                    "stable-from-life-table", InputShape.byAge(StableInput.ANY_GROUPS, POPULATION, PERSON_YEARS))
            .sharingWords("stable")
            .settings(StablePart.RADIX, StablePart.TOTAL_POPULATION)
            .exampleSettings("radix=1", "total-population=2115541")
            .headlines(StablePart.RATES)
            .compared(StablePart.RATES)
            .function(
                    "STABLE_LT_R",
                    NamedFunction.Returns.NUMBER,
                    StableFromLifeTableSheet::growthRate,
                    Parameter.ages(),
                    Parameter.column(POPULATION),
                    Parameter.column(PERSON_YEARS))
            .resultFunction(
                    "STABLE_LT_B",
                    "birth_rate",
                    Parameter.ages(),
                    Parameter.column(POPULATION),
                    Parameter.column(PERSON_YEARS),
                    Parameter.setting(StablePart.RADIX),
                    Parameter.setting(StablePart.TOTAL_POPULATION))
            .calculatedBy(StableFromLifeTableSheet::calculate, StableFromLifeTableSheet::layOut);

    private StableFromLifeTableSheet() {}

    private static Result calculate(Table table, Settings settings) {
        var options = new StableFromLifeTable.Options(
                settings.get(StablePart.RADIX), settings.optional(StablePart.TOTAL_POPULATION));
        return StableFromLifeTable.estimate(table.ages(), table.get(POPULATION), table.get(PERSON_YEARS), options);
    }

    private static Grid growthRate(Arguments arguments) {
        Table table = arguments.table();
        return Grid.of(StableFromLifeTable.decline(table.ages(), table.get(POPULATION), table.get(PERSON_YEARS))
                .growthRate());
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        StablePart.firstRowFromFive(sheet);
        sheet.step("group_width").is("INDEX(width[:],row_at_five)");
        StablePart.requireWidthFromFive(table, "group_width");
        sheet.refuse(
                "stable-from-life-table.too-few-groups",
                "row_count-row_at_five+1<{" + StableFromLifeTable.FEWEST_GROUPS + "}");
        sheet.refuse("stable-from-life-table.nobody-older", "SUMIF(lower[:],\">5\",population[:])=0");
        StablePart.requireRadix(table, 5);
        StablePart.totalPopulation(sheet, Result::totalPopulation);

        table.column("ratio", "Nx/Lx", 0, result -> result.decline().ratio())
                .is("population/(person_years/set_radix)")
                .where("lower>=5");
        sheet.result("sum_older", "S₁", 0, result -> result.decline().sumOlder())
                .is("SUMIF(lower[:],\">5\",ratio[:])");
        sheet.result("sum_younger", "S₀", 0, result -> result.decline().sumYounger())
                .is("SUMIF(is_open[:],0,ratio[:])");
        sheet.result("sum_ratio", "S₁/S₀", 5, result -> result.decline().sumRatio())
                .is("sum_older/sum_younger");
        sheet.result("growth_rate", "r", 5, result -> result.rates().growth())
                .is("-LN(sum_ratio)/group_width")
                .orFunction("STABLE_LT_R(input.age[:],input.population[:],input.person_years[:])", "");
        sheet.result("growth_factor", "e^(−r·x)", 5, Result::growthFactor)
                .is("EXP(-growth_rate*(INDEX(lower[:],row_at_five)+group_width/2))");
        sheet.result("birth_rate", "b", 5, result -> result.rates().birth())
                .is("INDEX(ratio[:],row_at_five)/(total_population*growth_factor)");
        sheet.result("death_rate", "d", 5, result -> result.rates().death()).is("birth_rate-growth_rate");

        StablePart.warnOfRates(sheet);
        table.warnRows("stable-from-life-table.rising", "ratio>ratio[-1]").with("ratio", "ratio[-1]");
        sheet.warn(
                "stable-from-life-table.young-open-group",
                "open_age<{" + StableFromLifeTable.YOUNG_OPEN_AGE + "}",
                "open_age&\"+\"");
        sheet.scatter("ratio", "lower", "ratio").joinedPoints(table, "ratio", "lower", "ratio");
        sheet.scatter("log_ratio", "lower", "ratio")
                .logarithmic()
                .joinedPoints(table, "ratio", "lower", "ratio")
                .where("population>0");
    }
}
