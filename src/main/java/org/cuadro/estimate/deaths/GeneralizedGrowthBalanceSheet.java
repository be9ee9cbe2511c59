package org.cuadro.estimate.deaths;

import static org.cuadro.data.StandardSettings.DATE_1;
import static org.cuadro.data.StandardSettings.DATE_2;
import static org.cuadro.data.StandardSettings.DEATH_YEARS;
import static org.cuadro.data.StandardSettings.INTERCEPT;
import static org.cuadro.data.StandardSettings.SLOPE;
import static org.cuadro.estimate.deaths.RegistrationPart.UNKNOWN_AGE;
import static org.cuadro.estimate.deaths.TwoCensusesPart.FIT_AGES;
import static org.cuadro.estimate.deaths.TwoCensusesPart.NET_MIGRANTS;

import java.util.List;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.demography.Fit;
import org.cuadro.estimate.deaths.GeneralizedGrowthBalance.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction.Returns;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.layout.parts.FitRangePart;
import org.cuadro.layout.parts.LineFitPart;
import org.cuadro.method.Method;

/** Declares {@code generalized-growth-balance}. */
public final class GeneralizedGrowthBalanceSheet {
    private static final Setting<Fit> FIT = StandardSettings.fit(Fit.REDUCED_MAJOR_AXIS);
    private static final Setting<Double> FIT_FROM = StandardSettings.FIT_FROM.byDefault(15);
    private static final Setting<Double> FIT_TO = StandardSettings.FIT_TO.byDefault(60);
    private static final Parameter[] PARAMETERS = TwoCensusesPart.parameters(
            Parameter.setting(FIT_FROM),
            Parameter.setting(FIT_TO),
            Parameter.column(NET_MIGRANTS).optional());

    public static final Method METHOD = Method.named("generalized-growth-balance", TwoCensusesPart.SHAPE)
            .sharingWords("two-censuses", "registration")
            .settings(DATE_1, DATE_2, DEATH_YEARS, UNKNOWN_AGE, FIT, FIT_FROM, FIT_TO, INTERCEPT, SLOPE, FIT_AGES)
            .settles(FIT_FROM, "first_age")
            .settles(FIT_TO, "last_age")
            .exampleSettings(
                    "date-1=2001.77260274", "date-2=2007.12328767", "death-years=5.35068493", "fit-from=5", "fit-to=80")
            .headlines("relative_coverage", "correction_factor", "completeness", "adult_mortality")
            .sensitivity(15, 75, "y", "relative_coverage", "correction_factor", "completeness", "adult_mortality")
            .compared("correction_factor", "adult_mortality")
            .function(
                    "GGB_C",
                    Returns.NUMBER,
                    arguments -> Grid.of(call(arguments).completeness()),
                    GeneralizedGrowthBalanceSheet::example,
                    PARAMETERS)
            .function(
                    "GGB_F",
                    Returns.NUMBER,
                    arguments -> Grid.of(call(arguments).correctionFactor()),
                    GeneralizedGrowthBalanceSheet::example,
                    PARAMETERS)
            .function(
                    "GGB_K",
                    Returns.NUMBER,
                    arguments -> Grid.of(call(arguments).relativeCoverage()),
                    GeneralizedGrowthBalanceSheet::example,
                    PARAMETERS)
            .calculatedBy(
                    (table, settings) -> calculate(TwoCensusesPart.read(table, settings), settings),
                    GeneralizedGrowthBalanceSheet::layOut);

    private GeneralizedGrowthBalanceSheet() {}

    private static Result calculate(TwoCensuses data, Settings settings) {
        return GeneralizedGrowthBalance.estimate(
                data,
                new GeneralizedGrowthBalance.Options(
                        StandardSettings.lineRule(settings, FIT),
                        settings.get(FIT_AGES),
                        StandardSettings.range(settings, FIT_FROM, FIT_TO)));
    }

    private static Result call(Arguments arguments) {
        return calculate(TwoCensusesPart.read(arguments), arguments.settings());
    }

    private static List<Grid> example() {
        return TwoCensusesPart.example(METHOD);
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        TwoCensusesPart.counts(sheet, Result::interval);
        FitRangePart.requireOrdered(sheet);
        points(table);
        FitRangePart.mark(table);
        LineFitPart<Result> line =
                LineFitPart.of(table, "x", "y", "in_range=1", GeneralizedGrowthBalance.FEWEST_POINTS);
        sheet.refuse("registration.slope-not-positive", "fit_slope<=0", "fit_slope");
        sheet.refuse("common.not-finite", "ABS(fit_intercept*interval)>{709}", Reference.quote("relative_coverage"));
        line.columns(5, Result::line);
        table.helper("fitted_residual").is("residual").where("in_fit=1");

        TwoCensusesPart.agesUsed(sheet, Result::agesUsed);
        sheet.result("intercept", "a", 5, result -> result.line().intercept()).is("fit_intercept");
        sheet.result("slope", "", 4, result -> result.line().slope()).is("fit_slope");
        sheet.result("rmse", "", 5, Result::rmse).is("SQRT(SUMSQ(fitted_residual[:])/fit_points)");
        String cells = "(" + TwoCensusesPart.CELLS + ",set_fit_from,set_fit_to,input.net_migrants[:])";
        String usual = "AND(" + TwoCensusesPart.AS_FUNCTIONS_READ + ",set_fit=default_fit)";
        sheet.result("relative_coverage", "k", 4, Result::relativeCoverage)
                .is("EXP(intercept*interval)")
                .orFunction("GGB_K" + cells, usual);
        sheet.result("coverage_1", "k1", 4, Result::firstCoverage).is("MIN(1,relative_coverage)");
        sheet.result("coverage_2", "k2", 4, Result::secondCoverage).is("MIN(1,1/relative_coverage)");
        sheet.result("correction_factor", "f", 3, Result::correctionFactor)
                .is("slope")
                .orFunction("GGB_F" + cells, usual);
        sheet.result("completeness", "c", 3, Result::completeness)
                .is("SQRT(coverage_1*coverage_2)/slope")
                .orFunction("GGB_C" + cells, usual);
        RegistrationPart.correctedRates(sheet, "SQRT(first_used*second_used)", Result::rates);

        TwoCensusesPart.warnings(sheet);
        table.warnRows("registration.far-from-line", "ABS(residual)>{0.01}").where("in_fit=1");
        line.chart("lower", true);
        line.residualChart("lower");
    }

    private static void points(Block<Result> table) {
        table.flag("is_point", "AND(lower>=5,row_number>1,is_open=0)");
        table.helper("group_below")
                .is("spread_population_1*SUMIFS(population_1[:],lower[:],\">=\"&(lower-5),lower[:],\"<\"&lower)")
                .where("is_point=1");
        table.column("population_1_above", "N1(x+)", 0, result -> result.above().first())
                .is("SUM(first_used[0:])")
                .where("lower>=5");
        table.column("population_2_above", "N2(x+)", 0, result -> result.above().second())
                .is("SUM(second_used[0:])")
                .where("lower>=5");
        table.column("deaths_above", "D(x+)", 0, result -> result.above().deaths())
                .is("SUM(annual_deaths[0:])")
                .where("lower>=5");
        table.column("migrants_above", "M(x+)", 0, result -> result.above().migrants())
                .is("SUM(annual_migrants[0:])")
                .where("lower>=5");
        table.column("exposure_above", "N(x+)", 0, result -> result.above().exposure())
                .is("SQRT(population_1_above*population_2_above)")
                .where("lower>=5");
        table.column("population_at_age", "N(x)", 0, result -> result.above().birthdays())
                .is("SQRT(group_below*second_used)/width")
                .where("is_point=1");
        table.column("entry_rate", "b(x+)", 5, result -> result.balance().entry())
                .is("population_at_age/exposure_above")
                .where("is_point=1");
        table.column(
                        "growth_above",
                        "r(x+) − i(x+)",
                        5,
                        result -> result.balance().growth())
                .is("((population_2_above-population_1_above)/interval-migrants_above)/exposure_above")
                .where("lower>=5");
        table.column("x", "d(x+)", 5, result -> result.balance().x())
                .is("deaths_above/exposure_above")
                .where("lower>=5");
        table.column("y", "b(x+) − r(x+) + i(x+)", 5, result -> result.balance().y())
                .is("entry_rate-growth_above")
                .where("is_point=1");
    }
}
