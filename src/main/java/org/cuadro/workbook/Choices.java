package org.cuadro.workbook;

import java.util.List;
import java.util.Set;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The functions that give one of their arguments, which the first argument chooses. */
final class Choices {
    private static final Set<String> NAMES = Set.of("IF", "CHOOSE", "IFERROR", "IFNA");

    private Choices() {}

    static List<SheetFunction> functions() {
        return NAMES.stream()
                .map(name -> new SheetFunction(name, "V", (arguments, site) -> {
                    int chosen = chosen(name, arguments[0], arguments.length);
                    return chosen < arguments.length ? arguments[chosen] : BoolEval.FALSE;
                }))
                .toList();
    }

    static boolean isChoice(SheetFunction function) {
        return NAMES.contains(function.name());
    }

    /** The index of the chosen argument. For an IF with no third argument it may be past the last. */
    static int chosen(String name, ValueEval first, int arguments) throws EvaluationException {
        if (name.equals("IF")) {
            return Operands.truth(first) ? 1 : 2;
        }
        if (name.equals("CHOOSE")) {
            double index = Operands.number(first);
            if (index < 1 || index >= arguments) {
                throw EvaluationException.invalidValue();
            }
            return (int) index;
        }
        if (arguments != 2) {
            throw EvaluationException.invalidValue();
        }
        return first instanceof ErrorEval error && (name.equals("IFERROR") || error.equals(ErrorEval.NA)) ? 1 : 0;
    }
}
