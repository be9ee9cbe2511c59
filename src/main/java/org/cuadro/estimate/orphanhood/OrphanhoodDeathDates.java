package org.cuadro.estimate.orphanhood;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cuadro.data.Limits;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * Dates orphanhood estimates by the years in which the mothers are reported to have died. After Chackiel and Orellana
 * (1985), as in Cuenca (1986), sections 1.3c and 2.4.
 */
public final class OrphanhoodDeathDates {
    /** The respondents' age groups, each of which may have a column of deaths. */
    public static final Ages GROUPS = Ages.fiveYear(0, 13);

    static final int FEW_DEATHS = 30;

    private OrphanhoodDeathDates() {}

    /**
     * The analyst's choices.
     *
     * @param surveyDate the date of the inquiry, as a decimal year
     * @param pooled whether each two adjacent groups are pooled, as Brass's weights need
     */
    public record Options(double surveyDate, boolean pooled) {}

    /** The dates of death for each group of respondents. Pooled groups overlap. */
    public record Result(Ages ages, List<DeathDates> dates, double surveyDate, List<Message> warnings)
            implements Estimate {
        /** One figure of each group. */
        public Series column(ToDoubleFunction<DeathDates> figure) {
            return Series.of(dates.size(), row -> figure.applyAsDouble(dates.get(row)));
        }

        /** N, of the estimate that each row dates. */
        public Series duration() {
            return ages.map(group -> group.lower() + 5);
        }

        /** The middle of the mothers' exposure. */
        public Series dateHalf() {
            return ages.map(group -> surveyDate - (group.lower() + group.width() / 2.0) / 2);
        }
    }

    /** Dates the deaths, which are a column for each of {@link #GROUPS}. A group whose column has no figure is left out. */
    public static Result estimate(Series years, List<Series> deaths, Options options) {
        List<String> labels = DeathDates.requireYears(years, options.surveyDate());
        for (int group = 0; group < GROUPS.size(); group++) {
            Limits.NOT_NEGATIVE.requireWhereGiven(key(GROUPS.get(group)), labels, deaths.get(group));
        }
        int more = options.pooled() ? 1 : 0;
        List<AgeGroup> groups = new ArrayList<>();
        List<DeathDates> dates = new ArrayList<>();
        for (int first = 0; first + more < GROUPS.size(); first++) {
            Series younger = deaths.get(first);
            Series older = deaths.get(first + more);
            if (younger.count() > 0 && older.count() > 0) {
                groups.add(new AgeGroup(
                        GROUPS.lower(first), GROUPS.get(first + more).upper()));
                dates.add(new DeathDates(
                        years,
                        options.pooled() ? younger.orElse(0).plus(older.orElse(0)) : younger,
                        options.surveyDate()));
            }
        }
        if (groups.isEmpty()) {
            throw new Refusal("orphanhood-death-dates.no-group");
        }
        Ages ages = new Ages(groups);
        Warnings warnings = new Warnings()
                .inRows(
                        labels,
                        row -> diedBeforeBirth(options.surveyDate() - years.get(row), deaths, row),
                        "orphanhood-death-dates.before-birth")
                .inRows(ages.labels(), row -> dates.get(row).count() < FEW_DEATHS, "orphanhood-death-dates.few-deaths")
                .inRows(
                        ages.labels(),
                        row -> row > 0
                                && dates.get(row).mean() >= dates.get(row - 1).mean(),
                        "orphanhood.date-not-earlier");
        return new Result(ages, List.copyOf(dates), options.surveyDate(), warnings.list());
    }

    /** The name of a group's column: {@code deaths_5_9}. */
    static String key(AgeGroup group) {
        return "deaths_" + group.lower() + "_" + group.upper();
    }

    /** Whether a year has deaths in a group whose oldest member was born more than a year after it ended. */
    private static boolean diedBeforeBirth(double yearsAgo, List<Series> deaths, int row) {
        return IntStream.range(0, GROUPS.size())
                .anyMatch(group -> deaths.get(group).get(row) > 0 && yearsAgo - 2 >= GROUPS.lower(group) + 5);
    }
}
