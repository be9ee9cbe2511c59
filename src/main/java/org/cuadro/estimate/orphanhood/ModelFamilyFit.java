package org.cuadro.estimate.orphanhood;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cuadro.data.AgeRule;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Family;
import org.cuadro.demography.ModelTables;
import org.cuadro.demography.Series;
import org.cuadro.demography.Sex;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;
import org.cuadro.wording.Words;

/**
 * Finds the level that a life table implies at each age in each Coale-Demeny family. The family whose levels vary least
 * has the closest age pattern. After Cuenca (1986), section 2.2.
 */
public final class ModelFamilyFit {
    /** Only the lower bounds matter, and the method checks their steps itself. */
    static final AgeRule AGES =
            AgeRule.of(AgeRule.Widths.ANY, AgeRule.OpenGroup.OPTIONAL).allowingGaps();

    static final int FEWEST_ROWS = 3;
    static final int OLDEST = 80;

    /** The second least sum is a near tie up to this multiple of the least. */
    static final double NEAR_TIE = 1.1;

    private ModelFamilyFit() {}

    /** What is compared with the models. */
    public enum Measure {
        /** l(x) / l(0). */
        SURVIVORS(1, 25, 0),
        /** l(x) / l(25). */
        SURVIVORSHIP(30, 35, 0),
        /** 1 − l(x+5) / l(x). */
        DEATH_PROBABILITY(5, 25, 5);

        final int lowestAge;
        final int usualFirstAge;
        final int yearsAhead;

        Measure(int lowestAge, int usualFirstAge, int yearsAhead) {
            this.lowestAge = lowestAge;
            this.usualFirstAge = usualFirstAge;
            this.yearsAhead = yearsAhead;
        }

        /** The age whose survivors are the divisor at age x. */
        int base(int age) {
            return switch (this) {
                case SURVIVORS -> 0;
                case SURVIVORSHIP -> Levels.BASE_AGE;
                case DEATH_PROBABILITY -> age;
            };
        }
    }

    /**
     * The analyst's choices.
     *
     * @param sex the sex of the model life tables
     * @param measure what is compared with the model tables
     * @param from the first age used, if not the measure's usual one
     * @param to the last age used, if not the oldest that the table allows
     */
    public record Options(Sex sex, Measure measure, OptionalDouble from, OptionalDouble to) {}

    /** One family's levels. Unless it is complete, with a level in every row used, it has no other figure. */
    public record Pattern(Family family, Series level, boolean complete) {
        public OptionalDouble meanLevel() {
            return ifComplete(level.mean());
        }

        /** The highest level less the lowest. */
        public OptionalDouble levelSpan() {
            return ifComplete(level.span());
        }

        /** Each row's level less the mean level. */
        public Series deviation() {
            double mean = meanLevel().orElse(Series.NONE);
            return level.map(each -> each - mean);
        }

        /** The sum of the absolute deviations. */
        public OptionalDouble deviationSum() {
            return ifComplete(deviation().map(Math::abs).sum());
        }

        private OptionalDouble ifComplete(double figure) {
            return complete ? OptionalDouble.of(figure) : OptionalDouble.empty();
        }
    }

    /** The observed measure, each family's pattern in the order of {@link Family}, and the closest family. */
    public record Result(Series observed, List<Pattern> patterns, Optional<Family> best, List<Message> warnings)
            implements Estimate {
        /** One family's pattern. */
        public Pattern of(Family family) {
            return patterns.get(List.of(Family.values()).indexOf(family));
        }
    }

    /** Compares the l(x) at each row's lower bound, on any radix, with the four families. */
    public static Result estimate(Ages ages, Series survivors, Options options) {
        AGES.require(ages);
        requireSteps(ages);
        Survivors.require(ages, survivors);
        Measure measure = options.measure();
        Series ratio = ratios(ages, survivors, options);

        List<Pattern> patterns = new ArrayList<>();
        for (Family family : Family.values()) {
            ModelTables model = ModelTables.of(family, options.sex());
            Series level = Series.of(
                    ages.size(),
                    row -> ratio.has(row)
                            ? model.survivorship(measure.base(ages.lower(row)), ages.lower(row) + measure.yearsAhead)
                                    .levelOf(ratio.get(row))
                            : Series.NONE);
            patterns.add(new Pattern(family, level, level.count() == ratio.count()));
        }
        List<Pattern> ranked = patterns.stream()
                .filter(Pattern::complete)
                .sorted(Comparator.comparingDouble(ModelFamilyFit::sum))
                .toList();

        int oldest = ages.rowStartingAt(OLDEST);
        List<String> families =
                patterns.stream().map(pattern -> Words.of(pattern.family())).toList();
        Warnings warnings = new Warnings()
                .inRows(families, index -> !patterns.get(index).complete(), "model-family-fit.left-out")
                .when(
                        ranked.size() > 1 && sum(ranked.get(1)) <= NEAR_TIE * sum(ranked.get(0)),
                        "model-family-fit.near-tie")
                .inRows(
                        families,
                        index -> Math.abs(patterns.get(index).deviation().get(oldest)) > sum(patterns.get(index)) / 3,
                        "model-family-fit.oldest-decides");
        Series observed = measure == Measure.DEATH_PROBABILITY ? ratio.map(surviving -> 1 - surviving) : ratio;
        return new Result(
                observed, List.copyOf(patterns), ranked.stream().findFirst().map(Pattern::family), warnings.list());
    }

    /** In the rows used, the probability of surviving that the measure rests on. */
    private static Series ratios(Ages ages, Series survivors, Options options) {
        Measure measure = options.measure();
        if (ages.rowStartingAt(measure.base(ages.lower(0))) < 0) {
            throw new Refusal("model-family-fit.no-base-row", measure.base(0));
        }
        double from = options.from().orElse(measure.usualFirstAge);
        double first = ages.lowerBounds().where(row -> ages.lower(row) <= from).max();
        if (!(first >= measure.lowestAge)) {
            throw new Refusal("model-family-fit.starts-too-early", from, measure.lowestAge, ages.lower(0));
        }
        double last = Math.min(
                options.to().orElse(OLDEST), Math.min(OLDEST, ages.last().lower()) - measure.yearsAhead);
        Series ratio = ages.map(group -> survivors.get(ages.rowStartingAt(group.lower() + measure.yearsAhead))
                        / survivors.get(ages.rowStartingAt(measure.base(group.lower()))))
                .where(row -> ages.lower(row) >= first && ages.lower(row) <= last);
        if (ratio.count() < FEWEST_ROWS) {
            throw new Refusal("fit.too-few-points", ratio.count(), FEWEST_ROWS);
        }
        return ratio;
    }

    private static void requireSteps(Ages ages) {
        for (int row = 0; row < ages.size(); row++) {
            int age = ages.lower(row);
            if (age > 5 && (age % 5 != 0 || (row > 0 && age - ages.lower(row - 1) != 5))) {
                throw new Refusal("model-family-fit.not-by-fives", ages.get(row)).inRow(row);
            }
        }
    }

    private static double sum(Pattern pattern) {
        return pattern.deviationSum().orElse(Series.NONE);
    }
}
