package org.cuadro.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.cuadro.data.Value;
import org.cuadro.plan.Edition;
import org.cuadro.plan.PlannedCell;
import org.cuadro.plan.PlannedSheet;
import org.cuadro.plan.Spot;
import org.cuadro.workbook.Evaluation;
import org.jspecify.annotations.Nullable;

/**
 * Finds the stored values that are stale or forged. A value is suspect if neither the workbook as it is nor the workbook
 * as it should be gives it. It is a cause, and not the effect of another, if the stored values that its formula reads
 * do not give it either.
 */
final class StoredCheck {
    private final Inspection book;
    private final BiFunction<PlannedSheet, Spot, Value> right;
    private final Set<String> named = new HashSet<>();
    private final List<Finding> findings = new ArrayList<>();
    private @Nullable Evaluation stepwise;
    private boolean anyStored;
    private boolean lackedAddIn;

    /** Takes what each cell should give, and the findings so far, whose cells are not named again. */
    StoredCheck(Inspection book, BiFunction<PlannedSheet, Spot, Value> right, List<Finding> known) {
        this.book = book;
        this.right = right;
        known.forEach(finding -> named.add(finding.place()));
    }

    /** Checks a sheet, and returns the largest difference between a stored value and the right one. */
    double check(FoundSheet sheet) {
        double largest = 0;
        for (Map.Entry<Spot, PlannedCell> entry : sheet.plan().cells().entrySet()) {
            Spot spot = entry.getKey();
            Optional<Value> stored =
                    entry.getValue().hasFormula() || entry.getValue().look().isTyped()
                            ? stored(sheet, spot)
                            : Optional.empty();
            if (stored.isPresent()) {
                anyStored = true;
                Value expected = right.apply(sheet.plan(), spot);
                largest = Math.max(largest, difference(stored.get(), expected));
                if (!agree(stored.get(), expected)
                        && !agree(stored.get(), sheet.value(spot))
                        && !named.contains(sheet.place(spot))
                        && !agree(stored.get(), stepwise().value(sheet.sheet(), sheet.moved(spot)))) {
                    findings.add(sheet.finding(
                            Finding.Kind.STORED_VALUE, spot, quoted(stored.get()), quoted(sheet.value(spot))));
                }
            }
        }
        return largest;
    }

    /** What is stored for a formula. Without the add-in a spreadsheet stores an error for a named function: that is no value. */
    Optional<Value> stored(FoundSheet sheet, Spot spot) {
        boolean callsFunctions = book.book().edition().calls() != Edition.Calls.PLAIN;
        Optional<Value> stored = sheet.stored(spot);
        if (callsFunctions
                && stored.filter(value -> value.text().equals("#NAME?")).isPresent()) {
            lackedAddIn = true;
            return Optional.empty();
        }
        return stored;
    }

    boolean lackedAddIn() {
        return lackedAddIn;
    }

    List<Finding> findings() {
        return findings;
    }

    boolean sawStoredValues() {
        return anyStored;
    }

    private Evaluation stepwise() {
        if (stepwise == null) {
            stepwise = Evaluation.fromStoredValues(book.book().workbook());
        }
        return stepwise;
    }

    /** A number within a message has the decimal mark of the spreadsheet's language. */
    static boolean agree(Value one, Value other) {
        return one.agreesWith(other)
                || (one instanceof Value.Text
                        && other instanceof Value.Text
                        && one.text().replace(',', '.').equals(other.text().replace(',', '.')));
    }

    /** The difference between two numbers; 0 unless both are. */
    static double difference(Value one, Value other) {
        double difference = Math.abs(one.number() - other.number());
        return Double.isNaN(difference) ? 0 : difference;
    }

    static String quoted(Value value) {
        return value.isEmpty() ? Finding.say("blank") : value.text();
    }
}
