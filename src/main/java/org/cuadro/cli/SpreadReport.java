package org.cuadro.cli;

import java.util.ArrayList;
import java.util.List;
import org.cuadro.data.Settings;
import org.cuadro.data.Value;
import org.cuadro.demography.Series;
import org.cuadro.method.Figures;
import org.cuadro.method.Method;
import org.cuadro.method.Spread;
import org.cuadro.wording.Language;
import org.cuadro.wording.Message;

/** The spread of one table's estimates. */
record SpreadReport(Method method, Settings settings, Spread spread) implements Report {
    @Override
    public List<Message> warnings() {
        return spread.chosen().warnings();
    }

    @Override
    public List<Figures.Figure> figures(boolean resultsOnly) {
        List<Figures.Figure> figures = new ArrayList<>();
        headlines().forEach(headline -> figures.add(headline.figure()));
        for (String key : resultsOnly ? List.<String>of() : spread.keys()) {
            Series values = spread.of(key);
            for (int trial = 0; trial < values.size(); trial++) {
                figures.add(new Figures.Figure(key, spread.trials().get(trial).label(), Value.of(values.get(trial))));
            }
        }
        figures.removeIf(figure -> figure.value().isEmpty());
        return figures;
    }

    @Override
    public List<Headline> headlines() {
        List<Headline> headlines = new ArrayList<>();
        headlines.add(new Headline(
                "trials",
                new Figures.Figure("trials", "", Value.of(spread.trials().size())),
                0,
                true));
        headlines.add(new Headline("refused", new Figures.Figure("refused", "", Value.of(spread.refused())), 0, true));
        for (String key : spread.keys()) {
            Series summary = spread.summary(key);
            for (int row = 0; row < summary.size(); row++) {
                String name = Spread.SUMMARY.get(row);
                Figures.Figure figure = new Figures.Figure(key, name, Value.of(summary.get(row)));
                headlines.add(new Headline(
                        key + "[" + name + "]",
                        figure,
                        decimals(key),
                        name.equals("median") || name.endsWith("quartile")));
            }
        }
        return headlines;
    }

    @Override
    public String text(boolean resultsOnly, Language language) {
        List<String> header = new ArrayList<>(List.of(""));
        header.addAll(Spread.SUMMARY);
        header.addAll(List.of("minimum_at", "maximum_at"));
        TextTable table = new TextTable("lrrrrrrl").row(header);
        for (String key : spread.keys()) {
            Series summary = spread.summary(key);
            List<String> cells = new ArrayList<>(List.of(key));
            for (int row = 0; row < summary.size(); row++) {
                cells.add(TextTable.shown(Value.of(summary.get(row)), decimals(key)));
            }
            cells.add(spread.firstWith(key, spread.of(key).min()));
            cells.add(spread.firstWith(key, spread.of(key).max()));
            table.row(cells);
        }
        String count = Message.of("command.trials", spread.trials().size(), spread.refused())
                .in(language);
        return method.title(language) + "\n" + count + "\n\n" + table;
    }

    int decimals(String key) {
        return method.layout().singles().find(key).orElseThrow().decimals();
    }

    /** What every table of a spread must say. A method that levels its ratios adds its own sentence. */
    static String caution(Method method, Language language) {
        boolean levelled = method.defaults().find("tilt-from").isPresent();
        return Message.of("command.spread").in(language)
                + (levelled ? " " + Message.of("command.spread-levelled").in(language) : "");
    }
}
