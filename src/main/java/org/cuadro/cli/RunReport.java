package org.cuadro.cli;

import java.util.ArrayList;
import java.util.List;
import org.cuadro.data.InputColumn;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.data.Value;
import org.cuadro.demography.AgeGroup;
import org.cuadro.layout.Block;
import org.cuadro.method.AgesUsed;
import org.cuadro.method.Figures;
import org.cuadro.method.Method;
import org.cuadro.plan.Labels;
import org.cuadro.wording.Language;
import org.cuadro.wording.Message;

/** One run of a method: the paper's table and the results. */
record RunReport(Method method, Table table, Settings settings, Figures all) implements Report {
    @Override
    public List<Message> warnings() {
        return all.warnings();
    }

    @Override
    public List<Figures.Figure> figures(boolean resultsOnly) {
        return resultsOnly ? all.singles() : all.all();
    }

    @Override
    public List<Headline> headlines() {
        List<Headline> headlines = new ArrayList<>();
        for (Figures.Result result : all.results()) {
            String key = result.item().key();
            boolean prominent = method.headlines().contains(key) || key.equals("first_age") || key.equals("last_age");
            headlines.add(new Headline(
                    key,
                    new Figures.Figure(key, "", result.value()),
                    result.item().decimals(),
                    prominent));
        }
        return headlines;
    }

    @Override
    public String text(boolean resultsOnly, Language language) {
        StringBuilder text = new StringBuilder(method.title(language)).append('\n');
        List<String> inUse = new ArrayList<>();
        for (Setting<?> setting : settings.declared()) {
            settings.text(setting).ifPresent(value -> inUse.add(setting.name() + "=" + value));
        }
        text.append(
                inUse.isEmpty()
                        ? ""
                        : Message.of("command.settings", String.join(" ", inUse))
                                        .in(language) + "\n");
        List<AgeGroup> used = AgesUsed.of(method, table, settings, all);
        if (!used.isEmpty()) {
            text.append(Message.of("command.ages-used", used.get(0), used.get(used.size() - 1))
                            .in(language))
                    .append('\n');
        }
        for (Figures.Rows rows : resultsOnly ? List.<Figures.Rows>of() : all.tables()) {
            text.append('\n').append(columns(rows));
        }
        String results = results(method, all.results(), language);
        return results.isEmpty() ? text.toString() : text + "\n" + results;
    }

    /** The single results that are there: key, figure, name. */
    static String results(Method method, List<Figures.Result> results, Language language) {
        Labels labels = new Labels(method.layout(), method.wording(), language);
        TextTable lines = new TextTable("lrl");
        for (Figures.Result result : results) {
            if (!result.value().isEmpty()) {
                lines.row(
                        result.item().key(),
                        TextTable.shown(result.value(), result.item().decimals()),
                        labels.nameAndSymbol(result.item()));
            }
        }
        return lines.toString();
    }

    private String columns(Figures.Rows rows) {
        boolean isInput = rows.block().kind() == Block.Kind.INPUT;
        List<InputColumn> inputs = method.shape().columns().stream()
                .filter(column -> isInput && table.get(column).count() > 0)
                .toList();
        List<Figures.Column> columns = rows.columns().stream()
                .filter(column -> column.figures().count() > 0)
                .toList();
        List<String> keys = new ArrayList<>(List.of(isInput && method.shape().hasAges() ? Table.AGE : "row"));
        List<String> symbols = new ArrayList<>(List.of(""));
        for (InputColumn input : inputs) {
            keys.add(input.key());
            symbols.add(input.symbol());
        }
        for (Figures.Column column : columns) {
            keys.add(column.item().key());
            symbols.add(column.heading().isEmpty() ? column.item().symbol() : column.heading());
        }
        TextTable text = new TextTable("lr").row(keys).row(symbols);
        for (int row = 0; row < rows.labels().size(); row++) {
            List<String> cells = new ArrayList<>(List.of(rows.labels().get(row)));
            for (InputColumn input : inputs) {
                double figure = table.get(input).get(row);
                boolean fraction = input.decimals() <= 0 && figure != Math.rint(figure);
                cells.add(TextTable.shown(Value.of(figure), fraction ? (figure < 10 ? 4 : 1) : input.decimals()));
            }
            for (Figures.Column column : columns) {
                cells.add(TextTable.shown(
                        Value.of(column.figures().get(row)), column.item().decimals()));
            }
            text.row(cells);
        }
        return text.inPanels();
    }
}
