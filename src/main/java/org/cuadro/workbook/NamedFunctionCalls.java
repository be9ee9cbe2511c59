package org.cuadro.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.StringValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.ArrayMode;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.data.Value;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;

/** Calls the catalogue's named functions from formulas. */
final class NamedFunctionCalls {
    /** For POI's own parser and evaluator. */
    static final UDFFinder FINDER = name -> find(name).map(ForPoi::new).orElse(null);

    /** What Excel's add-in and LibreOffice's put before a name in a file. */
    private static final List<String> PREFIXES = List.of("_XLDUDF_CUADRO_", "CUADRO.");

    private NamedFunctionCalls() {}

    /** Loaded on first use, which a workbook of plain formulas never comes to. */
    private static final class ByName {
        static final Map<String, NamedFunction> FUNCTIONS =
                Catalogue.functions().stream().collect(Collectors.toMap(NamedFunction::name, function -> function));
    }

    static Set<String> names() {
        return ByName.FUNCTIONS.keySet();
    }

    static Optional<NamedFunction> find(String name) {
        return Optional.ofNullable(ByName.FUNCTIONS.get(withoutPrefix(name)));
    }

    static String withoutPrefix(String name) {
        String capitals = name.toUpperCase(Locale.ROOT);
        return PREFIXES.stream()
                .filter(capitals::startsWith)
                .findFirst()
                .map(prefix -> capitals.substring(prefix.length()))
                .orElse(capitals);
    }

    static SheetFunction asSheetFunction(NamedFunction function) {
        return new SheetFunction(
                function.name(),
                "A",
                (arguments, site) -> call(function, arguments, reason -> site.cell().reason = reason));
    }

    /** The function's result; an error value in an argument; or #VALUE!, after telling why. */
    private static ValueEval call(NamedFunction function, ValueEval[] arguments, Consumer<Message> why) {
        try {
            List<Grid> grids = new ArrayList<>();
            for (ValueEval argument : arguments) {
                grids.add(grid(argument));
            }
            Grid result = function.call(grids);
            return result.height() * result.width() == 1
                    ? operand(result.get(0, 0))
                    : Operands.array(
                            result.height(), result.width(), (row, column) -> operand(result.get(row, column)));
        } catch (EvaluationException e) {
            return e.getErrorEval();
        } catch (Refusal refusal) {
            why.accept(refusal.reason());
            return ErrorEval.VALUE_INVALID;
        }
    }

    private static Grid grid(ValueEval argument) throws EvaluationException {
        return grid(Operands.elements(argument), Operands.width(argument));
    }

    /** Values in rows of this width. A truth value or an error value becomes its text. */
    static Grid grid(List<ValueEval> elements, int width) {
        List<List<Value>> rows = new ArrayList<>();
        for (int from = 0; from < elements.size(); from += width) {
            rows.add(elements.subList(from, from + width).stream()
                    .map(NamedFunctionCalls::value)
                    .toList());
        }
        return new Grid(rows);
    }

    static Value value(ValueEval element) {
        if (element instanceof NumberEval number) {
            return Value.of(number.getNumberValue());
        }
        if (element instanceof ErrorEval error) {
            return Value.of(error.getErrorString());
        }
        return element instanceof StringValueEval text ? Value.of(text.getStringValue()) : Value.empty();
    }

    private static ValueEval operand(Value value) {
        return value instanceof Value.Figure ? new NumberEval(value.number()) : new StringEval(value.text());
    }

    /** {@link ArrayMode} makes POI pass {@code A1:A4*2} as an array. */
    private record ForPoi(NamedFunction function) implements FreeRefFunction, ArrayMode {
        @Override
        public ValueEval evaluate(ValueEval[] arguments, OperationEvaluationContext context) {
            ValueEval result = call(function, arguments, reason -> {});
            if (Operands.isSingle(result)) {
                return result;
            }
            // POI shows the element that lies over the formula's cell, so the array has to start there.
            int width = Operands.width(result);
            ValueEval[] values = new ValueEval[Operands.height(result) * width];
            Arrays.setAll(values, index -> Operands.at(result, index / width, index % width));
            int row = context.getRowIndex();
            int column = context.getColumnIndex();
            return new CacheAreaEval(row, column, row + Operands.height(result) - 1, column + width - 1, values);
        }
    }
}
