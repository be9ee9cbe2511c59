package org.cuadro.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cuadro.data.Table;
import org.cuadro.data.Value;
import org.cuadro.layout.SettingCells;
import org.cuadro.method.Method;
import org.cuadro.plan.Edition;
import org.cuadro.plan.EditionRecord;
import org.cuadro.plan.Look;
import org.cuadro.plan.MethodSheet;
import org.cuadro.plan.PlannedCell;
import org.cuadro.plan.Spot;
import org.cuadro.workbook.Book;

/** Compares a returned workbook with the one that the office handed out. */
final class OriginalCheck {
    private final Inspection returned;
    private final Inspection original;
    private final List<Finding> findings = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    /** Each puts back, in a copy of the returned workbook, something that the office sent. */
    private final List<Consumer<Book>> undoings = new ArrayList<>();

    OriginalCheck(Inspection returned, Inspection original) {
        this.returned = returned;
        this.original = original;
        compareRecords();
        if (methods(returned).equals(methods(original))) {
            for (FoundSheet before : original.sheets()) {
                returned.sheets().stream()
                        .filter(after ->
                                after.plan().anchor().equals(before.plan().anchor()))
                        .forEach(after ->
                                before.plan().cells().forEach((spot, cell) -> compare(after, before, spot, cell)));
            }
        }
    }

    List<Finding> findings() {
        return findings;
    }

    List<String> remarks() {
        return remarks;
    }

    /** What the changes together do to the headline results, a sentence for each that moves. */
    List<String> effects() {
        List<String> effects = new ArrayList<>();
        if (undoings.isEmpty()) {
            return effects;
        }
        Book changed = new Upgrade(returned).book();
        Book asSent = new Upgrade(returned).book();
        undoings.forEach(undoing -> undoing.accept(asSent));
        asSent.calculate();
        for (MethodSheet method : returned.blueprint().methods()) {
            for (String key : method.method().headlines()) {
                Spot spot = method.named("out_" + key).first();
                Value now = changed.value(method.sheet(), spot);
                Value then = asSent.value(method.sheet(), spot);
                if (!now.agreesWith(then)) {
                    effects.add(Finding.say(
                            "effect-as-sent", method.sheet().name(), key, Verdict.brief(now), Verdict.brief(then)));
                }
            }
        }
        return effects;
    }

    private void compareRecords() {
        Map<String, String> now = EditionRecord.write(returned.book().edition());
        Map<String, String> then = EditionRecord.write(original.book().edition());
        String about = returned.book()
                .names()
                .find(EditionRecord.NAME)
                .orElseThrow()
                .sheet()
                .getSheetName();
        Stream.concat(then.keySet().stream(), now.keySet().stream())
                .distinct()
                .filter(entry -> !Objects.equals(now.get(entry), then.get(entry)))
                .forEach(entry -> findings.add(new Finding(
                        Finding.Kind.RECORD_CHANGED,
                        about,
                        "",
                        entry,
                        "",
                        now.getOrDefault(entry, Finding.say("nothing")),
                        then.getOrDefault(entry, Finding.say("nothing")))));
    }

    private static List<Method> methods(Inspection book) {
        return book.book().edition().sheets().stream()
                .map(Edition.Sheet::method)
                .toList();
    }

    private void compare(FoundSheet after, FoundSheet before, Spot spot, PlannedCell cell) {
        if (!cell.look().isTyped()) {
            return;
        }
        PlannedCell planned = after.plan().cells().get(spot);
        Value then = before.value(spot);
        Value now = after.value(spot);
        // A link that is still there changes only with its source.
        if (isSame(then, now, cell) || (planned != null && returned.hasFormula(after, spot, planned))) {
            return;
        }
        boolean locked = cell.look() == Look.LOCKED;
        boolean linked = original.hasFormula(before, spot, cell);
        if (locked || (cell.row() >= 0 && !then.isEmpty() && !(linked && isEstimate(before, cell)))) {
            findings.add(after.finding(
                    locked ? Finding.Kind.LOCKED_CHANGED : Finding.Kind.PREFILLED_CHANGED,
                    spot,
                    StoredCheck.quoted(now),
                    StoredCheck.quoted(then)));
            undoings.add(book -> {
                if (linked && planned != null && planned.hasFormula()) {
                    book.restore(after.plan(), spot);
                } else {
                    book.set(after.plan(), spot, then);
                }
            });
        } else if (cell.key().startsWith(SettingCells.TYPED) && !then.isEmpty() && !linked) {
            remarks.add(Finding.say(
                    "setting-changed", after.place(spot), StoredCheck.quoted(then), StoredCheck.quoted(now)));
        }
    }

    /** An age label is the same whether it is stored as a number or as a text. */
    private static boolean isSame(Value then, Value now, PlannedCell cell) {
        return StructureCheck.isSame(then, now)
                || (cell.key().equals(Table.AGE) && then.text().equals(now.text()));
    }

    /** Whether a linked column is another method's estimate, which the analyst may type over, and not the office's data. */
    private boolean isEstimate(FoundSheet sheet, PlannedCell cell) {
        return original.blueprint().methods().stream()
                .filter(method -> method.sheet().equals(sheet.plan()))
                .flatMap(method -> method.method().links().stream())
                .anyMatch(link -> link.target().equals(cell.key()));
    }
}
