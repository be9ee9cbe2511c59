package org.cuadro.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.constant.ErrorConstant;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.BoolPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.ErrPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.formula.ptg.UnionPtg;
import org.cuadro.wording.Message;
import org.cuadro.workbook.Expression.Coordinate;

/** Turns a formula into an {@link Expression}, by way of POI's parser. */
final class ExpressionParser {
    /** Excel's own limit. */
    static final int LONGEST_FORMULA = 8192;

    static final int DEEPEST_NESTING = 100;

    /** Parsing is the slow part, and the workbooks of a batch have the same formulas. */
    private static final Map<String, Expression> PARSED = new ConcurrentHashMap<>();

    private static final int MOST_REMEMBERED = 20_000;
    private static final Pattern EXPONENT = Pattern.compile("[0-9.]+e[0-9]*");
    private static final Pattern LIKE_A_COLUMN = Pattern.compile("[A-Za-z]{1,3}");

    /** Goes before a name that POI would take for a column, as in {@code Sheet1!k}. */
    private static final String NAME_MARK = "_name.";

    private final ParsingContext context;
    private final int row;
    private final int column;
    private final List<Expression> stack = new ArrayList<>();
    private int addresses;

    private ExpressionParser(StoredBook workbook, int row, int column) {
        this.context = new ParsingContext(workbook);
        this.row = row;
        this.column = column;
    }

    /** The formula of the cell at this row and column, without its equals sign. */
    static Expression parse(String formula, StoredBook workbook, int row, int column) {
        FormulaPattern pattern = FormulaPattern.of(formula, row, column);
        if (pattern.nesting() > DEEPEST_NESTING) {
            throw new Interruption.Refused("recalc.nested-too-deep", DEEPEST_NESTING);
        }
        if (formula.length() > LONGEST_FORMULA) {
            throw new Interruption.Refused("recalc.too-long", LONGEST_FORMULA);
        }
        Expression known = PARSED.get(pattern.text());
        if (known != null) {
            return known;
        }
        ExpressionParser parser = new ExpressionParser(workbook, row, column);
        try {
            for (Ptg token : FormulaParser.parse(forPoi(formula), parser.context, FormulaType.CELL, 0, row)) {
                parser.take(token);
            }
        } catch (RuntimeException e) {
            return new Expression.Unknown(Message.of("recalc.unreadable", formula));
        }
        Expression expression = parser.stack.get(0);
        if (parser.addresses == pattern.addresses()) {
            if (PARSED.size() >= MOST_REMEMBERED) {
                PARSED.clear();
            }
            PARSED.put(pattern.text(), expression);
        }
        return expression;
    }

    /** Respells what spreadsheets accept and POI's parser does not. */
    private static String forPoi(String formula) {
        StringBuilder text = new StringBuilder();
        for (int from = 0, to; from < formula.length(); from = to) {
            to = FormulaPattern.tokenEnd(formula, from);
            String token = formula.substring(from, to);
            if (formula.startsWith("!", from - 1)
                    && !formula.startsWith(":", to)
                    && LIKE_A_COLUMN.matcher(token).matches()) {
                text.append(NAME_MARK);
            }
            text.append(
                    token.indexOf('e') > 0 && EXPONENT.matcher(token).matches()
                            ? token.toUpperCase(Locale.ROOT)
                            : token);
        }
        return text.toString();
    }

    /** Takes the next token, in reverse Polish order. */
    private void take(Ptg token) {
        if (token instanceof AttrPtg attribute && attribute.isSum()) {
            stack.add(FunctionLibrary.call("SUM", pop(1)));
        } else if (token instanceof OperationPtg operation) {
            stack.add(operation(operation, pop(operation.getNumberOfOperands())));
        } else if (!(token instanceof ControlPtg || token instanceof MemFuncPtg || token instanceof MemAreaPtg)) {
            stack.add(operand(token));
        }
    }

    private List<Expression> pop(int count) {
        List<Expression> top = stack.subList(stack.size() - count, stack.size());
        List<Expression> operands = List.copyOf(top);
        top.clear();
        return operands;
    }

    private static Expression operation(OperationPtg operation, List<Expression> operands) {
        if (operation instanceof UnionPtg) {
            return new Expression.Union(operands);
        }
        if (!(operation instanceof AbstractFunctionPtg function)) {
            return new Expression.Call(FunctionLibrary.operator(operation), operands);
        }
        return function.isExternalFunction() && operands.get(0) instanceof Expression.DefinedName called
                ? FunctionLibrary.call(called.name(), List.copyOf(operands.subList(1, operands.size())))
                : FunctionLibrary.call(function.getName(), operands);
    }

    private Expression operand(Ptg token) {
        if (token instanceof Pxg qualified && qualified.getExternalWorkbookNumber() > 0) {
            return new Expression.Unknown(Message.of("recalc.link"));
        } else if (token instanceof NamePtg name) {
            return new Expression.DefinedName(null, context.nameOf(name));
        } else if (token instanceof NameXPxg name) {
            return new Expression.DefinedName(
                    name.getSheetName(), name.getNameName().replace(NAME_MARK, ""));
        } else if (token instanceof RefPtgBase cell) {
            addresses++;
            Coordinate down = Coordinate.of(cell.getRow(), cell.isRowRelative(), row);
            Coordinate across = Coordinate.of(cell.getColumn(), cell.isColRelative(), column);
            return reference(token, down, across, down, across);
        } else if (token instanceof AreaPtgBase area) {
            addresses += 2;
            return reference(
                    token,
                    Coordinate.of(area.getFirstRow(), area.isFirstRowRelative(), row),
                    Coordinate.of(area.getFirstColumn(), area.isFirstColRelative(), column),
                    Coordinate.of(area.getLastRow(), area.isLastRowRelative(), row),
                    Coordinate.of(area.getLastColumn(), area.isLastColRelative(), column));
        }
        return new Expression.Constant(constant(token));
    }

    private static Expression reference(
            Ptg token, Coordinate top, Coordinate left, Coordinate bottom, Coordinate right) {
        if (!(token instanceof Pxg3D sheets)) {
            return new Expression.Reference(null, top, left, bottom, right);
        }
        var reference = new Expression.Reference(sheets.getSheetName(), top, left, bottom, right);
        return sheets.getLastSheetName() == null
                ? reference
                : new Expression.AcrossSheets(reference, sheets.getLastSheetName());
    }

    private static ValueEval constant(Ptg token) {
        if (token instanceof IntPtg whole) {
            return new NumberEval(whole.getValue());
        } else if (token instanceof NumberPtg number) {
            return new NumberEval(number.getValue());
        } else if (token instanceof StringPtg text) {
            return new StringEval(text.getValue());
        } else if (token instanceof BoolPtg truth) {
            return BoolEval.valueOf(truth.getValue());
        } else if (token instanceof ErrPtg error) {
            return ErrorEval.valueOf(error.getErrorCode());
        } else if (token instanceof MissingArgPtg) {
            return MissingArgEval.instance;
        }
        Object[][] rows = ((ArrayPtg) token).getTokenArrayValues();
        return Operands.array(rows.length, rows[0].length, (down, across) -> element(rows[down][across]));
    }

    private static ValueEval element(Object element) {
        if (element instanceof Double number) {
            return new NumberEval(number);
        } else if (element instanceof Boolean truth) {
            return BoolEval.valueOf(truth);
        } else if (element instanceof ErrorConstant error) {
            return ErrorEval.valueOf(error.getErrorCode());
        }
        return new StringEval((String) element);
    }
}
