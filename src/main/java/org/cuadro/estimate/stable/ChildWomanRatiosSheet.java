package org.cuadro.estimate.stable;

import java.util.List;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.StandardColumns;
import org.cuadro.data.Table;
import org.cuadro.demography.Coefficients;
import org.cuadro.estimate.stable.ChildWomanRatios.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.method.Method;
import org.cuadro.wording.Refusal;

/** Declares {@code child-woman-ratios}. The sheet follows Chackiel and Macció (1978), the example after cuadro 5. */
public final class ChildWomanRatiosSheet {
    private static final InputColumn POPULATION = StandardColumns.POPULATION;
    private static final InputColumn WOMEN = InputColumn.count("women").optional();

    public static final Method METHOD = Method.named(
                    "child-woman-ratios",
                    InputShape.byAge(ChildWomanRatios.AGES, POPULATION, WOMEN)
                            .with(InputShape.Habit.OPTIONAL_COLUMNS_BY_NAME))
            .headlines("omitted_girls", "omission", "completeness")
            .function(
                    "CHILD_WOMAN_RATIO",
                    NamedFunction.Returns.NUMBER,
                    ChildWomanRatiosSheet::ratio,
                    ChildWomanRatiosSheet::example,
                    Parameter.ages(),
                    Parameter.column(POPULATION),
                    Parameter.number("child_age"))
            .resultFunction("CHILD_OMISSION", "omission", Parameter.ages(), Parameter.column(POPULATION))
            .calculatedBy((table, settings) -> calculate(table), ChildWomanRatiosSheet::layOut);

    private ChildWomanRatiosSheet() {}

    private static Result calculate(Table table) {
        return ChildWomanRatios.estimate(table.ages(), table.get(POPULATION), table.get(WOMEN));
    }

    private static Grid ratio(Arguments arguments) {
        double age = arguments.number("child_age");
        int row = ChildWomanRatios.GIRLS.rowStartingAt(age);
        if (row < 0) {
            throw new Refusal("child-woman-ratios.no-such-age", age);
        }
        return Grid.of(calculate(arguments.table()).ratio().get(row));
    }

    private static List<Grid> example() {
        Table table = METHOD.exampleTable();
        return List.of(Grid.labels(table.ages().labels()), Grid.columns(table.get(POPULATION)), Grid.of(10));
    }

    private static void layOut(Layout<Result> sheet) {
        sheet.uses("un_stable_network", () -> Coefficients.named("un-stable-network"));
        sheet.constant("youngest_women", ChildWomanRatios.YOUNGEST);
        sheet.constant("oldest_women", ChildWomanRatios.OLDEST);
        sheet.table()
                .refuseRows(
                        "ages.not-abridged",
                        "AND(lower<={" + ChildWomanRatios.LAST_AGE_USED
                                + "},NOT(OR(AND(MOD(lower,5)=0,OR(is_open=1,width=5)),upper=0,AND(lower=1,upper=4))))");
        sheet.step("last_closed_age").is("MAX(input.upper[:])");

        Block<Result> ratios = sheet.table("ratios", ChildWomanRatios.GIRLS);
        ratios.column("girls", "", 0, Result::girls).is(population("lower", "upper"));
        sheet.refuse("child-woman-ratios.no-girls", "OR(last_closed_age<ratios.upper[#3],girls[#3]=0)");
        String own = "INDEX(input.women[:],MATCH(lower,input.lower[:],0))";
        ratios.helper("own_women").is(own).with(own);
        ratios.helper("women_from").is("lower+youngest_women");
        ratios.helper("women_to").is("lower+oldest_women");
        String women = "women_from&\"-\"&women_to";
        ratios.refuseRows(
                "child-woman-ratios.women-missing", "AND(own_women=\"\",last_closed_age<women_to)", "row_label", women);
        ratios.column("women_total", "", 0, Result::women)
                .is("IF(ISNUMBER(own_women),own_women," + population("women_from", "women_to") + ")");
        ratios.refuseRows("child-woman-ratios.no-women", "women_total=0", women);
        ratios.column("ratio", "F₀, F₁, F₂", 4, Result::ratio).is("girls/women_total");

        sheet.result("expected_girls", "", 0, Result::expectedGirls).is("ratio[#3]*women_total[#1]");
        sheet.result("omitted_girls", "", 0, Result::omittedGirls).is("expected_girls-girls[#1]");
        sheet.result("omission", "", 4, Result::omission).is("omitted_girls/expected_girls");
        sheet.result("completeness", "", 4, result -> 1 - result.omission()).is("1-omission");
        ratios.warnRows("child-woman-ratios.more-girls-than-women", "ratio>1");
        sheet.warn(
                "child-woman-ratios.large-omission", "omission>{" + ChildWomanRatios.LARGE_OMISSION + "}", "omission");
        sheet.warn("child-woman-ratios.no-omission", "omission<0", "omission");
        sheet.columns("ratios", "girls_age", "ratio").startingAt(0).bars(ratios, "ratio", "row_label", "ratio");
    }

    private static String population(String from, String to) {
        return "SUMIFS(input.population[:],input.lower[:],\">=\"&" + from + ",input.lower[:],\"<=\"&" + to + ")";
    }
}
