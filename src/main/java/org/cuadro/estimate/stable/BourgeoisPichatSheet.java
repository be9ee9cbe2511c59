package org.cuadro.estimate.stable;

import static org.cuadro.data.StandardSettings.FIT_TO;
import static org.cuadro.data.StandardSettings.INTERCEPT;
import static org.cuadro.data.StandardSettings.SLOPE;

import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardColumns;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Fit;
import org.cuadro.estimate.stable.BourgeoisPichat.Result;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.LineFitPart;
import org.cuadro.method.Method;

/** Declares {@code bourgeois-pichat}. The sheet follows Castellanos (1976), cuadro 2. */
public final class BourgeoisPichatSheet {
    private static final InputColumn POPULATION = StablePart.onAnyScale(StandardColumns.POPULATION.headed("N"));
    private static final InputColumn DEATHS = StablePart.onAnyScale(StandardColumns.DEATHS.headed("D"));
    private static final Setting<Fit> FIT = StandardSettings.fit(Fit.WALD);
    private static final Setting<Double> FIT_FROM = StandardSettings.FIT_FROM.byDefault(25);
    private static final Parameter[] PARAMETERS = {
        Parameter.ages(),
        Parameter.column(POPULATION),
        Parameter.column(DEATHS),
        Parameter.setting(FIT_FROM),
        Parameter.setting(FIT_TO),
        Parameter.setting(StandardSettings.computedFit(Fit.WALD))
    };

    public static final Method METHOD = Method.named(
                    "bourgeois-pichat", InputShape.byAge(StableInput.ABRIDGED, POPULATION, DEATHS))
            .sharingWords("stable")
            .settings(FIT, FIT_FROM, FIT_TO, INTERCEPT, SLOPE)
            .headlines(StablePart.RATES)
            .sensitivity(25, 70, "y", "growth_rate", "death_rate", "birth_rate")
            .compared(StablePart.RATES)
            .resultFunction("BOURGEOIS_R", "growth_rate", PARAMETERS)
            .resultFunction("BOURGEOIS_D", "death_rate", PARAMETERS)
            .calculatedBy(BourgeoisPichatSheet::calculate, BourgeoisPichatSheet::layOut);

    private BourgeoisPichatSheet() {}

    private static Result calculate(Table table, Settings settings) {
        var options = new BourgeoisPichat.Options(
                StandardSettings.lineRule(settings, FIT), settings.get(FIT_FROM), settings.optional(FIT_TO));
        return BourgeoisPichat.estimate(table.ages(), table.get(POPULATION), table.get(DEATHS), options);
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        StablePart.openAge(sheet);
        sheet.constant("open_width", BourgeoisPichat.OPEN_WIDTH);
        table.helper("years").is("IF(is_open=1,open_width,width)");
        table.column("mid_age", "a", 1, Result::midAge).is("lower+years/2");
        StablePart.shares(table, "population", "C", 6, Result::populationShare);
        table.column("population_density", "c(a)", 6, Result::populationDensity).is("population_share/years");
        table.column("forward_decline", "−Δc/Δa", 6, Result::forwardDecline)
                .is("(population_density-population_density[+1])/(mid_age[+1]-mid_age)")
                .where("is_open=0");
        table.column("central_decline", "−c′(a)", 6, Result::centralDecline)
                .is("(forward_decline[-1]+forward_decline)/2")
                .with("forward_decline[-1]", "forward_decline");
        StablePart.shares(table, "deaths", "", 6, Result::deathsShare);
        table.column("deaths_density", "δ(a)", 6, Result::deathsDensity).is("deaths_share/years");
        table.column("x", "c(a)/δ(a)", 5, Result::x)
                .is("population_density/deaths_density")
                .with("central_decline")
                .where("deaths>0");
        table.column("y", "−c′(a)/δ(a)", 5, Result::y)
                .is("central_decline/deaths_density")
                .with("x");

        LineFitPart<Result> line = StablePart.line(table, BourgeoisPichat.YEARS_BEFORE_OPEN);
        line.columns(5, Result::line).points(Result::line).results(4, Result::line);
        sheet.result("growth_rate", "r", 4, result -> result.rates().growth()).is("slope");
        sheet.result("death_rate", "d", 4, result -> result.rates().death()).is("intercept");
        sheet.result("birth_rate", "b", 4, result -> result.rates().birth()).is("growth_rate+death_rate");

        StablePart.warnOfRates(sheet);
        table.warnRows("bourgeois-pichat.rising", "AND(in_fit=1,central_decline<0)");
        table.warnRows("stable.no-deaths-in-row", "deaths=0").with("central_decline");
        line.chart("lower", true);
        line.residualChart("mid_age");
    }
}
