package org.cuadro.estimate.children;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Series;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.FitRangePart;
import org.cuadro.method.Method;

/** The sheet's side of {@link ParityRatios}, with the settings and arguments that go with it. */
final class FertilityPart {
    static final Setting<AgeAt> AGE_AT = Setting.choice("age-at", AgeAt.SURVEY, List.of(AgeAt.values()));
    static final Setting<Double> AVERAGE_FROM =
            StandardSettings.FIT_FROM.within(ParityRatios.FERTILE_AGES).byDefault(20);
    static final Parameter FERTILITY_RATES = Parameter.column("fertility_rates");
    static final Parameter PARITIES = Parameter.column("parities");

    private FertilityPart() {}

    static InputShape shape(InputColumn... columns) {
        return InputShape.byAge(ParityRatios.RULE, columns).keepingAges(15, 49).withRoomFor(ParityRatios.AGES.size());
    }

    /** {@code fit-to}, with this default. */
    static Setting<Double> averageTo(int age) {
        return StandardSettings.FIT_TO.within(ParityRatios.FERTILE_AGES).byDefault(age);
    }

    /** A function's range, which must have a figure for each of the seven groups. */
    static Series sevenFigures(Arguments arguments, Parameter range, Limits limits) {
        Series figures = arguments.column(range.name());
        limits.require(range.name(), ParityRatios.AGES.labels(), figures);
        return figures;
    }

    /** These columns of a method's example, as a function's arguments. */
    static List<Grid> example(Method method, InputColumn... columns) {
        Table table = method.exampleTable();
        return Arrays.stream(columns)
                .map(column -> Grid.columns(table.get(column)))
                .toList();
    }

    static void requireSevenGroups(Layout<?> sheet) {
        sheet.refuse(
                "fertility.not-seven-groups",
                "row_count<>{" + ParityRatios.AGES.size() + "}",
                "INDEX(row_label[:],row_count)");
        FitRangePart.requireOrdered(sheet);
    }

    /**
     * Declares {@code pf_ratio} from the columns {@code parity} and {@code parity_equivalent}, with its checks, and the results {@code correction_factor} and {@code adjusted_total_fertility}.
     */
    static <R> void compare(
            Layout<R> sheet, String symbol, Function<R, ParityRatios> ratios, ToDoubleFunction<R> adjustedTotal) {
        Block<R> table = sheet.table();
        FitRangePart.mark(table);
        table.refuseRows("fertility.no-ratio-to-average", "AND(in_range=1,parity_equivalent<=0)");
        table.column("pf_ratio", symbol, 3, ratios.andThen(ParityRatios::ratio))
                .is("parity/parity_equivalent")
                .where("parity_equivalent>0");
        FitRangePart.mean(
                sheet.result(
                        "correction_factor",
                        "K",
                        3,
                        result -> ratios.apply(result).correctionFactor()),
                "pf_ratio");
        sheet.result("adjusted_total_fertility", "", 2, adjustedTotal).is("correction_factor*total_fertility");

        table.warnRows("fertility.no-ratio", "parity_equivalent<=0");
        sheet.warn("mothers.youngest-averaged", "in_range[#1]=1");
        sheet.warn(
                "fertility.uneven-ratios",
                "MAX(averaged_pf_ratio[:])>{1.1}*MIN(averaged_pf_ratio[:])",
                "MIN(averaged_pf_ratio[:])",
                "MAX(averaged_pf_ratio[:])");
        table.warnRows("fertility.parity-falls", "parity<parity[-1]").where("row_number>1");
        sheet.warn(
                "fertility.ratios-rise",
                "AND(COUNT(pf_ratio[#2],pf_ratio[#3],pf_ratio[#4])=3,pf_ratio[#2]<pf_ratio[#3],pf_ratio[#3]<pf_ratio[#4])");
    }

    static <R> void ratioChart(Layout<R> sheet) {
        Chart<R> chart = sheet.scatter("ratios", "lower", "pf_ratio");
        chart.points(sheet.table(), "averaged", "lower", "pf_ratio").where("in_range=1");
        chart.points(sheet.table(), "other_points", "lower", "pf_ratio")
                .where("in_range=0")
                .hollow();
        chart.level("correction_factor", "input.lower", "correction_factor");
    }
}
