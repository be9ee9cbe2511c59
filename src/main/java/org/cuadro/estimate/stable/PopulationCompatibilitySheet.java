package org.cuadro.estimate.stable;

import static org.cuadro.data.StandardSettings.FIT_TO;
import static org.cuadro.data.StandardSettings.INTERCEPT;
import static org.cuadro.data.StandardSettings.OPEN_MID_AGE;
import static org.cuadro.data.StandardSettings.SLOPE;

import org.cuadro.data.InputColumn;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardColumns;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Fit;
import org.cuadro.estimate.stable.PopulationCompatibility.Result;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.method.Method;

/** Declares {@code population-compatibility}. The sheet follows Chackiel and Macció (1978), cuadro 6. */
public final class PopulationCompatibilitySheet {
    private static final InputColumn POPULATION = StablePart.onAnyScale(StandardColumns.POPULATION.headed("Nx"));
    private static final Setting<Fit> FIT = StandardSettings.fit(Fit.WALD);
    private static final Parameter[] PARAMETERS = {
        Parameter.ages(),
        Parameter.column(POPULATION),
        Parameter.column(StablePart.PERSON_YEARS),
        Parameter.setting(StablePart.RADIX),
        Parameter.setting(LifeTableLinePart.FIT_FROM),
        Parameter.setting(FIT_TO),
        Parameter.setting(StandardSettings.computedFit(Fit.WALD))
    };

    public static final Method METHOD = Method.named(
                    "population-compatibility", LifeTableLinePart.shape(POPULATION, StablePart.PERSON_YEARS))
            .sharingWords("stable")
            .settings(StablePart.RADIX, OPEN_MID_AGE, FIT, LifeTableLinePart.FIT_FROM, FIT_TO, INTERCEPT, SLOPE)
            .exampleSettings("fit-to=75")
            .headlines(StablePart.RATES)
            .sensitivity(0, 75, "y", "growth_rate", "death_rate", "birth_rate")
            .compared(StablePart.RATES)
            .resultFunction("COMPAT_POP_R", "growth_rate", PARAMETERS)
            .resultFunction("COMPAT_POP_B", "birth_rate", PARAMETERS)
            .calculatedBy(PopulationCompatibilitySheet::calculate, PopulationCompatibilitySheet::layOut);

    private PopulationCompatibilitySheet() {}

    private static Result calculate(Table table, Settings settings) {
        var options = new PopulationCompatibility.Options(
                settings.get(StablePart.RADIX), LifeTableLinePart.options(settings, FIT));
        return PopulationCompatibility.estimate(
                table.ages(), table.get(POPULATION), table.get(StablePart.PERSON_YEARS), options);
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        LifeTableLinePart.midAges(table, Result::x);
        StablePart.shares(table, "population", "Cx", 5, Result::populationShare);
        StablePart.requireRadix(table, 0);
        table.column("y", "ln Lx − ln Cx", 5, Result::y)
                .is("LN(person_years/set_radix)-LN(population_share)")
                .where("population>0");
        LifeTableLinePart.fit(table, Result::line);
        sheet.result("growth_rate", "r", 5, result -> result.rates().growth()).is("slope");
        sheet.result("birth_rate", "b", 5, result -> result.rates().birth()).is("EXP(-intercept)");
        sheet.result("death_rate", "d", 5, result -> result.rates().death()).is("birth_rate-growth_rate");
        LifeTableLinePart.warn(table);
        table.warnRows("population-compatibility.nobody-in-row", "population=0");
    }
}
