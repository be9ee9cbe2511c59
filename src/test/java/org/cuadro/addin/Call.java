package org.cuadro.addin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.data.Value;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;

/**
 * One row of the table of calls that every host must answer alike. A good call is its function's example, laid out in
 * some way that must not change the result; a bad one has one fault.
 */
record Call(NamedFunction function, String variant, List<Grid> arguments, boolean good) {
    /** Stands for a cell that holds this error. */
    static final Value ERROR = Value.of("#N/A");

    /** The serial numbers of 1 April 2024, 9 May 2024 and 1 October 2014, by the label that Excel takes for each. */
    private static final List<String> DATE_LABELS = List.of("1-4", "5-9", "10-14");

    private static final double[] DATE_SERIALS = {45_383, 45_421, 41_913};

    static List<Call> table() {
        List<Call> calls = new ArrayList<>();
        for (NamedFunction function : Catalogue.functions()) {
            List<Grid> example = function.example().get();
            Call plain = new Call(function, "the example", example, true);
            List<Call> variants = new ArrayList<>(List.of(
                    plain.withRanges("rows for columns", (parameter, cells) -> new Grid(List.of(cells))),
                    plain.withRanges("ranges longer than the data", (parameter, cells) -> column(padded(cells, 4))),
                    plain.withRanges("ages turned into dates", Call::dated),
                    plain.withOptionalArgumentsEmpty()));
            if (plain.parallel().size() > 1) {
                variants.add(plain.withRanges("headings", Call::headed));
            }
            calls.add(plain);
            variants.stream().filter(call -> !call.arguments.equals(example)).forEach(calls::add);
            calls.addAll(plain.faults());
        }
        return calls;
    }

    /** What the engine gives for the function's example. */
    Grid expected() {
        return function.call(function.example().get());
    }

    boolean isRange(int index) {
        return function.parameters().get(index).kind().isRange();
    }

    @Override
    public String toString() {
        return function.name() + " with " + variant;
    }

    private List<Call> faults() {
        List<Call> faults = new ArrayList<>();
        for (int index = 0; index < arguments.size(); index++) {
            Parameter parameter = function.parameters().get(index);
            faults.add(spoilt(index, "text in ", cells -> column(endingIn(cells, Value.of("many")))));
            if (index == 0) {
                faults.add(spoilt(index, "an error in ", cells -> column(endingIn(cells, ERROR))));
            }
            if (parameter.kind().isRange() && arguments.get(index).cells().size() > 1) {
                faults.add(spoilt(
                        index,
                        "two columns for ",
                        cells -> new Grid(
                                cells.stream().map(cell -> List.of(cell, cell)).toList())));
                if (!parameter.isOptional() && !parameter.zeroIsOmitted()) {
                    faults.add(spoilt(index, "nothing in ", cells -> column(padded(List.of(), cells.size()))));
                }
            }
        }
        if (parallel().size() > 1) {
            faults.add(spoilt(parallel().get(1), "too few cells in ", cells -> column(cells.subList(0, 2))));
        }
        return faults;
    }

    /** The positions of the ranges that make up the function's table. */
    private List<Integer> parallel() {
        List<Integer> positions = new ArrayList<>();
        for (int index = 0; index < arguments.size(); index++) {
            Parameter.Kind kind = function.parameters().get(index).kind();
            if (kind.isRange()
                    && kind != Parameter.Kind.LIST
                    && arguments.get(index).cells().size() > 2) {
                positions.add(index);
            }
        }
        return positions;
    }

    private Call spoilt(int index, String fault, Function<List<Value>, Grid> change) {
        List<Grid> changed = new ArrayList<>(arguments);
        changed.set(index, change.apply(arguments.get(index).cells()));
        return new Call(function, fault + function.parameters().get(index).name(), changed, false);
    }

    private Call withRanges(String name, BiFunction<Parameter, List<Value>, Grid> change) {
        List<Grid> changed = new ArrayList<>(arguments);
        for (int index = 0; index < arguments.size(); index++) {
            if (isRange(index) && !arguments.get(index).equals(Grid.OMITTED)) {
                changed.set(
                        index,
                        change.apply(
                                function.parameters().get(index),
                                arguments.get(index).cells()));
            }
        }
        return new Call(function, name, changed, true);
    }

    private Call withOptionalArgumentsEmpty() {
        List<Grid> all = new ArrayList<>(arguments);
        for (int index = all.size(); index < function.parameters().size(); index++) {
            all.add(isRange(index) ? column(padded(List.of(), 3)) : Grid.OMITTED);
        }
        return new Call(function, "optional arguments empty", all, true);
    }

    private static Grid headed(Parameter parameter, List<Value> cells) {
        List<Value> all = new ArrayList<>(cells);
        if (parameter.kind() != Parameter.Kind.LIST) {
            all.add(0, Value.of("Heading of " + parameter.name()));
        }
        return column(all);
    }

    private static Grid dated(Parameter parameter, List<Value> cells) {
        List<Value> all = new ArrayList<>(cells);
        all.replaceAll(cell -> parameter.kind() == Parameter.Kind.AGES && DATE_LABELS.contains(cell.text())
                ? Value.of(DATE_SERIALS[DATE_LABELS.indexOf(cell.text())])
                : cell);
        return column(all);
    }

    private static List<Value> padded(List<Value> cells, int empty) {
        List<Value> all = new ArrayList<>(cells);
        all.addAll(Collections.nCopies(empty, Value.empty()));
        return all;
    }

    private static List<Value> endingIn(List<Value> cells, Value last) {
        List<Value> all = new ArrayList<>(cells);
        all.set(all.size() - 1, last);
        return all;
    }

    private static Grid column(List<Value> cells) {
        return new Grid(cells.stream().map(List::of).toList());
    }
}
