package org.cuadro.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    private final Item<R> x;
    private final Item<R> y;
    private List<String> legendValues = List.of();
    private boolean hollow;
    private final Item<R> firstX;
    private @Nullable Labelling<R> labels;

    /** The column of the labels, and that of their positions along the horizontal axis. */
    public record Labelling<R>(Item<R> texts, Item<R> x) {}

    Plot(Mark mark, String legend, Item<R> x, Item<R> y, Item<R> firstX) {
        this.firstX = firstX;
        this.mark = mark;
        this.legend = legend;
        this.x = x;
        this.y = y;
    }

    /** Plots only where a condition holds. */
    public Plot<R> where(String condition) {
        if (x.role() == Item.Role.FEED) {
            x.where(condition);
        }
        y.where(condition);
        return this;
    }

    /** Draws the points hollow, in the shape of the series before: those that an estimate leaves out. */
    public Plot<R> hollow() {
        hollow = true;
        return this;
    }

    /** Writes beside each point the text that a formula gives. */
    public Plot<R> labelledBy(String formula) {
        Item<R> texts = y.block()
                .helper(y.key() + "_label")
                .labelled("chart_labels", y.labelValues().get(0))
                .is(formula + "&\"\"")
                .with(y.key());
        // A label without a point stays amid the chart's points. Left without a position, it would stretch the axis to
        // 1.
        List<String> columns = Stream.of(x, firstX)
                .distinct()
                .map(item -> item.block().name() + "." + item.key() + "[:]")
                .toList();
        String sum = columns.stream()
                .map(column -> "SUMIF(@,\">0\")+SUMIF(@,\"<0\")".replace("@", column))
                .collect(Collectors.joining("+"));
        String middle = x.key() + "_mean";
        y.block()
                .sheet()
                .step(middle)
                .labelled("chart_middle", y.labelValues().get(0))
                .is("(" + sum + ")/MAX(1,COUNT(" + String.join(",", columns) + "))");
        labels = new Labelling<>(
                texts,
                y.block()
                        .helper(x.key() + "_label")
                        .labelled("chart_label_x", y.labelValues().get(0))
                        .is("IF(ISNUMBER(" + x.key() + ")," + x.key() + "," + middle + ")")
                        .inEveryRow());
        return this;
    }

    /** Fills the places of the legend's wording. */
    public Plot<R> named(String... placeValues) {
        legendValues = List.of(placeValues);
        return this;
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

    public Optional<Labelling<R>> labels() {
        return Optional.ofNullable(labels);
    }
}
