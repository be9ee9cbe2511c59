package org.cuadro.estimate.orphanhood;

import static org.cuadro.data.StandardSettings.FAMILY;

import java.util.List;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Series;
import org.cuadro.estimate.orphanhood.OrphanhoodHillTrussell.Options;
import org.cuadro.estimate.orphanhood.OrphanhoodHillTrussell.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Conditions;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.FitRangePart;
import org.cuadro.method.Method;
import org.cuadro.wording.Numbers;
import org.cuadro.wording.Refusal;

/** Declares {@code orphanhood-hill-trussell}. The sheet follows Cuenca (1986), cuadros 4 and IV.3. */
public final class OrphanhoodHillTrussellSheet {
    private static final Setting<Double> PERIOD_FROM = Setting.date("period-from");
    private static final Setting<Double> PERIOD_TO = Setting.date("period-to");

    public static final Method METHOD = Method.named("orphanhood-hill-trussell", SurveyPart.SHAPE)
            .sharingWords("orphanhood")
            .settings(
                    SurveyPart.SURVEY_DATE,
                    StandardSettings.MEAN_AGE,
                    SurveyPart.BIRTHS_BY,
                    FAMILY,
                    PERIOD_FROM,
                    PERIOD_TO)
            .exampleSettings("survey-date=1983.78")
            .headlines("mean_age", "mean_level", "mid_period_level")
            .datedE25("e25", "reference_date")
            .function(
                    "ORPHAN_L25N_HT",
                    NamedFunction.Returns.NUMBER,
                    OrphanhoodHillTrussellSheet::survivorship,
                    () -> OrphanFunctions.numbers(20, 26.48, 0.9445),
                    OrphanFunctions.N,
                    OrphanFunctions.MEAN_AGE,
                    OrphanFunctions.PROPORTION)
            .calculatedBy(OrphanhoodHillTrussellSheet::calculate, OrphanhoodHillTrussellSheet::layOut);

    private OrphanhoodHillTrussellSheet() {}

    private static Grid survivorship(Arguments given) {
        double meanAge = MothersAge.PLAUSIBLE.require("mean_age", given.number("mean_age"));
        double survivorship = OrphanhoodHillTrussell.survivorship(
                given.number("n"), meanAge, OrphanFunctions.proportion(given, "proportion"));
        if (Double.isNaN(survivorship)) {
            Series durations = OrphanhoodHillTrussell.TABLE.numbers("duration");
            throw new Refusal("orphanhood.no-such-duration", given.number("n"), durations.min(), durations.max());
        }
        return Grid.of(survivorship);
    }

    private static Result calculate(Table table, Settings settings) {
        return OrphanhoodHillTrussell.estimate(
                SurveyPart.respondents(table),
                table.get(SurveyPart.BIRTHS),
                new Options(
                        settings.get(SurveyPart.SURVEY_DATE),
                        SurveyPart.mothersAge(settings),
                        settings.get(FAMILY),
                        settings.optional(PERIOD_FROM),
                        settings.optional(PERIOD_TO)));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        sheet.refuse(
                "orphanhood-hill-trussell.period-reversed",
                "AND(COUNT(set_period_from,set_period_to)=2,set_period_from>set_period_to)",
                "set_period_from",
                "set_period_to");
        sheet.constant("first_dated_age", OrphanhoodHillTrussell.FIRST_DATED_AGE);
        sheet.constant("last_dated_age", OrphanhoodHillTrussell.LAST_DATED_AGE);
        table.column("duration", "N", 0, Result::duration)
                .is("lower+width")
                .where("AND(is_open=0,lower>=first_dated_age,lower<=last_dated_age)");
        SurveyPart.mothersAlive(table, Result::respondents);
        SurveyPart.meanAge(sheet, MothersAge.PLAUSIBLE, Result::meanAge);

        sheet.uses(OrphanhoodHillTrussell.TABLE);
        String position = "MATCH(duration,orphanhood_hill_trussell.duration[:],0)";
        table.helper("line").is(position).with("duration", position);
        sheet.refuse("orphanhood-hill-trussell.no-estimate", "COUNT(line[:])=0");
        for (String name : List.of("a", "b", "c")) {
            table.helper("coefficient_" + name)
                    .labelled("coefficient", name)
                    .is("INDEX(orphanhood_hill_trussell." + name + "[:],line)")
                    .with("line");
        }
        table.column("survivorship", "l(25+N)/l(25)", 4, Result::survivorship)
                .is("coefficient_a+coefficient_b*mean_age+coefficient_c*proportion_alive")
                .with("line")
                .orFunction("ORPHAN_L25N_HT(duration,mean_age,proportion_alive)", "");
        SurveyPart.warnUnlessProbability(table);
        LevelsPart.declare(table, Result::levels);
        table.helper("exposure").is("duration-width/2").with("duration");
        SurveyPart.dates(table, "exposure", "proportion_alive", "C(N)", 2, Result::time);
        table.column("level_smoothed", "", 2, Result::levelSmoothed)
                .is("AVERAGE(level[-1:+1])")
                .where("COUNT(level[-1:+1],reference_date[-1:+1])=6");
        table.column("date_smoothed", "", 1, Result::dateSmoothed)
                .is("AVERAGE(reference_date[-1:+1])")
                .with("level_smoothed");
        period(table);

        table.helper("smoothed_row").is("row_number").with("level_smoothed");
        String change = "INDEX(@[:],MIN(smoothed_row[:]))-INDEX(@[:],MAX(smoothed_row[:]))";
        sheet.step("years_smoothed").is(change.replace("@", "date_smoothed")).where("COUNT(smoothed_row[:])>1");
        sheet.step("yearly_rise")
                .is("(" + change.replace("@", "level_smoothed") + ")/years_smoothed")
                .with("years_smoothed")
                .where("years_smoothed<>0");
        Limits usual = BrassWeights.MEAN_AGES;
        sheet.warn(
                "orphanhood.unusual-mean-age",
                Conditions.beyond("mean_age", usual),
                "mean_age",
                Numbers.plain(usual.low()),
                Numbers.plain(usual.high()));
        sheet.warn("orphanhood-hill-trussell.none-in-period", "mean_level=\"\"");
        sheet.warn("orphanhood-hill-trussell.steep", "SUM(yearly_rise)>{0.5}", "yearly_rise");

        Chart<Result> chart = sheet.scatter("trend", "reference_date", "level");
        chart.points(table, "level", "reference_date", "level").labelledBy("duration");
        chart.curve(table, "level_smoothed", "date_smoothed", "level_smoothed");
    }

    private static void period(Block<Result> table) {
        Layout<Result> sheet = table.sheet();
        table.flag(
                        "in_range",
                        "AND(OR(set_period_from=\"\",reference_date>=set_period_from),OR(set_period_to=\"\",reference_date<=set_period_to))")
                .with("reference_date")
                .labelled("in_period");
        FitRangePart.mean(sheet.optionalResult("mean_level", "", 1, Result::meanLevel), "level");
        sheet.step("midpoint").is("(set_period_from+set_period_to)/2").with("set_period_from", "set_period_to");
        table.flag(
                        "encloses",
                        "AND(date_smoothed<>date_smoothed[+1],(midpoint-date_smoothed)*(midpoint-date_smoothed[+1])<=0)")
                .with("midpoint", "date_smoothed", "date_smoothed[+1]");
        table.helper("level_at_midpoint")
                .is(
                        "level_smoothed+(level_smoothed[+1]-level_smoothed)*(midpoint-date_smoothed)/(date_smoothed[+1]-date_smoothed)")
                .where("encloses=1");
        sheet.optionalResult("mid_period_level", "", 1, Result::midPeriodLevel)
                .is("INDEX(level_at_midpoint[:],MATCH(1,encloses[:],0))")
                .where("SUM(encloses[:])>0");
    }
}
