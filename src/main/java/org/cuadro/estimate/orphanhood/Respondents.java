package org.cuadro.estimate.orphanhood;

import org.cuadro.data.AgeRule;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/** Respondents in five-year age groups, by whether one of their parents is alive. */
public record Respondents(Ages ages, Series alive, Series dead) {
    static final AgeRule AGES = AgeRule.of(AgeRule.Widths.FIVE_YEARS, AgeRule.OpenGroup.OPTIONAL);
    static final int FEW_ORPHANS = 20;
    static final Limits PROPORTIONS = Limits.between(0, 1).saying("orphanhood.per-unit");

    /** Refuses a table that gives no proportion in some row. The parent, mother or father, names the columns. */
    void require(String parent) {
        AGES.require(ages);
        Limits.NOT_NEGATIVE.require(parent + "_alive", ages.labels(), alive);
        Limits.NOT_NEGATIVE.require(parent + "_dead", ages.labels(), dead);
        for (int row = 0; row < ages.size(); row++) {
            if (alive.get(row) + dead.get(row) == 0) {
                throw new Refusal("orphanhood.no-respondents", ages.get(row)).inRow(row);
            }
        }
    }

    /** S, the proportion whose parent is alive. */
    public Series proportionAlive() {
        return alive.dividedBy(alive.plus(dead));
    }

    /** Warns of proportions that rise with age. */
    Warnings rises() {
        Series proportion = proportionAlive();
        return new Warnings()
                .inRows(
                        ages.labels(),
                        row -> proportion.get(row) > proportion.get(row - 1),
                        "orphanhood.proportion-rises");
    }

    /** Warns also of groups with few orphans, unless proportions stand for the counts. */
    Warnings warnings() {
        return rises().inRows(
                        ages.labels(), row -> dead.get(row) < FEW_ORPHANS && isCounted(row), "orphanhood.few-orphans");
    }

    private boolean isCounted(int row) {
        return alive.get(row) % 1 + dead.get(row) % 1 == 0 && alive.get(row) + dead.get(row) > 1;
    }
}
