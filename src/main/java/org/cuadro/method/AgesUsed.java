package org.cuadro.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.data.Value;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.FitRange;

/** Finds the age groups that a method can fit, and those that a run did fit. */
public final class AgesUsed {
    private AgesUsed() {}

    /** The groups that have a figure in a column; all, if there is no such column. */
    static List<AgeGroup> withFigures(String key, Table table, Figures figures) {
        for (Figures.Rows rows : figures.tables()) {
            for (Figures.Column column : rows.columns()) {
                if (column.item().key().equals(key)) {
                    List<AgeGroup> groups = new ArrayList<>();
                    for (int row = 0; row < rows.labels().size(); row++) {
                        if (column.figures().has(row)) {
                            groups.add(AgeGroup.parse(rows.labels().get(row)));
                        }
                    }
                    return groups;
                }
            }
        }
        return table.ages().groups();
    }

    /** The groups that the estimate rests on; none if the method has no range of ages, or chooses it otherwise. */
    public static List<AgeGroup> of(Method method, Table table, Settings settings, Figures figures) {
        Optional<Double> from = number(figures, "first_age").or(() -> number(settings, "fit-from"));
        Optional<Double> to = number(figures, "last_age").or(() -> number(settings, "fit-to"));
        Optional<Double> points = number(figures, "points");
        boolean unbounded = from.isEmpty() || (to.isEmpty() && points.isEmpty());
        boolean otherRule =
                settings.find("estimator").filter(settings::isChanged).isPresent();
        if (method.rangedColumn().isEmpty()
                || otherRule
                || (method.sensitivity().isPresent() && unbounded)) {
            return List.of();
        }
        FitRange range = new FitRange(from.orElse(0.0), to.orElse(Double.POSITIVE_INFINITY));
        return withFigures(method.rangedColumn().get(), table, figures).stream()
                .filter(range::includes)
                .limit(points.map(Double::longValue).orElse(Long.MAX_VALUE))
                .toList();
    }

    private static Optional<Double> number(Settings settings, String name) {
        return settings.find(name).flatMap(settings::text).map(Double::valueOf);
    }

    private static Optional<Double> number(Figures figures, String key) {
        return figures.results().stream()
                .filter(result -> result.item().key().equals(key) && result.value() instanceof Value.Figure)
                .map(result -> result.value().number())
                .findFirst();
    }
}
