package org.cuadro.estimate.orphanhood;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cuadro.data.Limits;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Series;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.Parameter;
import org.cuadro.wording.Refusal;

/** The bodies of the named functions that take the figures of one age group. */
final class OrphanFunctions {
    static final Parameter N = Parameter.number("n");
    static final Parameter MEAN_AGE = Parameter.number("mean_age");
    static final Parameter PROPORTION = Parameter.number("proportion");

    private static final Limits SHIFTS = Limits.between(0, 2.5);

    private OrphanFunctions() {}

    /** An example whose arguments are all numbers. */
    static List<Grid> numbers(double... arguments) {
        return Arrays.stream(arguments).mapToObj(Grid::of).toList();
    }

    static Grid weight(Arguments given) {
        return Grid.of(weightOf(given));
    }

    /** A hypothetical cohort's proportions may pass 1, so they are refused only from 2, as percentages would be. */
    static Grid survivorship(Arguments given) {
        Limits limits = Limits.atLeast(0).below(2).saying("orphanhood.per-unit");
        return Grid.of(BrassWeights.survivorship(
                weightOf(given),
                limits.require("proportion_below", given.number("proportion_below")),
                limits.require("proportion_above", given.number("proportion_above"))));
    }

    private static double weightOf(Arguments given) {
        double weight = BrassWeights.weight(
                given.number("n"), BrassWeights.MEAN_AGES.require("mean_age", given.number("mean_age")));
        if (Double.isNaN(weight)) {
            throw new Refusal("orphanhood.no-such-duration", given.number("n"), 10, BrassWeights.LAST_DURATION);
        }
        return weight;
    }

    static Grid meanAge(Arguments given) {
        Series lower = given.column("lower_bounds");
        Series births = given.column("births");
        List<String> rows = IntStream.rangeClosed(1, given.rows())
                .mapToObj(Integer::toString)
                .toList();
        Limits.between(0, AgeGroup.OLDEST).require("lower_bounds", rows, lower);
        Limits.NOT_NEGATIVE.requireWhereGiven("births", rows, births);
        for (int row = 0; row < rows.size(); row++) {
            if (lower.get(row) % 5 != 0) {
                throw new Refusal("ages.not-five-years", lower.get(row));
            }
        }
        Limits.POSITIVE.require("Σ births", births.sum());
        return Grid.of(MothersAge.mean(
                lower,
                births,
                SHIFTS.require("shift", given.optionalNumber("shift").orElse(MothersAge.HALF_YEAR))));
    }

    static Grid yearsBefore(Arguments given, Function<TimeLocation, Series> rule) {
        double exposure = Limits.POSITIVE.require("exposure", given.number("exposure"));
        double meanAge = MothersAge.PLAUSIBLE.require("mean_age", given.number("mean_age"));
        return Grid.of(rule.apply(
                        new TimeLocation(0, meanAge, Series.of(exposure), Series.of(proportion(given, "proportion"))))
                .get(0));
    }

    static double proportion(Arguments given, String name) {
        return Respondents.PROPORTIONS.require(name, given.number(name));
    }
}
