package org.cuadro.workbook;

import java.util.List;
import java.util.Set;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;

/** Stands in for POI's smaller functions where it lacks them or differs from the spreadsheets, or else stops them. */
final class PoiCorrections {
    /** These count days from 1900, whatever the workbook says. */
    private static final Set<String> OF_DATES = Set.of(
            "DATE",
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
            "WORKDAY.INTL");

    private PoiCorrections() {}

    static List<SheetFunction> functions() {
        return List.of(new SheetFunction(
                "N",
                "V",
                (arguments, site) -> Operands.unlessError(arguments[0]) instanceof NumericValueEval number
                        ? new NumberEval(number.getNumberValue())
                        : NumberEval.ZERO));
    }

    /** One of POI's functions, stopped where it is known to go wrong. */
    static SheetFunction guarded(SheetFunction function) {
        if (OF_DATES.contains(function.name())) {
            return function.with((arguments, site) -> {
                if (site.calculation().workbook().isDate1904()) {
                    throw new Interruption.Unsupported("recalc.dates-from-1904", function.name());
                }
                return function.body().apply(arguments, site);
            });
        }
        return function;
    }
}
