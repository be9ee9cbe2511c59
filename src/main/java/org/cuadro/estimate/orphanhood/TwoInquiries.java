package org.cuadro.estimate.orphanhood;

import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.data.AgeRule;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Family;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/** The proportions with mother alive at two inquiries, in five-year groups from 0-4. */
public record TwoInquiries(Ages ages, Series first, Series second) {
    static final AgeRule AGES = Respondents.AGES.startingAt(0);
    static final Limits PROPORTIONS = Limits.POSITIVE.atMost(1).saying("orphanhood.per-unit");
    static final int FEWEST_GROUPS = 3;

    public TwoInquiries {
        AGES.require(ages);
        PROPORTIONS.require("proportion_alive_1", ages.labels(), first);
        PROPORTIONS.require("proportion_alive_2", ages.labels(), second);
    }

    /**
     * The analyst's choices.
     *
     * @param firstDate the date of the first inquiry
     * @param secondDate that of the second
     * @param meanAge M, the mean of the two inquiries' mean ages of mothers
     * @param family the family of model tables
     * @param range the groups whose estimates are averaged
     */
    public record Options(double firstDate, double secondDate, double meanAge, Family family, FitRange range) {
        public Options {
            BrassWeights.MEAN_AGES.require("mean-age", meanAge);
            range.requireOrdered();
        }
    }

    /** The proportions of a cohort that lived through the period's mortality, and what Brass's weights make of them. */
    public record Cohort(
            Series proportion,
            Series duration,
            Series weight,
            Series survivorship,
            Levels levels,
            OptionalDouble meanLevel,
            OptionalDouble meanE25,
            List<Message> warnings) {}

    Cohort convert(Series synthetic, Options options) {
        if (!ages.isClosed(FEWEST_GROUPS - 1)) {
            throw new Refusal("two-inquiries.too-few-groups");
        }
        Series duration = BrassWeights.durations(ages);
        Series weight = duration.map(years -> BrassWeights.weight(years, options.meanAge()));
        Series survivorship = BrassWeights.survivorship(weight, synthetic);
        Levels levels = Levels.of(options.family(), duration, survivorship);
        Warnings warnings = new Warnings()
                .inRows(
                        ages.labels(),
                        row -> ages.isClosed(row) && synthetic.get(row) > synthetic.get(row - 1),
                        "two-inquiries.synthetic-rises")
                .inRows(ages.labels(), row -> levels.isBeyond(duration, survivorship, row), "model.beyond-levels");
        return new Cohort(
                synthetic,
                duration,
                weight,
                survivorship,
                levels,
                options.range().mean(ages, levels.level()),
                options.range().mean(ages, levels.e25()),
                warnings.list());
    }
}
