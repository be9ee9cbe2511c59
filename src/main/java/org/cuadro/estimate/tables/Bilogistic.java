package org.cuadro.estimate.tables;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.data.AgeRule;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Numbers;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/** Single years of age from a {@link BilogisticCurve} through the bounds of three or four age groups. After Bocaz (1979), annex. */
public final class Bilogistic {
    static final AgeRule AGES =
            AgeRule.of(AgeRule.Widths.ANY, AgeRule.OpenGroup.REQUIRED).startingAt(0);
    static final int MOST_AGES = 41;

    /** With c this close to 1, a and b grow and nearly cancel. */
    static final double NEARLY_ONE = 0.0001;

    private Bilogistic() {}

    /** The shape of g(x). */
    public enum Form {
        /** Form 1: g(x) = x. */
        LINEAR,
        /** Form 2: g(x) = c^x. */
        EXPONENTIAL
    }

    /**
     * The analyst's choices.
     *
     * @param form the shape of the curve
     * @param ageLimit w, the age that nobody reaches
     * @param firstPivot the first pivot, if not the second row's lower bound
     * @param fixedC in Form 2, a c to use instead of solving for it; Form 1 ignores it
     */
    public record Options(Form form, double ageLimit, OptionalDouble firstPivot, OptionalDouble fixedC) {
        public Options {
            if (form == Form.EXPONENTIAL) {
                fixedC.ifPresent(c -> requireBase("fixed-c", c));
            }
        }

        boolean solvesForC() {
            return form == Form.EXPONENTIAL && fixedC.isEmpty();
        }
    }

    /** The curve read at consecutive exact ages. */
    public record SingleAges(BilogisticCurve curve, Series age) {
        /** The population of each age and over. */
        public Series above() {
            return age.map(curve::above);
        }

        /** The population from each exact age to the next. */
        public Series singleYear() {
            return above().minus(above().shifted(1));
        }

        public Series atAge() {
            return afterBirth().map(curve::atAge);
        }

        public Series decline() {
            return afterBirth().map(curve::decline);
        }

        /** For a life table, the force of mortality. */
        public Series declineRate() {
            Series atAge = atAge();
            return decline().dividedBy(atAge).where(row -> atAge.get(row) != 0);
        }

        public List<String> labels() {
            return Arrays.stream(age.defined()).mapToObj(Numbers::plain).toList();
        }

        private Series afterBirth() {
            return age.where(row -> age.get(row) > 0);
        }
    }

    /** The columns by input row, the curve, and its figures by single age. */
    public record Result(
            Series populationAbove,
            Series pivotLogit,
            Series ageLogit,
            BilogisticCurve curve,
            SingleAges singleAges,
            List<Message> warnings)
            implements Estimate {}

    /** Opens the groups up to the last pivot. The counts may be people, or a life table's nLx. */
    public static Result graduate(Ages ages, Series counts, Options options) {
        AGES.require(ages);
        Limits.POSITIVE.require("population", ages.labels(), counts);
        int first = options.firstPivot().isPresent()
                ? ages.rowStartingAt(options.firstPivot().getAsDouble())
                : 1;
        if (first < 1) {
            throw new Refusal("bilogistic.no-such-pivot", options.firstPivot().getAsDouble());
        }
        int count = options.solvesForC() ? 4 : 3;
        if (first + count > ages.size()) {
            throw new Refusal("bilogistic.too-few-rows", count);
        }
        int youngest = first == 1 ? 0 : ages.lower(first);
        int span = ages.lower(first + count - 1) - youngest + 1;
        if (span > MOST_AGES) {
            throw new Refusal("bilogistic.too-many-ages", span);
        }

        Series above = counts.sumToEnd();
        Pivots pivots = new Pivots(
                above.get(0),
                Series.of(count, pivot -> ages.lower(first + pivot)),
                Series.of(count, pivot -> above.get(first + pivot)),
                options.ageLimit());
        BilogisticCurve curve = options.solvesForC()
                ? pivots.curveThroughFour()
                : pivots.curve(options.form() == Form.LINEAR ? OptionalDouble.empty() : options.fixedC());
        SingleAges single = new SingleAges(curve, Series.of(span, row -> youngest + row));
        Series singleYear = single.singleYear();
        Series atAge = single.atAge();
        Warnings warnings = new Warnings()
                .when(curve.m() <= 0, "bilogistic.m-not-positive", curve.m())
                .inRows(
                        single.labels(),
                        row -> singleYear.get(row) <= 0 || atAge.get(row) <= 0,
                        "bilogistic.not-positive")
                .when(Math.abs(curve.c().orElse(Series.NONE) - 1) <= NEARLY_ONE, "bilogistic.nearly-linear");
        return new Result(
                above,
                Series.of(ages.size(), row -> pivots.logits().get(row - first)),
                Series.of(ages.size(), row -> pivots.ageLogits().get(row - first)),
                curve,
                single,
                warnings.list());
    }

    /** Refuses a c for which c^x is no curve. */
    static void requireBase(String name, double c) {
        if (c <= 0 || c == 1) {
            throw new Refusal("bilogistic.wrong-c", name, c);
        }
    }
}
