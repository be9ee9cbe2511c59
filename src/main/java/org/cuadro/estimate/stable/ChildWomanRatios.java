package org.cuadro.estimate.stable;

import java.util.List;
import org.cuadro.data.AgeRule;
import org.cuadro.data.Limits;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * The girls under 5 whom a census missed. In stable populations their ratio to the women of 15-44 is nearly that of the
 * girls of 10-14 to the women of 25-54. After Chackiel and Macció (1978), section 2, fourth case.
 */
public final class ChildWomanRatios {
    static final AgeRule AGES =
            AgeRule.of(AgeRule.Widths.ANY, AgeRule.OpenGroup.OPTIONAL).startingAt(0);

    /** The rows of the result. */
    public static final Ages GIRLS = Ages.fiveYear(0, 3);

    /** The youngest and oldest of the women, in years above the lower bound of the girls. */
    static final int YOUNGEST = 15;

    static final int OLDEST = 44;
    static final int LAST_AGE_USED = 54;

    /** A larger omission is more likely a fall in fertility. */
    static final double LARGE_OMISSION = 0.2;

    private ChildWomanRatios() {}

    /** The counts and ratios in the rows of {@link #GIRLS}, and the girls under 5 that the last ratio implies. */
    public record Result(
            Series girls,
            Series women,
            Series ratio,
            double expectedGirls,
            double omittedGirls,
            double omission,
            List<Message> warnings)
            implements Estimate {}

    /**
     * Estimates the omission from the female population.
     *
     * @param ownWomen in the rows that start at 0, 5 and 10, any totals of women to use in place of the table's
     */
    public static Result estimate(Ages ages, Series population, Series ownWomen) {
        require(ages, population, ownWomen);
        Series girls = GIRLS.map(group -> ages.sum(population, group.lower(), group.upper()));
        Series women = GIRLS.map(group -> women(ages, population, ownWomen, group));
        if (girls.get(2) == 0) {
            throw new Refusal("child-woman-ratios.no-girls");
        }
        Series ratio = girls.dividedBy(women);
        double expected = ratio.get(2) * women.get(0);
        double omitted = expected - girls.get(0);
        double omission = omitted / expected;
        Warnings warnings = new Warnings()
                .inRows(GIRLS.labels(), row -> ratio.get(row) > 1, "child-woman-ratios.more-girls-than-women")
                .when(omission > LARGE_OMISSION, "child-woman-ratios.large-omission", omission)
                .when(omission < 0, "child-woman-ratios.no-omission", omission);
        return new Result(girls, women, ratio, expected, omitted, omission, warnings.list());
    }

    private static double women(Ages ages, Series population, Series ownWomen, AgeGroup girls) {
        AgeGroup women = new AgeGroup(girls.lower() + YOUNGEST, girls.lower() + OLDEST);
        int row = ages.rowStartingAt(girls.lower());
        if (!ownWomen.has(row) && !isCovered(ages, women.upper())) {
            throw new Refusal("child-woman-ratios.women-missing", girls, women);
        }
        double total = ownWomen.has(row) ? ownWomen.get(row) : ages.sum(population, women.lower(), women.upper());
        if (total == 0) {
            throw new Refusal("child-woman-ratios.no-women", women);
        }
        return total;
    }

    /** Whether the closed groups reach this age. */
    private static boolean isCovered(Ages ages, int age) {
        return age < (ages.last().isOpen() ? ages.last().lower() : ages.last().upper() + 1);
    }

    private static void require(Ages ages, Series population, Series ownWomen) {
        AGES.require(ages);
        List<AgeGroup> used = ages.groups().stream()
                .filter(group -> group.lower() <= LAST_AGE_USED)
                .toList();
        AgeRule.of(AgeRule.Widths.ABRIDGED, AgeRule.OpenGroup.OPTIONAL).require(new Ages(used));
        Limits.NOT_NEGATIVE.require("population", ages.labels(), population);
        Limits.NOT_NEGATIVE.requireWhereGiven("women", ages.labels(), ownWomen);
        if (!isCovered(ages, GIRLS.last().upper())) {
            throw new Refusal("child-woman-ratios.no-girls");
        }
    }
}
