package org.cuadro.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cuadro.data.Value;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.layout.Item.Role;
import org.jspecify.annotations.Nullable;

/**
 * Columns that share their rows: the table that the analyst types into, a further table of the paper, or a block of
 * working. Every block has the column {@code row_number}, from 1. One whose rows are age groups also has {@code lower},
 * {@code upper}, {@code width} (the last two blank in the open group), {@code is_open} (0 or 1) and {@code row_label}.
 *
 * @param <R> the engine's result
 */
public final class Block<R> {
    /** The column that is 1 in the rows in use. A block without it uses every row. */
    public static final String USED = "used";

    public static final String ROW_LABEL = "row_label";
    public static final String ROW_NUMBER = "row_number";

    /** What a block is for. */
    public enum Kind {
        /** The single cells: settings, results, steps and constants. */
        SINGLES,
        /** The table with the input columns. */
        INPUT,
        /** A further table of figures. */
        TABLE,
        /** Helper columns alone, kept out of the printed page. */
        WORKING
    }

    private final Layout<R> sheet;
    private final String name;
    private final Kind kind;
    private final int rows;
    private final Map<String, Item<R>> items = new LinkedHashMap<>();
    private @Nullable Function<R, List<String>> labels;

    Block(Layout<R> sheet, String name, Kind kind, int rows) {
        this.sheet = sheet;
        this.name = name;
        this.kind = kind;
        this.rows = rows;
        if (kind != Kind.SINGLES) {
            constants(ROW_NUMBER, Series.of(rows, row -> row + 1));
        }
    }

    /** Declares one of the method's columns, with the paper's symbol, its decimals, and the engine's figures. */
    public Item<R> column(String key, String symbol, int decimals, Function<R, Series> figures) {
        return add(key, Role.OUTPUT, symbol, decimals).fromColumns(result -> List.of(figures.apply(result)));
    }

    /** Declares figures in two dimensions: a column for each heading. Their rows are labelled {@code row/heading}. */
    public Item<R> grid(
            String key, String symbol, int decimals, List<String> headings, Function<R, List<Series>> figures) {
        return add(key, Role.OUTPUT, symbol, decimals)
                .across(headings.stream().map(Value::of).toList())
                .fromColumns(figures);
    }

    public Item<R> helper(String key) {
        return add(key, Role.HELPER, "", Item.ANY_DECIMALS);
    }

    /** A helper column that is 1 where a condition holds, and otherwise 0. */
    public Item<R> flag(String key, String condition) {
        return helper(key).is("IF(" + condition + ",1,0)");
    }

    /** A helper column for each of these headings, all with one formula, in which {@code across} is the heading. */
    public Item<R> helperGrid(String key, int... headings) {
        return helper(key).across(Arrays.stream(headings).mapToObj(Value::of).toList());
    }

    /** A column of fixed numbers. */
    public Item<R> constants(String key, Series numbers) {
        List<Value> values = IntStream.range(0, rows)
                .mapToObj(row -> Value.of(numbers.get(row)))
                .toList();
        return add(key, Role.CONSTANT, "", Item.ANY_DECIMALS).holding(values);
    }

    /** A column of fixed texts. */
    public Item<R> texts(String key, List<String> texts) {
        return add(key, Role.CONSTANT, "", Item.ANY_DECIMALS)
                .holding(texts.stream().map(Value::of).toList());
    }

    /** Says which rows are in use and, by a formula that gives a text, what each is called. */
    public Block<R> rows(String inUse, String label) {
        flag(USED, inUse).inEveryRow();
        helper(ROW_LABEL).is(label);
        return this;
    }

    /**
     * Refuses the input if a condition holds in some row.
     *
     * @param key the engine's wording key
     * @param condition may hold thresholds in braces, as {@link Layout#refuse} explains
     * @param values formulas for the message's places, read in the first such row; by default its label
     * @return the column that marks the rows, to which {@link Item#with} and {@link Item#where} may be added
     */
    public Item<R> refuseRows(String key, String condition, String... values) {
        return checkRows(Check.Severity.REFUSAL, key, condition, values);
    }

    /** Warns if a condition holds in some row, as {@code Warnings.inRows} does. See {@link #refuseRows}. */
    public Item<R> warnRows(String key, String condition, String... values) {
        return checkRows(Check.Severity.WARNING, key, condition, values);
    }

    private Item<R> checkRows(Check.Severity severity, String key, String condition, String... values) {
        String number = Integer.toString(sheet.checks().size() + 1);
        Item<R> marks =
                flag("check_" + number, sheet.withLimitsInCells(condition)).labelled("check", number);
        String range = name + "." + marks.key() + "[:]";
        String first = "MATCH(1," + range + ",0)";
        List<String> places = new ArrayList<>();
        for (String value : values.length == 0 ? new String[] {ROW_LABEL} : values) {
            places.add(Reference.rewrite(value, reference -> inRow(reference, first)));
        }
        if (values.length == 0 && severity == Check.Severity.WARNING) {
            places.set(0, places.get(0) + "&IF(SUM(" + range + ")>1,\" (…)\",\"\")");
        }
        sheet.add(new Check(severity, key, "SUM(" + range + ")>0", places));
        return marks;
    }

    private String inRow(Reference reference, String position) {
        boolean ownCell = reference.owner().isEmpty() && reference.isNearby() && items.containsKey(reference.key());
        return ownCell
                ? "INDEX(" + name + "." + reference.key() + "[:]," + position + reference.rows() + ")"
                : reference.toString();
    }

    /** A column that the analyst types. */
    Item<R> input(String key, String symbol, int decimals) {
        return add(key, Role.INPUT, symbol, decimals);
    }

    Item<R> add(String key, Role role, String symbol, int decimals) {
        Item<R> item = new Item<>(this, key, role, symbol, decimals);
        if (items.put(key, item) != null) {
            throw new IllegalArgumentException("The key " + key + " is declared twice in " + name);
        }
        return item;
    }

    Block<R> ofAges(Ages ages) {
        texts(ROW_LABEL, ages.labels());
        constants("lower", ages.lowerBounds());
        constants("upper", ages.map(group -> group.isOpen() ? Series.NONE : group.upper()));
        constants("width", ages.widths());
        constants("is_open", ages.map(group -> group.isOpen() ? 1 : 0));
        return labelledBy(result -> ages.labels());
    }

    /** Gives the engine's labels for the rows, where they are not those of the input table. */
    Block<R> labelledBy(Function<R, List<String>> rowLabels) {
        labels = rowLabels;
        return this;
    }

    /** The labels of the engine's rows, unless they are those of the input table. */
    public Optional<List<String>> labelsOf(R result) {
        return labels == null ? Optional.empty() : Optional.of(labels.apply(result));
    }

    public Layout<R> sheet() {
        return sheet;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public int size() {
        return rows;
    }

    public Optional<Item<R>> find(String key) {
        return Optional.ofNullable(items.get(key));
    }

    public Collection<Item<R>> items() {
        return items.values();
    }

    public List<Item<R>> items(Role role) {
        List<Item<R>> found = new ArrayList<>();
        for (Item<R> item : items.values()) {
            if (item.role() == role) {
                found.add(item);
            }
        }
        return found;
    }
}
