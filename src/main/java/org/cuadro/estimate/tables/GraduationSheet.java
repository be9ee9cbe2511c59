package org.cuadro.estimate.tables;

import static org.cuadro.layout.parts.MultipliersPart.lastOffset;
import static org.cuadro.layout.parts.MultipliersPart.sum;

import java.util.List;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.StandardColumns;
import org.cuadro.data.Table;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Multipliers;
import org.cuadro.demography.Multipliers.Quantity;
import org.cuadro.demography.Series;
import org.cuadro.estimate.tables.Graduation.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.layout.parts.MultipliersPart;
import org.cuadro.layout.parts.UnderFivePart;
import org.cuadro.method.Method;
import org.cuadro.wording.Words;

/** Declares {@code graduation}. The sheet follows Bocaz (1979), A.1 to A.18. */
public final class GraduationSheet {
    private static final InputColumn POPULATION = StandardColumns.POPULATION.headed("N");
    private static final Setting<Multipliers> MULTIPLIERS =
            Setting.choice("multipliers", Multipliers.GREVILLE, List.of(Multipliers.values()));
    private static final Parameter COUNTS = Parameter.column("counts");

    public static final Method METHOD = Method.named(
                    "graduation",
                    InputShape.byAge(Graduation.AGES, POPULATION).with(InputShape.Habit.LAST_LOWER_BOUND_IS_OPEN))
            .sharingWords("multipliers")
            .settings(MULTIPLIERS)
            .headlines("total_population")
            .function(
                    "SPLIT_FIFTHS",
                    NamedFunction.Returns.ARRAY,
                    arguments -> Grid.columns(split(arguments).parts().toArray(new Series[0])),
                    GraduationSheet::example,
                    COUNTS,
                    Parameter.setting(MULTIPLIERS))
            .function(
                    "SPLIT_HALVES",
                    NamedFunction.Returns.ARRAY,
                    GraduationSheet::halves,
                    GraduationSheet::example,
                    COUNTS)
            .calculatedBy(
                    (table, settings) ->
                            Graduation.graduate(table.ages(), table.get(POPULATION), settings.get(MULTIPLIERS)),
                    GraduationSheet::layOut);

    private GraduationSheet() {}

    /** Fifths and halves do not depend on the groups' ages or width, so any will do. */
    private static Result split(Arguments arguments) {
        Series counts = arguments.column(COUNTS.name());
        Limits.NOT_NEGATIVE.require(COUNTS.name(), arguments.table().labels(METHOD.shape()), counts);
        return Graduation.graduate(Ages.fiveYear(0, counts.size()), counts, arguments.get(MULTIPLIERS));
    }

    private static Grid halves(Arguments arguments) {
        Result result = split(arguments);
        return Grid.columns(result.firstHalf(), result.secondHalf());
    }

    private static List<Grid> example() {
        Table table = METHOD.exampleTable();
        return List.of(
                Grid.column(table.get(POPULATION).where(table.ages()::isClosed).defined()));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table =
                UnderFivePart.table(sheet, "groups", result -> result.ages().labels());
        sheet.step("closed_count").is("COUNT(groups.width[:])");
        sheet.refuse("graduation.too-few-groups", "closed_count<{" + Graduation.FEWEST_GROUPS + "}", "closed_count");
        table.refuseRows(
                "graduation.unequal-widths", "AND(is_open=0,width<>width[#1])", "row_label", "groups.row_label[#1]");
        sheet.constant("weights_width", Graduation.WEIGHTS_WIDTH);
        sheet.step("scale").is("weights_width/groups.width[#1]");
        sheet.result(
                        "total_population",
                        "T",
                        1,
                        result -> result.populationAbove().get(0))
                .is("SUM(input.population[:])");

        table.helper("count").is(UnderFivePart.sum("population"));

        table.helper("panel")
                .is("IF(OR(row_number=1,row_number=closed_count),\"end\",\"inner\")")
                .where("is_open=0");
        MultipliersPart.neighbours(table, "groups_ahead", "count", "row_number+across", "closed_count")
                .labelled("neighbours", "N");
        MultipliersPart.neighbours(table, "groups_behind", "count", "row_number-across", "closed_count")
                .labelled("mirrored_neighbours", "N");
        sums(table, "sums_ahead", "row_number+across").labelled("neighbours", "T");
        sums(table, "sums_behind", "row_number+1-across").labelled("mirrored_neighbours", "T₊₁");
        declareColumns(table);

        String least =
                "MIN(part_1,part_2,part_3,part_4,part_5,population_at_start,population_at_middle,first_half,second_half)";
        table.warnRows("graduation.negative", least + "<-{" + Graduation.ROUNDING + "}*total_population")
                .where("is_open=0");
        sheet.warn("graduation.steep-start", "count[#1]>{" + Graduation.STEEP_START + "}*count[#2]");
        declareChart(sheet, table);
    }

    /** T is summed, not fetched: it goes one row past the last closed group, where the table may have ended. */
    private static Item<Result> sums(Block<Result> table, String key, String position) {
        return MultipliersPart.neighbours(table, key, "count", position, "closed_count+1")
                .is("SUMIF(row_number[:],\">=\"&(" + position + "),count[:])");
    }

    private static void declareColumns(Block<Result> table) {
        table.column("population_above", "Tx", 1, Result::populationAbove).is("SUM(count[0:])");
        List<Quantity> parts = Graduation.PARTS;
        for (int index = 0; index < parts.size(); index++) {
            int part = index;
            String forward = weights(table, parts.get(part));
            if (part == 0) {
                mirrors(table, "parts", forward, "closed_count");
            }
            String formula =
                    "IF(mirrored_parts=1," + sum(weightsKey(parts.get(parts.size() - 1 - part)), "groups_behind") + ","
                            + sum(forward, "groups_ahead") + ")";
            table.column("part_" + (part + 1), "", 1, result -> result.parts().get(part))
                    .labelled("part", Integer.toString(part + 1))
                    .is(formula)
                    .where("is_open=0");
        }
        MultipliersPart.weights(
                table.sheet().singles(),
                "start_weights",
                "set_multipliers",
                Quantity.AT_START,
                Reference.quote("inner"));
        table.column("population_at_start", "N(x)", 1, Result::atStart)
                .is(sum("start_weights", "groups_ahead") + "*scale")
                .where("AND(row_number>1,row_number+" + lastOffset("start_weights") + "<=closed_count)");
        table.column("population_at_middle", "N(y)", 1, Result::atMiddle)
                .is(either(table, Quantity.AT_MIDDLE, "groups", "") + "*scale")
                .where("is_open=0");
        table.column("population_decline", "−N′(y)", 2, Result::decline)
                .is("-" + either(table, Quantity.DERIVATIVE, "groups", "-") + "*scale^2")
                .where("is_open=0");
        table.column("above_middle", "Ty", 1, Result::aboveMiddle)
                .is(either(table, Quantity.ABOVE_MIDDLE, "sums", ""))
                .where("is_open=0");
        table.column("above_middle_fine", "Ty", 1, Result::aboveMiddleFine)
                .is(either(table, Quantity.ABOVE_MIDDLE_FINE, "sums", ""))
                .where("is_open=0");
        table.column("first_half", "", 1, Result::firstHalf)
                .is("population_above-above_middle_fine")
                .where("is_open=0");
        table.column("second_half", "", 1, Result::secondHalf)
                .is("above_middle_fine-SUM(population_above[+1])")
                .where("is_open=0");
    }

    /** Declares a quantity's helpers, and returns its formula on the grids of groups or of sums, forward or mirrored. */
    private static String either(Block<Result> table, Quantity quantity, String grids, String mirroredSign) {
        String weights = weights(table, quantity);
        String mirrored =
                mirrors(table, Words.of(quantity), weights, grids.equals("sums") ? "closed_count+1" : "closed_count");
        return "IF(" + mirrored + "=1," + mirroredSign + sum(weights, grids + "_behind") + ","
                + sum(weights, grids + "_ahead") + ")";
    }

    private static String weights(Block<Result> table, Quantity quantity) {
        return MultipliersPart.weights(table, weightsKey(quantity), "set_multipliers", quantity, "panel")
                .where("is_open=0")
                .key();
    }

    private static String weightsKey(Quantity quantity) {
        return "weights_" + Words.of(quantity).replace('-', '_');
    }

    /** Declares the flag of the rows in which the weights would reach beyond the last value, and returns its key. */
    private static String mirrors(Block<Result> table, String name, String weights, String last) {
        return table.flag("mirrored_" + name.replace('-', '_'), "row_number+" + lastOffset(weights) + ">" + last)
                .labelled("mirrored", name)
                .where("is_open=0")
                .key();
    }

    private static void declareChart(Layout<Result> sheet, Block<Result> table) {
        Block<Result> fifths = sheet.working("fifths", 5 * table.size());
        fifths.flag(Block.USED, "row_number<=5*closed_count").inEveryRow();
        fifths.helper("group").is("ROUNDUP(row_number/5,0)");
        fifths.helper("fifth_age").is("groups.lower[#1]+(row_number-1)*groups.width[#1]/5");
        fifths.helper("fifth")
                .is("INDEX(groups.part_1[#1]:groups.part_5[#" + table.size() + "],group,MOD(row_number-1,5)+1)");
        Chart<Result> chart = sheet.columns("fifths", "lower", "fifth");
        chart.bars(fifths, "even_split", "fifth_age", "INDEX(groups.count[:],group)/5");
        chart.curve(fifths, "fifth", "fifth_age", "fifth");
    }
}
