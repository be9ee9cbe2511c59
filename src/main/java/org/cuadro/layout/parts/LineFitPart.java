package org.cuadro.layout.parts;

import java.util.function.Function;
import org.cuadro.demography.FittedLine;
import org.cuadro.demography.Points;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;

/**
 * The sheet's side of {@code LineRule}: every kind of line, from sums over flagged rows, with its refusals.
 *
 * <p>It declares the column {@code in_fit} (0 or 1), and the steps {@code fit_points}, {@code fit_intercept}, {@code
 * fit_slope}, {@code fit_mean_x}, {@code fit_mean_y}, and {@code fit_lower_x} to {@code fit_upper_y}. A second line on
 * one sheet has a suffix after each of these keys.
 *
 * @param <R> the engine's result
 */
public final class LineFitPart<R> {
    private final Block<R> table;
    private final Layout<R> sheet;
    private final String x;
    private final String y;
    private final String suffix;

    private LineFitPart(Block<R> table, String x, String y, String suffix) {
        this.table = table;
        this.sheet = table.sheet();
        this.x = x;
        this.y = y;
        this.suffix = suffix;
    }

    /**
     * Fits the column {@code y} on the column {@code x}, by the setting {@code fit}.
     *
     * @param chosen the condition of the rows that may be fitted; those without both figures are not
     * @param fewest the number of points below which the input is refused
     */
    public static <R> LineFitPart<R> of(Block<R> table, String x, String y, String chosen, int fewest) {
        return of(table, x, y, chosen, fewest, "");
    }

    /** The same, for one of several lines on a sheet. */
    public static <R> LineFitPart<R> of(Block<R> table, String x, String y, String chosen, int fewest, String suffix) {
        LineFitPart<R> part = new LineFitPart<>(table, x, y, suffix);
        return part.declare(chosen, fewest, "");
    }

    /**
     * A line that the sheet does not always use. The caller refuses too few points.
     *
     * @param inUse the condition without which an incomplete manual line is no fault
     */
    public static <R> LineFitPart<R> optional(Block<R> table, String x, String y, String chosen, String inUse) {
        return new LineFitPart<>(table, x, y, "").declare(chosen, 0, inUse + ",");
    }

    private LineFitPart<R> declare(String chosen, int fewest, String inUse) {
        choosePoints(chosen, fewest, inUse);
        splitInHalves();
        drawLine();
        return this;
    }

    private void choosePoints(String chosen, int fewest, String inUse) {
        table.flag("in_fit" + suffix, "AND(ISNUMBER(" + x + "),ISNUMBER(" + y + ")," + chosen + ")")
                .labelled("in_fit");
        column("fit_x", x);
        column("fit_y", y);
        step("fit_points", "SUM(in_fit[:])");
        if (isManualOffered()) {
            sheet.refuse(
                    "fit.manual-incomplete", "AND(" + inUse + "set_fit=\"manual\",COUNT(set_intercept,set_slope)<2)");
        }
        if (fewest > 0) {
            String count = own("fit_points");
            sheet.refuse("fit.too-few-points", count + "<{" + fewest + "}", count, Integer.toString(fewest));
        }
        String sameX = "MAX(fit_x[:])-MIN(fit_x[:])<={" + Points.SAME_X + "}*ABS(MAX(fit_x[:]))";
        sheet.refuse("fit.one-x", own("AND(fit_points>1," + sameX + ")"));
    }

    /** Wald's halves need no sorting: a point's rank follows from the number of points before it. */
    private void splitInHalves() {
        column("fit_rank", "SUMPRODUCT(in_fit[:],--(fit_x[:]<fit_x))+SUMPRODUCT(in_fit[:0],--(fit_x[:0]=fit_x))");
        step("fit_half", "ROUNDUP(fit_points/2,0)");
        column("fit_lower", "IF(fit_rank<=fit_half,1,0)");
        column("fit_upper", "IF(fit_rank>fit_points-fit_half,1,0)");
        for (String half : new String[] {"fit_lower", "fit_upper"}) {
            mean(half + "_x", "SUMPRODUCT(" + half + "[:],fit_x[:])/fit_half");
            mean(half + "_y", "SUMPRODUCT(" + half + "[:],fit_y[:])/fit_half");
        }
    }

    private void drawLine() {
        mean("fit_mean_x", "AVERAGE(fit_x[:])");
        mean("fit_mean_y", "AVERAGE(fit_y[:])");
        column("fit_dx", "fit_x-fit_mean_x");
        column("fit_dy", "fit_y-fit_mean_y");
        step("fit_sxx", "SUMSQ(fit_dx[:])");
        step("fit_syy", "SUMSQ(fit_dy[:])");
        mean("fit_sxy", "SUMPRODUCT(fit_dx[:],fit_dy[:])");
        sheet.refuse(
                "fit.no-correlation",
                own("IF(set_fit=\"reduced-major-axis\",ABS(fit_sxy)<={" + Points.NO_CORRELATION
                        + "}*SQRT(fit_sxx*fit_syy),FALSE)"));
        String slope = "IF(set_fit=\"wald\",(fit_upper_y-fit_lower_y)/(fit_upper_x-fit_lower_x),"
                + "IF(set_fit=\"least-squares\",fit_sxy/fit_sxx,SIGN(fit_sxy)*SQRT(fit_syy/fit_sxx)))";
        String intercept = "IF(set_fit=\"wald\",fit_lower_y-fit_slope*fit_lower_x,fit_mean_y-fit_slope*fit_mean_x)";
        step("fit_slope", orManual("set_slope", slope));
        step("fit_intercept", orManual("set_intercept", intercept));
    }

    /** Declares the method's columns {@code fitted} and {@code residual}, from its results intercept and slope. */
    public LineFitPart<R> columns(int decimals, Function<R, FittedLine> line) {
        table.column("fitted", "ŷ", decimals, result -> line.apply(result).fitted())
                .is("intercept+slope*" + x)
                .with(x, y);
        table.column("residual", "y − ŷ", decimals, result -> line.apply(result).residual())
                .is(y + "-fitted")
                .with("fitted");
        return this;
    }

    /** Declares the method's result {@code points}. */
    public LineFitPart<R> points(Function<R, FittedLine> line) {
        sheet.result("points", "n", 0, result -> line.apply(result).points().count())
                .is(own("fit_points"));
        return this;
    }

    /** Declares the method's results {@code intercept} and {@code slope}. */
    public LineFitPart<R> results(int decimals, Function<R, FittedLine> line) {
        sheet.result("intercept", "", decimals, result -> line.apply(result).intercept())
                .is(own("fit_intercept"));
        sheet.result("slope", "", decimals, result -> line.apply(result).slope())
                .is(own("fit_slope"));
        return this;
    }

    /**
     * Declares the chart {@code line}: fitted points filled, the others hollow, and the line.
     *
     * @param label the formula of each point's label, or an empty text for none
     * @param backToAxis whether the line is drawn back to x = 0, where its intercept is read
     */
    public Chart<R> chart(String label, boolean backToAxis) {
        Chart<R> chart = sheet.scatter("line" + suffix, x, y);
        plotPoints(chart, y, label);
        String from = "MIN(" + (backToAxis ? "0," : "") + x + "[:])";
        String to = "MAX(" + x + "[:])";
        chart.segment("line", from, height(from), to, height(to));
        return chart;
    }

    /** Declares the chart {@code residuals}: each point's distance above the line, against the column given. */
    public Chart<R> residualChart(String against) {
        Chart<R> chart = sheet.scatter("residuals" + suffix, against, "residual");
        String residual = y + "-(" + height(x) + ")";
        chart.points(table, "fitted_points", against, residual).where(own("in_fit=1"));
        chart.points(table, "other_points", against, residual)
                .where(own("in_fit=0"))
                .hollow();
        chart.level("line", table.name() + "." + against, "0");
        return chart;
    }

    private void plotPoints(Chart<R> chart, String height, String label) {
        var fitted = chart.points(table, "fitted_points", x, height).where(own("in_fit=1"));
        var others = chart.points(table, "other_points", x, height)
                .where(own("in_fit=0"))
                .hollow();
        if (!label.isEmpty()) {
            fitted.labelledBy(label);
            others.labelledBy(label);
        }
    }

    private String height(String at) {
        return own("fit_intercept+fit_slope*") + at;
    }

    private String orManual(String setting, String computed) {
        return isManualOffered() ? "IF(set_fit=\"manual\"," + setting + "," + computed + ")" : computed;
    }

    private boolean isManualOffered() {
        return sheet.find("set_intercept").isPresent();
    }

    private void column(String key, String formula) {
        table.helper(key + suffix).labelled(key).is(own(formula)).where(own("in_fit=1"));
    }

    private Item<R> step(String key, String formula) {
        return sheet.step(key + suffix).labelled(key).is(own(formula));
    }

    private void mean(String key, String formula) {
        step(key, formula).where(own("fit_points>0"));
    }

    /** Adds this line's suffix to the keys that it declares. */
    private String own(String formula) {
        return Reference.rewrite(formula, reference -> {
            boolean own = reference.key().startsWith("fit_") || reference.key().equals("in_fit");
            return new Reference(reference.owner(), reference.key() + (own ? suffix : ""), reference.rows()).toString();
        });
    }
}
