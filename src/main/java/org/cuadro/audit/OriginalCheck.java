package org.cuadro.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cuadro.method.Method;
import org.cuadro.plan.Edition;
import org.cuadro.plan.EditionRecord;
import org.cuadro.plan.Look;
import org.cuadro.plan.PlannedCell;

/** Compares a returned workbook with the one that the office handed out. */
final class OriginalCheck {
    private OriginalCheck() {}

    static List<Finding> findings(Inspection returned, Inspection original) {
        List<Finding> findings = new ArrayList<>();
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
        if (methods(returned).equals(methods(original))) {
            for (FoundSheet before : original.sheets()) {
                returned.sheets().stream()
                        .filter(after ->
                                after.plan().anchor().equals(before.plan().anchor()))
                        .forEach(after -> compare(returned, after, before, findings));
            }
        }
        return findings;
    }

    private static List<Method> methods(Inspection book) {
        return book.book().edition().sheets().stream()
                .map(Edition.Sheet::method)
                .toList();
    }

    private static void compare(Inspection returned, FoundSheet after, FoundSheet before, List<Finding> findings) {
        before.plan().cells().forEach((spot, cell) -> {
            PlannedCell planned = after.plan().cells().get(spot);
            boolean locked = cell.look() == Look.LOCKED;
            boolean prefilled = cell.look().isTyped()
                    && cell.row() >= 0
                    && !before.value(spot).isEmpty();
            // A link that is still there changes only with its source.
            if ((locked || prefilled)
                    && !StructureCheck.isSame(before.value(spot), after.value(spot))
                    && (planned == null || !returned.hasFormula(after, spot, planned))) {
                findings.add(after.finding(
                        locked ? Finding.Kind.LOCKED_CHANGED : Finding.Kind.PREFILLED_CHANGED,
                        spot,
                        StoredCheck.quoted(after.value(spot)),
                        StoredCheck.quoted(before.value(spot))));
            }
        });
    }
}
