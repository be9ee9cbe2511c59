package org.cuadro.estimate.children;

import static org.cuadro.estimate.children.FertilityPart.AGE_AT;
import static org.cuadro.estimate.children.FertilityPart.AVERAGE_FROM;
import static org.cuadro.estimate.children.FertilityPart.FERTILITY_RATES;
import static org.cuadro.estimate.children.FertilityPart.PARITIES;

import java.util.List;
import org.cuadro.data.InputColumn;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.demography.ModelTables;
import org.cuadro.demography.Series;
import org.cuadro.estimate.children.BrassFertility.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction.Returns;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Layout;
import org.cuadro.method.Method;

/** Declares {@code brass-fertility}. The sheet follows Brass (CELADE D/27), cuadros 2 and 3. */
public final class BrassFertilitySheet {
    private static final InputColumn FERTILITY_RATE =
            InputColumn.rate("fertility_rate", 3).within(ParityRatios.RATES).headed("f");
    private static final InputColumn PARITY = InputColumn.rate("parity", 3).headed("rA");
    private static final Setting<Double> AVERAGE_TO = FertilityPart.averageTo(25);
    private static final Setting<Double> OBSERVED_BIRTH_RATE =
            Setting.number("observed-birth-rate").within(ParityRatios.RATES);
    private static final Setting<Double> SEX_RATIO =
            Setting.number("sex-ratio-at-birth").within(Limits.POSITIVE).byDefault(ModelTables.SEX_RATIO_AT_BIRTH);

    public static final Method METHOD = Method.named("brass-fertility", FertilityPart.shape(FERTILITY_RATE, PARITY))
            .sharingWords("fertility", "mothers")
            .settings(AGE_AT, AVERAGE_FROM, AVERAGE_TO, OBSERVED_BIRTH_RATE, SEX_RATIO)
            .exampleSettings("observed-birth-rate=0.0467")
            .headlines("correction_factor", "adjusted_total_fertility", "gross_reproduction_rate", "mean_age")
            .sensitivity(20, 35, "pf_ratio", "correction_factor", "adjusted_total_fertility")
            .function(
                    "BRASS_PARITY",
                    Returns.ARRAY,
                    arguments -> Grid.columns(
                            new BrassFertility.Schedule(rates(arguments), arguments.get(AGE_AT)).parityEquivalent()),
                    () -> example(FERTILITY_RATE),
                    FERTILITY_RATES,
                    Parameter.setting(AGE_AT))
            .function(
                    "BRASS_FERTILITY_FACTOR",
                    Returns.NUMBER,
                    BrassFertilitySheet::factor,
                    () -> example(FERTILITY_RATE, PARITY),
                    FERTILITY_RATES,
                    PARITIES,
                    Parameter.setting(AVERAGE_FROM),
                    Parameter.setting(AVERAGE_TO),
                    Parameter.setting(AGE_AT))
            .calculatedBy(
                    (table, settings) -> BrassFertility.estimate(
                            table.ages(), table.get(FERTILITY_RATE), table.get(PARITY), options(settings)),
                    BrassFertilitySheet::layOut);

    private BrassFertilitySheet() {}

    private static BrassFertility.Options options(Settings settings) {
        return new BrassFertility.Options(
                settings.get(AGE_AT),
                StandardSettings.range(settings, AVERAGE_FROM, AVERAGE_TO),
                settings.optional(OBSERVED_BIRTH_RATE),
                settings.get(SEX_RATIO));
    }

    private static Series rates(Arguments arguments) {
        return FertilityPart.sevenFigures(arguments, FERTILITY_RATES, ParityRatios.RATES);
    }

    private static Grid factor(Arguments arguments) {
        Series parities = FertilityPart.sevenFigures(arguments, PARITIES, Limits.NOT_NEGATIVE);
        return Grid.of(
                BrassFertility.estimate(ParityRatios.AGES, rates(arguments), parities, options(arguments.settings()))
                        .ratios()
                        .correctionFactor());
    }

    private static List<Grid> example(InputColumn... columns) {
        return FertilityPart.example(METHOD, columns);
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        FertilityPart.requireSevenGroups(sheet);
        sheet.constant("survey_lag", BrassFertility.SURVEY_LAG);
        sheet.step("lag").is("IF(set_age_at=\"survey\",survey_lag,0)");
        terms(sheet);
        table.helper("mid_age").is("lower+width/2-lag");
        table.column("group_fertility", "f × 5", 3, result -> result.schedule().groupFertility())
                .is("width*fertility_rate");
        table.column("cumulated_fertility", "A", 3, result -> result.schedule().cumulated())
                .is("SUM(group_fertility[:0])");
        table.column("end_ratio", "B/A", 2, Result::endRatio)
                .is("parity_at_end/cumulated_fertility")
                .with("parity_at_end")
                .where("cumulated_fertility>0");
        table.column("parity_at_end", "B", 3, Result::parityAtEnd)
                .is("parity+parity_step*(width/2-lag)/width")
                .with("parity_step");
        table.column("parity_step", "ΔrA", 3, Result::parityStep)
                .is("parity[+1]-parity")
                .where("row_number<row_count");
        table.column("parity_equivalent", "rB", 3, result -> result.ratios().equivalent())
                .is("INDEX(terms.unshifted_parity[:],row_number)+INDEX(terms.shift_correction[:],row_number)");

        sheet.result("total_fertility", "", 2, result -> result.schedule().totalFertility())
                .is("SUM(group_fertility[:])");
        sheet.result("mean_age", "Ā", 1, result -> result.schedule().meanAge())
                .is("SUMPRODUCT(mid_age[:],fertility_rate[:])/SUM(fertility_rate[:])");
        FertilityPart.compare(sheet, "rA/rB", Result::ratios, Result::adjustedTotalFertility);
        sheet.find("correction_factor")
                .orElseThrow()
                .orFunction(
                        "BRASS_FERTILITY_FACTOR(fertility_rate[:],parity[:],set_fit_from,set_fit_to,set_age_at)", "");
        table.column("adjusted_fertility_rate", "", 4, Result::adjustedRates).is("correction_factor*fertility_rate");
        sheet.result("gross_reproduction_rate", "RB", 2, Result::grossReproductionRate)
                .is("adjusted_total_fertility/(1+set_sex_ratio_at_birth)");
        sheet.optionalResult("birth_rate", "b", 4, Result::birthRate)
                .is("correction_factor*set_observed_birth_rate")
                .with("set_observed_birth_rate");
        table.warnRows("brass-fertility.no-end-ratio", "cumulated_fertility<=0").with("parity_at_end");

        Chart<Result> parities = sheet.scatter("parities", "lower", "parity");
        parities.joinedPoints(table, "parity", "lower", "parity");
        parities.joinedPoints(table, "parity_equivalent", "lower", "parity_equivalent");
        FertilityPart.ratioChart(sheet);
    }

    private static void terms(Layout<Result> sheet) {
        sheet.uses(BrassFertility.COEFFICIENTS);
        Block<Result> terms = sheet.table("terms", ParityRatios.AGES);
        String term =
                "SUMIFS(@.coefficient[:],@.parity_lower[:],lower,@.fertility_lower[:],#)*SUMIF(input.lower[:],#,input.fertility_rate[:])";
        terms.grid(
                        "term",
                        "λ(i,j) × f(j)",
                        4,
                        ParityRatios.AGES.labels(),
                        result -> result.schedule().terms())
                .is(term.replace("@", "brass_fertility_coefficients").replace("#", "VALUE(LEFT(across,2))"));
        terms.column("weighted_sum", "", 4, result -> result.schedule().weightedSum())
                .is("SUM(term[row])");
        terms.column("unshifted_parity", "", 4, result -> result.schedule().unshiftedParity())
                .is("width*weighted_sum");
        terms.column("shift_correction", "f / 2", 4, result -> result.schedule().shiftCorrection())
                .is("lag*INDEX(input.fertility_rate[:],row_number)");
    }
}
