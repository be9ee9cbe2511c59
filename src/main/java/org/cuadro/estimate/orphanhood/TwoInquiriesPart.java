package org.cuadro.estimate.orphanhood;

import static org.cuadro.data.StandardSettings.DATE_1;
import static org.cuadro.data.StandardSettings.DATE_2;
import static org.cuadro.data.StandardSettings.FAMILY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Ages;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.FitRangePart;
import org.cuadro.method.Method;

/** The input, settings and formulas that the methods for two inquiries share. */
final class TwoInquiriesPart {
    private static final InputColumn FIRST = InputColumn.rate("proportion_alive_1", 4)
            .within(TwoInquiries.PROPORTIONS)
            .headed("S1");
    private static final InputColumn SECOND = InputColumn.rate("proportion_alive_2", 4)
            .within(TwoInquiries.PROPORTIONS)
            .headed("S2");
    private static final Setting<Double> MEAN_AGE =
            StandardSettings.MEAN_AGE.within(BrassWeights.MEAN_AGES).required();
    private static final Setting<Double> FIT_FROM = StandardSettings.FIT_FROM.byDefault(15);
    private static final Setting<Double> FIT_TO = StandardSettings.FIT_TO.byDefault(40);

    static final Parameter FIRST_RANGE = Parameter.column(FIRST).named("proportions_1");
    static final Parameter SECOND_RANGE = Parameter.column(SECOND).named("proportions_2");

    private TwoInquiriesPart() {}

    static Method.Builder declare(String id) {
        return Method.named(id, InputShape.byAge(TwoInquiries.AGES, FIRST, SECOND))
                .sharingWords("two-inquiries", "orphanhood")
                .settings(DATE_1, DATE_2, MEAN_AGE, FAMILY, FIT_FROM, FIT_TO)
                .exampleSettings("date-1=1974.17", "date-2=1983.78", "mean-age=26.76")
                .headlines("reference_date", "mean_level", "mean_e25")
                .rangedOver("level")
                .datedE25("mean_e25", "reference_date");
    }

    static TwoInquiries inquiries(Table table) {
        return new TwoInquiries(table.ages(), table.get(FIRST), table.get(SECOND));
    }

    /** A function's two ranges, whose rows are closed groups from 0-4. */
    static TwoInquiries inquiries(Arguments given) {
        return new TwoInquiries(
                Ages.fiveYear(0, given.rows()), given.column(FIRST_RANGE.name()), given.column(SECOND_RANGE.name()));
    }

    static TwoInquiries.Options options(Settings settings) {
        return new TwoInquiries.Options(
                settings.get(DATE_1),
                settings.get(DATE_2),
                settings.get(MEAN_AGE),
                settings.get(FAMILY),
                StandardSettings.range(settings, FIT_FROM, FIT_TO));
    }

    /** A function's example: the closed groups of the method's example, and then these numbers. */
    static List<Grid> example(Method method, double... numbers) {
        Table table = method.exampleTable();
        List<Grid> arguments = new ArrayList<>();
        for (InputColumn column : List.of(FIRST, SECOND)) {
            arguments.add(
                    Grid.column(table.get(column).where(table.ages()::isClosed).defined()));
        }
        arguments.addAll(OrphanFunctions.numbers(numbers));
        return arguments;
    }

    /** The sheet's side of {@link TwoInquiries#convert}, for the column {@code synthetic_proportion}. */
    static <R> void convert(Layout<R> sheet, Function<R, TwoInquiries.Cohort> cohort) {
        Block<R> table = sheet.table();
        FitRangePart.requireOrdered(sheet);
        sheet.refuse("two-inquiries.too-few-groups", "COUNT(width[:])<{" + TwoInquiries.FEWEST_GROUPS + "}");
        WeightsPart.declare(
                table,
                "set_mean_age",
                "synthetic_proportion",
                cohort.andThen(TwoInquiries.Cohort::duration),
                cohort.andThen(TwoInquiries.Cohort::weight),
                cohort.andThen(TwoInquiries.Cohort::survivorship));
        table.warnRows("two-inquiries.synthetic-rises", "synthetic_proportion>synthetic_proportion[-1]")
                .where("AND(is_open=0,row_number>1)");
        LevelsPart.declare(table, cohort.andThen(TwoInquiries.Cohort::levels));
        FitRangePart.mark(table);
        FitRangePart.mean(
                sheet.optionalResult("mean_level", "", 2, cohort.andThen(TwoInquiries.Cohort::meanLevel)), "level");
        FitRangePart.mean(
                sheet.optionalResult("mean_e25", "e°25", 2, cohort.andThen(TwoInquiries.Cohort::meanE25)), "e25");

        Chart<R> chart = sheet.scatter("levels", "duration", "level");
        chart.points(table, "averaged", "duration", "level").where("in_range=1");
        chart.points(table, "other_points", "duration", "level")
                .where("in_range=0")
                .hollow();
        chart.level("mean_level", "duration", "mean_level");
    }
}
