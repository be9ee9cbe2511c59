package org.cuadro.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cuadro.data.Value;
import org.cuadro.demography.Series;
import org.jspecify.annotations.Nullable;

/**
 * A column, a grid or a single cell of a sheet, with its formula. It is blank wherever one of its conditions fails,
 * in rows that are not in use, and when the input is refused.
 *
 * @param <R> the engine's result, from which an output takes the figure that the formula must also give
 */
public final class Item<R> {
    /** The decimals of an item that is shown with as many as it has. */
    public static final int ANY_DECIMALS = -1;

    /** What an item is for. */
    public enum Role {
        /** The analyst types it. */
        INPUT,
        /** A figure of the method: public, and calculated by the engine too. */
        OUTPUT,
        /** A step that the sheet needs and the paper lacks. */
        HELPER,
        /** A number or a label that never changes. */
        CONSTANT,
        /** Feeds a chart: {@code #N/A} in place of blank. */
        FEED
    }

    /**
     * The same figure by a named function.
     *
     * @param formula the formula, with the function's plain name
     * @param condition when the function can stand for the formula; empty for always
     */
    public record FunctionForm(String formula, String condition) {}

    private final Block<R> block;
    private final String key;
    private final Role role;
    private final String symbol;
    private final int decimals;
    private final List<String> conditions = new ArrayList<>();
    private List<String> formulas = List.of();
    private List<Value> values = List.of();
    private List<Value> across = List.of();
    private String labelKey;
    private List<String> labelValues = List.of();
    private boolean inEveryRow;
    private @Nullable FunctionForm functionForm;
    private @Nullable Function<R, List<Series>> columns;
    private @Nullable Function<R, Value> single;

    Item(Block<R> block, String key, Role role, String symbol, int decimals) {
        this.block = block;
        this.key = key;
        this.role = role;
        this.symbol = symbol;
        this.decimals = decimals;
        this.labelKey = key;
    }

    /** Sets the formula, written as {@link Reference} explains. */
    public Item<R> is(String formula) {
        formulas = List.of(formula);
        return this;
    }

    /** Sets a formula for each row, where rows are of different kinds. An empty one leaves its cell empty. */
    public Item<R> isByRow(List<String> formulaOfEachRow) {
        formulas = List.copyOf(formulaOfEachRow);
        return this;
    }

    /**
     * Adds a condition without which the item is blank. In a spreadsheet a blank, being a text, is greater than any
     * number: guard what may be blank by {@link #with}.
     */
    public Item<R> where(String condition) {
        conditions.add(condition);
        return this;
    }

    /** Makes the item blank unless each of these references is a number. */
    public Item<R> with(String... references) {
        for (String reference : references) {
            conditions.add("ISNUMBER(" + reference + ")");
        }
        return this;
    }

    /** Takes the name in words from {@code label.<otherKey>}, with these values in its places. */
    public Item<R> labelled(String otherKey, String... placeValues) {
        labelKey = otherKey;
        labelValues = List.of(placeValues);
        return this;
    }

    /** Gives the formula for workbooks that call named functions, and when it holds (empty for always). */
    public Item<R> orFunction(String formula, String condition) {
        functionForm = new FunctionForm(formula, condition);
        return this;
    }

    /** Calculates the item also in rows that are not in use. */
    public Item<R> inEveryRow() {
        inEveryRow = true;
        return this;
    }

    Item<R> holding(List<Value> valueOfEachRow) {
        values = List.copyOf(valueOfEachRow);
        return this;
    }

    Item<R> across(List<Value> headings) {
        across = List.copyOf(headings);
        return this;
    }

    Item<R> fromColumns(Function<R, List<Series>> figures) {
        columns = figures;
        return this;
    }

    Item<R> fromValue(Function<R, Value> figure) {
        single = figure;
        return this;
    }

    public Block<R> block() {
        return block;
    }

    public String key() {
        return key;
    }

    public Role role() {
        return role;
    }

    public String symbol() {
        return symbol;
    }

    public int decimals() {
        return decimals;
    }

    public String labelKey() {
        return labelKey;
    }

    public List<String> labelValues() {
        return labelValues;
    }

    /** The formula in a row, without its conditions; empty if it has none. */
    public String formula(int row) {
        return formulas.isEmpty() ? "" : formulas.get(formulas.size() == 1 ? 0 : row);
    }

    /** The conditions, that of the row being in use first. */
    public List<String> conditions() {
        List<String> all = new ArrayList<>();
        if (!inEveryRow && block.find(Block.USED).isPresent()) {
            all.add(Block.USED + "=1");
        }
        all.addAll(conditions);
        return all;
    }

    /** Every reference in its formulas and conditions. */
    List<Reference> references() {
        List<Reference> references = new ArrayList<>();
        if (!formulas.isEmpty()) {
            formulas.forEach(formula -> references.addAll(Reference.in(formula)));
            conditions().forEach(condition -> references.addAll(Reference.in(condition)));
        }
        return references;
    }

    /** A constant's value in a row. */
    public Value value(int row) {
        return values.isEmpty() ? Value.empty() : values.get(row);
    }

    /** A grid's headings; none for a column or a single cell. */
    public List<Value> headings() {
        return across;
    }

    /** The number of columns that it takes. */
    public int width() {
        return Math.max(1, across.size());
    }

    public Optional<FunctionForm> functionForm() {
        return Optional.ofNullable(functionForm);
    }

    /** The engine's figures for a column, or for each column of a grid. */
    public List<Series> columnsOf(R result) {
        return columns == null ? List.of() : columns.apply(result);
    }

    /** The engine's figure for a single result. */
    public Value valueOf(R result) {
        return single == null ? Value.empty() : single.apply(result);
    }
}
