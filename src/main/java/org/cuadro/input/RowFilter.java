package org.cuadro.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuadro.data.Folding;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;

/** Keeps the rows that {@code --where} asks for, after filling in names that stand only at the top of their block. */
final class RowFilter {
    private static final int MOST_REMEMBERED = 20_000;

    private final Header header;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Condition> conditions = new ArrayList<>();

    RowFilter(Layout layout) {
        header = layout.header();
        for (int column = 0; column < header.names().size(); column++) {
            if (layout.selects(column) && column != header.anchor()) {
                blocks.add(new Block(column));
            }
        }
        for (Map.Entry<Integer, List<String>> entry : layout.where().entrySet()) {
            conditions.add(new Condition(entry.getKey(), entry.getValue()));
        }
    }

    boolean keeps(Row row, Label label) {
        for (int i = 0; i < blocks.size(); i++) {
            blocks.get(i).fill(row, label);
        }
        boolean kept = true;
        for (int i = 0; i < conditions.size(); i++) {
            kept &= conditions.get(i).keeps(row);
        }
        return kept;
    }

    /** After a scan: whether a value matched both exactly and loosely. If so, the next scan keeps exact matches only. */
    boolean narrow() {
        boolean again = false;
        for (Condition condition : conditions) {
            for (Wanted wanted : condition.wanted) {
                wanted.exactOnly = wanted.metExactly && wanted.metLoosely;
                again |= wanted.exactOnly;
            }
        }
        return again;
    }

    /** After the last scan: refuses a value that no row has, and notes what was filled in. */
    void finish(List<Message> notes) {
        for (Condition condition : conditions) {
            for (Wanted wanted : condition.wanted) {
                if (!wanted.metExactly && !wanted.metLoosely) {
                    String name = header.names().get(condition.column);
                    throw new Refusal("input.no-such-value", name, wanted.text, Names.list(condition.seen))
                            .at(header.origin().whole());
                }
            }
        }
        for (Block block : blocks) {
            if (block.filled) {
                notes.add(Message.of(
                        "input.filled-down",
                        header.origin().whole(),
                        header.names().get(block.column)));
            }
        }
    }

    /** A name typed once runs down the empty cells below it, until the ages start again. */
    private static final class Block {
        private final int column;
        private String name = "";
        private String firstLabel = "";
        private boolean typedOnce;
        private boolean filled;

        Block(int column) {
            this.column = column;
        }

        void fill(Row row, Label label) {
            String text = row.text(column);
            if (!text.isEmpty()) {
                typedOnce = !text.equals(name);
                name = text;
                firstLabel = label.isRead() ? label.text() : "";
            } else if (typedOnce && label.isRead()) {
                typedOnce = !label.text().equals(firstLabel);
                firstLabel = firstLabel.isEmpty() ? label.text() : firstLabel;
                if (typedOnce) {
                    row.set(column, name);
                    filled = true;
                }
            }
        }
    }

    private static final class Wanted {
        private final String text;
        private final String loose;
        private boolean metExactly;
        private boolean metLoosely;
        private boolean exactOnly;

        Wanted(String text) {
            this.text = text;
            loose = loosely(text);
        }
    }

    private static final class Condition {
        private static final int MOST_SEEN = 40;

        private final int column;
        private final List<Wanted> wanted = new ArrayList<>();
        private final Set<String> seen = new LinkedHashSet<>();
        private final Map<String, String> looseForms = new HashMap<>();

        Condition(int column, List<String> values) {
            this.column = column;
            for (String value : values) {
                wanted.add(new Wanted(value));
            }
        }

        boolean keeps(Row row) {
            String text = row.text(column);
            if (seen.size() < MOST_SEEN) {
                seen.add(text);
            }
            if (looseForms.size() == MOST_REMEMBERED) {
                looseForms.clear();
            }
            String loose = looseForms.computeIfAbsent(text, RowFilter::loosely);
            boolean kept = false;
            for (Wanted value : wanted) {
                boolean exact = value.text.equals(text);
                boolean near = !exact && !value.exactOnly && value.loose.equals(loose);
                value.metExactly |= exact;
                value.metLoosely |= near;
                kept |= exact || near;
            }
            return kept;
        }
    }

    private static String loosely(String text) {
        return Folding.fold(text).replace(" ", "");
    }
}
