package org.cuadro.estimate.children;

import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * The children ever born to women of each age, and those still alive.
 *
 * @param ages the women's age groups
 * @param women all the women of each group; rows may be empty
 * @param born the children ever born to them
 * @param surviving those still alive
 */
public record ChildSurvival(Ages ages, Series women, Series born, Series surviving) {
    /** With fewer dead children than this, a row's estimate is mostly chance. */
    static final int FEW_DEAD = 10;

    public ChildSurvival {
        Limits.POSITIVE.requireWhereGiven("women", ages.labels(), women);
        Limits.POSITIVE.require("children_born", ages.labels(), born);
        Limits.NOT_NEGATIVE.require("children_surviving", ages.labels(), surviving);
        for (int row = 0; row < ages.size(); row++) {
            if (surviving.get(row) > born.get(row)) {
                throw new Refusal("child-survival.too-many-survivors", ages.get(row)).inRow(row);
            }
        }
    }

    /** The children ever born per woman. */
    public Series parity() {
        return born.dividedBy(women);
    }

    /** The share of the children ever born who have died. */
    public Series proportionDead() {
        return surviving.dividedBy(born).map(alive -> 1 - alive);
    }

    /** q(x): the proportions dead times these multipliers. */
    Series deathProbability(Series multiplier) {
        Series probability = proportionDead().times(multiplier);
        for (int row = 0; row < ages.size(); row++) {
            if (probability.get(row) >= 1) {
                throw new Refusal("child-survival.nobody-survives", ages.get(row)).inRow(row);
            }
        }
        return probability;
    }

    Warnings warnings() {
        return new Warnings()
                .inRows(ages.labels(), row -> born.get(row) - surviving.get(row) < FEW_DEAD, "child-survival.few-dead");
    }
}
