package org.cuadro.workbook;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.FormulaCell.Progress;
import org.jspecify.annotations.Nullable;

/** One calculation of a workbook: it finds sheets and names, and calculates each formula once, after those it reads. */
final class Calculation {
    static final int LONGEST_CHAIN = 100_000;

    /** The scope of a name that belongs to no sheet. */
    static final int WHOLE_WORKBOOK = -1;

    /** How many calls may be open, over all cells, before a further cell is calculated from an empty stack. */
    private static final int CALLS_BEFORE_POSTPONING = 100;

    private final StoredBook workbook;
    private final List<SheetCells> sheets = new ArrayList<>();
    private final Map<String, SheetCells> sheetsByName = new HashMap<>();
    private final Map<String, StoredBook.Name> names = new HashMap<>();
    private final Map<String, Definition> definitions = new HashMap<>();

    /** The formulas that have been started, each waiting for the one above it. */
    private final Deque<FormulaCell> started = new ArrayDeque<>();

    private final boolean roundsAsDisplayed;
    private final int height;

    /** Whether a formula reads the values that are stored in other formulas' cells, where there are any. */
    boolean readsStored;

    /** The calls that are open on the Java stack. */
    int depth;

    /** What a name stands for, and the scope in which to look up the names that this uses in turn. */
    record Definition(Expression expression, int scope) {}

    Calculation(StoredBook workbook) {
        this.workbook = workbook;
        for (StoredBook.Sheet stored : workbook.sheets()) {
            SheetCells sheet = new SheetCells(this, stored, sheets.size());
            sheets.add(sheet);
            sheetsByName.put(folded(sheet.name()), sheet);
        }
        for (StoredBook.Name name : workbook.names()) {
            names.put(scoped(name.sheet(), folded(name.name())), name);
        }
        height = sheets.stream().mapToInt(SheetCells::height).max().orElse(0);
        roundsAsDisplayed = workbook.roundsAsDisplayed();
    }

    private static String scoped(int scope, String name) {
        return scope + "!" + name;
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    StoredBook workbook() {
        return workbook;
    }

    List<SheetCells> sheets() {
        return sheets;
    }

    /** Below this many rows, every sheet is empty. */
    int height() {
        return height;
    }

    @Nullable
    SheetCells sheet(String name) {
        return sheetsByName.get(folded(name));
    }

    /** A name of this sheet, or else of the workbook. */
    @Nullable
    Definition definition(int scope, String name) {
        return definitions.computeIfAbsent(scoped(scope, name), unknown -> {
            StoredBook.Name found =
                    names.getOrDefault(scoped(scope, folded(name)), names.get(scoped(WHOLE_WORKBOOK, folded(name))));
            return found == null || found.formula().isEmpty()
                    ? null
                    : new Definition(ExpressionParser.parse(found.formula(), workbook, 0, 0), found.sheet());
        });
    }

    OperationEvaluationContext poiContext(FormulaCell formula) {
        return workbook.context(formula.sheet.index(), formula.row(), formula.column());
    }

    /** Calculates a formula and all that it reads. However long the chain of references, the stack stays shallow. */
    void calculate(FormulaCell formula) {
        if (formula.progress == Progress.WAITING) {
            start(formula);
        }
        while (!started.isEmpty()) {
            depth = 0;
            try {
                finish(started.element());
            } catch (Interruption.Postponed e) {
                // The cell that was needed is now on top, and those that wait for it follow.
            } catch (Interruption.Refused e) {
                throw new Refusal(e.key, started.element().place(), e.detail);
            } catch (OutOfMemoryError e) {
                sheets.forEach(sheet -> sheet.formulas().forEach(done -> done.result = null));
                throw new Refusal("recalc.out-of-memory", Runtime.getRuntime().maxMemory() >> 20);
            } catch (StackOverflowError e) {
                throw new Refusal("recalc.too-many-steps", started.element().place(), Interpreter.MOST_STEPS);
            }
        }
    }

    /** After a refusal, lets the formulas that were started keep their stored values, so that others can be calculated. */
    void abandonStarted() {
        started.forEach(formula -> formula.progress = Progress.FINISHED);
        started.clear();
    }

    /** The result of a formula that the one in progress reads, or null if it keeps its stored value. */
    @Nullable
    ValueEval resultOf(FormulaCell formula) {
        if (formula.progress == Progress.STARTED) {
            throw new Interruption.Refused("recalc.circular", formula.place());
        }
        if (formula.progress == Progress.WAITING) {
            start(formula);
            if (depth > CALLS_BEFORE_POSTPONING) {
                throw new Interruption.Postponed();
            }
            finish(formula);
        }
        FormulaCell reader = started.element();
        reader.chain = Math.max(reader.chain, formula.chain + 1);
        if (reader.chain > LONGEST_CHAIN) {
            throw new Interruption.Refused("recalc.chain-too-long", LONGEST_CHAIN);
        }
        if (reader.keptPrecedent == null) {
            reader.keptPrecedent =
                    formula.keptPrecedent == null && formula.result == null ? formula : formula.keptPrecedent;
        }
        return formula.result;
    }

    private void start(FormulaCell formula) {
        formula.progress = Progress.STARTED;
        started.push(formula);
    }

    private void finish(FormulaCell formula) {
        int before = depth++;
        try {
            if (roundsAsDisplayed) {
                throw new Interruption.Unsupported("recalc.precision-as-displayed");
            }
            formula.result = new Interpreter(this, formula).result();
        } catch (Interruption.Unsupported e) {
            formula.reason = e.reason;
        }
        depth = before;
        formula.progress = Progress.FINISHED;
        started.pop();
    }
}
