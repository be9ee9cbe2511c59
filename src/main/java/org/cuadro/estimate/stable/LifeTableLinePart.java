package org.cuadro.estimate.stable;

import java.util.function.Function;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.demography.Fit;
import org.cuadro.demography.FittedLine;
import org.cuadro.demography.Series;
import org.cuadro.layout.Block;
import org.cuadro.layout.parts.LineFitPart;

/** The sheet's side of {@link LifeTableLine}. */
final class LifeTableLinePart {
    static final Setting<Double> FIT_FROM = StandardSettings.FIT_FROM.byDefault(0);

    /** Single years from 0 to 110+. */
    private static final int ROOM = 111;

    private LifeTableLinePart() {}

    static InputShape shape(InputColumn data, InputColumn lifeTable) {
        return InputShape.byAge(LifeTableLine.AGES, data, lifeTable)
                .with(InputShape.Habit.KEEPS_SINGLE_YEARS)
                .withRoomFor(ROOM);
    }

    static LifeTableLine options(Settings settings, Setting<Fit> fit) {
        return new LifeTableLine(
                settings.optional(StandardSettings.OPEN_MID_AGE),
                StandardSettings.lineRule(settings, fit),
                settings.get(FIT_FROM),
                settings.optional(StandardSettings.FIT_TO));
    }

    /** Declares the column {@code x}. */
    static <R> void midAges(Block<R> table, Function<R, Series> x) {
        StablePart.openAge(table.sheet());
        StablePart.midAges(table.column("x", "x", 1, x), LifeTableLine.USUAL_OPEN_YEARS);
    }

    /** Declares the line of {@code y} on {@code x}, with its columns, results and charts. */
    static <R> void fit(Block<R> table, Function<R, FittedLine> fitted) {
        LineFitPart<R> line = StablePart.line(table, LifeTableLine.YEARS_BEFORE_OPEN);
        line.columns(5, fitted).points(fitted).results(5, fitted);
        line.chart("", true);
        line.residualChart("x");
    }

    /** Warns as {@link LifeTableLine#doubts} does. */
    static void warn(Block<?> table) {
        StablePart.warnOfRates(table.sheet());
        table.warnRows("stable.far-from-line", "ABS(residual)>{" + LifeTableLine.FAR + "}")
                .where("in_fit=1");
    }
}
