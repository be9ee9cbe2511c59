package org.cuadro.estimate.orphanhood;

import java.util.List;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Logit;
import org.cuadro.estimate.orphanhood.OrphanhoodLogit.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.LogitPart;
import org.cuadro.method.Link;
import org.cuadro.method.Method;

/** Declares {@code orphanhood-logit}. The sheet follows Cuenca (1986), cuadros II.5 and 9. */
public final class OrphanhoodLogitSheet {
    private static final Ages ROWS = OrphanhoodLogit.ROWS;
    private static final InputColumn SURVIVORSHIP = InputColumn.rate("survivorship", 4)
            .allowingEmptyCells()
            .within(OrphanhoodLogit.PROBABILITIES)
            .headed("l(x)/l(25)");

    public static final Method METHOD = Method.named(
                    "orphanhood-logit",
                    InputShape.byAge(OrphanhoodLogit.AGES, Survivors.COLUMN, SURVIVORSHIP)
                            .keepingAges(ROWS.lower(0), ROWS.last().lower())
                            .with(InputShape.Habit.OPENS_LAST_ROW_OF_WINDOW))
            .sharingWords("orphanhood")
            .headlines("e25_span")
            .takes(Link.column(
                    SURVIVORSHIP,
                    "duration",
                    Levels.BASE_AGE,
                    "orphanhood-brass",
                    "orphanhood-hill-trussell",
                    "orphanhood-zlotnik-hill",
                    "orphanhood-preston"))
            .datedE25("e25", "")
            .function(
                    "ORPHAN_ALPHA",
                    NamedFunction.Returns.NUMBER,
                    given -> Grid.of(logit(given, "survivorship") - logit(given, "standard_survivorship")),
                    () -> OrphanFunctions.numbers(0.9384, 0.9),
                    Parameter.number("survivorship"),
                    Parameter.number("standard_survivorship"))
            .function(
                    "ORPHAN_LOGIT_E25",
                    NamedFunction.Returns.NUMBER,
                    given -> Grid.of(
                            OrphanhoodLogit.lifeExpectancy(given.number("alpha"), given.list("standard_survivors"))),
                    OrphanhoodLogitSheet::exampleStandard,
                    Parameter.number("alpha"),
                    Parameter.list("standard_survivors"))
            .calculatedBy(
                    (table, settings) -> OrphanhoodLogit.estimate(
                            table.ages(), table.get(Survivors.COLUMN), table.get(SURVIVORSHIP)),
                    OrphanhoodLogitSheet::layOut);

    private OrphanhoodLogitSheet() {}

    private static double logit(Arguments given, String name) {
        return Logit.of(OrphanhoodLogit.PROBABILITIES.require(name, given.number(name)));
    }

    private static List<Grid> exampleStandard() {
        return List.of(Grid.of(-0.2), Grid.columns(METHOD.exampleTable().get(Survivors.COLUMN)));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        sheet.refuse("orphanhood-logit.not-twelve-rows", "row_count<>{" + ROWS.size() + "}", "row_count");
        Survivors.require(table);
        sheet.refuse("orphanhood-logit.estimate-at-25", "ISNUMBER(survivorship[#1])");
        sheet.refuse("orphanhood-logit.no-estimate", "COUNT(survivorship[:])=0");
        sheet.constant("open_intercept", OrphanhoodLogit.OPEN_AGE.number("intercept"));
        sheet.constant("open_slope", OrphanhoodLogit.OPEN_AGE.number("slope"));

        table.column("standard_survivorship", "l's(x)", 5, Result::standardSurvivorship)
                .is("survivors/survivors[#1]");
        table.column("logit", "Y'(x)", 5, Result::logit)
                .is(LogitPart.logit("survivorship"))
                .with("survivorship");
        table.column("standard_logit", "Y's(x)", 5, Result::standardLogit)
                .is(LogitPart.logit("standard_survivorship"))
                .where("row_number>1");
        table.column("alpha", "α", 5, Result::alpha)
                .is("logit-standard_logit")
                .with("logit")
                .orFunction("ORPHAN_ALPHA(survivorship,standard_survivorship)", "");
        int[] ages = ROWS.groups().stream().skip(1).mapToInt(AgeGroup::lower).toArray();
        table.helperGrid("own_table", ages)
                .is(LogitPart.survivorship("alpha+SUMIF(lower[:],across,standard_logit[:])"))
                .with("alpha");
        table.column("survivorship_80", "l*(80)", 5, Result::survivorship80)
                .is("MIN(own_table[row])")
                .with("alpha");
        table.column("years_25_80", "", 3, Result::years25To80)
                .is("width[#1]*(1/2+SUM(own_table[row])-survivorship_80/2)")
                .with("alpha");
        table.column("years_after_80", "", 3, Result::yearsAfter80)
                .is("survivorship_80*(open_intercept+open_slope*survivorship_80)")
                .with("alpha");
        table.column("e25", "e°25", 2, Result::e25)
                .is("years_25_80+years_after_80")
                .with("alpha")
                .orFunction("ORPHAN_LOGIT_E25(alpha,survivors[:])", "");
        sheet.result("e25_span", "", 2, result -> result.e25().span()).is("MAX(e25[:])-MIN(e25[:])");

        table.warnRows("orphanhood.survivorship-rises", "survivorship>MIN(survivorship[:0])")
                .with("survivorship");
        table.warnRows("orphanhood-logit.far-from-standard", "ABS(alpha)>1").with("alpha");
        table.warnRows("orphanhood-logit.adoption", "AND(lower>={35},lower<={40})")
                .with("alpha");
        sheet.scatter("alpha", "lower", "alpha").joinedPoints(table, "alpha", "lower", "alpha");
        sheet.scatter("e25", "lower", "e25").joinedPoints(table, "e25", "lower", "e25");
    }
}
