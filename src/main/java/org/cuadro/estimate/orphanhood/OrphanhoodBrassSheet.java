package org.cuadro.estimate.orphanhood;

import static org.cuadro.data.StandardSettings.FAMILY;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Family;
import org.cuadro.demography.Series;
import org.cuadro.estimate.orphanhood.OrphanhoodBrass.Options;
import org.cuadro.estimate.orphanhood.OrphanhoodBrass.Result;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.method.Method;
import org.cuadro.wording.Words;

/** Declares {@code orphanhood-brass}. The sheet follows Cuenca (1986), cuadros 5, 6 and III.1. */
public final class OrphanhoodBrassSheet {
    /** The families in the order of cuadro 6. */
    private static final List<Family> FAMILIES = List.of(Family.NORTH, Family.SOUTH, Family.EAST, Family.WEST);

    private static final Parameter[] DATING = {
        Parameter.number("exposure"), OrphanFunctions.MEAN_AGE, OrphanFunctions.PROPORTION
    };

    public static final Method METHOD = Method.named("orphanhood-brass", SurveyPart.SHAPE)
            .sharingWords("orphanhood")
            .settings(SurveyPart.SURVEY_DATE, StandardSettings.MEAN_AGE, SurveyPart.BIRTHS_BY, FAMILY)
            .exampleSettings("survey-date=1983.78")
            .headlines("mean_age", "total_proportion")
            .datedE25("e25", "reference_date")
            .function(
                    "ORPHAN_L25N",
                    NamedFunction.Returns.NUMBER,
                    OrphanFunctions::survivorship,
                    () -> OrphanFunctions.numbers(20, 26.48, 0.9445, 0.9147),
                    OrphanFunctions.N,
                    OrphanFunctions.MEAN_AGE,
                    Parameter.number("proportion_below"),
                    Parameter.number("proportion_above"))
            .function(
                    "ORPHAN_WEIGHT",
                    NamedFunction.Returns.NUMBER,
                    OrphanFunctions::weight,
                    () -> OrphanFunctions.numbers(20, 26.48),
                    OrphanFunctions.N,
                    OrphanFunctions.MEAN_AGE)
            .function(
                    "ORPHAN_MEAN_AGE",
                    NamedFunction.Returns.NUMBER,
                    OrphanFunctions::meanAge,
                    OrphanhoodBrassSheet::exampleBirths,
                    Parameter.column("lower_bounds"),
                    Parameter.column(SurveyPart.BIRTHS),
                    Parameter.number("shift").optional())
            .function(
                    "ORPHAN_YEARS_BEFORE",
                    NamedFunction.Returns.NUMBER,
                    given -> OrphanFunctions.yearsBefore(given, TimeLocation::yearsBefore),
                    () -> OrphanFunctions.numbers(20, 26.48, 0.931),
                    DATING)
            .function(
                    "ORPHAN_YEARS_BEFORE_SIMPLE",
                    NamedFunction.Returns.NUMBER,
                    given -> OrphanFunctions.yearsBefore(given, TimeLocation::yearsBeforeSimple),
                    () -> OrphanFunctions.numbers(20, 26.48, 0.931),
                    DATING)
            .calculatedBy(OrphanhoodBrassSheet::calculate, OrphanhoodBrassSheet::layOut);

    private OrphanhoodBrassSheet() {}

    private static List<Grid> exampleBirths() {
        Table table = METHOD.exampleTable();
        return List.of(Grid.columns(table.ages().lowerBounds()), Grid.columns(table.get(SurveyPart.BIRTHS)));
    }

    private static Result calculate(Table table, Settings settings) {
        return OrphanhoodBrass.estimate(
                SurveyPart.respondents(table),
                table.get(SurveyPart.BIRTHS),
                new Options(
                        settings.get(SurveyPart.SURVEY_DATE), SurveyPart.mothersAge(settings), settings.get(FAMILY)));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        SurveyPart.mothersAlive(table, Result::respondents);
        SurveyPart.meanAge(sheet, BrassWeights.MEAN_AGES, Result::meanAge);
        WeightsPart.declare(
                table, "mean_age", "proportion_alive", Result::duration, Result::weight, Result::survivorship);
        sheet.refuse("orphanhood-brass.no-estimate", "COUNT(whole_weight[grid])=0");
        sheet.result(
                        "total_alive",
                        "",
                        0,
                        result -> result.respondents().alive().sum())
                .is("SUM(mother_alive[:])");
        sheet.result("total_dead", "", 0, result -> result.respondents().dead().sum())
                .is("SUM(mother_dead[:])");
        sheet.result("total_proportion", "", 4, Result::totalProportion).is("total_alive/(total_alive+total_dead)");
        families(table);

        table.column("pooled_alive", "", 0, result -> result.pooled().alive())
                .is("mother_alive+mother_alive[+1]")
                .with("duration");
        table.column("pooled_dead", "", 0, result -> result.pooled().dead())
                .is("mother_dead+mother_dead[+1]")
                .with("duration");
        table.column(
                        "pooled_proportion",
                        "S(N−5,10)",
                        4,
                        result -> result.pooled().proportionAlive())
                .is("pooled_alive/(pooled_alive+pooled_dead)")
                .with("duration");
        SurveyPart.dates(table, "duration", "pooled_proportion", "u(N)", 3, Result::time);

        table.warnRows("orphanhood-brass.understated", "OR(duration<={15},duration>{45})")
                .with("weight");
        table.warnRows("orphanhood.survivorship-rises", "survivorship>survivorship[-1]")
                .with("survivorship", "survivorship[-1]");
        SurveyPart.warnUnlessProbability(table);
        table.warnRows("orphanhood-brass.beyond-levels", "e25_range=\"\"").with("level_west_column");
        table.warnRows("orphanhood.date-not-earlier", "reference_date>=reference_date[-1]")
                .with("reference_date", "reference_date[-1]");

        sheet.scatter("trend", "reference_date", "level")
                .joinedPoints(table, "level", "reference_date", "level")
                .labelledBy("duration");
        Chart<Result> chart = sheet.scatter("families", "duration", "level");
        FAMILIES.forEach(family -> chart.joinedPoints(table, Words.of(family), "duration", key("level", family)));
    }

    private static void families(Block<Result> table) {
        Layout<Result> sheet = table.sheet();
        List<LevelsPart<Result>> parts = FAMILIES.stream()
                .map(family -> new LevelsPart<>(sheet, Words.of(family), Reference.quote(Words.of(family))))
                .toList();
        for (Family family : FAMILIES) {
            parts.get(FAMILIES.indexOf(family)).level(withSpan(table, "level", family, Levels::level));
        }
        for (Family family : FAMILIES) {
            parts.get(FAMILIES.indexOf(family)).e25(withSpan(table, "e25", family, Levels::e25), key("level", family));
        }
        String all = ofEachFamily("e25");
        table.column("e25_range", "", 2, Result::e25Range)
                .is("MAX(" + all + ")-MIN(" + all + ")")
                .where("COUNT(" + all + ")=" + FAMILIES.size());
        table.column("e25_range_relative", "", 3, Result::e25RangeRelative)
                .is("e25_range/MIN(" + all + ")")
                .with("e25_range");

        sheet.working("families", FAMILIES.size())
                .texts("family", FAMILIES.stream().map(Words::of).toList());
        sheet.step("family_position").is("MATCH(set_family,families.family[:],0)");
        table.column("level", "", 2, result -> result.levels(result.family()).level())
                .is("CHOOSE(family_position," + ofEachFamily("level") + ")");
        table.column("e25", "e°25", 2, result -> result.levels(result.family()).e25())
                .is("CHOOSE(family_position," + all + ")");
    }

    /** Declares a family's column, and the single result that is its highest less its lowest figure. */
    private static Item<Result> withSpan(
            Block<Result> table, String measure, Family family, Function<Levels, Series> figures) {
        String column = key(measure, family) + "[:]";
        table.sheet()
                .optionalResult(
                        key(measure + "_span", family),
                        "",
                        2,
                        result -> Series.optional(
                                figures.apply(result.levels(family)).span()))
                .is("MAX(" + column + ")-MIN(" + column + ")")
                .where("COUNT(" + column + ")>0");
        return table.column(key(measure, family), "", 2, result -> figures.apply(result.levels(family)));
    }

    private static String key(String measure, Family family) {
        return measure + "_" + Words.of(family);
    }

    private static String ofEachFamily(String measure) {
        return FAMILIES.stream().map(family -> key(measure, family)).collect(Collectors.joining(","));
    }
}
