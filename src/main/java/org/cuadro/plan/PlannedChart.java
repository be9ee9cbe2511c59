package org.cuadro.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Plot;

/** A chart, in words and addresses. */
public record PlannedChart(
        Area place,
        Chart.Kind kind,
        String title,
        String xAxis,
        String yAxis,
        boolean logarithmic,
        OptionalDouble lowest,
        List<Line> series) {
    /** One series, and the cells of its x, its y and its points' labels. */
    public record Line(String name, Plot.Mark mark, boolean hollow, Area x, Area y, Optional<Area> labels) {}
}
