package org.cuadro.demography;

/**
 * A line, and how a table's rows lie about it.
 *
 * @param line the line
 * @param points the points that it rests on
 * @param fitted its height in every row that has a point, fitted or not
 * @param residual y less that height
 * @param residualInFit the residuals of the fitted rows alone
 */
public record FittedLine(Line line, Points points, Series fitted, Series residual, Series residualInFit) {
    public double intercept() {
        return line.intercept();
    }

    public double slope() {
        return line.slope();
    }

    /** Whether the line rests on this row. */
    public boolean restsOn(int row) {
        return residualInFit.has(row);
    }
}
