package org.cuadro.estimate.stable;

import static org.cuadro.data.StandardSettings.FIT_TO;
import static org.cuadro.data.StandardSettings.INTERCEPT;
import static org.cuadro.data.StandardSettings.OPEN_MID_AGE;
import static org.cuadro.data.StandardSettings.SLOPE;

import org.cuadro.data.InputColumn;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardColumns;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Fit;
import org.cuadro.estimate.stable.DeathsCompatibility.Result;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.method.Method;

/** Declares {@code deaths-compatibility}. The sheet follows Chackiel and Macció (1978), cuadro 7. */
public final class DeathsCompatibilitySheet {
    private static final InputColumn DEATHS = StablePart.onAnyScale(StandardColumns.DEATHS.headed("D"));
    private static final InputColumn LIFE_TABLE_DEATHS = StablePart.onAnyScale(
            InputColumn.count("life_table_deaths").within(Limits.POSITIVE).headed("ndx"));
    private static final Setting<Fit> FIT = StandardSettings.fit(Fit.LEAST_SQUARES);
    private static final Parameter[] PARAMETERS = {
        Parameter.ages(),
        Parameter.column(DEATHS),
        Parameter.column(LIFE_TABLE_DEATHS),
        Parameter.setting(LifeTableLinePart.FIT_FROM),
        Parameter.setting(FIT_TO),
        Parameter.setting(StandardSettings.computedFit(Fit.LEAST_SQUARES))
    };

    public static final Method METHOD = Method.named(
                    "deaths-compatibility", LifeTableLinePart.shape(DEATHS, LIFE_TABLE_DEATHS))
            .sharingWords("stable")
            .settings(OPEN_MID_AGE, FIT, LifeTableLinePart.FIT_FROM, FIT_TO, INTERCEPT, SLOPE)
            .exampleSettings("fit-to=70")
            .headlines(StablePart.RATES)
            .sensitivity(0, 75, "y", "growth_rate", "death_rate", "birth_rate")
            .compared(StablePart.RATES)
            .resultFunction("COMPAT_DEATHS_R", "growth_rate", PARAMETERS)
            .resultFunction("COMPAT_DEATHS_B", "birth_rate", PARAMETERS)
            .calculatedBy(DeathsCompatibilitySheet::calculate, DeathsCompatibilitySheet::layOut);

    private DeathsCompatibilitySheet() {}

    private static Result calculate(Table table, Settings settings) {
        return DeathsCompatibility.estimate(
                table.ages(),
                table.get(DEATHS),
                table.get(LIFE_TABLE_DEATHS),
                LifeTableLinePart.options(settings, FIT));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        LifeTableLinePart.midAges(table, Result::x);
        StablePart.shares(table, "deaths", "Dx", 5, Result::deathsShare);
        table.column("life_table_deaths_share", "dx", 5, Result::lifeTableDeathsShare)
                .is("life_table_deaths/SUM(life_table_deaths[:])");
        table.column("y", "ln(Dx/dx)", 5, Result::y)
                .is("LN(deaths_share/life_table_deaths_share)")
                .where("deaths>0");
        LifeTableLinePart.fit(table, Result::line);
        sheet.refuse(
                "deaths-compatibility.no-intercept", "ABS(fit_intercept)<{" + DeathsCompatibility.NO_INTERCEPT + "}");
        sheet.result("growth_rate", "r", 5, result -> result.rates().growth()).is("-slope");
        sheet.result("death_birth_ratio", "d/b", 6, Result::deathBirthRatio).is("EXP(-intercept)");
        sheet.result("birth_rate", "b", 5, result -> result.rates().birth()).is("growth_rate/(1-death_birth_ratio)");
        sheet.result("death_rate", "d", 5, result -> result.rates().death()).is("birth_rate-growth_rate");
        LifeTableLinePart.warn(table);
        sheet.warn("deaths-compatibility.birth-rate-not-positive", "birth_rate<=0", "birth_rate");
        sheet.warn(
                "deaths-compatibility.nearly-stationary",
                "ABS(growth_rate)<={" + DeathsCompatibility.NEARLY_STATIONARY + "}",
                "growth_rate");
        table.warnRows("stable.no-deaths-in-row", "deaths=0");
    }
}
