package org.cuadro.data;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cuadro.demography.Family;
import org.cuadro.demography.Fit;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.Line;
import org.cuadro.demography.LineRule;
import org.cuadro.demography.Sex;

/** The settings that several methods have. A method adds its own default, or says that one is required. */
public final class StandardSettings {
    public static final Setting<Family> FAMILY = Setting.choice("family", Family.WEST, List.of(Family.values()));
    public static final Setting<Sex> SEX = Setting.choice("sex", Sex.FEMALE, List.of(Sex.FEMALE, Sex.MALE));
    public static final Setting<Sex> SEX_OR_BOTH = Setting.choice("sex", Sex.FEMALE, List.of(Sex.values()));
    public static final Setting<Double> GROWTH_RATE = Setting.number("growth-rate");
    public static final Setting<Double> DEATH_YEARS =
            Setting.number("death-years").within(Limits.POSITIVE).byDefault(1);
    public static final Setting<Double> OPEN_MID_AGE =
            Setting.number("open-mid-age").within(Limits.POSITIVE);
    public static final Setting<Double> MEAN_AGE = Setting.number("mean-age");
    public static final Setting<Double> SURVEY_DATE = Setting.date("survey-date");
    public static final Setting<Double> DATE_1 = Setting.date("date-1").required();
    public static final Setting<Double> DATE_2 = Setting.date("date-2").required();
    public static final Setting<Double> FIT_FROM = Setting.number("fit-from");
    public static final Setting<Double> FIT_TO = Setting.number("fit-to");
    public static final Setting<Double> INTERCEPT = Setting.number("intercept");
    public static final Setting<Double> SLOPE = Setting.number("slope");

    private StandardSettings() {}

    /** {@code fit}, with this default. */
    public static Setting<Fit> fit(Fit fallback) {
        return Setting.choice("fit", fallback, List.of(Fit.values()));
    }

    /** {@code fit} without {@code manual}, as named functions take it. */
    public static Setting<Fit> computedFit(Fit fallback) {
        return Setting.choice("fit", fallback, List.of(Fit.WALD, Fit.LEAST_SQUARES, Fit.REDUCED_MAJOR_AXIS));
    }

    /** The line that {@code fit}, {@code intercept} and {@code slope} ask for. */
    public static LineRule lineRule(Settings settings, Setting<Fit> fit) {
        OptionalDouble intercept = settings.optional(INTERCEPT);
        OptionalDouble slope = settings.optional(SLOPE);
        return new LineRule(
                settings.get(fit),
                intercept.isPresent() && slope.isPresent()
                        ? Optional.of(new Line(intercept.getAsDouble(), slope.getAsDouble()))
                        : Optional.empty());
    }

    /** The range between two settings that have defaults. */
    public static FitRange range(Settings settings, Setting<Double> from, Setting<Double> to) {
        return new FitRange(settings.get(from), settings.get(to));
    }
}
