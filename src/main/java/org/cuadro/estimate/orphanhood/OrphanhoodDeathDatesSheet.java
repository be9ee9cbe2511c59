package org.cuadro.estimate.orphanhood;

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
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.estimate.orphanhood.OrphanhoodDeathDates.Options;
import org.cuadro.estimate.orphanhood.OrphanhoodDeathDates.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.method.Method;

/** Declares {@code orphanhood-death-dates}. The results follow Cuenca (1986), cuadros 10 and III.4. */
public final class OrphanhoodDeathDatesSheet {
    private static final Ages GROUPS = OrphanhoodDeathDates.GROUPS;
    private static final InputColumn YEAR = InputColumn.rate("year", Item.ANY_DECIMALS);
    private static final List<InputColumn> DEATHS = GROUPS.groups().stream()
            .map(group -> InputColumn.count(OrphanhoodDeathDates.key(group)).optional())
            .toList();
    private static final Setting<Integer> GROUP_WIDTH = Setting.numbered("group-width", 10, 5, 10);
    private static final int[] SPANS = {5, 10};

    private static final Parameter[] PARAMETERS = {
        Parameter.column("years"), Parameter.column("deaths"), Parameter.setting(SurveyPart.SURVEY_DATE)
    };

    /** In a row of the results, its deaths by year. */
    private static final String OWN_DEATHS = "INDEX(pooled[grid],0,position)";

    public static final Method METHOD = Method.named("orphanhood-death-dates", shape())
            .sharingWords("orphanhood")
            .settings(SurveyPart.SURVEY_DATE, GROUP_WIDTH)
            .exampleSettings("survey-date=1983.78")
            .function(
                    "ORPHAN_MEAN_DATE",
                    NamedFunction.Returns.NUMBER,
                    given -> Grid.of(dates(given).mean()),
                    OrphanhoodDeathDatesSheet::example,
                    PARAMETERS)
            .function(
                    "ORPHAN_MEDIAN_DATE",
                    NamedFunction.Returns.NUMBER,
                    given -> Grid.of(dates(given).median()),
                    OrphanhoodDeathDatesSheet::example,
                    PARAMETERS)
            .calculatedBy(OrphanhoodDeathDatesSheet::calculate, OrphanhoodDeathDatesSheet::layOut);

    private OrphanhoodDeathDatesSheet() {}

    private static InputShape shape() {
        List<InputColumn> columns = new ArrayList<>(List.of(YEAR));
        columns.addAll(DEATHS);
        return InputShape.by(InputShape.Rows.YEARS, DeathDates.MOST_YEARS, columns.toArray(new InputColumn[0]));
    }

    private static DeathDates dates(Arguments given) {
        DeathDates dates =
                new DeathDates(given.column("years"), given.column("deaths"), given.get(SurveyPart.SURVEY_DATE));
        Limits.NOT_NEGATIVE.requireWhereGiven(
                "deaths", DeathDates.requireYears(dates.years(), dates.surveyDate()), dates.deaths());
        return dates;
    }

    private static List<Grid> example() {
        return List.of(Grid.column(1980, 1981, 1982, 1983), Grid.column(6, 11, 14, 14), Grid.of(1983.78));
    }

    private static Result calculate(Table table, Settings settings) {
        return OrphanhoodDeathDates.estimate(
                table.get(YEAR),
                DEATHS.stream().map(table::get).toList(),
                new Options(settings.get(SurveyPart.SURVEY_DATE), settings.get(GROUP_WIDTH) == 10));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> rows =
                sheet.table("dates", GROUPS.size(), result -> result.ages().labels());
        years(sheet.table());
        Block<Result> groups = sheet.working("groups", GROUPS);
        groups.helper("given")
                .isByRow(DEATHS.stream()
                        .map(column -> "IF(COUNT(input." + column.key() + "[:])>0,1,0)")
                        .toList());
        groups.flag("starts_row", "AND(given=1,OR(groups_pooled=1,given[+1]=1))");
        groups.helper("result_row").is("SUM(starts_row[:0])").where("starts_row=1");
        sheet.refuse("orphanhood-death-dates.no-group", "SUM(starts_row[:])=0");

        rows.rows("row_number<=SUM(starts_row[:])", "lower&\"-\"&(lower+set_group_width-1)");
        rows.helper("position").is("MATCH(row_number,result_row[:],0)");
        rows.helper("lower").is("INDEX(groups.lower[:],position)");
        results(rows);
        rows.warnRows("orphanhood-death-dates.few-deaths", "dated_deaths<{" + OrphanhoodDeathDates.FEW_DEATHS + "}");
        rows.warnRows("orphanhood.date-not-earlier", "reference_date>=reference_date[-1]")
                .with("reference_date", "reference_date[-1]");
        charts(rows);
    }

    private static void years(Block<Result> table) {
        Layout<Result> sheet = table.sheet();
        for (int group = 0; group < GROUPS.size(); group++) {
            table.find(DEATHS.get(group).key())
                    .orElseThrow()
                    .labelled("deaths_of", GROUPS.labels().get(group));
        }
        table.refuseRows("orphanhood-death-dates.year-not-whole", "year<>INT(year)");
        table.refuseRows("orphanhood-death-dates.year-not-rising", "year<=year[-1]")
                .where("row_number>1");
        table.refuseRows("orphanhood-death-dates.year-too-late", "year>=set_survey_date", "year", "set_survey_date");
        sheet.constant("age_step", 5);
        sheet.constant("group_count", GROUPS.size());
        sheet.step("groups_pooled").is("set_group_width/age_step");

        table.helper("year_end").is("MIN(year+1,set_survey_date)");
        table.helper("from_survey").is("(year+year_end)/2-set_survey_date");
        table.helper("from_survey_squared").is("from_survey^2");
        for (int span : SPANS) {
            table.helper("within_" + span)
                    .labelled("within", "" + span)
                    .is("MEDIAN(0,1,(year_end-set_survey_date+" + span + ")/(year_end-year))");
        }
        String group = "INDEX(" + DEATHS.get(0).key() + ":"
                + DEATHS.get(GROUPS.size() - 1).key() + ",1,";
        int[] lowerBounds = GROUPS.groups().stream().mapToInt(AgeGroup::lower).toArray();
        table.helperGrid("pooled", lowerBounds)
                .is("SUM(" + group + "across/age_step+1):" + group
                        + "MIN(group_count,across/age_step+groups_pooled)))");
        table.helperGrid("before_median", lowerBounds).is("IF(SUM(pooled[:0])<SUM(pooled[:])/2,1,0)");
        table.helper("groups_unborn").is("MIN(group_count,INT((set_survey_date-year-2)/age_step))");
        table.warnRows("orphanhood-death-dates.before-birth", "SUM(" + group + "1):" + group + "groups_unborn))>0")
                .where("groups_unborn>0");
    }

    private static void results(Block<Result> rows) {
        rows.sheet().constant("deviate", DeathDates.DEVIATE);
        rows.column("duration", "N", 0, Result::duration).is("lower+age_step");
        rows.column("dated_deaths", "n", 0, each(DeathDates::count)).is("SUM(" + OWN_DEATHS + ")");
        rows.column("reference_date", "", 2, each(DeathDates::mean))
                .is("set_survey_date+mean_from_survey")
                .where("dated_deaths>0");
        rows.helper("mean_from_survey").is(mean("from_survey")).where("dated_deaths>0");
        rows.helper("mean_square").is(mean("from_survey_squared")).where("dated_deaths>0");
        rows.column("years_before", "", 2, each(DeathDates::yearsBefore))
                .is("-mean_from_survey")
                .where("dated_deaths>0");
        rows.column("standard_deviation", "s", 2, each(DeathDates::standardDeviation))
                .is("SQRT(MAX(0,mean_square-mean_from_survey^2)*dated_deaths/(dated_deaths-1))")
                .where("dated_deaths>1");
        String margin = "deviate*standard_deviation/SQRT(dated_deaths)";
        rows.column("lower_limit", "", 2, each(dates -> dates.mean() - dates.margin()))
                .is("reference_date-" + margin)
                .with("standard_deviation");
        rows.column("upper_limit", "", 2, each(dates -> dates.mean() + dates.margin()))
                .is("reference_date+" + margin)
                .with("standard_deviation");
        rows.column("median_date", "", 1, each(DeathDates::median))
                .is("set_survey_date+INDEX(from_survey[:],SUM(INDEX(before_median[grid],0,position))+1)")
                .where("dated_deaths>0");
        rows.column("reference_date_half", "", 1, Result::dateHalf).is("set_survey_date-(lower+set_group_width/2)/2");
        for (int span : SPANS) {
            rows.column("share_last_" + span, "", 4, each(dates -> dates.shareOfLast(span)))
                    .labelled("share_last", "" + span)
                    .is(mean("within_" + span))
                    .where("dated_deaths>0");
        }
    }

    private static void charts(Block<Result> rows) {
        Layout<Result> sheet = rows.sheet();
        Chart<Result> dates = sheet.scatter("dates", "duration", "date");
        dates.joinedPoints(rows, "reference_date", "duration", "reference_date");
        dates.curve(rows, "lower_limit", "duration", "lower_limit");
        dates.curve(rows, "upper_limit", "duration", "upper_limit");
        dates.points(rows, "median_date", "duration", "median_date");
        dates.joinedPoints(rows, "reference_date_half", "duration", "reference_date_half");

        sheet.step("largest_row").is("MATCH(MAX(dated_deaths[:]),dated_deaths[:],0)");
        sheet.table().helper("charted_deaths").is("INDEX(pooled[row],1,INDEX(position[:],largest_row))");
        Chart<Result> deaths = sheet.scatter("deaths", "year", "deaths");
        deaths.curve(sheet.table(), "deaths", "year", "charted_deaths");
        deaths.points(sheet.table(), "peak", "year", "charted_deaths")
                .where("row_number=MATCH(MAX(charted_deaths[:]),charted_deaths[:],0)")
                .labelledBy("INDEX(dates.row_label[:],largest_row)");
    }

    private static String mean(String column) {
        return "SUMPRODUCT(" + OWN_DEATHS + "," + column + "[:])/dated_deaths";
    }

    private static Function<Result, Series> each(ToDoubleFunction<DeathDates> figure) {
        return result -> result.column(figure);
    }
}
