package org.cuadro.estimate.deaths;

import static org.cuadro.data.StandardColumns.DEATHS;
import static org.cuadro.data.StandardSettings.DATE_1;
import static org.cuadro.data.StandardSettings.DATE_2;
import static org.cuadro.data.StandardSettings.DEATH_YEARS;
import static org.cuadro.estimate.deaths.RegistrationPart.UNKNOWN_AGE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.demography.FitRange;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.method.Method;

/** The sheet's side of {@link TwoCensuses}, with the columns, settings and arguments that go with it. */
final class TwoCensusesPart {
    static final InputColumn POPULATION_1 = InputColumn.count("population_1").headed("P1");
    static final InputColumn POPULATION_2 = InputColumn.count("population_2").headed("P2");
    static final InputColumn NET_MIGRANTS =
            InputColumn.count("net_migrants").within(Limits.ANY).optional();
    static final Setting<FitAges> FIT_AGES =
            Setting.choice("fit-ages", FitAges.GIVEN, List.of(FitAges.values())).engineOnly();
    static final InputShape SHAPE = InputShape.byAge(
                    Registration.ADULT_AGES, POPULATION_1, POPULATION_2, DEATHS, NET_MIGRANTS)
            .withUnknownAge(InputShape.UnknownRow.KEEP);

    /** The cells that a sheet passes as a function's first five arguments. */
    static final String CELLS = "input.age[:],input.population_1[:],input.population_2[:],input.deaths[:],interval";

    /** When a function, which takes yearly deaths and ignores unknown ages, can stand for a formula. */
    static final String AS_FUNCTIONS_READ = "set_death_years=1,set_unknown_age=\"ignore\"";

    private TwoCensusesPart() {}

    static TwoCensuses read(Table table, Settings settings) {
        double start = settings.get(DATE_1);
        return read(table, settings, settings.get(DATE_2) - start);
    }

    static TwoCensuses read(Arguments arguments) {
        return read(arguments.table(), arguments.settings(), arguments.number("interval"));
    }

    private static TwoCensuses read(Table table, Settings settings, double interval) {
        return new TwoCensuses(
                table.ages(),
                RegistrationPart.counts(table, POPULATION_1),
                RegistrationPart.counts(table, POPULATION_2),
                RegistrationPart.counts(table, DEATHS),
                table.get(NET_MIGRANTS),
                interval,
                settings.get(DEATH_YEARS),
                settings.get(UNKNOWN_AGE));
    }

    /** A function's arguments: the ages, the censuses, the deaths and the interval, and then these. */
    static Parameter[] parameters(Parameter... more) {
        List<Parameter> all = new ArrayList<>(List.of(
                Parameter.ages(),
                Parameter.column(POPULATION_1),
                Parameter.column(POPULATION_2),
                Parameter.column(DEATHS),
                Parameter.number("interval")));
        all.addAll(List.of(more));
        return all.toArray(new Parameter[0]);
    }

    /** The same arguments from a method's example. */
    static List<Grid> example(Method method, Grid... more) {
        TwoCensuses data = read(method.exampleTable(), method.exampleSettings());
        List<Grid> all = new ArrayList<>(List.of(
                Grid.labels(data.ages().labels()),
                Grid.columns(data.first().byAge()),
                Grid.columns(data.second().byAge()),
                Grid.columns(data.deaths().byAge().dividedBy(data.deathYears())),
                Grid.of(data.interval())));
        all.addAll(List.of(more));
        return all;
    }

    /** Declares the refusals of the input, the result {@code interval}, and the helper columns {@code first_used}, {@code second_used}, {@code annual_deaths} and {@code annual_migrants}. */
    static <R> void counts(Layout<R> sheet, ToDoubleFunction<R> interval) {
        Block<R> table = sheet.table();
        RegistrationPart.spreadUnknownAges(sheet, "population_1", "population_2", "deaths");
        sheet.refuse("two-censuses.no-interval", "set_date_2<=set_date_1", "set_date_2-set_date_1");
        RegistrationPart.requireAdults(sheet, "population_1", "population_2");
        sheet.refuse("two-censuses.no-deaths", "SUMIF(lower[:],\">=5\",deaths[:])=0");
        sheet.result("interval", "t", 3, interval).is("set_date_2-set_date_1");
        table.helper("first_used").is("population_1*spread_population_1").where("lower>=5");
        table.helper("second_used").is("population_2*spread_population_2").where("lower>=5");
        table.helper("annual_deaths").is("deaths*spread_deaths/set_death_years").where("lower>=5");
        table.helper("annual_migrants").is("SUM(net_migrants)/set_death_years").where("lower>=5");
    }

    /** Declares the results {@code first_age} and {@code last_age}: those of the rows marked {@code in_fit}. */
    static <R> void agesUsed(Layout<R> sheet, Function<R, FitRange> used) {
        sheet.table().helper("fitted_age").is("lower").where("in_fit=1");
        sheet.result("first_age", "", 0, result -> used.apply(result).from()).is("MIN(fitted_age[:])");
        sheet.result("last_age", "", 0, result -> used.apply(result).to()).is("MAX(fitted_age[:])");
    }

    static void warnings(Layout<?> sheet) {
        sheet.warn("two-censuses.completeness-absurd", "completeness>{3}", "completeness");
        sheet.warn("two-censuses.completeness-high", "AND(completeness>{1.1},completeness<={3})", "completeness");
        sheet.warn("registration.completeness-low", "completeness<{0.6}", "completeness");
        sheet.warn(
                "two-censuses.uneven-coverage",
                "OR(relative_coverage<{0.9},relative_coverage>{1.1})",
                "relative_coverage");
        sheet.warn("two-censuses.long-interval", "interval>{15}", "interval");
    }
}
