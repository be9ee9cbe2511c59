package org.cuadro.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Decides how many of a sheet's refusals must pass before each formula is calculated: all those that come before the
 * first which depends on it. So no formula meets input that it cannot take, none is circular, and whatever follows from
 * a refused figure is blank.
 */
public final class Gates {
    private final List<Check> refusals;
    private final Map<Item<?>, Integer> gates = new HashMap<>();

    public Gates(Layout<?> sheet) {
        refusals = sheet.checks().stream()
                .filter(check -> check.severity() == Check.Severity.REFUSAL)
                .toList();
        for (int passed = 0; passed < refusals.size(); passed++) {
            Check check = refusals.get(passed);
            Deque<Item<?>> pending = new ArrayDeque<>();
            String formulas = check.condition() + "," + String.join(",", check.values());
            reach(sheet.singles(), Reference.in(formulas), passed, pending);
            while (!pending.isEmpty()) {
                Item<?> item = pending.pop();
                reach(item.block(), item.references(), passed, pending);
            }
        }
    }

    private void reach(Block<?> from, List<Reference> references, int passed, Deque<Item<?>> pending) {
        for (Reference reference : references) {
            Optional<? extends Item<?>> item = from.sheet().resolve(from, reference);
            if (item.isPresent() && gates.putIfAbsent(item.get(), passed) == null) {
                pending.push(item.get());
            }
        }
    }

    /** The refusals, in the order in which they are tested. */
    public List<Check> refusals() {
        return refusals;
    }

    /** The number of refusals that must pass before this item is calculated. */
    public int of(Item<?> item) {
        return gates.getOrDefault(item, refusals.size());
    }

    /** Whether a refusal depends on this item, which therefore has a value even when the input is refused. */
    public boolean isEarly(Item<?> item) {
        return gates.containsKey(item);
    }
}
