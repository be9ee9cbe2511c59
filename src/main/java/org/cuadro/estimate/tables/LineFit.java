package org.cuadro.estimate.tables;

import java.util.List;
import java.util.stream.IntStream;
import org.cuadro.data.Limits;
import org.cuadro.demography.Estimate;
import org.cuadro.demography.Fit;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.FittedLine;
import org.cuadro.demography.LineRule;
import org.cuadro.demography.Points;
import org.cuadro.demography.Series;
import org.cuadro.wording.Message;
import org.cuadro.wording.Warnings;

/** A straight line through points, as the other methods fit it. After Chackiel and Macció (1978), section 3. */
public final class LineFit {
    private LineFit() {}

    /** The line, its points and their residuals. */
    public record Result(FittedLine line, List<Message> warnings) implements Estimate {}

    /** Fits the points whose x is within a range. */
    public static Result estimate(Series x, Series y, LineRule rule, FitRange range) {
        List<String> rows =
                IntStream.rangeClosed(1, x.size()).mapToObj(Integer::toString).toList();
        Limits.ANY.require("x", rows, x);
        Limits.ANY.require("y", rows, y);
        range.requireOrdered();
        FittedLine line = rule.fit(x, y, row -> range.includes(x.get(row)), 2);
        Warnings warnings = new Warnings()
                .when(line.points().count() == 2, "line-fit.two-points")
                .when(rule.fit() == Fit.WALD && isTiedAtSplit(line.points()), "line-fit.tie");
        return new Result(line, warnings.list());
    }

    /** Whether a point outside one of the halves has the same x as a point inside it. */
    private static boolean isTiedAtSplit(Points points) {
        int half = points.half();
        int others = points.count() - half;
        return points.get(half - 1).x() == points.get(half).x()
                || points.get(others - 1).x() == points.get(others).x();
    }
}
