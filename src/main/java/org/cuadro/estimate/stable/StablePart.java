package org.cuadro.estimate.stable;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cuadro.data.InputColumn;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.StandardColumns;
import org.cuadro.demography.Series;
import org.cuadro.layout.Block;
import org.cuadro.layout.Conditions;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.layout.parts.FitRangePart;
import org.cuadro.layout.parts.LineFitPart;

/** The sheet's side of {@link StableInput} and {@link VitalRates}. */
final class StablePart {
    static final Setting<Double> RADIX =
            Setting.number("radix").within(Limits.POSITIVE).byDefault(100_000);
    static final Setting<Double> TOTAL_POPULATION =
            Setting.number("total-population").within(Limits.POSITIVE);
    static final InputColumn PERSON_YEARS =
            onAnyScale(InputColumn.count("person_years").within(Limits.POSITIVE).headed("nLx"));
    static final InputColumn POPULATION_FROM_FIVE =
            StandardColumns.POPULATION.neededFromAge(5).headed("Nx");
    static final String[] RATES = {"growth_rate", "birth_rate", "death_rate"};

    private StablePart() {}

    /** A column that may hold shares, or figures on any radix, which a fixed number of decimals would hide. */
    static InputColumn onAnyScale(InputColumn column) {
        return column.showing(Item.ANY_DECIMALS);
    }

    /** Declares an input column's shares, as {@code <column>_share}, and refuses a column of zeros. */
    static <R> void shares(Block<R> table, String column, String symbol, int decimals, Function<R, Series> shares) {
        String total = "SUM(" + column + "[:])";
        table.sheet().refuse("stable.empty-column", total + "=0", Reference.quote(column));
        table.column(column + "_share", symbol, decimals, shares).is(column + "/" + total);
    }

    /** Declares the steps {@code open_age} and {@code row_at_five}, and refuses a census with nobody in that row. */
    static void firstRowFromFive(Layout<?> sheet) {
        openAge(sheet);
        sheet.refuse("stable.no-group-at-5", "OR(COUNTIF(lower[:],5)=0,open_age=5)");
        sheet.step("row_at_five").is("MATCH(5,lower[:],0)");
        sheet.refuse("stable.nobody-at-5", "INDEX(population[:],row_at_five)=0");
    }

    /** Refuses a closed group from age 5 up whose width is not the one that a formula gives. */
    static void requireWidthFromFive(Block<?> table, String width) {
        table.refuseRows("stable.other-width", "AND(lower>=5,is_open=0,width<>" + width + ")", "row_label", width);
    }

    /** Declares the result {@code total_population}. */
    static <R> void totalPopulation(Layout<R> sheet, ToDoubleFunction<R> total) {
        sheet.refuse("stable.total-needed", "AND(set_total_population=\"\",lower[#1]>0)", "row_label[#1]");
        sheet.table()
                .refuseRows(
                        "common.figure-missing",
                        "AND(set_total_population=\"\",NOT(ISNUMBER(population)))",
                        "row_label",
                        Reference.quote("population"));
        sheet.refuse(
                "stable.total-too-small",
                "AND(ISNUMBER(set_total_population),set_total_population<SUM(population[:])*(1-{" + StableInput.ROUNDING
                        + "}))",
                "set_total_population",
                "SUM(population[:])");
        sheet.result("total_population", "N", 0, total)
                .is("IF(ISNUMBER(set_total_population),set_total_population,SUM(population[:]))");
    }

    /** Refuses a radix that does not suit the person-years of the closed group which starts at this age. */
    static <R> void requireRadix(Block<R> table, int age) {
        table.helper("years_per_birth").is("person_years/set_radix").with("person_years");
        table.refuseRows(
                        "stable.wrong-radix",
                        "OR(years_per_birth>width,years_per_birth<width/{" + StableInput.WIDTH_OVER_FEWEST_YEARS + "})",
                        "row_label",
                        "years_per_birth")
                .where("AND(is_open=0,lower=" + age + ")");
    }

    /** Declares the step {@code open_age}. */
    static void openAge(Layout<?> sheet) {
        sheet.step("open_age").is("MAX(lower[:])");
    }

    /** Gives a column the groups' mid-ages, by {@code open_age} and the setting {@code open-mid-age}. */
    static <R> Item<R> midAges(Item<R> column, double usualOpenYears) {
        Layout<R> sheet = column.block().sheet();
        sheet.constant("usual_open_years", usualOpenYears);
        sheet.step("open_mid_age").is("IF(ISNUMBER(set_open_mid_age),set_open_mid_age,open_age+usual_open_years)");
        sheet.refuse("common.open-mid-age-low", "open_mid_age<open_age", "open_mid_age", "open_age");
        return column.is("IF(is_open=1,open_mid_age,lower+width/2)");
    }

    /** Fits y on x up to {@code fit-to}, or else up to so many years before {@code open_age}. */
    static <R> LineFitPart<R> line(Block<R> table, int yearsBeforeOpen) {
        Layout<R> sheet = table.sheet();
        FitRangePart.requireOrdered(sheet);
        sheet.constant("years_before_open", yearsBeforeOpen);
        sheet.step("last_age_fitted").is("IF(ISNUMBER(set_fit_to),set_fit_to,open_age-years_before_open)");
        FitRangePart.mark(table, "in_range", "set_fit_from", "last_age_fitted");
        return LineFitPart.of(table, "x", "y", "in_range=1", 3);
    }

    /** Warns of a setting {@code growth-rate} that models of real populations seldom have. */
    static void warnOfModelGrowth(Layout<?> sheet) {
        sheet.warn(
                "stable.unusual-model-growth",
                Conditions.beyond("set_growth_rate", StablePopulation.USUAL_GROWTH),
                "set_growth_rate");
    }

    /** Warns as {@link VitalRates#doubts} does. */
    static void warnOfRates(Layout<?> sheet) {
        sheet.warn("common.death-rate-not-positive", "death_rate<=0", "death_rate");
        sheet.warn("common.unusual-growth", Conditions.beyond("growth_rate", VitalRates.USUAL_GROWTH), "growth_rate");
    }
}
