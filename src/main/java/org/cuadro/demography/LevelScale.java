package org.cuadro.demography;

import java.util.function.IntToDoubleFunction;

/**
 * One measure of the model life tables at each of the 25 levels. Between levels it is the measure itself that is
 * interpolated, as in the papers, also when it is a ratio.
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know the standard tag @hidden.
public record LevelScale(Series values) {
    /** The highest level. The lowest is 1. */
    public static final int HIGHEST = 25;

    /**
     * A value this close to an end of the scale, relatively, counts as that end.
     *
     * @hidden
     */
    public static final double END_TOLERANCE = 1e-9;

    private static final Series WHOLE_LEVELS = Series.of(HIGHEST, row -> row + 1);

    /** The scale of a measure that is given for each whole level from 1. */
    public static LevelScale of(IntToDoubleFunction measure) {
        return new LevelScale(Series.of(HIGHEST, row -> measure.applyAsDouble(row + 1)));
    }

    /** The measure at a level from 1 to 25; {@link Series#NONE} at any other, or at none. */
    public double at(double level) {
        return new Interpolation(WHOLE_LEVELS, values).within(level);
    }

    /** The level at which a steadily rising or falling measure has this value, or {@link Series#NONE}. */
    public double levelOf(double value) {
        for (int level : new int[] {1, HIGHEST}) {
            double end = values.get(level - 1);
            if (Math.abs(value - end) <= END_TOLERANCE * Math.abs(end)) {
                return level;
            }
        }
        return new Interpolation(values, WHOLE_LEVELS).within(value);
    }
}
