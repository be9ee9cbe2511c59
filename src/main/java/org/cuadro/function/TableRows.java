package org.cuadro.function;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cuadro.data.AgeLabels;
import org.cuadro.data.InputShape;
import org.cuadro.data.Value;
import org.cuadro.wording.Refusal;

/**
 * Where the data are in a function's parallel ranges, which may start with headings and be longer than the data.
 *
 * @param first the position of the first row of data, from 0
 * @param count the number of rows, not counting one of unknown age
 * @param keepsUnknown whether a row of unknown age follows them and is handed to the method
 */
record TableRows(int first, int count, boolean keepsUnknown) {
    static final String AGES = "ages";

    /** Words, as opposed to a number kept as text or a mark for a missing figure. */
    private static final Pattern WORDS =
            Pattern.compile("(?is)(?!\\s*(n[./]?[ad]\\.?|s/d|nan|null|[-+\\d.,]+e[-+]?\\d+)\\s*$).*[a-z].*");

    /** Whether an argument is one of the parallel ranges. */
    static boolean includes(Parameter parameter) {
        return parameter.kind() == Parameter.Kind.AGES || parameter.kind() == Parameter.Kind.COLUMN;
    }

    /** The number of cells up to the last that is not empty. */
    static int filled(List<Value> cells) {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return end;
    }

    /** The rows of these ranges, by the names of their arguments. */
    static TableRows of(Map<String, List<Value>> ranges, InputShape shape) {
        List<Value> ages = ranges.get(AGES);
        return ages == null ? withoutAges(ranges) : byAge(ages, ranges, shape);
    }

    /** One range alone has no heading: words in its first cell may as well stand for a missing figure. */
    private static TableRows withoutAges(Map<String, List<Value>> ranges) {
        int end = ranges.values().stream().mapToInt(TableRows::filled).max().orElse(0);
        requireLength(ranges, end);
        boolean headed = ranges.size() > 1 && ranges.values().stream().allMatch(cells -> isWords(cells.get(0)));
        int first = headed ? 1 : 0;
        return new TableRows(first, end - first, false);
    }

    private static TableRows byAge(List<Value> ages, Map<String, List<Value>> ranges, InputShape shape) {
        int end = ages.size();
        int first = 0;
        while (first < end && (isTotal(ages.get(first)) || isHeading(ranges, first))) {
            first++;
        }
        // Only the first age can be 0, so a later 0 is an empty cell.
        while (end > first
                && (ages.get(end - 1).isEmpty()
                        || (end - 1 > first && ages.get(end - 1).number() == 0))) {
            end--;
        }
        if (end == first) {
            throw new Refusal("function.argument-missing", AGES);
        }
        requireNothingFrom(ranges, end, "function.beyond-ages");
        if (isTotal(ages.get(end - 1))) {
            end--;
        }
        requireLength(ranges, end);
        for (int row = first; row < end; row++) {
            if (ages.get(row).isEmpty()) {
                throw new Refusal("function.age-missing", row + 1);
            }
        }
        if (!AgeLabels.isUnknown(ages.get(end - 1).text())) {
            return new TableRows(first, end - first, false);
        }
        // A function cannot warn, so it does not spread or drop figures as the reader of tables would.
        boolean kept = shape.unknownAge() == InputShape.UnknownRow.KEEP;
        if (!kept) {
            requireNothingFrom(ranges, end - 1, "function.unknown-age");
        }
        return new TableRows(first, end - 1 - first, kept);
    }

    private static void requireLength(Map<String, List<Value>> ranges, int end) {
        ranges.forEach((name, cells) -> {
            if (cells.size() < end) {
                throw new Refusal("function.too-short", name, cells.size(), end);
            }
        });
    }

    private static void requireNothingFrom(Map<String, List<Value>> ranges, int from, String otherwise) {
        ranges.forEach((name, cells) -> {
            for (int row = from; row < cells.size() && !name.equals(AGES); row++) {
                if (!cells.get(row).isEmpty() && cells.get(row).number() != 0) {
                    throw new Refusal(otherwise, name, row + 1, cells.get(row).text());
                }
            }
        });
    }

    /** A row with no age and no figure: a title, the headings, or nothing. */
    private static boolean isHeading(Map<String, List<Value>> ranges, int row) {
        return ranges.entrySet().stream().allMatch(range -> {
            Value cell = row < range.getValue().size() ? range.getValue().get(row) : Value.empty();
            return cell.isEmpty()
                    || (isWords(cell)
                            && !(range.getKey().equals(AGES)
                                    && AgeLabels.find(cell.text()).isPresent()));
        });
    }

    private static boolean isTotal(Value label) {
        return label instanceof Value.Text && AgeLabels.isTotal(label.text());
    }

    private static boolean isWords(Value cell) {
        return cell instanceof Value.Text && WORDS.matcher(cell.text()).matches();
    }
}
