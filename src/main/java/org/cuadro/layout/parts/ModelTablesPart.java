package org.cuadro.layout.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Coefficients;
import org.cuadro.demography.Family;
import org.cuadro.demography.LevelScale;
import org.cuadro.demography.ModelTables;
import org.cuadro.demography.Sex;
import org.cuadro.layout.Block;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.wording.Words;

/**
 * The sheet's side of {@code ModelTables} and {@code LevelScale}. The block {@link #levels} has a row for each whole
 * level. A method declares there the measures that it needs, written with {@link #survivors}, {@link #personYears} and
 * {@link #lifeExpectancy}; then {@link #findLevel} looks a value up, and {@link #at} reads a measure at a level.
 *
 * @param <R> the engine's result
 */
public final class ModelTablesPart<R> {
    /** The three tables on the sheet of coefficients, each with a row for every family, sex and level. */
    private enum Measure {
        SURVIVORS,
        PERSON_YEARS,
        LIFE_EXPECTANCY;

        String table() {
            return "model_" + Words.of(this).replace('-', '_');
        }

        int[] ages() {
            return this == SURVIVORS
                    ? ModelTables.EXACT_AGES.stream()
                            .mapToInt(Integer::intValue)
                            .toArray()
                    : ModelTables.AGES.groups().stream()
                            .mapToInt(AgeGroup::lower)
                            .toArray();
        }
    }

    private final Layout<R> sheet;
    private final String name;
    private final String family;
    private final String sex;
    private final boolean mixes;

    private ModelTablesPart(Layout<R> sheet, String name, String family, String sex, boolean mixes) {
        this.sheet = sheet;
        this.name = name;
        this.family = family;
        this.sex = sex;
        this.mixes = mixes;
    }

    /**
     * The tables of one family and one sex.
     *
     * @param name sets their keys apart from those of other tables on the sheet
     * @param family a formula, such as {@code set_family} or {@code "west"} in quotes
     * @param sex a formula that gives {@code female} or {@code male}
     */
    public static <R> ModelTablesPart<R> of(Layout<R> sheet, String name, String family, String sex) {
        return new ModelTablesPart<>(sheet, name, family, sex, false);
    }

    /** The same, where the sex may also be {@code both}. */
    public static <R> ModelTablesPart<R> allowingBoth(Layout<R> sheet, String name, String family, String sex) {
        return new ModelTablesPart<>(sheet, name, family, sex, true);
    }

    /** The block whose {@code row_number} is the level. */
    public Block<R> levels() {
        return sheet.block("levels").orElseGet(() -> sheet.working("levels", LevelScale.HIGHEST));
    }

    /** In a row of {@link #levels}, the formula of l(x) at the age that a formula gives. */
    public String survivors(String age) {
        return figure(Measure.SURVIVORS, age);
    }

    /** In a row of {@link #levels}, the formula of nLx. */
    public String personYears(String age) {
        return figure(Measure.PERSON_YEARS, age);
    }

    /** In a row of {@link #levels}, the formula of e(x). */
    public String lifeExpectancy(String age) {
        return figure(Measure.LIFE_EXPECTANCY, age);
    }

    /** Anywhere on the sheet, the formula of l(x) at a whole level. Not for both sexes. */
    public String survivorsAtLevel(String level, String age) {
        return published(Measure.SURVIVORS, name, sex, level, age);
    }

    /** Anywhere on the sheet, the formula of nLx at a whole level. Not for both sexes. */
    public String personYearsAtLevel(String level, String age) {
        return published(Measure.PERSON_YEARS, name, sex, level, age);
    }

    /** Declares the measure {@code <name>_e<age>}, the life expectancy at an age, and returns its key. */
    public String lifeExpectancyMeasure(int age) {
        String key = name + "_e" + age;
        if (levels().find(key).isEmpty()) {
            String formula = mixes ? mixed(Measure.LIFE_EXPECTANCY, "" + age) : lifeExpectancy("" + age);
            levels().helper(key)
                    .labelled("model_e", Integer.toString(age), name)
                    .is(formula);
        }
        return key;
    }

    /** The formula of a measure, a column of {@link #levels}, at a level that need not be whole. */
    public static String at(String measure, String level) {
        return "INDEX(#[:],INT(@))+MOD(@,1)*(INDEX(#[:],ROUNDUP(@,0))-INDEX(#[:],INT(@)))"
                .replace("#", measure)
                .replace("@", level);
    }

    /**
     * Gives an item the level at which a measure, which must rise with the level, has a value. It is blank if the value
     * is blank or beyond the 25 levels.
     *
     * @param measure a column of {@link #levels}
     * @param value the key of the value, in the item's own block or a single cell
     */
    public static <R> Item<R> findLevel(Item<R> level, String measure, String value) {
        return find(level, measure + "[:]", "1", value, value);
    }

    /**
     * The same, where the measure is a grid of {@link #levels}.
     *
     * @param heading the formula of the grid's heading to search under; the level is blank if there is no such heading
     */
    public static <R> Item<R> findLevel(Item<R> level, String grid, String heading, String value) {
        String column = level.key() + "_column";
        level.block()
                .helper(column)
                .labelled("level_column", level.key())
                .is("MATCH(" + heading + "," + grid + "[across],0)")
                .with(value)
                .with("MATCH(" + heading + "," + grid + "[across],0)");
        return find(level, grid + "[grid]", column, value, column);
    }

    private static <R> Item<R> find(Item<R> level, String range, String column, String value, String needed) {
        Layout<R> sheet = level.block().sheet();
        if (sheet.find("end_tolerance").isEmpty()) {
            sheet.constant("end_tolerance", LevelScale.END_TOLERANCE);
            sheet.constant("highest_level", LevelScale.HIGHEST);
        }
        String below = level.key() + "_below";
        String lowest = "INDEX(" + range + ",1," + column + ")";
        String highest = "INDEX(" + range + ",highest_level," + column + ")";
        level.block()
                .helper(below)
                .labelled("level_below", level.key())
                .is("MIN(highest_level-1,MATCH(MAX(" + value + "," + lowest + ")," + lowest + ":" + highest + ",1))")
                .with(needed)
                .where(value + ">=" + lowest + "-end_tolerance*ABS(" + lowest + ")")
                .where(value + "<=" + highest + "+end_tolerance*ABS(" + highest + ")");
        String low = "INDEX(" + range + "," + below + "," + column + ")";
        String high = "INDEX(" + range + "," + below + "+1," + column + ")";
        return level.is(below + "+MEDIAN(0,1,(" + value + "-" + low + ")/(" + high + "-" + low + "))")
                .with(below);
    }

    private String figure(Measure measure, String age) {
        if (!mixes) {
            return published(measure, name, sex, Block.ROW_NUMBER, age);
        }
        String grid = name + "_" + Words.of(measure).replace('-', '_');
        if (levels().find(grid).isEmpty()) {
            levels().helperGrid(grid, measure.ages())
                    .labelled(measure.table() + "_chosen")
                    .is(mixed(measure, "across"));
        }
        return "INDEX(" + grid + "[row],1,MATCH(" + age + "," + grid + "[across],0))";
    }

    private String mixed(Measure measure, String age) {
        String share = name + "_female_share";
        if (sheet.find("boys_per_girl").isEmpty()) {
            sheet.constant("boys_per_girl", ModelTables.SEX_RATIO_AT_BIRTH);
        }
        if (sheet.find(share).isEmpty()) {
            sheet.step(share)
                    .labelled("female_share")
                    .is("IF(" + sex + "=\"both\",1/(1+boys_per_girl),IF(" + sex + "=\"female\",1,0))");
        }
        return share + "*" + published(measure, name + "_female", "\"female\"", Block.ROW_NUMBER, age) + "+(1-" + share
                + ")*" + published(measure, name + "_male", "\"male\"", Block.ROW_NUMBER, age);
    }

    private String published(Measure measure, String owner, String ofSex, String level, String age) {
        String table = measure.table();
        sheet.uses(table, () -> tabulate(measure));
        String offset = owner + "_offset";
        if (sheet.find(offset).isEmpty()) {
            sheet.step(offset)
                    .labelled("model_offset", owner)
                    .is("MATCH(" + family + "&\" \"&" + ofSex + "," + table + ".tables[:],0)-1");
        }
        return "INDEX(" + table + ".figures[grid]," + offset + "+" + level + ",MATCH(" + age + "," + table
                + ".figures[across],0))";
    }

    private static Coefficients tabulate(Measure measure) {
        BiFunction<ModelTables, Integer, LevelScale> scale = (tables, age) -> switch (measure) {
            case SURVIVORS -> tables.survivors(age);
            case PERSON_YEARS -> tables.personYears(age);
            case LIFE_EXPECTANCY -> tables.lifeExpectancy(age);
        };
        List<String> columns = new ArrayList<>(List.of("tables", "level"));
        List<List<String>> rows = new ArrayList<>();
        for (int age : measure.ages()) {
            columns.add(Integer.toString(age));
        }
        for (Family family : Family.values()) {
            for (Sex sex : List.of(Sex.FEMALE, Sex.MALE)) {
                for (int level = 1; level <= LevelScale.HIGHEST; level++) {
                    List<String> row = new ArrayList<>(List.of(Words.of(family) + " " + Words.of(sex), "" + level));
                    for (int age : measure.ages()) {
                        LevelScale figures = scale.apply(ModelTables.of(family, sex), age);
                        row.add(Double.toString(figures.values().get(level - 1)));
                    }
                    rows.add(row);
                }
            }
        }
        return new Coefficients(measure.table().replace('_', '-'), columns, rows);
    }
}
