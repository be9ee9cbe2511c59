package org.cuadro.demography;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.cuadro.wording.Refusal;

/** The 25 model life tables of Coale and Demeny (1966) for one family and sex, with l(0) = 1. */
public final class ModelTables {
    /** The rows of a model table: 0, 1-4, 5-9, ..., 80+. */
    public static final Ages AGES = Ages.abridged(80);

    /** The ages at which l(x) is known: those of {@link #AGES}, and 2 and 3. */
    public static final List<Integer> EXACT_AGES = IntStream.concat(
                    IntStream.range(0, 4), IntStream.rangeClosed(1, 16).map(step -> 5 * step))
            .boxed()
            .toList();

    /** Boys born per girl, by which the sexes are mixed. */
    public static final double SEX_RATIO_AT_BIRTH = 1.05;

    private static final Map<String, ModelTables> BUILT = new ConcurrentHashMap<>();

    private final List<CoaleDemeny.Table> levels = new ArrayList<>();

    private ModelTables(Family family, Sex sex) {
        CoaleDemeny first = new CoaleDemeny(family, sex == Sex.BOTH ? Sex.FEMALE : sex);
        CoaleDemeny males = sex == Sex.BOTH ? new CoaleDemeny(family, Sex.MALE) : first;
        for (int level = 1; level <= LevelScale.HIGHEST; level++) {
            levels.add(sex == Sex.BOTH ? mixed(first.table(level), males.table(level)) : first.table(level));
        }
    }

    /** The tables of a family and sex. For both sexes, l(x), nLx and e(x) are each (female + 1.05 male) / 2.05. */
    public static ModelTables of(Family family, Sex sex) {
        return BUILT.computeIfAbsent(family + " " + sex, unused -> new ModelTables(family, sex));
    }

    private static CoaleDemeny.Table mixed(CoaleDemeny.Table females, CoaleDemeny.Table males) {
        return new CoaleDemeny.Table(
                mixed(females.survivors(), males.survivors()),
                mixed(females.personYears(), males.personYears()),
                mixed(females.lifeExpectancy(), males.lifeExpectancy()));
    }

    private static Series mixed(Series females, Series males) {
        return females.plus(males.times(SEX_RATIO_AT_BIRTH)).dividedBy(1 + SEX_RATIO_AT_BIRTH);
    }

    /** l(x), at one of {@link #EXACT_AGES}. */
    public LevelScale survivors(double age) {
        int at = age == Math.rint(age) ? EXACT_AGES.indexOf((int) age) : -1;
        if (at < 0) {
            throw new Refusal("model.no-such-exact-age", age);
        }
        return LevelScale.of(level -> levels.get(level - 1).survivors().get(at));
    }

    /** l(to) / l(from). */
    public LevelScale survivorship(double from, double to) {
        return new LevelScale(survivors(to).values().dividedBy(survivors(from).values()));
    }

    /** nLx of the row that starts at this age. */
    public LevelScale personYears(double age) {
        int row = row(age);
        return LevelScale.of(level -> levels.get(level - 1).personYears().get(row));
    }

    /** e(x) at the start of a row. */
    public LevelScale lifeExpectancy(double age) {
        int row = row(age);
        return LevelScale.of(level -> levels.get(level - 1).lifeExpectancy().get(row));
    }

    /** ndx of the row that starts at this age. */
    public LevelScale deaths(double age) {
        int row = row(age);
        Series atStart = survivors(age).values();
        return new LevelScale(
                AGES.isClosed(row)
                        ? atStart.minus(survivors(AGES.lower(row + 1)).values())
                        : atStart);
    }

    /** nmx of the row that starts at this age. */
    public LevelScale mortalityRate(double age) {
        return new LevelScale(deaths(age).values().dividedBy(personYears(age).values()));
    }

    private static int row(double age) {
        int row = AGES.rowStartingAt(age);
        if (row < 0) {
            throw new Refusal("model.no-such-row", age);
        }
        return row;
    }
}
