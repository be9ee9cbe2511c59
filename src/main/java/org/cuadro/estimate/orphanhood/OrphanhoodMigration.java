package org.cuadro.estimate.orphanhood;

import java.util.List;
import org.cuadro.data.AgeRule;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/** Compares the shares of migrants among orphans and among other respondents. After Cuenca (1986), section 3.1. */
public final class OrphanhoodMigration {
    static final AgeRule AGES =
            AgeRule.of(AgeRule.Widths.ANY, AgeRule.OpenGroup.OPTIONAL).allowingGaps();
    static final Limits RESPONDENTS = Limits.POSITIVE.saying("orphanhood-migration.nobody");
    static final int FEW_ORPHANS = 50;

    private OrphanhoodMigration() {}

    /** The respondents whose mother is alive, or those whose mother is dead, and the migrants among them. */
    public record Group(Series respondents, Series migrants) {
        /** The respondents who are not migrants. */
        public Series stayers() {
            return respondents.minus(migrants);
        }

        /** The share of migrants in each row. */
        public Series share() {
            return migrants.dividedBy(respondents);
        }

        /** The share of migrants at all ages. */
        public double totalShare() {
            return migrants.sum() / respondents.sum();
        }

        private double meanShare(Series weights) {
            return share().times(weights).sum() / weights.sum();
        }

        private void require(Ages ages, String status) {
            RESPONDENTS.require("mother_" + status, ages.labels(), respondents);
            Limits.NOT_NEGATIVE.require("migrants_" + status, ages.labels(), migrants);
            for (int row = 0; row < ages.size(); row++) {
                if (migrants.get(row) > respondents.get(row)) {
                    throw new Refusal("orphanhood-migration.too-many-migrants", ages.get(row), status).inRow(row);
                }
            }
        }
    }

    /** A group, and its share of migrants in the selected rows: as it is, and at the ages of all respondents. */
    public record Shares(Group group, double selected, double standardised) {}

    /** The shares of cuadros IV.1 and IV.2. Each difference is the orphans' share less the others'. */
    public record Result(Shares alive, Shares dead, List<Message> warnings) implements Estimate {
        public Series shareDifference() {
            return dead.group().share().minus(alive.group().share());
        }

        public double selectedDifference() {
            return dead.selected() - alive.selected();
        }

        public double standardisedDifference() {
            return dead.standardised() - alive.standardised();
        }
    }

    /** Compares the two groups in every row, and over the selected ages. */
    public static Result estimate(Ages ages, Group alive, Group dead, FitRange selected) {
        AGES.require(ages);
        alive.require(ages, "alive");
        dead.require(ages, "dead");
        selected.requireOrdered();
        Series everyone = alive.respondents().plus(dead.respondents()).where(row -> selected.includes(ages.get(row)));
        if (everyone.count() == 0) {
            throw new Refusal("orphanhood-migration.none-selected");
        }
        Shares others = shares(alive, everyone);
        Shares orphans = shares(dead, everyone);
        Warnings warnings = new Warnings()
                .when(
                        (orphans.selected() - others.selected()) * (orphans.standardised() - others.standardised()) < 0,
                        "orphanhood-migration.age-misleads")
                .inRows(
                        ages.labels(),
                        row -> everyone.has(row) && dead.respondents().get(row) < FEW_ORPHANS,
                        "orphanhood.few-orphans");
        return new Result(others, orphans, warnings.list());
    }

    private static Shares shares(Group group, Series everyone) {
        double selected = group.migrants().where(everyone::has).sum()
                / group.respondents().where(everyone::has).sum();
        return new Shares(group, selected, group.meanShare(everyone));
    }
}
