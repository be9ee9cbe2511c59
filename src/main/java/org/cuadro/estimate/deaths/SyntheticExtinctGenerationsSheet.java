package org.cuadro.estimate.deaths;

import static org.cuadro.data.StandardSettings.DATE_1;
import static org.cuadro.data.StandardSettings.DATE_2;
import static org.cuadro.data.StandardSettings.DEATH_YEARS;
import static org.cuadro.data.StandardSettings.SEX;
import static org.cuadro.estimate.deaths.ExtinctGenerationsPart.OPEN_LIFE_EXPECTANCY;
import static org.cuadro.estimate.deaths.ExtinctGenerationsPart.TILT_FROM;
import static org.cuadro.estimate.deaths.ExtinctGenerationsPart.TILT_TO;
import static org.cuadro.estimate.deaths.RegistrationPart.UNKNOWN_AGE;
import static org.cuadro.estimate.deaths.TwoCensusesPart.FIT_AGES;
import static org.cuadro.estimate.deaths.TwoCensusesPart.NET_MIGRANTS;

import java.util.List;
import java.util.OptionalDouble;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.estimate.deaths.SyntheticExtinctGenerations.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction.Returns;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.method.Method;

/** Declares {@code synthetic-extinct-generations}. */
public final class SyntheticExtinctGenerationsSheet {
    private enum DeltaRule {
        GIVEN,
        LEVEL
    }

    private static final Setting<DeltaRule> DELTA_RULE =
            Setting.choice("delta-rule", DeltaRule.GIVEN, List.of(DeltaRule.values()));
    private static final Setting<Double> DELTA = Setting.number("delta").byDefault(0);
    private static final Setting<Double> FIT_FROM = StandardSettings.FIT_FROM.byDefault(15);
    private static final Setting<Double> FIT_TO = StandardSettings.FIT_TO.byDefault(60);

    public static final Method METHOD = Method.named("synthetic-extinct-generations", TwoCensusesPart.SHAPE)
            .sharingWords("extinct-generations", "two-censuses", "registration")
            .settings(
                    DATE_1,
                    DATE_2,
                    DEATH_YEARS,
                    UNKNOWN_AGE,
                    DELTA_RULE,
                    DELTA,
                    TILT_FROM,
                    TILT_TO,
                    FIT_FROM,
                    FIT_TO,
                    FIT_AGES,
                    OPEN_LIFE_EXPECTANCY,
                    SEX)
            .settles(FIT_FROM, "first_age")
            .settles(FIT_TO, "last_age")
            .exampleSettings(
                    "date-1=2001.77260274",
                    "date-2=2007.12328767",
                    "death-years=5.35068493",
                    "sex=male",
                    "fit-from=25",
                    "delta-rule=level")
            .headlines("delta", "correction_factor", "completeness", "adult_mortality")
            .sensitivity(15, 75, "ratio", "correction_factor", "completeness", "adult_mortality")
            .compared("correction_factor", "adult_mortality")
            .function(
                    "SEG_C",
                    Returns.NUMBER,
                    arguments -> Grid.of(call(arguments, DeltaRule.GIVEN).completeness()),
                    SyntheticExtinctGenerationsSheet::example,
                    TwoCensusesPart.parameters(
                            Parameter.setting(SEX).required(),
                            Parameter.setting(DELTA),
                            Parameter.setting(FIT_FROM),
                            Parameter.setting(FIT_TO),
                            Parameter.column(NET_MIGRANTS).optional(),
                            Parameter.setting(OPEN_LIFE_EXPECTANCY)))
            .function(
                    "SEG_DELTA",
                    Returns.NUMBER,
                    arguments -> Grid.of(call(arguments, DeltaRule.LEVEL).delta()),
                    SyntheticExtinctGenerationsSheet::example,
                    TwoCensusesPart.parameters(
                            Parameter.setting(SEX).required(),
                            Parameter.column(NET_MIGRANTS).optional(),
                            Parameter.setting(OPEN_LIFE_EXPECTANCY)))
            .calculatedBy(
                    (table, settings) ->
                            calculate(TwoCensusesPart.read(table, settings), settings, settings.get(DELTA_RULE)),
                    SyntheticExtinctGenerationsSheet::layOut);

    private SyntheticExtinctGenerationsSheet() {}

    private static Result calculate(TwoCensuses data, Settings settings, DeltaRule rule) {
        return SyntheticExtinctGenerations.estimate(
                data,
                new SyntheticExtinctGenerations.Options(
                        rule == DeltaRule.LEVEL ? OptionalDouble.empty() : settings.optional(DELTA),
                        ExtinctGenerationsPart.options(settings),
                        settings.get(FIT_AGES),
                        StandardSettings.range(settings, FIT_FROM, FIT_TO)));
    }

    private static Result call(Arguments arguments, DeltaRule rule) {
        return calculate(TwoCensusesPart.read(arguments), arguments.settings(), rule);
    }

    private static List<Grid> example() {
        return TwoCensusesPart.example(METHOD, Grid.of("male"));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        TwoCensusesPart.counts(sheet, Result::interval);
        table.column("exposure", "5Nx", 0, result -> result.trial().population())
                .is("SQRT(first_used*second_used)")
                .where("lower>=5");
        table.helper("own_growth")
                .is("LN(second_used/first_used)/interval-annual_migrants/exposure")
                .where("lower>=5");
        ExtinctGenerationsPart.findConstant(sheet, "set_delta_rule=\"level\"", "set_delta");
        sheet.refuse("common.not-finite", "constant*interval>{709}", Reference.quote("relative_coverage"));
        TwoCensusesPart.agesUsed(sheet, Result::agesUsed);

        String cells = TwoCensusesPart.CELLS + ",set_sex,";
        String lastCells = "input.net_migrants[:],set_open_life_expectancy)";
        String usual = "AND(" + TwoCensusesPart.AS_FUNCTIONS_READ + ",set_tilt_from=default_tilt_from,set_tilt_to=\"\"";
        sheet.result("delta", "δ", 5, Result::delta)
                .is("constant")
                .orFunction("SEG_DELTA(" + cells + lastCells, usual + ",levelling=1)");
        sheet.result("relative_coverage", "k", 4, Result::relativeCoverage).is("EXP(delta*interval)");
        table.column("age_growth", "5rx", 5, result -> result.trial().growth())
                .is("own_growth+constant")
                .where("lower>=5");
        ExtinctGenerationsPart.estimate(sheet, Result::trial);
        ExtinctGenerationsPart.summarise(sheet, Result::ratios);
        sheet.result("completeness", "c", 3, Result::completeness)
                .is("1/correction_factor")
                .orFunction("SEG_C(" + cells + "delta,set_fit_from,set_fit_to," + lastCells, usual + ")");
        RegistrationPart.correctedRates(sheet, "exposure", Result::rates);

        TwoCensusesPart.warnings(sheet);
        sheet.warn("synthetic-extinct-generations.tilted", "ABS(tilt)>{0.001}", "tilt");
    }
}
