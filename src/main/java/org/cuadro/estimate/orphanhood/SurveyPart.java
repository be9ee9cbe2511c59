package org.cuadro.estimate.orphanhood;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.layout.Block;
import org.cuadro.layout.Conditions;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.layout.parts.InterpolationPart;

/** The input, settings and formulas that the methods for one inquiry share. */
final class SurveyPart {
    static final InputColumn MOTHER_ALIVE = InputColumn.count("mother_alive");
    static final InputColumn MOTHER_DEAD = InputColumn.count("mother_dead");
    static final InputColumn BIRTHS = InputColumn.count("births").optional();
    static final InputShape SHAPE = InputShape.byAge(Respondents.AGES, MOTHER_ALIVE, MOTHER_DEAD, BIRTHS)
            .with(InputShape.Habit.JOINS_UNDER_FIVE);

    static final Setting<Double> SURVEY_DATE = StandardSettings.SURVEY_DATE.required();
    static final Setting<MothersAge.BirthsBy> BIRTHS_BY =
            Setting.choice("births-by", MothersAge.BirthsBy.AGE_AT_SURVEY, List.of(MothersAge.BirthsBy.values()));

    private SurveyPart() {}

    static Respondents respondents(Table table) {
        return new Respondents(table.ages(), table.get(MOTHER_ALIVE), table.get(MOTHER_DEAD));
    }

    static MothersAge mothersAge(Settings settings) {
        return new MothersAge(settings.optional(StandardSettings.MEAN_AGE), settings.get(BIRTHS_BY));
    }

    /** The sheet's side of {@link Respondents}: declares {@code proportion_alive} from two columns of counts. */
    static <R> void proportionAlive(Block<R> table, String alive, String dead, Function<R, Respondents> respondents) {
        String total = alive + "+" + dead;
        table.refuseRows("orphanhood.no-respondents", total + "=0");
        table.column(
                        "proportion_alive",
                        "S",
                        4,
                        result -> respondents.apply(result).proportionAlive())
                .is(alive + "/(" + total + ")");
        table.warnRows("orphanhood.proportion-rises", "proportion_alive>proportion_alive[-1]")
                .with("proportion_alive[-1]");
    }

    /** The same for mothers, with the warning of few orphans. */
    static <R> void mothersAlive(Block<R> table, Function<R, Respondents> respondents) {
        proportionAlive(table, "mother_alive", "mother_dead", respondents);
        table.warnRows("orphanhood.few-orphans", "mother_dead<{" + Respondents.FEW_ORPHANS + "}")
                .where("AND(MOD(mother_alive,1)+MOD(mother_dead,1)=0,mother_alive+mother_dead>1)");
    }

    /** The sheet's side of {@link MothersAge}: declares the result {@code mean_age}. */
    static <R> void meanAge(Layout<R> sheet, Limits limits, ToDoubleFunction<R> figure) {
        Block<R> table = sheet.table();
        table.refuseRows("orphanhood.births-in-open-group", "AND(is_open=1,SUM(births)>0)");
        sheet.refuse("orphanhood.no-mean-age", "AND(set_mean_age=\"\",SUM(births[:])=0)");
        sheet.constant("half_year", MothersAge.HALF_YEAR);
        table.helper("births_times_age").is("(lower+width/2)*births").with("births", "width");
        sheet.step("births_age")
                .is("SUM(births_times_age[:])/SUM(births[:])-IF(set_births_by=\"age-at-survey\",half_year,0)")
                .where("SUM(births[:])>0");
        sheet.result("mean_age", "M", 2, figure).is("IF(ISNUMBER(set_mean_age),set_mean_age,births_age)");
        sheet.refuse(
                limits.refusalKey(),
                Conditions.beyond("mean_age", limits),
                "\"mean-age\"",
                "mean_age",
                Reference.quote(limits.toString()));
        sheet.warn("orphanhood.births-unused", "COUNT(set_mean_age,births_age)=2");
        sheet.warn("orphanhood.births-incomplete", "AND(set_mean_age=\"\",OR(lower[#1]>{15},MAX(upper[:])<{49}))");
    }

    /** Warns of a {@code survivorship} outside 0 to 1. */
    static void warnUnlessProbability(Block<?> table) {
        table.warnRows("orphanhood.not-a-probability", "OR(survivorship<0,survivorship>1)")
                .with("survivorship");
    }

    /**
     * The sheet's side of {@link TimeLocation}.
     *
     * @param exposure the key of the column of years of exposure
     * @param proportion the key of the column of proportions alive
     * @param correction the source's symbol for the correction
     * @param decimals those of the years before the inquiry
     */
    static <R> void dates(
            Block<R> table,
            String exposure,
            String proportion,
            String correction,
            int decimals,
            Function<R, TimeLocation> time) {
        Layout<R> sheet = table.sheet();
        sheet.uses(TimeLocation.TABLE);
        sheet.constant("age_slope", TimeLocation.AGE_SLOPE);
        sheet.constant("standard_mean_age", TimeLocation.STANDARD_MEAN_AGE);
        sheet.constant("end_of_life", TimeLocation.END_OF_LIFE);
        String ages = "orphanhood_time_function.mother_age[:]";
        String arguments = "(" + exposure + ",mean_age," + proportion + ")";

        table.column("mother_age", "", 2, time.andThen(TimeLocation::motherAge))
                .is("mean_age+" + exposure)
                .with(exposure);
        InterpolationPart.interpolate(
                        table.column("time_function", "f", 4, time.andThen(TimeLocation::function)),
                        "mother_age",
                        ages,
                        "orphanhood_time_function.value[:]",
                        true)
                .where("AND(mother_age>=MIN(" + ages + "),mother_age<=MAX(" + ages + "))");
        table.column("time_correction", correction, 4, time.andThen(TimeLocation::correction))
                .is("LN(" + proportion + ")/3+time_function+age_slope*(standard_mean_age-mean_age)")
                .with("time_function")
                .where(proportion + ">0");
        table.column("years_before", "T(N)", decimals, time.andThen(TimeLocation::yearsBefore))
                .is(exposure + "/2*(1-time_correction)")
                .with("time_correction")
                .orFunction("ORPHAN_YEARS_BEFORE" + arguments, "");
        table.column("reference_date", "", 1, time.andThen(TimeLocation::date))
                .is("set_survey_date-years_before")
                .with("years_before");
        table.column("years_before_simple", "T(N)", decimals, time.andThen(TimeLocation::yearsBeforeSimple))
                .is(exposure + "/2*(1-LN(" + proportion + "*(end_of_life-mean_age)/(end_of_life-mother_age))/3)")
                .with("mother_age")
                .where("mother_age<end_of_life")
                .where(proportion + ">0")
                .orFunction("ORPHAN_YEARS_BEFORE_SIMPLE" + arguments, "");
        table.column("reference_date_simple", "", 1, time.andThen(TimeLocation::dateSimple))
                .is("set_survey_date-years_before_simple")
                .with("years_before_simple");
        table.column("reference_date_half", "", 1, time.andThen(TimeLocation::dateHalf))
                .is("set_survey_date-" + exposure + "/2")
                .with(exposure);
        table.warnRows("orphanhood.old-mothers", "mother_age>{" + TimeLocation.LAST_PUBLISHED_AGE + "}")
                .with("mother_age");
    }
}
