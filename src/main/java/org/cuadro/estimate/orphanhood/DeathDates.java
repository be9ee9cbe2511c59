package org.cuadro.estimate.orphanhood;

import java.util.List;
import java.util.stream.IntStream;
import org.cuadro.data.Limits;
import org.cuadro.demography.Series;
import org.cuadro.wording.Numbers;
import org.cuadro.wording.Refusal;

/**
 * When the mothers of one group of respondents died. A year runs to its end or to the survey, whichever is first, and its
 * deaths are placed at its middle. A figure that too few deaths cannot give is {@link Series#NONE}.
 *
 * @param years the calendar years, rising
 * @param deaths the deaths in each; none counts as 0
 * @param surveyDate the date of the survey
 */
public record DeathDates(Series years, Series deaths, double surveyDate) {
    /** The normal deviate of limits at 95 per cent. */
    static final double DEVIATE = 1.96;

    static final int MOST_YEARS = 120;

    /** Refuses years that are not whole, rising and before the survey, and returns their labels. */
    static List<String> requireYears(Series years, double surveyDate) {
        if (years.size() > MOST_YEARS) {
            throw new Refusal("orphanhood-death-dates.too-many-years", years.size(), MOST_YEARS);
        }
        List<String> labels = IntStream.range(0, years.size())
                .mapToObj(row -> Numbers.plain(years.has(row) ? years.get(row) : row + 1))
                .toList();
        Limits.NOT_NEGATIVE.require("year", labels, years);
        for (int row = 0; row < years.size(); row++) {
            double year = years.get(row);
            if (year % 1 != 0) {
                throw new Refusal("orphanhood-death-dates.year-not-whole", year).inRow(row);
            }
            if (year <= years.get(row - 1)) {
                throw new Refusal("orphanhood-death-dates.year-not-rising", year).inRow(row);
            }
            if (year >= surveyDate) {
                throw new Refusal("orphanhood-death-dates.year-too-late", year, surveyDate).inRow(row);
            }
        }
        return labels;
    }

    /** The number of deaths. */
    public double count() {
        return deaths.sum();
    }

    /** Their mean date, as a decimal year. */
    public double mean() {
        return surveyDate - yearsBefore();
    }

    /** The years from that date to the survey. */
    public double yearsBefore() {
        return weightedMean(years.map(year -> surveyDate - middle(year)));
    }

    /** The standard deviation of the dates, in years. */
    public double standardDeviation() {
        double mean = mean();
        double squares = years.map(year -> Math.pow(middle(year) - mean, 2))
                .times(deaths)
                .sum();
        return count() > 1 ? Math.sqrt(squares / (count() - 1)) : Series.NONE;
    }

    /** Half the width of the mean's confidence interval, were the deaths a simple random sample. */
    public double margin() {
        return DEVIATE * standardDeviation() / Math.sqrt(count());
    }

    /** The middle of the first year in which the cumulated deaths reach half. */
    public double median() {
        Series cumulated = deaths.runningSum();
        double half = count() / 2;
        return years.where(row -> half > 0 && cumulated.get(row) >= half)
                .map(this::middle)
                .min();
    }

    /** The share of the deaths that fell within so many years of the survey, each year's being spread evenly. */
    public double shareOfLast(int span) {
        return weightedMean(years.map(year ->
                Math.min(1, Math.max(0, (end(year) - surveyDate + span) / (end(year) - year)))));
    }

    private double weightedMean(Series figures) {
        return count() > 0 ? figures.times(deaths).sum() / count() : Series.NONE;
    }

    private double end(double year) {
        return Math.min(year + 1, surveyDate);
    }

    private double middle(double year) {
        return (year + end(year)) / 2;
    }
}
