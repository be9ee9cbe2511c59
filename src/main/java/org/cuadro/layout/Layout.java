package org.cuadro.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.cuadro.data.InputShape;
import org.cuadro.data.Setting;
import org.cuadro.data.Value;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Coefficients;
import org.cuadro.layout.Item.Role;

/**
 * A method's sheet, described without cell addresses: its tables, results, checks and charts.
 *
 * <p>The checks of the input's shape and of the settings' limits come with it. Refusals are tested in the order of
 * their declaration, and {@link Gates} keeps each formula blank until every refusal that can be tested without it has
 * passed. So declare a refusal before any other that needs a formula which it protects.
 *
 * @param <R> the engine's result
 */
public final class Layout<R> {
    private final InputShape shape;
    private final List<Setting<?>> settings;
    private final Block<R> singles;
    private final Map<String, Block<R>> blocks = new LinkedHashMap<>();
    private final List<Check> checks = new ArrayList<>();
    private final List<Chart<R>> charts = new ArrayList<>();
    private final Map<String, Supplier<Coefficients>> coefficients = new LinkedHashMap<>();

    /** A sheet with the cells and checks of this input table and these settings. */
    public Layout(InputShape shape, List<Setting<?>> settings) {
        this.shape = shape;
        this.settings = settings.stream()
                .filter(setting -> setting.use() != Setting.Use.ENGINE_ONLY)
                .toList();
        singles = new Block<>(this, "singles", Block.Kind.SINGLES, 1);
        if (shape.rows() != InputShape.Rows.NONE) {
            InputRows.declare(block("input", Block.Kind.INPUT, shape.room()), shape);
        }
        for (Setting<?> setting : this.settings) {
            SettingCells.declare(this, setting);
        }
    }

    /** The table that the analyst types into. Its columns are labelled as the input's rows are. */
    public Block<R> table() {
        return block("input").orElseThrow();
    }

    /** A further table whose rows are these age groups. */
    public Block<R> table(String name, Ages ages) {
        return block(name, Block.Kind.TABLE, ages.size()).ofAges(ages);
    }

    /**
     * A further table with room for so many rows. Say which are in use and what they are called by {@link Block#rows},
     * or give it the fixed texts {@code row_label}.
     */
    public Block<R> table(String name, int room, Function<R, List<String>> labels) {
        return block(name, Block.Kind.TABLE, room).labelledBy(labels);
    }

    /** A block of helper columns with so many rows. */
    public Block<R> working(String name, int rows) {
        return block(name, Block.Kind.WORKING, rows);
    }

    /** A block of helper columns whose rows are these age groups. */
    public Block<R> working(String name, Ages ages) {
        return working(name, ages.size()).ofAges(ages);
    }

    /** Declares a single result, with the paper's symbol, its decimals, and the engine's figure. */
    public Item<R> result(String key, String symbol, int decimals, ToDoubleFunction<R> figure) {
        return singles.add(key, Role.OUTPUT, symbol, decimals)
                .fromValue(result -> new Value.Figure(figure.applyAsDouble(result)));
    }

    /** Declares a single result that may be absent. */
    public Item<R> optionalResult(String key, String symbol, int decimals, Function<R, OptionalDouble> figure) {
        return singles.add(key, Role.OUTPUT, symbol, decimals)
                .fromValue(result -> Value.of(figure.apply(result).orElse(Double.NaN)));
    }

    /** Declares a single result that is a word; an empty text if it is absent. */
    public Item<R> textResult(String key, Function<R, String> text) {
        return singles.add(key, Role.OUTPUT, "", Item.ANY_DECIMALS).fromValue(result -> Value.of(text.apply(result)));
    }

    /** A single cell of working. */
    public Item<R> step(String key) {
        return singles.helper(key);
    }

    /** A number of the method, in a labelled cell of its own. The label should name its source. */
    public Item<R> constant(String key, double value) {
        return singles.add(key, Role.CONSTANT, "", Item.ANY_DECIMALS).holding(List.of(Value.of(value)));
    }

    /**
     * Withholds the results if a condition holds.
     *
     * @param key the engine's wording key
     * @param condition a formula; a threshold in braces, as in {@code completeness>{1.05}}, gets a cell of its own
     * @param values formulas for the message's places
     */
    public void refuse(String key, String condition, String... values) {
        add(new Check(Check.Severity.REFUSAL, key, withLimitsInCells(condition), List.of(values)));
    }

    /** Shows a warning if a condition holds. See {@link #refuse}. */
    public void warn(String key, String condition, String... values) {
        add(new Check(Check.Severity.WARNING, key, withLimitsInCells(condition), List.of(values)));
    }

    /**
     * Puts a table on the sheet of coefficients. Formulas reach its columns as {@code its_name.column[:]}; beside a
     * column {@code age} of labels, {@code lower} has their lower bounds; the columns headed by numbers are together
     * the grid {@code figures}.
     */
    public void uses(Coefficients table) {
        uses(table.name().replace('-', '_'), () -> table);
    }

    /** The same for a table that takes time to make, and that only a workbook needs. */
    public void uses(String name, Supplier<Coefficients> table) {
        coefficients.putIfAbsent(name, table);
    }

    /** A scatter chart titled {@code chart.<name>}, with axes named after these keys or by {@code axis.<key>}. */
    public Chart<R> scatter(String name, String xAxis, String yAxis) {
        return add(new Chart<>(this, Chart.Kind.SCATTER, name, xAxis, yAxis));
    }

    /** A chart of upright bars, with one place for each row of a block. */
    public Chart<R> columns(String name, String xAxis, String yAxis) {
        return add(new Chart<>(this, Chart.Kind.COLUMNS, name, xAxis, yAxis));
    }

    /** A chart of horizontal bars. */
    public Chart<R> bars(String name, String rowAxis, String valueAxis) {
        return add(new Chart<>(this, Chart.Kind.BARS, name, rowAxis, valueAxis));
    }

    private Chart<R> add(Chart<R> chart) {
        charts.add(chart);
        return chart;
    }

    void add(Check check) {
        checks.add(check);
    }

    /** Gives each threshold in braces a labelled cell, and refers to that. */
    String withLimitsInCells(String condition) {
        String number = Integer.toString(checks.size() + 1);
        String text = condition;
        for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{')) {
            int close = text.indexOf('}', open);
            String key = "limit_" + number + "_" + open;
            constant(key, Double.parseDouble(text.substring(open + 1, close))).labelled("limit", number);
            text = text.substring(0, open) + key + text.substring(close + 1);
        }
        return text;
    }

    private Block<R> block(String name, Block.Kind kind, int rows) {
        Block<R> block = new Block<>(this, name, kind, rows);
        if (blocks.put(name, block) != null) {
            throw new IllegalArgumentException("The block " + name + " is declared twice");
        }
        return block;
    }

    public Optional<Block<R>> block(String name) {
        return Optional.ofNullable(blocks.get(name));
    }

    /**
     * The item that a reference means: in the formula's own block, else among the single cells, else in the first
     * block that has the key. It is empty for a table of coefficients and for {@code across}.
     */
    public Optional<Item<R>> resolve(Block<?> from, Reference reference) {
        if (!reference.owner().isEmpty()) {
            return block(reference.owner()).flatMap(block -> block.find(reference.key()));
        }
        return block(from.name()).flatMap(block -> block.find(reference.key())).or(() -> find(reference.key()));
    }

    /** The single cell with this key, or else the first column. */
    public Optional<Item<R>> find(String key) {
        Optional<Item<R>> found = singles.find(key);
        for (Block<R> block : blocks.values()) {
            found = found.isPresent() ? found : block.find(key);
        }
        return found;
    }

    public InputShape shape() {
        return shape;
    }

    /** The settings that have a cell. */
    public List<Setting<?>> settings() {
        return settings;
    }

    public Block<R> singles() {
        return singles;
    }

    public List<Block<R>> blocks() {
        return List.copyOf(blocks.values());
    }

    public List<Check> checks() {
        return checks;
    }

    public List<Chart<R>> charts() {
        return charts;
    }

    /** The tables of coefficients in use, by the name that formulas call them. */
    public Map<String, Supplier<Coefficients>> coefficients() {
        return coefficients;
    }
}
