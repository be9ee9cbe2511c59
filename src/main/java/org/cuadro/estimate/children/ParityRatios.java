package org.cuadro.estimate.children;

import org.cuadro.data.AgeRule;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.Series;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/**
 * The comparison that both fertility methods make: reported parities P over the parities F that current rates imply.
 *
 * @param parity P
 * @param equivalent F
 * @param ratio P / F, where F is above 0
 * @param range the groups whose ratios are averaged
 * @param correctionFactor their mean
 */
public record ParityRatios(Series parity, Series equivalent, Series ratio, FitRange range, double correctionFactor) {
    static final Ages AGES = Ages.fiveYear(15, 7);
    static final AgeRule RULE =
            AgeRule.of(AgeRule.Widths.FIVE_YEARS, AgeRule.OpenGroup.NONE).startingAt(15);
    static final Limits FERTILE_AGES = Limits.between(15, 49);
    static final Limits RATES = Limits.between(0, 1).saying("common.rate-per-unit");

    static void requireSevenGroups(Ages ages) {
        RULE.require(ages);
        if (ages.size() != AGES.size()) {
            throw new Refusal("fertility.not-seven-groups", ages.last()).inRow(ages.size() - 1);
        }
    }

    /** P / F, in the groups where F is above 0. */
    static Series ratios(Series parity, Series equivalent) {
        return parity.dividedBy(equivalent).where(row -> equivalent.get(row) > 0);
    }

    static ParityRatios of(Series parity, Series equivalent, FitRange range) {
        FERTILE_AGES.require("fit-from", range.from());
        FERTILE_AGES.require("fit-to", range.to());
        range.requireOrdered();
        Series ratio = ratios(parity, equivalent);
        for (int row = 0; row < AGES.size(); row++) {
            if (range.includes(AGES.get(row)) && !ratio.has(row)) {
                throw new Refusal("fertility.no-ratio-to-average", AGES.get(row)).inRow(row);
            }
        }
        return new ParityRatios(
                parity, equivalent, ratio, range, range.mean(AGES, ratio).orElseThrow());
    }

    Warnings warnings() {
        Series averaged = ratio.where(row -> range.includes(AGES.get(row)));
        return new Warnings()
                .inRows(AGES.labels(), row -> !ratio.has(row), "fertility.no-ratio")
                .when(averaged.has(0), "mothers.youngest-averaged")
                .when(averaged.max() > 1.1 * averaged.min(), "fertility.uneven-ratios", averaged.min(), averaged.max())
                .inRows(AGES.labels(), row -> parity.get(row) < parity.get(row - 1), "fertility.parity-falls")
                .when(ratio.get(1) < ratio.get(2) && ratio.get(2) < ratio.get(3), "fertility.ratios-rise");
    }
}
