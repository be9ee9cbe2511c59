package org.cuadro.estimate.deaths;

import static org.cuadro.data.StandardColumns.DEATHS;
import static org.cuadro.data.StandardColumns.POPULATION;
import static org.cuadro.data.StandardSettings.DEATH_YEARS;
import static org.cuadro.data.StandardSettings.INTERCEPT;
import static org.cuadro.data.StandardSettings.SLOPE;
import static org.cuadro.data.StandardSettings.SURVEY_DATE;
import static org.cuadro.estimate.deaths.RegistrationPart.DEATHS_DATE;
import static org.cuadro.estimate.deaths.RegistrationPart.UNKNOWN_AGE;

import java.util.List;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Fit;
import org.cuadro.estimate.deaths.BrassGrowthBalance.Mean;
import org.cuadro.estimate.deaths.BrassGrowthBalance.Result;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.FitRangePart;
import org.cuadro.layout.parts.LineFitPart;
import org.cuadro.method.Method;

/** Declares {@code brass-growth-balance}. The sheet follows Castellanos (1976), cuadros 4 and 5. */
public final class BrassGrowthBalanceSheet {
    private static final Setting<Mean> AT_AGE_MEAN =
            Setting.choice("at-age-mean", Mean.ARITHMETIC, List.of(Mean.values()));
    private static final Setting<Integer> VARIANT = Setting.numbered("variant", 1, 1, 2);
    private static final Setting<Fit> FIT = StandardSettings.fit(Fit.WALD);
    private static final Setting<Double> FIT_FROM = StandardSettings.FIT_FROM.byDefault(5);
    private static final Setting<Double> FIT_TO = StandardSettings.FIT_TO.byDefault(70);
    private static final Setting<Double> BIRTH_RATE =
            Setting.number("birth-rate").within(Limits.CRUDE_RATE);
    private static final Setting<Double> CHILD_DEATH_RATE =
            Setting.number("child-death-rate").within(Limits.CRUDE_RATE);

    private static final Parameter[] PARAMETERS = {
        Parameter.ages(),
        Parameter.column(POPULATION),
        Parameter.column(DEATHS),
        Parameter.setting(FIT_FROM),
        Parameter.setting(FIT_TO),
        Parameter.setting(StandardSettings.computedFit(Fit.WALD)),
        Parameter.setting(AT_AGE_MEAN)
    };

    public static final Method METHOD = Method.named(
                    "brass-growth-balance",
                    InputShape.byAge(BrassGrowthBalance.AGES, POPULATION, DEATHS)
                            .withUnknownAge(InputShape.UnknownRow.KEEP))
            .sharingWords("registration")
            .settings(
                    DEATH_YEARS,
                    UNKNOWN_AGE,
                    AT_AGE_MEAN,
                    VARIANT,
                    FIT,
                    FIT_FROM,
                    FIT_TO,
                    INTERCEPT,
                    SLOPE,
                    SURVEY_DATE,
                    DEATHS_DATE,
                    BIRTH_RATE,
                    CHILD_DEATH_RATE)
            .headlines("growth_rate", "death_rate", "correction_factor", "completeness", "adult_mortality")
            .sensitivity(
                    5, 70, "y", "growth_rate", "death_rate", "correction_factor", "completeness", "adult_mortality")
            .compared("growth_rate", "birth_rate", "death_rate", "correction_factor", "adult_mortality")
            .resultFunction("BRASS_R", "growth_rate", PARAMETERS)
            .resultFunction("BRASS_F", "correction_factor", PARAMETERS)
            .resultFunction("BRASS_C", "completeness", PARAMETERS)
            .resultFunction("BRASS_D", "death_rate", PARAMETERS)
            .calculatedBy(BrassGrowthBalanceSheet::calculate, BrassGrowthBalanceSheet::layOut);

    private BrassGrowthBalanceSheet() {}

    private static Result calculate(Table table, Settings settings) {
        return BrassGrowthBalance.estimate(
                table.ages(),
                RegistrationPart.counts(table, POPULATION),
                RegistrationPart.counts(table, DEATHS),
                new BrassGrowthBalance.Options(
                        settings.get(DEATH_YEARS),
                        settings.get(UNKNOWN_AGE),
                        settings.get(AT_AGE_MEAN),
                        settings.get(VARIANT) == 2,
                        StandardSettings.lineRule(settings, FIT),
                        StandardSettings.range(settings, FIT_FROM, FIT_TO),
                        Registration.yearsAfterCensus(settings.optional(SURVEY_DATE), settings.optional(DEATHS_DATE)),
                        settings.optional(BIRTH_RATE),
                        settings.optional(CHILD_DEATH_RATE)));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        RegistrationPart.spreadUnknownAges(sheet, "population", "deaths");
        RegistrationPart.dates(sheet);
        FitRangePart.requireOrdered(sheet);
        table.refuseRows("brass-growth-balance.empty-open-group", "AND(is_open=1,population=0)");
        sheet.refuse("registration.no-deaths", "known_deaths=0");
        sheet.refuse("brass-growth-balance.no-children", "AND(ISNUMBER(set_child_death_rate),lower[#1]>0)");

        points(table);
        FitRangePart.mark(table);
        table.helper("x_fitted").is("IF(set_variant=1,x,x_relative)");
        LineFitPart<Result> line = LineFitPart.of(table, "x_fitted", "y", "in_range=1,is_open=0", 3);
        sheet.refuse("registration.slope-not-positive", "fit_slope<=0", "fit_slope");
        line.columns(4, Result::line);
        table.column("adjusted_rate", "5mx", 5, Result::adjustedRate)
                .is("correction_factor*annual_deaths/population_used")
                .where("AND(lower>=5,population_used>0)");

        sheet.result("total_population", "N", 0, result -> result.balance().totalPopulation())
                .is("SUM(population_used[:])");
        sheet.result("total_deaths", "D", 0, result -> result.balance().totalDeaths())
                .is("SUM(annual_deaths[:])");
        sheet.result(
                        "registered_death_rate",
                        "D/N",
                        4,
                        result -> result.balance().registeredDeathRate())
                .is("total_deaths/total_population");
        line.points(Result::line).results(4, Result::line);
        estimates(sheet);

        sheet.warn("brass-growth-balance.completeness-high", "completeness>{1.05}", "completeness");
        sheet.warn("registration.completeness-low", "completeness<{0.6}", "completeness");
        sheet.warn("common.unusual-growth", "OR(growth_rate<{-0.01},growth_rate>{0.05})", "growth_rate");
        table.warnRows("registration.far-from-line", "ABS(residual)>{0.01}").where("in_fit=1");
        sheet.warn("brass-growth-balance.starts-late", "lower[#1]>0", "row_label[#1]");

        sheet.warn(
                "brass-growth-balance.birth-rate-low",
                "AND(ISNUMBER(death_rate_by_difference),death_rate_by_difference<=0)",
                "growth_rate");
        line.chart("lower", true);
        line.residualChart("lower");
    }

    private static void points(Block<Result> table) {
        table.flag("is_point", "AND(lower>=5,row_number>1)");
        table.helper("group_below")
                .is("SUMIFS(population_used[:],lower[:],\">=\"&(lower-5),lower[:],\"<\"&lower)")
                .where("is_point=1");
        table.column(
                        "population_used",
                        "N(x,x+4)",
                        0,
                        result -> result.balance().population())
                .is("population*spread_population");
        table.column("population_above", "N(x+)", 0, result -> result.balance().populationAbove())
                .is("SUM(population_used[0:])");
        table.column("population_at_age", "N(x)", 0, result -> result.balance().populationAtAge())
                .is(
                        "IF(set_at_age_mean=\"geometric\",SQRT(group_below*population_used),(group_below+population_used)/2)/5")
                .where("is_point=1");
        table.column("annual_deaths", "DR(x,x+4)", 0, result -> result.balance().deaths())
                .is("deaths*spread_deaths/set_death_years");
        table.column("deaths_above", "DR(x+)", 0, result -> result.balance().deathsAbove())
                .is("SUM(annual_deaths[0:])");
        table.column("y", "N(x)/N(x+)", 4, result -> result.balance().y())
                .is("population_at_age/population_above")
                .where("is_point=1");
        table.column("x", "DR(x+)/N(x+)", 4, result -> result.balance().x())
                .is("deaths_above/population_above")
                .where("is_point=1");
        table.column(
                        "population_above_share",
                        "N(x+)/N",
                        6,
                        result -> result.balance()
                                .atPoints(result.balance().populationAbove())
                                .dividedBy(result.balance().totalPopulation()))
                .is("population_above/total_population")
                .where("is_point=1");
        table.column(
                        "population_at_age_share",
                        "N(x)/N",
                        6,
                        result -> result.balance()
                                .populationAtAge()
                                .dividedBy(result.balance().totalPopulation()))
                .is("population_at_age/total_population")
                .where("is_point=1");
        table.column(
                        "deaths_above_share",
                        "DR(x+)/D",
                        6,
                        result -> result.balance()
                                .atPoints(result.balance().deathsAbove())
                                .dividedBy(result.balance().totalDeaths()))
                .is("deaths_above/total_deaths")
                .where("is_point=1");
        table.column(
                        "x_relative",
                        "DR(x+)·N / (N(x+)·D)",
                        4,
                        result -> result.balance().xRelative())
                .is("x*total_population/total_deaths")
                .where("is_point=1");
    }

    private static void estimates(Layout<Result> sheet) {
        sheet.result("growth_rate", "r", 4, Result::growthRate).is("intercept");
        sheet.result("correction_factor", "f", 2, Result::correctionFactor)
                .is("IF(set_variant=1,slope,slope/registered_death_rate)");
        sheet.result("completeness", "", 3, Result::completeness)
                .is("1/(correction_factor*EXP(growth_rate*years_after_census))");
        sheet.result("death_rate", "d", 4, Result::deathRate).is("correction_factor*registered_death_rate");
        sheet.result("birth_rate", "b", 4, Result::birthRate).is("growth_rate+death_rate");
        RegistrationPart.adultMortality(sheet, Result::deathProbability, Result::adultMortality);
        sheet.optionalResult("death_rate_by_difference", "", 4, Result::deathRateByDifference)
                .is("set_birth_rate-growth_rate")
                .with("set_birth_rate");
        sheet.optionalResult("death_rate_combined", "", 4, Result::deathRateCombined)
                .is("(SUMIF(lower[:],\"<5\",population_used[:])*set_child_death_rate"
                        + "+correction_factor*SUMIF(lower[:],5,deaths_above[:]))/total_population")
                .with("set_child_death_rate");
    }
}
