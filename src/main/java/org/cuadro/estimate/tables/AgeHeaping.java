package org.cuadro.estimate.tables;

import java.util.List;
import java.util.Optional;
import org.cuadro.data.AgeRule;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/** Measures how badly ages are reported: by final digits where there are single years, and by sex where there are both. */
public final class AgeHeaping {
    static final AgeRule AGES =
            AgeRule.of(AgeRule.Widths.ANY, AgeRule.OpenGroup.OPTIONAL).startingAt(0);

    /** From this Whipple's index the United Nations call ages rough. */
    static final int ROUGH = 125;

    static final int SMALL_POPULATION = 1_000_000;

    private AgeHeaping() {}

    /**
     * The analyst's choices.
     *
     * @param myersFrom the first age of Myers's index
     * @param myersTo its last age
     * @param myersRule its rule
     * @param accuracyTo the lower bound of the accuracy index's last group
     */
    public record Options(double myersFrom, double myersTo, DigitPreference.MyersRule myersRule, double accuracyTo) {}

    /** The indices that the data allow. */
    public record Result(
            Optional<DigitPreference.Whipple> whipple,
            Optional<DigitPreference.Myers> myers,
            Optional<AgeSexAccuracy> accuracy,
            List<Message> warnings)
            implements Estimate {}

    /** Takes the population, or else both sexes. A column that is not given has no figure in any row. */
    public static Result estimate(Ages ages, Series population, Series males, Series females, Options options) {
        requireGroups(ages);
        Limits.NOT_NEGATIVE.requireWhereGiven("population", ages.labels(), population);
        boolean bySex = males.count() > 0;
        if (bySex != (females.count() > 0)) {
            throw new Refusal("age-heaping.one-sex");
        }
        boolean singleYears = ages.widths().max() == 1;
        if (!bySex && !(singleYears && population.count() > 0)) {
            throw new Refusal("age-heaping.neither-part");
        }
        Series people = bySex
                ? counts("males", ages, males).plus(counts("females", ages, females))
                : counts("population", ages, population);

        Optional<DigitPreference.Whipple> whipple =
                singleYears ? Optional.of(DigitPreference.whipple(ages, people)) : Optional.empty();
        Optional<DigitPreference.Myers> myers = singleYears
                ? Optional.of(DigitPreference.myers(
                        ages, people, options.myersFrom(), options.myersTo(), options.myersRule()))
                : Optional.empty();
        Optional<AgeSexAccuracy> accuracy =
                bySex ? Optional.of(AgeSexAccuracy.of(ages, males, females, options.accuracyTo())) : Optional.empty();

        Warnings warnings = new Warnings();
        whipple.ifPresent(part -> warnings.when(part.index() >= ROUGH, "age-heaping.rough", part.index()));
        accuracy.ifPresent(part -> warnings.when(
                part.males().sum() + part.females().sum() < SMALL_POPULATION, "age-heaping.small-population"));
        return new Result(whipple, myers, accuracy, warnings.list());
    }

    /** The accuracy index alone. */
    public static AgeSexAccuracy accuracy(Ages ages, Series males, Series females, double lastGroup) {
        requireGroups(ages);
        return AgeSexAccuracy.of(ages, counts("males", ages, males), counts("females", ages, females), lastGroup);
    }

    private static void requireGroups(Ages ages) {
        AGES.require(ages);
        for (int row = 0; ages.isClosed(row); row++) {
            if (ages.lower(row) / 5 != ages.get(row).upper() / 5) {
                throw new Refusal("age-heaping.crosses-five", ages.get(row)).inRow(row);
            }
        }
    }

    /** Every closed row needs its count. The open row is never used, and may be empty. */
    private static Series counts(String name, Ages ages, Series column) {
        Limits.NOT_NEGATIVE.require(
                name,
                ages.labels(),
                Series.of(ages.size(), row -> ages.isClosed(row) || column.has(row) ? column.get(row) : 0));
        return column;
    }
}
