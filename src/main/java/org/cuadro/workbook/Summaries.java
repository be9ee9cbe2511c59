package org.cuadro.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.cuadro.workbook.SheetFunction.Site;

/** Quantiles, SUBTOTAL and AGGREGATE. */
final class Summaries {
    /** The functions that SUBTOTAL and AGGREGATE call by number, from 1. */
    private static final List<String> NUMBERED = List.of(
            "AVERAGE",
            "COUNT",
            "COUNTA",
            "MAX",
            "MIN",
            "PRODUCT",
            "STDEV",
            "STDEVP",
            "SUM",
            "VAR",
            "VARP",
            "MEDIAN",
            "MODE",
            "LARGE",
            "SMALL",
            "PERCENTILE",
            "QUARTILE",
            "PERCENTILE.EXC",
            "QUARTILE.EXC");

    private static final int LAST_OF_SUBTOTAL = NUMBERED.indexOf("VARP") + 1;
    private static final int FIRST_WITH_RANK = NUMBERED.indexOf("LARGE") + 1;

    private Summaries() {}

    /** What is left out of a range. */
    private record Ignored(boolean hiddenRows, boolean errors, boolean subtotals) {}

    static List<SheetFunction> functions() {
        return List.of(
                new SheetFunction(
                        "QUARTILE",
                        "RV",
                        (arguments, site) -> FunctionLibrary.apply(
                                "PERCENTILE", site, arguments[0], new NumberEval(quarters(arguments[1])))),
                new SheetFunction(
                        "PERCENTILE.EXC",
                        "RV",
                        (arguments, site) -> exclusive(arguments[0], Operands.number(arguments[1]))),
                new SheetFunction(
                        "QUARTILE.EXC", "RV", (arguments, site) -> exclusive(arguments[0], quarters(arguments[1]))),
                new SheetFunction("SUBTOTAL", "VR", Summaries::subtotal),
                new SheetFunction("AGGREGATE", "VVAR", Summaries::aggregate));
    }

    private static double quarters(ValueEval quartile) throws EvaluationException {
        return Math.floor(Operands.number(quartile)) / 4;
    }

    private static ValueEval exclusive(ValueEval range, double share) throws EvaluationException {
        double[] numbers = Operands.elements(range).stream()
                .filter(NumberEval.class::isInstance)
                .mapToDouble(value -> ((NumberEval) value).getNumberValue())
                .toArray();
        double rank = share * (numbers.length + 1);
        return rank < 1 || rank > numbers.length
                ? ErrorEval.NUM_ERROR
                : Operands.of(new Percentile()
                        .withEstimationType(Percentile.EstimationType.R_6)
                        .evaluate(numbers, 100 * share));
    }

    private static ValueEval subtotal(ValueEval[] arguments, Site site) throws EvaluationException {
        int code = (int) Operands.number(arguments[0]);
        int number = code > 100 ? code - 100 : code;
        if (number < 1 || number > LAST_OF_SUBTOTAL) {
            return ErrorEval.VALUE_INVALID;
        }
        ValueEval values = gather(
                "SUBTOTAL",
                Arrays.asList(arguments).subList(1, arguments.length),
                new Ignored(code > 100, false, true));
        return FunctionLibrary.apply(NUMBERED.get(number - 1), site, values);
    }

    private static ValueEval aggregate(ValueEval[] arguments, Site site) throws EvaluationException {
        int number = (int) Operands.number(arguments[0]);
        int options = (int) Operands.number(arguments[1]);
        boolean ranked = number >= FIRST_WITH_RANK;
        if (number < 1 || number > NUMBERED.size() || options < 0 || options > 7 || (ranked && arguments.length != 4)) {
            return ErrorEval.VALUE_INVALID;
        }
        if (ranked && !Operands.isSingle(arguments[3])) {
            throw new Interruption.Unsupported("recalc.unsupported-use", "AGGREGATE");
        }
        Ignored ignored = new Ignored((options & 1) != 0, (options & 2) != 0, options < 4);
        ValueEval values =
                gather("AGGREGATE", Arrays.asList(arguments).subList(2, ranked ? 3 : arguments.length), ignored);
        String name = NUMBERED.get(number - 1);
        return ranked
                ? FunctionLibrary.apply(name, site, values, Operands.first(arguments[3]))
                : FunctionLibrary.apply(name, site, values);
    }

    private static ValueEval gather(String function, List<ValueEval> ranges, Ignored ignored) {
        List<ValueEval> values = new ArrayList<>();
        for (ValueEval range : ranges) {
            for (int row = 0; row < Operands.height(range); row++) {
                for (int column = 0; column < Operands.width(range); column++) {
                    if (!(range instanceof CellArea area && isLeftOut(function, area, row, column, ignored))) {
                        values.add(Operands.at(range, row, column));
                    }
                }
            }
        }
        values.removeIf(value -> ignored.errors() && value instanceof ErrorEval);
        return Operands.column(values);
    }

    private static boolean isLeftOut(String function, CellArea area, int down, int across, Ignored ignored) {
        SheetCells sheet = area.sheet();
        int row = area.getFirstRow() + down;
        boolean hidden = sheet.isHidden(row);
        if (hidden && !ignored.hiddenRows() && sheet.hasFilter()) {
            // A row that a filter hides is left out and one that a person hid is not, but the file does not say which.
            throw new Interruption.Unsupported("recalc.unsupported-use", function);
        }
        return (hidden && ignored.hiddenRows())
                || (ignored.subtotals() && sheet.isSubtotal(row, area.getFirstColumn() + across));
    }
}
