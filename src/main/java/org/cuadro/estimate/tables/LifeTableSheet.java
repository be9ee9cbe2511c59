package org.cuadro.estimate.tables;

import static org.cuadro.data.StandardColumns.DEATHS;
import static org.cuadro.data.StandardSettings.FAMILY;
import static org.cuadro.data.StandardSettings.SEX;

import java.util.List;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardColumns;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Separation;
import org.cuadro.estimate.tables.LifeTable.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction.Returns;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.method.Link;
import org.cuadro.method.Method;
import org.cuadro.wording.Numbers;
import org.cuadro.wording.Refusal;

/** Declares {@code life-table}. The sheet follows Cuenca (1986), cuadro I.4. */
public final class LifeTableSheet {
    private static final InputColumn POPULATION = StandardColumns.POPULATION.within(Limits.POSITIVE);
    private static final InputColumn SEPARATION =
            InputColumn.rate("separation", 3).within(Limits.ANY).optional();
    private static final Setting<Double> CORRECTION_FACTOR =
            Setting.number("correction-factor").within(Limits.POSITIVE).byDefault(1);
    private static final Setting<Double> CORRECT_FROM =
            Setting.number("correct-from").byDefault(0);

    public static final Method METHOD = Method.named(
                    "life-table",
                    InputShape.byAge(LifeTable.AGES, POPULATION, DEATHS, SEPARATION)
                            .with(InputShape.Habit.KEEPS_SINGLE_YEARS)
                            .withRoomFor(101))
            .settings(CORRECTION_FACTOR, CORRECT_FROM, SEX, FAMILY)
            .exampleSettings("sex=male")
            .headlines("e0", "e5", "e25", "death_rate")
            .takes(Link.setting(
                            CORRECTION_FACTOR,
                            "correction_factor",
                            "brass-growth-balance",
                            "generalized-growth-balance",
                            "preston-coale",
                            "synthetic-extinct-generations")
                    .unlessPooled(StandardColumns.DEATHS, StandardSettings.DEATH_YEARS))
            .function(
                    "LT_QX",
                    Returns.NUMBER,
                    LifeTableSheet::deathProbability,
                    () -> List.of(Grid.of(0.012), Grid.of(5), Grid.of(2.5)),
                    Parameter.number("m"),
                    Parameter.number("n"),
                    Parameter.number("a"))
            .function(
                    "LT_EX",
                    Returns.NUMBER,
                    LifeTableSheet::lifeExpectancy,
                    LifeTableSheet::example,
                    Parameter.ages(),
                    Parameter.column(POPULATION),
                    Parameter.column(DEATHS),
                    Parameter.number("age"),
                    Parameter.setting(CORRECTION_FACTOR),
                    Parameter.setting(SEX))
            .calculatedBy(LifeTableSheet::calculate, LifeTableSheet::layOut);

    private LifeTableSheet() {}

    private static Result calculate(Table table, Settings settings) {
        return LifeTable.estimate(
                table.ages(),
                table.get(POPULATION),
                table.get(DEATHS),
                table.get(SEPARATION),
                new LifeTable.Options(
                        settings.get(CORRECTION_FACTOR),
                        settings.get(CORRECT_FROM),
                        settings.get(FAMILY),
                        settings.get(SEX)));
    }

    private static Grid deathProbability(Arguments arguments) {
        double rate = Limits.NOT_NEGATIVE.require("m", arguments.number("m"));
        double width = Limits.POSITIVE.require("n", arguments.number("n"));
        double separation = Limits.between(0, width).require("a", arguments.number("a"));
        double probability = LifeTable.deathProbability(rate, width, separation);
        if (probability >= 1) {
            throw new Refusal("life-table.nobody-survives", "m = " + Numbers.plain(rate));
        }
        return Grid.of(probability);
    }

    private static Grid lifeExpectancy(Arguments arguments) {
        double age = arguments.number("age");
        return Grid.of(calculate(arguments.table(), arguments.settings())
                .lifeExpectancyAt(age)
                .orElseThrow(() -> new Refusal("life-table.no-such-row", age)));
    }

    private static List<Grid> example() {
        Table table = METHOD.exampleTable();
        return List.of(
                Grid.labels(table.ages().labels()),
                Grid.columns(table.get(POPULATION)),
                Grid.columns(table.get(DEATHS)),
                Grid.of(0),
                Grid.of(1),
                Grid.of("male"));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        sheet.refuse("life-table.too-few-rows", "row_count<{" + LifeTable.FEWEST_ROWS + "}", "row_count");
        sheet.refuse("life-table.starts-at-one", "AND(lower[#1]=1,upper[#1]=4,COUNT(separation[#1])=0)");
        table.refuseRows("life-table.no-open-deaths", "AND(is_open=1,deaths=0)");
        table.refuseRows(
                        "life-table.separation-beyond",
                        "OR(separation<0,separation>width)",
                        "row_label",
                        "separation",
                        "width")
                .with("separation", "width");
        childSeparation(sheet);
        columns(table);
        table.refuseRows("life-table.nobody-survives", "AND(is_open=0,death_probability>=1)");

        for (int age : new int[] {0, 5, 25}) {
            sheet.optionalResult("e" + age, "e(" + age + ")", 2, result -> result.lifeExpectancyAt(age))
                    .is("SUMIF(lower[:]," + age + ",life_expectancy[:])")
                    .where("COUNTIF(lower[:]," + age + ")>0")
                    .orFunction(
                            "LT_EX(input.age[:],input.population[:],input.deaths[:]," + age
                                    + ",set_correction_factor,set_sex)",
                            "AND(set_correct_from=0,set_family=default_family,COUNT(separation[:])=0)");
        }
        sheet.result("registered_death_rate", "", 5, Result::registeredDeathRate)
                .is("SUM(deaths[:])/SUM(population[:])");
        sheet.result("death_rate", "", 5, Result::deathRate).is("SUM(corrected_deaths[:])/SUM(population[:])");

        sheet.warn(
                "life-table.children-corrected",
                "AND(set_correction_factor<>1,SUMPRODUCT(--(lower[:]<{5}),--(lower[:]>=set_correct_from))>0)");
        sheet.warn("life-table.factor-low", "set_correction_factor<1", "set_correction_factor");
        sheet.warn("life-table.factor-high", "set_correction_factor>{2}", "set_correction_factor");
        sheet.warn("life-table.under-five-joined", "AND(lower[#1]=0,upper[#1]=4,COUNT(separation[#1])=0)");
        sheet.warn("life-table.young-open-group", "MAX(lower[:])<{70}", "MAX(lower[:])&\"+\"");
        table.warnRows("life-table.no-deaths-in-row", "deaths=0");
        sheet.scatter("rates", "group_start", "mortality_rate")
                .logarithmic()
                .joinedPoints(table, "mortality_rate", "lower", "mortality_rate")
                .where("mortality_rate>0");
        sheet.scatter("survivors", "lower", "survivors").joinedPoints(table, "survivors", "lower", "survivors");
    }

    /** q(0) is worked out among the steps: to read it from its column would make a circular reference. */
    private static void childSeparation(Layout<Result> sheet) {
        sheet.uses(Separation.TABLE);
        sheet.constant("high_infant_mortality", Separation.HIGH_MORTALITY);
        for (int age : new int[] {0, 1}) {
            for (String column : List.of("high_mortality", "intercept", "slope")) {
                sheet.step(column + "_" + age)
                        .labelled("rule_" + column, "" + age)
                        .is(("SUMIFS(@." + column + "[:],@.family[:],set_family,@.sex[:],set_sex,@.age[:]," + age + ")")
                                .replace("@", "coale_demeny_separation"));
            }
        }
        sheet.step("infant_rate").is("mortality_rate[#1]").where("upper[#1]=0");
        sheet.step("infant_if_high")
                .is("infant_rate/(1+(1-high_mortality_0)*infant_rate)")
                .with("infant_rate");
        sheet.step("infant_term").is("1+(1-intercept_0)*infant_rate").with("infant_rate");
        sheet.step("infant_solved")
                .is(
                        "IF(infant_if_high>=high_infant_mortality,infant_if_high,2*infant_rate/(infant_term+SQRT(infant_term^2-4*slope_0*infant_rate^2)))")
                .with("infant_rate");
        sheet.step("infant_separation")
                .is(
                        "IF(ISNUMBER(separation[#1]),separation[#1],IF(infant_solved>=high_infant_mortality,high_mortality_0,intercept_0+slope_0*infant_solved))")
                .with("infant_rate");
        sheet.step("infant_mortality")
                .is("infant_rate/(1+(1-infant_separation)*infant_rate)")
                .with("infant_rate");
        sheet.step("child_separation")
                .is("IF(infant_mortality>=high_infant_mortality,high_mortality_1,intercept_1+slope_1*infant_mortality)")
                .with("infant_rate");
        sheet.table()
                .helper("usual_separation")
                .is("IF(upper=0,infant_separation,IF(AND(lower=1,upper=4),child_separation,width/2))")
                .where("is_open=0");
    }

    private static void columns(Block<Result> table) {
        table.column("corrected_deaths", "", 0, Result::correctedDeaths)
                .is("deaths*IF(lower>=set_correct_from,set_correction_factor,1)");
        table.column("mortality_rate", "M(x,n)", 5, Result::mortalityRate).is("corrected_deaths/population");
        table.column("separation_used", "a(x,n)", 3, Result::separation)
                .is("IF(is_open=1,1/mortality_rate,IF(ISNUMBER(separation),separation,usual_separation))");
        table.column("death_probability", "q(x,n)", 5, Result::deathProbability)
                .is("IF(is_open=1,1,width*mortality_rate/(1+(width-separation_used)*mortality_rate))");
        table.column("survivors", "l(x)", 5, Result::survivors)
                .is("IF(row_number=1,1,survivors[-1]*(1-death_probability[-1]))");
        table.column("life_table_deaths", "D(x,n)", 5, Result::deaths).is("survivors*death_probability");
        table.column("person_years", "L(x,n)", 5, Result::personYears)
                .is("SUM(width)*(survivors-life_table_deaths)+separation_used*life_table_deaths");
        table.column("person_years_above", "T(x)", 5, Result::personYearsAbove).is("SUM(person_years[0:])");
        table.column("life_expectancy", "e(x)", 2, Result::lifeExpectancy).is("person_years_above/survivors");
        table.column("survival_ratio", "P(x,n)", 5, Result::survivalRatio)
                .is("IF(is_open[+1]=1,person_years_above[+1]/person_years_above,person_years[+1]/person_years)")
                .where("AND(is_open=0,OR(is_open[+1]=1,width=width[+1]))");
    }
}
