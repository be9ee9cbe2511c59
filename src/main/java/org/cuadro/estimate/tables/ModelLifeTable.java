package org.cuadro.estimate.tables;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.cuadro.data.Limits;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Family;
import org.cuadro.demography.LevelScale;
import org.cuadro.demography.ModelTables;
import org.cuadro.demography.Series;
import org.cuadro.demography.Sex;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Warnings;

/** One life table of Coale and Demeny (1966), chosen by its level or by a figure that it must have. */
public final class ModelLifeTable {
    /** Above this level the published tables differ among themselves. */
    static final int LAST_FIRM_LEVEL = 24;

    private ModelLifeTable() {}

    /** What picks the table. */
    public enum Target {
        LEVEL,
        LIFE_EXPECTANCY,
        SURVIVORSHIP
    }

    /**
     * The analyst's choices.
     *
     * @param family the family of tables
     * @param sex their sex
     * @param target what picks the table
     * @param level the level, if that is the target
     * @param targetValue otherwise the value of e(from), or of l(to) / l(from)
     * @param fromAge the age of the life expectancy, or the first age of the survivorship
     * @param toAge the last age of the survivorship
     */
    public record Options(
            Family family,
            Sex sex,
            Target target,
            OptionalDouble level,
            OptionalDouble targetValue,
            double fromAge,
            OptionalDouble toAge) {
        public Options {
            Limits.MODEL_LEVELS.require("level", level);
        }
    }

    /** The table at a level, in the rows of {@link ModelTables#AGES}. Each figure is interpolated on its own. */
    public record Result(ModelTables tables, double level, List<Message> warnings) implements Estimate {
        /** Each row's nmx. */
        public Series mortalityRate() {
            return column(tables::mortalityRate);
        }

        /** Each row's nqx. */
        public Series deathProbability() {
            return column(age -> new LevelScale(
                    tables.deaths(age).values().dividedBy(tables.survivors(age).values())));
        }

        /** Each row's l(x). */
        public Series survivors() {
            return column(tables::survivors);
        }

        /** l(x) at one of {@link ModelTables#EXACT_AGES}. */
        public double survivors(int age) {
            return tables.survivors(age).at(level);
        }

        /** Each row's ndx. */
        public Series deaths() {
            return column(tables::deaths);
        }

        /** Each row's nLx. */
        public Series personYears() {
            return column(tables::personYears);
        }

        /** Each row's T(x). */
        public Series personYearsAbove() {
            return personYears().sumToEnd();
        }

        /** Each row's e(x). */
        public Series lifeExpectancy() {
            return column(tables::lifeExpectancy);
        }

        /** e(x) at the start of a row. */
        public double lifeExpectancy(int age) {
            return tables.lifeExpectancy(age).at(level);
        }

        private Series column(Function<Integer, LevelScale> measure) {
            return ModelTables.AGES.map(group -> measure.apply(group.lower()).at(level));
        }
    }

    /** Finds the table. */
    public static Result estimate(Options options) {
        ModelTables tables = ModelTables.of(options.family(), options.sex());
        double level = switch (options.target()) {
            case LEVEL -> needed("level", options.level());
            case LIFE_EXPECTANCY ->
                levelOf(tables.lifeExpectancy(options.fromAge()), needed("target-value", options.targetValue()));
            case SURVIVORSHIP ->
                levelOf(
                        survivorship(tables, options.fromAge(), needed("to-age", options.toAge())),
                        needed("target-value", options.targetValue()));
        };
        boolean byLevel = options.target() == Target.LEVEL;
        String unused = "model-life-table.setting-unused";
        Warnings warnings = new Warnings()
                .when(level > LAST_FIRM_LEVEL, "model-life-table.high-level", level)
                .when(!byLevel && options.level().isPresent(), unused, "level")
                .when(byLevel && options.targetValue().isPresent(), unused, "target-value")
                .when(byLevel && options.fromAge() != 0, unused, "from-age")
                .when(options.target() != Target.SURVIVORSHIP && options.toAge().isPresent(), unused, "to-age");
        return new Result(tables, level, warnings.list());
    }

    static LevelScale survivorship(ModelTables tables, double fromAge, double toAge) {
        if (toAge <= fromAge) {
            throw new Refusal("model-life-table.ages-reversed", fromAge, toAge);
        }
        return tables.survivorship(fromAge, toAge);
    }

    static double levelOf(LevelScale measure, double value) {
        double level = measure.levelOf(value);
        if (Double.isNaN(level)) {
            throw new Refusal(
                    "model-life-table.beyond-range",
                    value,
                    measure.values().min(),
                    measure.values().max());
        }
        return level;
    }

    private static double needed(String name, OptionalDouble value) {
        return value.orElseThrow(() -> new Refusal("model-life-table.setting-needed", name));
    }
}
