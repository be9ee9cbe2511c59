package org.cuadro.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.cuadro.data.AgeRule;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Setting;
import org.cuadro.data.Table;
import org.cuadro.data.Value;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ranges are written as their cells between spaces, with _ for an empty cell. */
class ArgumentsTest {
    private static final InputColumn DEATHS = InputColumn.count("deaths");
    private static final InputColumn MIGRANTS = InputColumn.count("migrants").optional();
    private static final InputShape SHAPE =
            InputShape.byAge(AgeRule.of(AgeRule.Widths.ANY, AgeRule.OpenGroup.OPTIONAL), DEATHS, MIGRANTS);
    private static final NamedFunction BY_AGE = function(
            SHAPE,
            arguments -> Grid.columns(arguments.ages().lowerBounds(), arguments.column("deaths")),
            Parameter.ages(),
            Parameter.column(DEATHS));
    private static final NamedFunction POINTS = function(
            SHAPE, arguments -> Grid.columns(arguments.column("ys")), Parameter.column("ys"), Parameter.column("xs"));

    @ParameterizedTest
    @CsvSource({
        "0-4 5-9 10+, 7 8 0",
        "0 5 10 0 0, 7 8 0 0 0",
        "0-4 5-9 10+ _ _, 7 8 0",
        "0-4 5-9 10+, 7 8 0 _ _",
        "Census _ Age 0-4 5-9 10+, _ _ Deaths 7 8 0",
        "Age Total 0-4 5-9 10+, Deaths 15 7 8 0",
        "0-4 5-9 10+ Total _, 7 8 0 15 _",
        "0-4 45421 10+, 7 8 0",
        "0-4 5-9 10+ unknown, 7 8 0 0"
    })
    void theAgesSayWhereTheTableIs(String ages, String deaths) {
        Grid expected = new Grid(List.of(
                range("0 7").cells(), range("5 8").cells(), range("10 0").cells()));

        assertThat(BY_AGE.call(List.of(range(ages), range(deaths)))).isEqualTo(expected);
        assertThat(BY_AGE.callWithZerosForBlanks(List.of(range(ages), range(deaths))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "0-4 5-9 10+, 7 8, The range deaths has 2 cells",
        "0-4 5-9, 7 8 9, 'Cell 3 of the argument deaths holds 9, but has no age'",
        "0-4 5-9 0, 7 8 9, but has no age",
        "0-4 _ 10+, 7 8 9, Cell 2 of the argument ages is empty",
        "0-4 5-9 10+, many 8 9, Cell 1 of the argument deaths holds the text",
        "Age 0-4 5-9, Deaths 8 many, Cell 3 of the argument deaths holds the text",
        "Age 0-4 5-9, 7 8 9, Age",
        "#REF! 5-9 10+, #REF! 8 9, holds #REF!",
        "0-4 5-9 10+, 7 TRUE 9, holds TRUE",
        "0-4 5-9 unknown, 7 8 9, 9 of unknown age",
        "Age _ _, Deaths _ _, ages is missing or empty"
    })
    void aTableThatCouldBeMisreadIsRefused(String ages, String deaths, String message) {
        assertThatThrownBy(() -> BY_AGE.call(List.of(range(ages), range(deaths))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRowOfUnknownAgeGoesToAMethodThatTakesItAndAnOptionalRangeOfZerosIsLeftOut() {
        NamedFunction function = function(
                SHAPE.withUnknownAge(InputShape.UnknownRow.KEEP),
                arguments -> {
                    Table table = arguments.table();
                    return Grid.row(
                            table.size(),
                            table.unknown(DEATHS),
                            table.get(MIGRANTS).count());
                },
                Parameter.ages(),
                Parameter.column(DEATHS),
                Parameter.column(MIGRANTS).optional());

        assertThat(function.call(List.of(range("Age 0-4 5+ unknown _"), range("Deaths 7 8 3 _"), range("0 _ 0"))))
                .isEqualTo(Grid.row(2, 3, 0));
    }

    @Test
    void aLastRowOfZerosIsDataWhereEmptyCellsAreKnown() {
        assertThat(POINTS.call(List.of(range("y 5 0 0 _"), range("x 1 0 0")))).isEqualTo(Grid.column(5, 0, 0));
    }

    @ParameterizedTest
    @CsvSource({"5 6 0 0, 1 2 0 0, 5 6", "5 0 0 0, 1 2 0 0, 5 0", "5 0 _, 1 0 _, 5 0", "5 6 0, 1 2, 5 6"})
    void zerosAtTheEndAreEmptyCellsWhereTheyMayBe(String ys, String xs, String read) {
        assertThat(POINTS.callWithZerosForBlanks(List.of(range(ys), range(xs)))).isEqualTo(range(read));
    }

    @Test
    void oneLastRowOfZerosIsRefusedIfItMatters() {
        assertThatThrownBy(() -> POINTS.callWithZerosForBlanks(List.of(range("5 6 0"), range("1 2 0"))))
                .hasMessageContaining("is 0 or empty");
    }

    @Test
    void aLastZeroIsAFigureIfTheFunctionNeedsIt() {
        NamedFunction three = function(
                SHAPE,
                arguments -> {
                    if (arguments.list("rates").size() != 3) {
                        throw new Refusal("function.no-figure", "THREE");
                    }
                    return Grid.columns(arguments.list("rates"));
                },
                Parameter.list("rates"));

        assertThat(three.callWithZerosForBlanks(List.of(range("5 6 0")))).isEqualTo(range("5 6 0"));
        assertThat(three.callWithZerosForBlanks(List.of(range("5 6 7 0")))).isEqualTo(range("5 6 7"));
    }

    @Test
    void marksForMissingFiguresAreNotHeadings() {
        assertThatThrownBy(() -> POINTS.call(List.of(range("NA 5 6"), range("n.d. 1 2"))))
                .hasMessageContaining("Cell 1 of the argument ys");
    }

    @Test
    void aDateCellIsItsDecimalYear() {
        Setting<Double> date = Setting.date("date");
        NamedFunction function = function(SHAPE, arguments -> Grid.of(arguments.get(date)), Parameter.setting(date));

        // 22,406 is 5 May 1961.
        assertThat(function.call(List.of(Grid.of(22_406)))).isEqualTo(Grid.of(1961 + 124.0 / 365));
        assertThat(function.call(List.of(Grid.of(1961.5)))).isEqualTo(Grid.of(1961.5));
    }

    private static NamedFunction function(InputShape shape, Function<Arguments, Grid> body, Parameter... parameters) {
        return new NamedFunction(
                "ECHO", List.of(parameters), NamedFunction.Returns.ARRAY, shape, Wording.of(List.of()), body, List::of);
    }

    private static Grid range(String cells) {
        return new Grid(Arrays.stream(cells.split(" "))
                .map(cell -> List.of(
                        cell.matches("\\d+") ? Value.of(Double.parseDouble(cell)) : Value.of(cell.replace("_", ""))))
                .toList());
    }
}
