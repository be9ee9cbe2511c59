package org.cuadro.estimate.deaths;

import static org.cuadro.data.StandardColumns.DEATHS;
import static org.cuadro.data.StandardColumns.POPULATION;
import static org.cuadro.data.StandardSettings.DEATH_YEARS;
import static org.cuadro.data.StandardSettings.GROWTH_RATE;
import static org.cuadro.data.StandardSettings.SEX;
import static org.cuadro.data.StandardSettings.SURVEY_DATE;
import static org.cuadro.estimate.deaths.ExtinctGenerationsPart.OPEN_LIFE_EXPECTANCY;
import static org.cuadro.estimate.deaths.ExtinctGenerationsPart.TILT_FROM;
import static org.cuadro.estimate.deaths.ExtinctGenerationsPart.TILT_TO;
import static org.cuadro.estimate.deaths.RegistrationPart.DEATHS_DATE;
import static org.cuadro.estimate.deaths.RegistrationPart.UNKNOWN_AGE;

import java.util.List;
import org.cuadro.data.InputShape;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.estimate.deaths.PrestonCoale.Result;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction.Returns;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.method.Method;

/** Declares {@code preston-coale}. The sheet follows the workbook of IUSSP's Tools for Demographic Estimation. */
public final class PrestonCoaleSheet {
    private static final Setting<Double> FIT_FROM = StandardSettings.FIT_FROM.byDefault(15);
    private static final Setting<Double> FIT_TO = StandardSettings.FIT_TO.byDefault(60);

    public static final Method METHOD = Method.named(
                    "preston-coale",
                    InputShape.byAge(Registration.ADULT_AGES, POPULATION, DEATHS)
                            .withUnknownAge(InputShape.UnknownRow.KEEP))
            .sharingWords("extinct-generations", "registration")
            .settings(
                    DEATH_YEARS,
                    UNKNOWN_AGE,
                    GROWTH_RATE,
                    TILT_FROM,
                    TILT_TO,
                    FIT_FROM,
                    FIT_TO,
                    OPEN_LIFE_EXPECTANCY,
                    SEX,
                    SURVEY_DATE,
                    DEATHS_DATE)
            .exampleSettings("survey-date=1961.339726027", "deaths-date=1961.5")
            .headlines("growth_rate", "correction_factor", "completeness", "adult_mortality")
            .sensitivity(15, 75, "ratio", "correction_factor", "completeness", "adult_mortality")
            .compared("growth_rate", "correction_factor", "adult_mortality")
            .resultFunction(
                    "PRESTON_COALE_C",
                    "completeness",
                    Parameter.ages(),
                    Parameter.column(POPULATION),
                    Parameter.column(DEATHS),
                    Parameter.setting(SEX).required(),
                    Parameter.setting(GROWTH_RATE),
                    Parameter.setting(FIT_FROM),
                    Parameter.setting(FIT_TO),
                    Parameter.setting(OPEN_LIFE_EXPECTANCY))
            .resultFunction(
                    "PRESTON_COALE_R",
                    "growth_rate",
                    Parameter.ages(),
                    Parameter.column(POPULATION),
                    Parameter.column(DEATHS),
                    Parameter.setting(SEX).required(),
                    Parameter.setting(OPEN_LIFE_EXPECTANCY))
            .function(
                    "OPEN_AGE_E",
                    Returns.NUMBER,
                    PrestonCoaleSheet::openAgeExpectancy,
                    () -> List.of(Grid.of(0.8), Grid.of(75), Grid.of("female")),
                    Parameter.number("deaths_ratio"),
                    Parameter.number("open_age"),
                    Parameter.setting(SEX).required())
            .calculatedBy(PrestonCoaleSheet::calculate, PrestonCoaleSheet::layOut);

    private PrestonCoaleSheet() {}

    private static Result calculate(Table table, Settings settings) {
        return PrestonCoale.estimate(
                table.ages(),
                RegistrationPart.counts(table, POPULATION),
                RegistrationPart.counts(table, DEATHS),
                new PrestonCoale.Options(
                        settings.get(DEATH_YEARS),
                        settings.get(UNKNOWN_AGE),
                        settings.optional(GROWTH_RATE),
                        ExtinctGenerationsPart.options(settings),
                        StandardSettings.range(settings, FIT_FROM, FIT_TO),
                        Registration.yearsAfterCensus(settings.optional(SURVEY_DATE), settings.optional(DEATHS_DATE))));
    }

    private static Grid openAgeExpectancy(Arguments arguments) {
        double ratio = Limits.NOT_NEGATIVE.require("deaths_ratio", arguments.number("deaths_ratio"));
        return Grid.of(OpenAgeExpectancy.of(arguments.get(SEX), arguments.number("open_age"))
                .clamped(ratio));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        RegistrationPart.spreadUnknownAges(sheet, "population", "deaths");
        RegistrationPart.dates(sheet);
        RegistrationPart.requireAdults(sheet, "population");
        table.helper("exposure").is("population*spread_population").where("lower>=5");
        table.helper("annual_deaths").is("deaths*spread_deaths/set_death_years").where("lower>=5");
        table.helper("own_growth").is("0").where("lower>=5");
        ExtinctGenerationsPart.findConstant(sheet, "set_growth_rate=\"\"", "set_growth_rate");
        sheet.refuse("common.not-finite", "ABS(constant*years_after_census)>{690}", Reference.quote("completeness"));
        sheet.result("growth_rate", "r", 5, Result::growthRate).is("constant");
        table.helper("age_growth").is("constant").where("lower>=5");
        ExtinctGenerationsPart.estimate(sheet, Result::trial);
        ExtinctGenerationsPart.summarise(sheet, Result::ratios);

        sheet.step("to_mid_period").is("EXP(growth_rate*years_after_census)");
        sheet.result("completeness", "c", 3, Result::completeness).is("1/(correction_factor*to_mid_period)");
        table.column("adjusted_population", "5Nx", 0, Result::adjustedPopulation)
                .is("exposure*to_mid_period")
                .where("lower>=5");
        table.column("adjusted_deaths", "5Dx", 0, Result::adjustedDeaths)
                .is("annual_deaths/completeness")
                .where("lower>=5");
        RegistrationPart.correctedRates(sheet, "exposure", Result::rates);

        sheet.warn("preston-coale.completeness-high", "completeness>{1.1}", "completeness");
        sheet.warn("registration.completeness-low", "completeness<{0.6}", "completeness");
        sheet.warn("common.unusual-growth", "OR(growth_rate<{-0.01},growth_rate>{0.05})", "growth_rate");
        sheet.warn("preston-coale.tilted", "ABS(tilt)>{0.003}", "tilt");
    }
}
