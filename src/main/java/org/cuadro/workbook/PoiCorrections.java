package org.cuadro.workbook;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.cuadro.workbook.SheetFunction.Body;
import org.cuadro.workbook.SheetFunction.Site;

/** Stands in for POI's smaller functions where it lacks them or differs from the spreadsheets, or else stops them. */
final class PoiCorrections {
    private PoiCorrections() {}

    static List<SheetFunction> functions() {
        return List.of(
                new SheetFunction(
                        "N",
                        "V",
                        (arguments, site) -> Operands.unlessError(arguments[0]) instanceof NumericValueEval number
                                ? new NumberEval(number.getNumberValue())
                                : NumberEval.ZERO),
                new SheetFunction("SUMPRODUCT", "A", (arguments, site) -> sumOfProducts(arguments)),
                new SheetFunction("CHAR", "V", (arguments, site) -> character(Operands.number(arguments[0]))),
                new SheetFunction("CODE", "V", (arguments, site) -> code(text(arguments[0]))),
                new SheetFunction(
                        "NORM.S.DIST",
                        "V",
                        (arguments, site) -> FunctionLibrary.apply(
                                "NORMDIST", site, arguments[0], NumberEval.ZERO, new NumberEval(1), arguments[1])));
    }

    /** One of POI's functions, mended or stopped where it is known to go wrong. */
    static SheetFunction guarded(SheetFunction function) {
        Body poi = function.body();
        return switch (function.name()) {
            case "DATE",
                    "DATEVALUE",
                    "DAY",
                    "MONTH",
                    "YEAR",
                    "WEEKDAY",
                    "WEEKNUM",
                    "TODAY",
                    "NOW",
                    "EDATE",
                    "EOMONTH",
                    "DAYS360",
                    "YEARFRAC",
                    "NETWORKDAYS",
                    "WORKDAY",
                    "WORKDAY.INTL" ->
                stopped(function, "recalc.dates-from-1904", (arguments, site) -> countsFrom1904(site));
            case "TEXT" ->
                stopped(
                        function,
                        "recalc.dates-from-1904",
                        (arguments, site) -> countsFrom1904(site) && holdsAny(arguments[1], "dmyDMY"));
            case "SEARCH" ->
                stopped(function, "recalc.unsupported-use", (arguments, site) -> holdsAny(arguments[0], "*?~"));
            case "FREQUENCY" ->
                stopped(function, "recalc.unsupported-use", (arguments, site) -> !ascends(arguments[1]));
            case "COUNT" ->
                function.with((arguments, site) -> poi.apply(
                        Arrays.stream(arguments).map(PoiCorrections::counted).toArray(ValueEval[]::new), site));
            case "VARP", "STDEVP" ->
                function.with((arguments, site) -> {
                    ValueEval result = poi.apply(arguments, site);
                    boolean failed = result.equals(ErrorEval.NUM_ERROR);
                    return failed && Operands.number(FunctionLibrary.apply("DEVSQ", site, arguments)) == 0
                            ? NumberEval.ZERO
                            : result;
                });
            case "MINIFS" -> withEmptyCriteriaAsZero(function.with(amongNumbers(poi, Double.MAX_VALUE)));
            case "MAXIFS" -> withEmptyCriteriaAsZero(function.with(amongNumbers(poi, -Double.MAX_VALUE)));
            case "COUNTIF", "COUNTIFS", "SUMIF", "SUMIFS", "AVERAGEIF", "AVERAGEIFS" ->
                withEmptyCriteriaAsZero(function);
            default -> function;
        };
    }

    private static SheetFunction stopped(SheetFunction function, String reason, BiPredicate<ValueEval[], Site> when) {
        return function.with((arguments, site) -> {
            if (when.test(arguments, site)) {
                throw new Interruption.Unsupported(reason, function.name());
            }
            return function.body().apply(arguments, site);
        });
    }

    private static boolean countsFrom1904(Site site) {
        return site.calculation().workbook().isDate1904();
    }

    private static boolean holdsAny(ValueEval value, String signs) {
        return value instanceof StringEval text
                && text.getStringValue().chars().anyMatch(sign -> signs.indexOf(sign) >= 0);
    }

    private static boolean ascends(ValueEval bins) {
        double last = Double.NEGATIVE_INFINITY;
        for (ValueEval bin : Operands.all(bins)) {
            if (bin instanceof NumberEval number) {
                if (number.getNumberValue() <= last) {
                    return false;
                }
                last = number.getNumberValue();
            }
        }
        return true;
    }

    /** COUNT counts a truth value, or a number in quotes, when that is itself the argument. */
    private static ValueEval counted(ValueEval argument) {
        boolean numeric =
                argument instanceof StringEval text && OperandResolver.parseDouble(text.getStringValue()) != null;
        return numeric || argument instanceof BoolEval ? NumberEval.ZERO : argument;
    }

    private static SheetFunction withEmptyCriteriaAsZero(SheetFunction function) {
        return function.with((arguments, site) -> {
            ValueEval[] filled = arguments.clone();
            for (int index = 0; index < filled.length; index++) {
                if (function.parameter(index) == SheetFunction.VALUE && Operands.isEmpty(filled[index])) {
                    filled[index] = NumberEval.ZERO;
                }
            }
            return function.body().apply(filled, site);
        });
    }

    /** POI reads a blank or a text as 0, so each is replaced by a number that can never be the extreme. */
    private static Body amongNumbers(Body extreme, double loser) {
        return (arguments, site) -> {
            ValueEval[] replaced = arguments.clone();
            replaced[0] = Operands.array(Operands.height(arguments[0]), Operands.width(arguments[0]), (row, column) -> {
                ValueEval value = Operands.at(arguments[0], row, column);
                return value instanceof NumberEval || value instanceof ErrorEval ? value : new NumberEval(loser);
            });
            ValueEval result = extreme.apply(replaced, site);
            return Operands.number(result) == loser ? NumberEval.ZERO : result;
        };
    }

    private static ValueEval sumOfProducts(ValueEval[] arrays) throws EvaluationException {
        int height = Operands.height(arrays[0]);
        int width = Operands.width(arrays[0]);
        for (ValueEval array : arrays) {
            if (Operands.height(Operands.unlessError(array)) != height || Operands.width(array) != width) {
                return ErrorEval.VALUE_INVALID;
            }
        }
        double sum = 0;
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                double product = 1;
                for (ValueEval array : arrays) {
                    ValueEval factor = Operands.unlessError(Operands.at(array, row, column));
                    product *= factor instanceof NumberEval number ? number.getNumberValue() : 0;
                }
                sum += product;
            }
        }
        return new NumberEval(sum);
    }

    /** The character set of Excel on Windows in the Americas and western Europe. */
    private static Charset ansi() {
        return Charset.forName("windows-1252");
    }

    private static ValueEval character(double code) {
        return code < 1 || code >= 256
                ? ErrorEval.VALUE_INVALID
                : new StringEval(new String(new byte[] {(byte) (int) code}, ansi()));
    }

    private static ValueEval code(String text) {
        return text.isEmpty()
                ? ErrorEval.VALUE_INVALID
                : new NumberEval(Byte.toUnsignedInt(text.substring(0, 1).getBytes(ansi())[0]));
    }

    private static String text(ValueEval value) throws EvaluationException {
        return OperandResolver.coerceValueToString(Operands.unlessError(value));
    }
}
