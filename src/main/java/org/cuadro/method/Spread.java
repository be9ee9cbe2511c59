package org.cuadro.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.cuadro.data.InputShape;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.demography.Fit;
import org.cuadro.demography.FitRange;
import org.cuadro.demography.Series;
import org.cuadro.wording.Numbers;
import org.cuadro.wording.Refusal;

/**
 * How a method's results move with the ages and the line chosen. It is a spread, not a confidence interval.
 *
 * @param keys the results that are summed up
 * @param chosen the run with the analyst's own settings
 * @param trials the trials that gave figures, by kind of line, first age and last age
 * @param refused the number of trials that the method refused
 */
public record Spread(List<String> keys, Figures chosen, List<Trial> trials, int refused) {
    /** The rows of a result's summary. */
    public static final List<String> SUMMARY =
            List.of("chosen", "minimum", "lower_quartile", "median", "upper_quartile", "maximum");

    /**
     * One run over a range of ages.
     *
     * @param fit the kind of line, or an empty text for a method that fits none
     * @param from the first group's lower bound
     * @param to the last group's
     * @param results one figure for each of the spread's keys
     */
    public record Trial(String fit, double from, double to, Series results) {
        /** {@code wald/5/35}, or {@code 15/45}. */
        public String label() {
            return (fit.isEmpty() ? "" : fit + "/") + Numbers.plain(from) + "/" + Numbers.plain(to);
        }
    }

    /**
     * Repeats a method over every run of consecutive groups that is long enough.
     *
     * @param ages the lower bounds to choose among, if not the method's own
     * @param fewestGroups the shortest run, if not half of the groups
     */
    public static Spread of(
            Method method, Table table, Settings settings, Optional<FitRange> ages, OptionalInt fewestGroups) {
        Sensitivity declared = method.sensitivity().orElseThrow();
        Figures chosen = method.run(table, settings);
        FitRange within = ages.orElse(new FitRange(declared.from(), declared.to()));
        double[] starts = Arrays.stream(starts(method, table, chosen))
                .filter(within::includes)
                .toArray();
        int fewest = Math.max(1, fewestGroups.orElse((starts.length + 1) / 2));
        Settings base = withIfDeclared(withIfDeclared(settings, "fit-ages", "given"), "estimator", "line");
        List<String> fits = base.find("fit").isPresent()
                ? StandardSettings.computedFit(Fit.WALD).choices()
                : List.of("");
        List<Trial> trials = new ArrayList<>();
        int refused = 0;
        for (String fit : fits) {
            for (int first = 0; first < starts.length; first++) {
                for (long last = (long) first + fewest - 1; last < starts.length; last++) {
                    double to = starts[(int) last];
                    try {
                        Figures figures = method.run(
                                table,
                                withIfDeclared(base, "fit", fit)
                                        .with("fit-from", Numbers.plain(starts[first]))
                                        .with("fit-to", Numbers.plain(to)));
                        trials.add(new Trial(fit, starts[first], to, results(declared.results(), figures)));
                    } catch (Refusal e) {
                        refused++;
                    }
                }
            }
        }
        if (trials.size() < 2) {
            throw new Refusal("command.too-few-trials", trials.size(), starts.length);
        }
        return new Spread(declared.results(), chosen, trials, refused);
    }

    private static double[] starts(Method method, Table table, Figures chosen) {
        if (method.shape().rows() == InputShape.Rows.POINTS) {
            double[] xs = table.get(method.shape().columns().get(0)).defined();
            return Arrays.stream(xs).map(x -> x + 0.0).sorted().distinct().toArray();
        }
        return AgesUsed.withFigures(method.rangedColumn().orElseThrow(), table, chosen).stream()
                .filter(group -> !group.isOpen())
                .mapToDouble(group -> group.lower())
                .toArray();
    }

    private static Settings withIfDeclared(Settings settings, String name, String value) {
        return settings.find(name).isPresent() ? settings.with(name, value) : settings;
    }

    private static Series results(List<String> keys, Figures figures) {
        return Series.of(keys.size(), index -> figures.result(keys.get(index)).number());
    }

    /** One result in every trial. */
    public Series of(String key) {
        int index = keys.indexOf(key);
        return Series.of(trials.size(), trial -> trials.get(trial).results().get(index));
    }

    /** A result's figures for the rows of {@link #SUMMARY}. Quartiles lie at position 1 + p(n − 1). */
    public Series summary(String key) {
        Series values = of(key);
        Percentile quartiles = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        quartiles.setData(values.defined());
        return Series.of(
                chosen.result(key).number(),
                values.min(),
                quartiles.evaluate(25),
                quartiles.evaluate(50),
                quartiles.evaluate(75),
                values.max());
    }

    /** The label of the first trial that gives a result this value, or an empty text. */
    public String firstWith(String key, double value) {
        int index = keys.indexOf(key);
        return trials.stream()
                .filter(trial -> trial.results().get(index) == value)
                .map(Trial::label)
                .findFirst()
                .orElse("");
    }
}
