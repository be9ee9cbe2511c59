package org.cuadro.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Gathers what a calculation has to warn of. */
public final class Warnings {
    private final List<Message> messages = new ArrayList<>();

    /** Warns if a condition holds. */
    public Warnings when(boolean condition, String key, Object... values) {
        if (condition) {
            messages.add(Message.of(key, values));
        }
        return this;
    }

    /** Warns once of all the rows that pass a test. Their labels are the message's {@code {0}}. */
    public Warnings inRows(List<String> rows, IntPredicate test, String key) {
        List<String> found = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            if (test.test(row)) {
                found.add(rows.get(row));
            }
        }
        return when(!found.isEmpty(), key, String.join(", ", found));
    }

    public Warnings addAll(List<Message> others) {
        messages.addAll(others);
        return this;
    }

    public List<Message> list() {
        return List.copyOf(messages);
    }
}
