package org.cuadro.workbook;

import static java.util.Map.entry;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.eval.ConcatEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.IntersectionEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.PercentEval;
import org.apache.poi.ss.formula.eval.RelationalOperationEval;
import org.apache.poi.ss.formula.eval.TwoOperandNumericOperation;
import org.apache.poi.ss.formula.eval.UnaryMinusEval;
import org.apache.poi.ss.formula.eval.UnaryPlusEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.function.FunctionMetadata;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.functions.Function;
import org.apache.poi.ss.formula.functions.NotImplementedFunction;
import org.apache.poi.ss.formula.ptg.AddPtg;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.DividePtg;
import org.apache.poi.ss.formula.ptg.EqualPtg;
import org.apache.poi.ss.formula.ptg.GreaterEqualPtg;
import org.apache.poi.ss.formula.ptg.GreaterThanPtg;
import org.apache.poi.ss.formula.ptg.IntersectionPtg;
import org.apache.poi.ss.formula.ptg.LessEqualPtg;
import org.apache.poi.ss.formula.ptg.LessThanPtg;
import org.apache.poi.ss.formula.ptg.MultiplyPtg;
import org.apache.poi.ss.formula.ptg.NotEqualPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.PercentPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RangePtg;
import org.apache.poi.ss.formula.ptg.SubtractPtg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;
import org.cuadro.wording.Message;
import org.cuadro.wording.Spelling;
import org.cuadro.workbook.SheetFunction.Body;
import org.cuadro.workbook.SheetFunction.Site;

/** Finds the function behind a name: one that stands in for POI's, POI's own, or a named function. */
final class FunctionLibrary {
    private static final Map<OperationPtg, SheetFunction> OPERATORS = Map.ofEntries(
            operator(AddPtg.instance, "+", TwoOperandNumericOperation.AddEval),
            operator(SubtractPtg.instance, "-", TwoOperandNumericOperation.SubtractEval),
            operator(MultiplyPtg.instance, "*", TwoOperandNumericOperation.MultiplyEval),
            operator(DividePtg.instance, "/", TwoOperandNumericOperation.DivideEval),
            operator(PowerPtg.instance, "^", TwoOperandNumericOperation.PowerEval),
            operator(ConcatPtg.instance, "&", ConcatEval.instance),
            operator(LessThanPtg.instance, "<", RelationalOperationEval.LessThanEval),
            operator(LessEqualPtg.instance, "<=", RelationalOperationEval.LessEqualEval),
            operator(EqualPtg.instance, "=", RelationalOperationEval.EqualEval),
            operator(GreaterEqualPtg.instance, ">=", RelationalOperationEval.GreaterEqualEval),
            operator(GreaterThanPtg.instance, ">", RelationalOperationEval.GreaterThanEval),
            operator(NotEqualPtg.instance, "<>", RelationalOperationEval.NotEqualEval),
            operator(UnaryPlusPtg.instance, "+", UnaryPlusEval.instance),
            operator(UnaryMinusPtg.instance, "-", UnaryMinusEval.instance),
            operator(PercentPtg.instance, "%", PercentEval.instance),
            entry(IntersectionPtg.instance, new SheetFunction(" ", "R", body(IntersectionEval.instance))),
            entry(RangePtg.instance, new SheetFunction(":", "R", (operands, site) -> References.span(operands))));

    private static final Map<String, SheetFunction> OWN = Stream.of(
                    Choices.functions(),
                    References.functions(),
                    Regressions.functions(),
                    Summaries.functions(),
                    PoiCorrections.functions())
            .flatMap(List::stream)
            .collect(Collectors.toMap(SheetFunction::name, function -> function));

    /** Excel 2010's names for older functions. */
    private static final Map<String, String> OLDER_NAMES = Map.of(
            "STDEV.S", "STDEV",
            "STDEV.P", "STDEVP",
            "VAR.S", "VAR",
            "VAR.P", "VARP",
            "MODE.SNGL", "MODE",
            "RANK.EQ", "RANK",
            "PERCENTILE.INC", "PERCENTILE",
            "QUARTILE.INC", "QUARTILE",
            "FORECAST.LINEAR", "FORECAST",
            "COVARIANCE.P", "COVAR");

    /** The parameters of the functions that POI's table lacks, or gives as the .xls format has them. */
    private static final Map<String, String> PARAMETERS = Map.ofEntries(
            entry("INDEX", "AV"),
            entry("MATCH", "VRV"),
            entry("LOOKUP", "VA"),
            entry("VLOOKUP", "VRV"),
            entry("HLOOKUP", "VRV"),
            entry("XLOOKUP", "VAA?"),
            entry("XMATCH", "VAV"),
            entry("OFFSET", "R?"),
            entry("TREND", "AAAV"),
            entry("FREQUENCY", "A"),
            entry("T", "V"),
            entry("AVERAGEIF", "RVR"),
            entry("COUNTIFS", "RV"),
            entry("SUMIFS", "RRV"),
            entry("AVERAGEIFS", "RRV"),
            entry("MAXIFS", "RRV"),
            entry("MINIFS", "RRV"),
            entry("CONCAT", "R"),
            entry("TEXTJOIN", "?VR"),
            entry("NETWORKDAYS", "??R"),
            entry("WORKDAY", "??R"));

    /** The functions that treat all their arguments as one list. */
    private static final Set<String> OF_MANY_RANGES = Set.of(
            "SUM", "SUMSQ", "PRODUCT", "COUNT", "COUNTA", "AVERAGE", "MEDIAN", "MIN", "MAX", "STDEV", "STDEVP", "VAR",
            "VARP");

    /** The functions for which the empty rows at the end of a whole column count. */
    private static final Set<String> OF_EVERY_ROW =
            Set.of("INDEX", "OFFSET", "ROW", "ROWS", "COUNTBLANK", "TRANSPOSE", "XLOOKUP");

    private static final Map<String, SheetFunction> FOUND = new ConcurrentHashMap<>();

    private FunctionLibrary() {}

    static SheetFunction operator(OperationPtg token) {
        return Objects.requireNonNull(OPERATORS.get(token));
    }

    private static Map.Entry<OperationPtg, SheetFunction> operator(OperationPtg token, String sign, Function function) {
        return entry(token, new SheetFunction(sign, "V", body(function)));
    }

    /** A call of the function with this name, in any letter case and with any prefix that files give it. */
    static Expression call(String name, List<Expression> arguments) {
        String plain = name.toUpperCase(Locale.ROOT).replace("_XLFN.", "").replace("_XLWS.", "");
        Optional<SheetFunction> function = find(plain);
        if (function.isEmpty()) {
            return new Expression.Unknown(unknown(plain));
        }
        return arguments.isEmpty() && Choices.isChoice(function.get())
                ? new Expression.Unknown(Message.of("recalc.unsupported-use", plain))
                : new Expression.Call(function.get(), arguments);
    }

    static ValueEval apply(String name, Site site, ValueEval... arguments) throws EvaluationException {
        return find(name).orElseThrow().body().apply(arguments, site);
    }

    static boolean takesManyRanges(SheetFunction function) {
        return OF_MANY_RANGES.contains(function.name());
    }

    private static Message unknown(String name) {
        String bare = NamedFunctionCalls.withoutPrefix(name);
        boolean meantAsOurs = !bare.equals(name) || bare.contains("_");
        return meantAsOurs
                ? Message.of(
                        "recalc.mistyped-function",
                        name,
                        Spelling.nearest(bare, new TreeSet<>(NamedFunctionCalls.names())))
                : Message.of("recalc.unknown-function", name);
    }

    private static Optional<SheetFunction> find(String name) {
        return Optional.ofNullable(FOUND.computeIfAbsent(
                OLDER_NAMES.getOrDefault(name, name),
                known -> Optional.ofNullable(OWN.get(known))
                        .or(() -> classic(known).or(() -> newer(known)).map(PoiCorrections::guarded))
                        .or(() -> NamedFunctionCalls.find(known).map(NamedFunctionCalls::asSheetFunction))
                        .map(FunctionLibrary::skippingEmptyRows)
                        .orElse(null)));
    }

    private static Optional<SheetFunction> classic(String name) {
        FunctionMetadata metadata = FunctionMetadataRegistry.getFunctionByName(name);
        Function function = metadata == null ? null : FunctionEval.getBasicFunctionOrNull(metadata.getIndex());
        if (metadata == null || function == null || function instanceof NotImplementedFunction) {
            return Optional.empty();
        }
        StringBuilder parameters = new StringBuilder();
        for (byte kind : metadata.getParameterClassCodes()) {
            parameters.append(
                    kind == Ptg.CLASS_VALUE
                            ? SheetFunction.VALUE
                            : kind == Ptg.CLASS_REF ? SheetFunction.RANGE : SheetFunction.ARRAY);
        }
        return Optional.of(
                new SheetFunction(name, PARAMETERS.getOrDefault(name, parameters.toString()), body(function)));
    }

    private static Optional<SheetFunction> newer(String name) {
        FreeRefFunction function = AnalysisToolPak.instance.findFunction(name);
        if (function == null || !AnalysisToolPak.getSupportedFunctionNames().contains(name)) {
            return Optional.empty();
        }
        String parameters = PARAMETERS.getOrDefault(name, "?");
        int repeated = name.endsWith("IFS") && parameters.length() > 1 ? 2 : 1;
        return Optional.of(new SheetFunction(
                name,
                parameters,
                repeated,
                (arguments, site) ->
                        function.evaluate(arguments, site.calculation().poiContext(site.cell()))));
    }

    private static Body body(Function function) {
        return (arguments, site) ->
                function.evaluate(arguments, site.cell().row(), site.cell().column());
    }

    /** Spares a function the million empty rows of a reference such as {@code A:A}. */
    private static SheetFunction skippingEmptyRows(SheetFunction function) {
        if (OF_EVERY_ROW.contains(function.name())
                || function.parameters().chars().allMatch(kind -> kind == SheetFunction.VALUE)) {
            return function;
        }
        return function.with((arguments, site) -> {
            int rows = site.calculation().height() + 1;
            int tallest = 0;
            for (ValueEval argument : arguments) {
                int height = Operands.height(argument);
                if (height > rows && (!(argument instanceof CellArea) || (tallest > 0 && height != tallest))) {
                    return function.body().apply(arguments, site);
                }
                tallest = height > rows ? height : tallest;
            }
            if (tallest == 0) {
                return function.body().apply(arguments, site);
            }
            ValueEval result = function.body().apply(upTo(rows, arguments), site);
            if (function.name().startsWith("COUNTIF") && result instanceof NumberEval count) {
                // A criterion may match empty cells, and then each empty row adds as many as the next one does.
                double perRow = Operands.number(function.body().apply(upTo(rows + 1, arguments), site))
                        - count.getNumberValue();
                return new NumberEval(count.getNumberValue() + perRow * (tallest - rows));
            }
            return result;
        });
    }

    private static ValueEval[] upTo(int rows, ValueEval[] arguments) {
        return Arrays.stream(arguments)
                .map(argument -> argument instanceof CellArea area ? area.upTo(rows) : argument)
                .toArray(ValueEval[]::new);
    }
}
