package org.cuadro.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The least-squares functions. POI lacks some, and in others counts the pairs with a blank or a text. */
final class Regressions {
    /** Beyond this condition number Excel may drop a column as redundant, by a rule that it does not publish. */
    private static final double COLLINEAR = 1e9;

    private Regressions() {}

    static List<SheetFunction> functions() {
        return List.of(
                ofPairs("SLOPE", 2, SimpleRegression::getSlope),
                ofPairs("INTERCEPT", 2, SimpleRegression::getIntercept),
                ofPairs("RSQ", 2, SimpleRegression::getRSquare),
                ofPairs("CORREL", 2, Regressions::correlation),
                ofPairs("PEARSON", 2, Regressions::correlation),
                ofPairs("STEYX", 3, line -> Math.sqrt(line.getMeanSquareError())),
                ofPairs("COVAR", 1, line -> line.getSumOfCrossProducts() / line.getN()),
                ofPairs("COVARIANCE.S", 2, line -> line.getSumOfCrossProducts() / (line.getN() - 1)),
                new SheetFunction("FORECAST", "VA", (arguments, site) -> {
                    double x = Operands.number(arguments[0]);
                    return figure(pairs(arguments[1], arguments[2], 2).predict(x));
                }),
                new SheetFunction("LINEST", "AAV", (arguments, site) -> linest(arguments)));
    }

    private static SheetFunction ofPairs(String name, int fewest, ToDoubleFunction<SimpleRegression> statistic) {
        return new SheetFunction(
                name,
                "A",
                (arguments, site) -> figure(statistic.applyAsDouble(pairs(arguments[0], arguments[1], fewest))));
    }

    private static double correlation(SimpleRegression line) {
        return line.getSumOfCrossProducts() / Math.sqrt(line.getXSumSquares() * line.getTotalSumSquares());
    }

    private static ValueEval figure(double number) {
        return Double.isFinite(number) ? new NumberEval(number) : ErrorEval.DIV_ZERO;
    }

    /** The pairs in which both are numbers. */
    private static SimpleRegression pairs(ValueEval knownYs, ValueEval knownXs, int fewest) throws EvaluationException {
        List<ValueEval> ys = Operands.elements(knownYs);
        List<ValueEval> xs = Operands.elements(knownXs);
        if (ys.size() != xs.size()) {
            throw new EvaluationException(ErrorEval.NA);
        }
        SimpleRegression line = new SimpleRegression();
        for (int index = 0; index < ys.size(); index++) {
            if (ys.get(index) instanceof NumberEval y && xs.get(index) instanceof NumberEval x) {
                line.addData(x.getNumberValue(), y.getNumberValue());
            }
        }
        if (line.getN() < fewest) {
            throw new EvaluationException(ErrorEval.DIV_ZERO);
        }
        return line;
    }

    private static double[] numbers(ValueEval operand) throws EvaluationException {
        List<ValueEval> elements = Operands.elements(operand);
        if (!elements.stream().allMatch(NumberEval.class::isInstance)) {
            throw EvaluationException.invalidValue();
        }
        return elements.stream()
                .mapToDouble(element -> ((NumberEval) element).getNumberValue())
                .toArray();
    }

    private static ValueEval linest(ValueEval[] arguments) throws EvaluationException {
        double[] ys = numbers(arguments[0]);
        double[][] xs = predictors(arguments, ys.length);
        boolean constant = !Operands.isGiven(arguments, 2) || Operands.truth(arguments[2]);
        requireIndependent(xs, constant);
        OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
        fit.setNoIntercept(!constant);
        fit.newSampleData(ys, xs);
        int slopes = xs[0].length;
        List<List<ValueEval>> rows = new ArrayList<>();
        rows.add(lastFirst(fit.estimateRegressionParameters(), constant, NumberEval.ZERO));
        if (arguments.length > 3 && Operands.truth(arguments[3])) {
            int freedom = ys.length - slopes - (constant ? 1 : 0);
            double residual = fit.calculateResidualSumOfSquares();
            double total = fit.calculateTotalSumOfSquares();
            double explained = total - residual;
            rows.add(lastFirst(fit.estimateRegressionParametersStandardErrors(), constant, ErrorEval.NA));
            rows.add(List.of(Operands.of(explained / total), Operands.of(Math.sqrt(residual / freedom))));
            rows.add(List.of(Operands.of(explained / slopes / (residual / freedom)), Operands.of(freedom)));
            rows.add(List.of(Operands.of(explained), Operands.of(residual)));
        }
        return Operands.array(
                rows.size(),
                slopes + 1,
                (row, column) -> column < rows.get(row).size() ? rows.get(row).get(column) : ErrorEval.NA);
    }

    /** One row for each observation and one column for each variable; 1, 2, 3, ... if none is given. */
    private static double[][] predictors(ValueEval[] arguments, int observations) throws EvaluationException {
        if (!Operands.isGiven(arguments, 1)) {
            double[][] counted = new double[observations][];
            Arrays.setAll(counted, index -> new double[] {index + 1});
            return counted;
        }
        double[] values = numbers(arguments[1]);
        boolean sameHeight = Operands.height(arguments[0]) == Operands.height(arguments[1]);
        boolean sameWidth = Operands.width(arguments[0]) == Operands.width(arguments[1]);
        boolean inColumns = sameHeight && (sameWidth || Operands.width(arguments[0]) == 1);
        if (!inColumns && !(sameWidth && Operands.height(arguments[0]) == 1)) {
            throw EvaluationException.invalidRef();
        }
        int variables = values.length / observations;
        double[][] xs = new double[observations][variables];
        for (int row = 0; row < observations; row++) {
            for (int variable = 0; variable < variables; variable++) {
                xs[row][variable] = values[inColumns ? row * variables + variable : variable * observations + row];
            }
        }
        return xs;
    }

    private static void requireIndependent(double[][] xs, boolean constant) {
        RealMatrix given = MatrixUtils.createRealMatrix(xs);
        RealMatrix scaled = MatrixUtils.createRealMatrix(xs.length, xs[0].length + (constant ? 1 : 0));
        for (int column = 0; column < scaled.getColumnDimension(); column++) {
            var values = column < xs[0].length
                    ? given.getColumnVector(column)
                    : scaled.getColumnVector(column).mapAdd(1);
            scaled.setColumnVector(column, values.unitVector());
        }
        if (new SingularValueDecomposition(scaled).getConditionNumber() > COLLINEAR) {
            throw new Interruption.Unsupported("recalc.unsupported-use", "LINEST");
        }
    }

    /** LINEST's order: the last variable first, and the constant last. */
    private static List<ValueEval> lastFirst(double[] parameters, boolean constant, ValueEval withoutConstant) {
        List<ValueEval> row = new ArrayList<>();
        for (int index = parameters.length - 1; index >= 0; index--) {
            row.add(Operands.of(parameters[index]));
        }
        if (!constant) {
            row.add(withoutConstant);
        }
        return row;
    }
}
