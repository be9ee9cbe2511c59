package org.cuadro.estimate.tables;

import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.wording.Refusal;

/** The United Nations' age-sex accuracy index, from each sex in five-year groups (Siegel and Swanson 2004, chapter 7). */
public record AgeSexAccuracy(Ages groups, Series males, Series females) {
    static final int USUAL_LAST_GROUP = 70;
    static final int LEAST_LAST_GROUP = 10;
    static final int SEX_RATIO_WEIGHT = 3;

    /** Sums rows that are consecutive from 0, and within five-year groups, as far as the group that starts at an age. */
    static AgeSexAccuracy of(Ages ages, Series males, Series females, double lastGroup) {
        if (lastGroup % 5 != 0 || lastGroup < LEAST_LAST_GROUP) {
            throw new Refusal("age-heaping.accuracy-to", lastGroup);
        }
        if (ages.groups().stream().noneMatch(group -> !group.isOpen() && group.upper() >= lastGroup + 4)) {
            throw new Refusal("age-heaping.short-for-accuracy", lastGroup, lastGroup + 4);
        }
        Ages groups = Ages.fiveYear(0, (int) lastGroup / 5 + 1);
        AgeSexAccuracy sums = new AgeSexAccuracy(
                groups,
                groups.map(group -> ages.sum(males, group.lower(), group.upper())),
                groups.map(group -> ages.sum(females, group.lower(), group.upper())));
        for (int row = 0; row < groups.size(); row++) {
            if (sums.males.get(row) == 0 || sums.females.get(row) == 0) {
                throw new Refusal("age-heaping.one-sex-absent", groups.get(row));
            }
        }
        return sums;
    }

    /** The males per 100 females. */
    public Series sexRatio() {
        return males.dividedBy(females).times(100);
    }

    /** Each sex ratio less that of the group before. */
    public Series sexRatioChange() {
        return sexRatio().minus(sexRatio().shifted(-1));
    }

    public Series maleAgeRatio() {
        return ageRatio(males);
    }

    public Series femaleAgeRatio() {
        return ageRatio(females);
    }

    /** The mean of those changes, without their signs. */
    public double sexRatioScore() {
        return sexRatioChange().map(Math::abs).mean();
    }

    public double maleAgeScore() {
        return ageScore(males);
    }

    public double femaleAgeScore() {
        return ageScore(females);
    }

    /** The weighted sex-ratio score plus the two age-ratio scores. */
    public double index() {
        return SEX_RATIO_WEIGHT * sexRatioScore() + maleAgeScore() + femaleAgeScore();
    }

    private static Series ageRatio(Series counts) {
        return counts.times(200).dividedBy(counts.shifted(-1).plus(counts.shifted(1)));
    }

    private static double ageScore(Series counts) {
        return ageRatio(counts).map(ratio -> Math.abs(ratio - 100)).mean();
    }
}
