package org.cuadro.layout;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One series of a chart.
 *
 * @param <R> the engine's result
 */
public final class Plot<R> {
    /** How a series is drawn. */
    public enum Mark {
        POINTS,
        JOINED_POINTS,
        CURVE,
        BARS
    }

    private final Mark mark;
    private final String legend;
    private final Item<R> point;
    private final Item<R> x;
    private final Item<R> y;
    private List<String> legendValues = List.of();
    private boolean hollow;
    private @Nullable Item<R> labels;

    Plot(Mark mark, String legend, Item<R> point, Item<R> x, Item<R> y) {
        this.point = point;
        this.mark = mark;
        this.legend = legend;
        this.x = x;
        this.y = y;
    }

    /** Plots only where a condition holds. */
    public Plot<R> where(String condition) {
        point.where(condition);
        return this;
    }

    /** Draws the points hollow, in the shape of the series before: those that an estimate leaves out. */
    public Plot<R> hollow() {
        hollow = true;
        return this;
    }

    /** Writes beside each point the text that a formula gives. */
    public Plot<R> labelledBy(String formula) {
        labels = y.block()
                .helper(y.key() + "_label")
                .labelled("chart_labels", y.labelValues().get(0))
                .is(formula + "&\"\"")
                .with(y.key());
        return this;
    }

    /** Fills the places of the legend's wording. */
    public Plot<R> named(String... placeValues) {
        legendValues = List.of(placeValues);
        return this;
    }

    /** The column that is blank where there is no point, and else holds its x or, for a bar, its y. */
    Item<R> point() {
        return point;
    }

    public Mark mark() {
        return mark;
    }

    public String legend() {
        return legend;
    }

    public List<String> legendValues() {
        return legendValues;
    }

    public Item<R> x() {
        return x;
    }

    public Item<R> y() {
        return y;
    }

    public boolean isHollow() {
        return hollow;
    }

    public Optional<Item<R>> labels() {
        return Optional.ofNullable(labels);
    }
}
