package org.cuadro.estimate.tables;

import static org.cuadro.data.StandardSettings.FIT_FROM;
import static org.cuadro.data.StandardSettings.FIT_TO;
import static org.cuadro.data.StandardSettings.INTERCEPT;
import static org.cuadro.data.StandardSettings.SLOPE;

import java.util.List;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Fit;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.Line;
import org.cuadro.demography.Points;
import org.cuadro.demography.Series;
import org.cuadro.estimate.tables.LineFit.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction.Returns;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.FitRangePart;
import org.cuadro.layout.parts.LineFitPart;
import org.cuadro.method.Method;
import org.cuadro.wording.Refusal;

/** Declares {@code line-fit}. */
public final class LineFitSheet {
    private static final InputColumn X =
            InputColumn.rate("x", 5).within(Limits.ANY).headed("x");
    private static final InputColumn Y =
            InputColumn.rate("y", 5).within(Limits.ANY).headed("y");
    private static final Setting<Fit> FIT = StandardSettings.fit(Fit.WALD);
    private static final Parameter[] POINTS = {Parameter.column("ys"), Parameter.column("xs")};

    public static final Method METHOD = Method.named("line-fit", InputShape.by(InputShape.Rows.POINTS, 100, X, Y))
            .settings(FIT, FIT_FROM, FIT_TO, INTERCEPT, SLOPE)
            .exampleSettings("fit-to=77.5")
            .headlines("intercept", "slope")
            .sensitivity(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "", "intercept", "slope")
            .function("WALD_FIT", Returns.ARRAY, LineFitSheet::slopeAndIntercept, LineFitSheet::examplePoints, POINTS)
            .function(
                    "WALD_SLOPE",
                    Returns.NUMBER,
                    arguments -> Grid.of(wald(arguments).slope()),
                    LineFitSheet::examplePoints,
                    POINTS)
            .function(
                    "WALD_INTERCEPT",
                    Returns.NUMBER,
                    arguments -> Grid.of(wald(arguments).intercept()),
                    LineFitSheet::examplePoints,
                    POINTS)
            .calculatedBy(LineFitSheet::calculate, LineFitSheet::layOut);

    private LineFitSheet() {}

    private static Result calculate(Table table, Settings settings) {
        FitRange range = new FitRange(
                settings.optional(FIT_FROM).orElse(Double.NEGATIVE_INFINITY),
                settings.optional(FIT_TO).orElse(Double.POSITIVE_INFINITY));
        return LineFit.estimate(table.get(X), table.get(Y), StandardSettings.lineRule(settings, FIT), range);
    }

    private static Line wald(Arguments arguments) {
        Series x = arguments.column("xs");
        Series y = arguments.column("ys");
        for (int row = 0; row < x.size(); row++) {
            if (x.has(row) != y.has(row)) {
                throw new Refusal("common.figure-missing", row + 1, x.has(row) ? "ys" : "xs");
            }
        }
        return Points.of(x, y, row -> true).requireAtLeast(2).wald();
    }

    private static Grid slopeAndIntercept(Arguments arguments) {
        Line line = wald(arguments);
        return Grid.row(line.slope(), line.intercept());
    }

    private static List<Grid> examplePoints() {
        return List.of(Grid.column(3.43, 3.59, 3.78, 3.91, 4), Grid.column(12.5, 17.5, 22.5, 27.5, 32.5));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        FitRangePart.requireOrdered(sheet);
        table.flag("in_range", "AND(OR(set_fit_from=\"\",x>=set_fit_from),OR(set_fit_to=\"\",x<=set_fit_to))");
        LineFitPart<Result> line = LineFitPart.of(table, "x", "y", "in_range=1", 2);
        line.columns(5, Result::line).points(Result::line);
        sheet.result(
                        "lower_mean_x",
                        "",
                        5,
                        result -> result.line().points().lowerMean().x())
                .is("fit_lower_x")
                .labelled("fit_lower_x");
        sheet.result(
                        "lower_mean_y",
                        "",
                        5,
                        result -> result.line().points().lowerMean().y())
                .is("fit_lower_y")
                .labelled("fit_lower_y");
        sheet.result(
                        "upper_mean_x",
                        "",
                        5,
                        result -> result.line().points().upperMean().x())
                .is("fit_upper_x")
                .labelled("fit_upper_x");
        sheet.result(
                        "upper_mean_y",
                        "",
                        5,
                        result -> result.line().points().upperMean().y())
                .is("fit_upper_y")
                .labelled("fit_upper_y");
        line.results(5, Result::line);
        sheet.find("intercept").orElseThrow().orFunction("WALD_INTERCEPT(fit_y[:],fit_x[:])", "set_fit=\"wald\"");
        sheet.find("slope").orElseThrow().orFunction("WALD_SLOPE(fit_y[:],fit_x[:])", "set_fit=\"wald\"");

        sheet.warn("line-fit.two-points", "fit_points=2");
        sheet.warn(
                "line-fit.tie",
                "AND(set_fit=\"wald\",OR(SMALL(fit_x[:],fit_half)=SMALL(fit_x[:],fit_half+1),"
                        + "LARGE(fit_x[:],fit_half)=LARGE(fit_x[:],fit_half+1)))");

        line.chart("", false)
                .twoPoints("mean_points", "lower_mean_x", "lower_mean_y", "upper_mean_x", "upper_mean_y")
                .where("set_fit=\"wald\"");
        line.residualChart("x");
    }
}
