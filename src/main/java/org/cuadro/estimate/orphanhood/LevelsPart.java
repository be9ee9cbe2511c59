package org.cuadro.estimate.orphanhood;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.cuadro.layout.Block;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.ModelTablesPart;

/** The sheet's side of {@link Levels}, for the columns {@code duration} and {@code survivorship}. */
final class LevelsPart<R> {
    private static final int[] DURATIONS = IntStream.rangeClosed(2, Levels.LAST_DURATION / 5)
            .map(step -> 5 * step)
            .toArray();

    private final ModelTablesPart<R> model;
    private final String grid;

    /** The female tables of the family that a formula gives, under a name that sets their keys apart. */
    LevelsPart(Layout<R> sheet, String name, String family) {
        if (sheet.find("base_age").isEmpty()) {
            sheet.constant("base_age", Levels.BASE_AGE);
        }
        model = ModelTablesPart.of(sheet, name, family, "\"female\"");
        grid = name + "_survivorship";
        model.levels()
                .helperGrid(grid, DURATIONS)
                .labelled("model_survivorship", name)
                .is(model.survivors("base_age+across") + "/" + model.survivors("base_age"));
    }

    /** Declares the level and e25 in the chosen family, and warns of estimates beyond the levels. */
    static <R> void declare(Block<R> table, Function<R, Levels> levels) {
        LevelsPart<R> part = new LevelsPart<>(table.sheet(), "model", "set_family");
        part.level(table.column("level", "", 2, levels.andThen(Levels::level)));
        part.e25(table.column("e25", "e°25", 2, levels.andThen(Levels::e25)), "level");
        table.warnRows("model.beyond-levels", "level=\"\"").with("level_column");
    }

    void level(Item<R> column) {
        ModelTablesPart.findLevel(column, grid, "duration", "survivorship");
    }

    void e25(Item<R> column, String level) {
        column.is(ModelTablesPart.at(model.lifeExpectancyMeasure(Levels.BASE_AGE), level))
                .with(level);
    }
}
