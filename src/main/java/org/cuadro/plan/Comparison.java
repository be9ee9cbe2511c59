package org.cuadro.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cuadro.data.InputShape;
import org.cuadro.data.StandardSettings;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Coefficients;
import org.cuadro.demography.ModelTables;
import org.cuadro.demography.Series;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Layout;
import org.cuadro.layout.parts.ModelTablesPart;
import org.cuadro.method.Method;
import org.cuadro.wording.Language;
import org.cuadro.wording.Wording;

/** The comparison of Castellanos (1976), cuadro 7: a row for each method sheet, their range, and outside estimates. */
final class Comparison {
    private static final int OUTSIDE_ROWS = 5;
    private static final List<String> RANGE = List.of("MIN", "AVERAGE", "MAX");
    private static final int[] AGES =
            ModelTables.AGES.groups().stream().mapToInt(AgeGroup::lower).toArray();

    private record Column(String key, String symbol, int decimals) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("e0", "e°0", 1),
            new Column("e5", "e°5", 1),
            new Column("growth_rate", "r", 4),
            new Column("birth_rate", "b", 4),
            new Column("death_rate", "d", 4),
            new Column("correction_factor", "f", 2),
            new Column("adult_mortality", "45q15", 4));

    private final List<MethodSheet> methods;
    private final Layout<Void> sheet =
            new Layout<>(InputShape.none(), List.of(StandardSettings.FAMILY, StandardSettings.SEX));
    private final Block<Void> table;

    private Comparison(List<MethodSheet> methods) {
        this.methods = methods;
        table = sheet.table(Summary.TABLE, methods.size() + RANGE.size() + OUTSIDE_ROWS, none -> List.of());
    }

    static Summary of(List<MethodSheet> methods, Language language) {
        Wording wording = Wording.of(List.of("comparison"));
        Comparison comparison = new Comparison(methods);
        List<String> labels = new ArrayList<>(
                methods.stream().map(method -> method.sheet().name()).toList());
        RANGE.forEach(function -> labels.add(wording.get("row." + function, language)));
        int firstOutside = labels.size();
        labels.addAll(Collections.nCopies(OUTSIDE_ROWS, ""));
        comparison.table.texts(Block.ROW_LABEL, labels);
        COLUMNS.forEach(comparison::column);

        Chart<Void> chart = comparison.sheet.scatter("rates", "growth_rate", "death_rate");
        chart.points(comparison.table, "methods", "growth_rate", "death_rate")
                .where("row_number<=" + methods.size())
                .labelledBy(Block.ROW_LABEL);
        chart.points(comparison.table, "outside", "growth_rate", "death_rate")
                .where("row_number>" + firstOutside)
                .labelledBy(Block.ROW_LABEL);
        return new Summary(
                "cuadro_comparison",
                comparison.sheet,
                wording,
                IntStream.range(firstOutside, labels.size()).boxed().toList());
    }

    private void column(Column column) {
        List<String> shown = new ArrayList<>();
        List<String> own = new ArrayList<>();
        for (int row = 0; row < methods.size(); row++) {
            Method method = methods.get(row).method();
            String result = method.summaries().compared().get(column.key());
            String estimate = result == null ? "" : Summary.on(row, result);
            shown.add(result == null ? borrowed(column.key(), row) : estimate);
            boolean mayBeGiven = result != null
                    && column.key().equals("growth_rate")
                    && method.defaults().find("growth-rate").isPresent();
            own.add(
                    mayBeGiven
                            ? "IF(ISNUMBER(" + Summary.on(row, "set_growth_rate") + "),\"\"," + estimate + ")"
                            : estimate);
        }
        String estimates = Summary.OWN + column.key() + "[:]";
        RANGE.forEach(function -> shown.add("IF(COUNT(" + estimates + ")>0," + function + "(" + estimates + "),\"\")"));
        shown.addAll(Collections.nCopies(OUTSIDE_ROWS, ""));
        own.addAll(Collections.nCopies(RANGE.size() + OUTSIDE_ROWS, ""));
        table.column(column.key(), column.symbol(), column.decimals(), none -> Series.empty(0))
                .isByRow(shown);
        table.helper(Summary.OWN + column.key())
                .labelled("own", column.symbol())
                .isByRow(own);
    }

    /** The formula of a figure that a method does not estimate, but is given or can be completed; else an empty text. */
    private String borrowed(String key, int row) {
        Method method = methods.get(row).method();
        Map<String, String> compared = method.summaries().compared();
        if (key.equals("growth_rate")
                && !compared.isEmpty()
                && method.defaults().find("growth-rate").isPresent()) {
            return "IF(" + Summary.on(row, "ready") + "=1," + Summary.on(row, "set_growth_rate") + ",\"\")";
        } else if (key.equals("e0") && compared.containsKey("growth_rate") && compared.containsKey("death_rate")) {
            return completedE0(row);
        } else if (key.equals("death_rate") && !method.summaries().level().isEmpty()) {
            return completedDeathRate(row, Summary.on(row, method.summaries().level()));
        }
        return "";
    }

    private String completedE0(int row) {
        String number = Integer.toString(row + 1);
        ModelTablesPart<Void> model = ModelTablesPart.of(sheet, "model", "set_family", "set_sex");
        String rates = stableDeathRates(model, "model", row);
        String rate = "summary.death_rate[#" + number + "]";
        sheet.step("minus_rate_" + number)
                .labelled("minus_rate", number)
                .is("-" + rate)
                .with(rate);
        String level = "level_" + number;
        ModelTablesPart.findLevel(sheet.step(level).labelled("stable_level", number), rates, "minus_rate_" + number);
        return "IF(ISNUMBER(" + level + ")," + ModelTablesPart.at(model.lifeExpectancyMeasure(0), level) + ",\"\")";
    }

    private String completedDeathRate(int row, String level) {
        String name = "row_" + (row + 1);
        String sex = Summary.on(row, "set_sex");
        String usable = "AND(ISNUMBER(" + level + ")," + sex + "<>\"both\")";
        ModelTablesPart<Void> model = ModelTablesPart.of(
                sheet,
                name,
                "IF(" + usable + "," + Summary.on(row, "set_family") + ",set_family)",
                "IF(" + usable + "," + sex + ",set_sex)");
        return "IF(" + usable + ",-(" + ModelTablesPart.at(stableDeathRates(model, name, row), level) + "),\"\")";
    }

    /** Declares −d(k) at a row's growth rate. The sign makes it rise with the level, as a search needs. */
    private String stableDeathRates(ModelTablesPart<Void> model, String name, int row) {
        if (table.find("discount").isEmpty()) {
            sheet.uses(Coefficients.named("stable-mid-ages"));
            table.helperGrid("discount", AGES)
                    .is(
                            "EXP(-growth_rate*INDEX(stable_mid_ages.figures[grid],1,MATCH(across,stable_mid_ages.figures[across],0)))")
                    .with("growth_rate")
                    .where("row_number<=" + methods.size());
        }
        String years = name + "_years";
        if (model.levels().find(years).isEmpty()) {
            model.levels()
                    .helperGrid(years, AGES)
                    .labelled("model_person_years_chosen")
                    .is(model.personYears("across"));
        }
        String number = Integer.toString(row + 1);
        String growth = "summary.growth_rate[#" + number + "]";
        return model.levels()
                .helper("stable_rate_" + number)
                .labelled("stable_rate", number)
                .is(growth + "-1/SUMPRODUCT(" + years + "[row],summary.discount[#" + number + "])")
                .with(growth)
                .key();
    }
}
