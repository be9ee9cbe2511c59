package org.cuadro.demography;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/** The life table whose logits are α + β times those of Brass's general standard, with l(0) = 1. */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know the standard tag @hidden.
public record LogitTable(Line line) {
    /** The rows 0, 1-4, 5-9, ..., 95-99. Nothing is lived after 100. */
    public static final Ages AGES =
            new Ages(Ages.abridged(Logit.OLDEST).groups().subList(0, 21));

    /** The years lived in each row by those who die in it, as recovered from Brass's cuadro 7. */
    public static final Series SEPARATION = Series.of(AGES.size(), row -> switch (row) {
        case 0 -> 0.3;
        case 1 -> 1.3;
        default -> 2.5;
    });

    /**
     * Beyond this logit, l(x) cannot be held in a spreadsheet's numbers.
     *
     * @hidden
     */
    public static final double LARGEST_LOGIT = 300;

    /** The general standard itself: α = 0 and β = 1. */
    public static final LogitTable STANDARD = new LogitTable(new Line(0, 1));

    public LogitTable {
        if (line.slope() <= 0) {
            throw new Refusal("logit.slope-not-positive", line.slope());
        }
        if (Math.abs(line.intercept()) + line.slope() * Logit.standard(Logit.OLDEST) > LARGEST_LOGIT) {
            throw new Refusal("logit.too-extreme");
        }
    }

    /** l(x) at a whole age from 0 to 100. */
    public double survivors(double age) {
        return age == 0 ? 1 : Logit.survivorship(line.at(Logit.standard(age)));
    }

    /** l(x) at the start of each row. */
    public Series survivors() {
        return AGES.lowerBounds().map(this::survivors);
    }

    /** Each row's nqx. */
    public Series deathProbability() {
        return AGES.map(group -> 1 - survivors(group.upper() + 1) / survivors(group.lower()));
    }

    /** Each row's nLx. */
    public Series personYears() {
        return stablePopulation(0);
    }

    /** The life expectancy at the start of each row. */
    public Series lifeExpectancy() {
        return personYears().sumToEnd().dividedBy(survivors());
    }

    /** The stable population of each row, per birth: the person-years with l(a) exp(−r a) in place of l(a). */
    public Series stablePopulation(double growthRate) {
        DoubleUnaryOperator atAge = age -> survivors(age) * Math.exp(-growthRate * age);
        Series atStart = AGES.lowerBounds().map(atAge);
        Series atEnd = AGES.lowerBounds().plus(AGES.widths()).map(atAge);
        return SEPARATION.times(atStart).plus(AGES.widths().minus(SEPARATION).times(atEnd));
    }

    /** A warning if β is outside the range that Brass saw in Africa. */
    public List<Message> warnings() {
        return new Warnings()
                .when(line.slope() < 0.7 || line.slope() > 1.5, "logit.unusual-slope", line.slope())
                .list();
    }
}
