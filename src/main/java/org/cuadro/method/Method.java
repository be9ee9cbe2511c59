package org.cuadro.method;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cuadro.data.InputShape;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.demography.Coefficients;
import org.cuadro.demography.Estimate;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Layout;
import org.cuadro.wording.Language;
import org.cuadro.wording.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A method, declared once: the command line, the workbooks, the audit, the add-ins and the reference pages all read this.
 *
 * <p>Its words are in {@code wording/<id>.txt} and its example's table in {@code examples/<id>.csv}.
 */
public final class Method {
    private final Builder declared;
    private final Engine<?> engine;
    private final Wording wording;

    private Method(Builder declared, Engine<?> engine) {
        this.declared = declared;
        this.engine = engine;
        this.wording = Wording.of(declared.topics);
    }

    /** Starts a declaration. */
    public static Builder named(String id, InputShape shape) {
        return new Builder(id, shape);
    }

    public String id() {
        return declared.id;
    }

    public InputShape shape() {
        return declared.shape;
    }

    public Wording wording() {
        return wording;
    }

    public String title(Language language) {
        return wording.get("title", language);
    }

    /** The method's settings, none of them given. */
    public Settings defaults() {
        return new Settings(declared.settings, Map.of());
    }

    /**
     * Calculates every figure.
     *
     * @throws org.cuadro.wording.Refusal if the input cannot give an estimate
     */
    public Figures run(Table table, Settings settings) {
        return engine.run(this, table, settings);
    }

    public Layout<?> layout() {
        return engine.layout(this);
    }

    public List<NamedFunction> functions() {
        return declared.functions.stream().map(function -> function.apply(this)).toList();
    }

    /** The table of the method's published example. */
    public Table exampleTable() {
        return shape().rows() == InputShape.Rows.NONE
                ? Table.EMPTY
                : Table.of(Coefficients.read(id(), "examples/" + id() + ".csv"), shape());
    }

    public Settings exampleSettings() {
        return defaults().withAll(declared.exampleSettings);
    }

    /** The keys of the results that a reader looks for first. */
    public List<String> headlines() {
        return declared.headlines;
    }

    public Optional<Sensitivity> sensitivity() {
        return Optional.ofNullable(declared.sensitivity);
    }

    /** The column that has a figure in every age group which a range of ages can take in; an empty text for all groups. */
    Optional<String> rangedColumn() {
        return Optional.ofNullable(declared.rangedColumn).or(() -> sensitivity().map(Sensitivity::column));
    }

    public Summaries summaries() {
        return declared.summaries;
    }

    public List<Link> links() {
        return List.copyOf(declared.links);
    }

    /** The settings with which a sheet gives the same figures: what only the engine can choose is written out. */
    public Settings forSheet(Table table, Settings settings) {
        Settings plain = settings;
        for (Setting<?> setting : declared.settings) {
            if (setting.use() == Setting.Use.ENGINE_ONLY) {
                plain = plain.with(setting.name(), "");
                if (settings.isChanged(setting)) {
                    Figures figures = run(table, settings);
                    for (Map.Entry<String, String> settled : declared.settled.entrySet()) {
                        plain = plain.with(
                                settled.getKey(),
                                figures.result(settled.getValue()).text());
                    }
                }
            }
        }
        return plain;
    }

    @Override
    public String toString() {
        return id();
    }

    /** The calculation and the sheet, which agree on the type of the result. The layout is made when first needed. */
    private static final class Engine<R extends Estimate> {
        private final BiFunction<Table, Settings, R> calculation;
        private final Consumer<Layout<R>> sheet;
        private volatile @Nullable Layout<R> layout;

        Engine(BiFunction<Table, Settings, R> calculation, Consumer<Layout<R>> sheet) {
            this.calculation = calculation;
            this.sheet = sheet;
        }

        Figures run(Method method, Table table, Settings settings) {
            return Figures.of(layout(method), calculation.apply(table, settings), table.labels(method.shape()));
        }

        Layout<R> layout(Method method) {
            Layout<R> made = layout;
            return made == null ? make(method) : made;
        }

        private synchronized Layout<R> make(Method method) {
            Layout<R> made = layout;
            if (made == null) {
                made = new Layout<>(method.shape(), method.declared.settings);
                sheet.accept(made);
                for (ResultFunction function : method.declared.resultFunctions) {
                    function.offerTo(made);
                }
                layout = made;
            }
            return made;
        }
    }

    /** Gathers a method's declaration. */
    public static final class Builder {
        private final String id;
        private final InputShape shape;
        private final List<String> topics = new ArrayList<>();
        private final List<Function<Method, NamedFunction>> functions = new ArrayList<>();
        private final List<ResultFunction> resultFunctions = new ArrayList<>();
        private final List<Link> links = new ArrayList<>();
        private final Map<String, String> settled = new LinkedHashMap<>();
        private List<Setting<?>> settings = List.of();
        private List<String> exampleSettings = List.of();
        private List<String> headlines = List.of();
        private Summaries summaries = Summaries.NONE;
        private @Nullable Sensitivity sensitivity;
        private @Nullable String rangedColumn;

        private Builder(String id, InputShape shape) {
            this.id = id;
            this.shape = shape;
            topics.add(id);
        }

        /** The wording topics that it shares with other methods, searched after its own. */
        public Builder sharingWords(String... shared) {
            topics.addAll(List.of(shared));
            return this;
        }

        /** Its settings, in the order of the sheet. */
        public Builder settings(Setting<?>... all) {
            settings = List.of(all);
            return this;
        }

        /** The settings of its example, each as {@code name=value}. */
        public Builder exampleSettings(String... assignments) {
            exampleSettings = List.of(assignments);
            return this;
        }

        /** The few single results that a reader looks for first. */
        public Builder headlines(String... keys) {
            headlines = List.of(keys);
            return this;
        }

        /** Offers it to {@code sensitivity}; see {@link Sensitivity}. */
        public Builder sensitivity(double from, double to, String column, String... results) {
            sensitivity = new Sensitivity(from, to, column, List.of(results));
            return this;
        }

        /** For a method without a sensitivity: its range of ages takes in the groups that have a figure in this column. */
        public Builder rangedOver(String column) {
            rangedColumn = column;
            return this;
        }

        /** Its results that go in the comparison's columns of the same keys. */
        public Builder compared(String... keys) {
            for (String key : keys) {
                comparedAs(key, key);
            }
            return this;
        }

        /** A result that goes in a column of the comparison with another key. */
        public Builder comparedAs(String column, String result) {
            summaries = summaries.comparing(column, result);
            return this;
        }

        /** The result, a model level, from which the comparison completes its death rate. */
        public Builder comparedAtLevel(String result) {
            summaries = new Summaries(summaries.compared(), result, summaries.e25(), summaries.date());
            return this;
        }

        /** Puts it in the summary of orphanhood estimates; see {@link Summaries}. */
        public Builder datedE25(String e25, String date) {
            summaries = new Summaries(summaries.compared(), summaries.level(), e25, date);
            return this;
        }

        public Builder takes(Link link) {
            links.add(link);
            return this;
        }

        /** When an engine-only setting is in use, a sheet gets this result as the value of this setting. */
        public Builder settles(Setting<?> setting, String result) {
            settled.put(setting.name(), result);
            return this;
        }

        /** A function that runs the method on its arguments, which are ages, columns and settings, for one result. */
        public Builder resultFunction(String name, String result, Parameter... parameters) {
            ResultFunction function = new ResultFunction(name, result, List.of(parameters));
            resultFunctions.add(function);
            functions.add(method -> function.of(method, NamedFunction.Returns.NUMBER));
            return this;
        }

        /** The same for one column. */
        public Builder columnFunction(String name, String column, Parameter... parameters) {
            ResultFunction function = new ResultFunction(name, column, List.of(parameters));
            functions.add(method -> function.of(method, NamedFunction.Returns.ARRAY));
            return this;
        }

        /** A function with a body of its own, whose arguments are ages, columns and settings of the method. */
        public Builder function(
                String name, NamedFunction.Returns returns, Function<Arguments, Grid> body, Parameter... parameters) {
            List<Parameter> all = List.of(parameters);
            functions.add(method -> new NamedFunction(
                    name, all, returns, shape, method.wording(), body, () -> ResultFunction.example(method, all)));
            return this;
        }

        /** A function with a body and an example of its own. */
        public Builder function(
                String name,
                NamedFunction.Returns returns,
                Function<Arguments, Grid> body,
                Supplier<List<Grid>> example,
                Parameter... parameters) {
            functions.add(method ->
                    new NamedFunction(name, List.of(parameters), returns, shape, method.wording(), body, example));
            return this;
        }

        /**
         * Ends the declaration with the method's two independent calculations.
         *
         * @param calculation the engine's
         * @param sheet declares the sheet's formulas, and which of the engine's figures each must give
         */
        public <R extends Estimate> Method calculatedBy(
                BiFunction<Table, Settings, R> calculation, Consumer<Layout<R>> sheet) {
            return new Method(this, new Engine<>(calculation, sheet));
        }
    }
}
