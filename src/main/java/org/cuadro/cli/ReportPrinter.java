package org.cuadro.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cuadro.data.Setting;
import org.cuadro.data.Value;
import org.cuadro.files.Csv;
import org.cuadro.files.Json;
import org.cuadro.method.Figures;
import org.cuadro.method.Method;
import org.cuadro.wording.Language;
import org.cuadro.wording.Message;

/** Prints or writes the reports of {@code run} and {@code sensitivity}, in the form that the flags ask for. */
final class ReportPrinter {
    private final Terminal terminal;
    private final TableOptions options;
    private final OutputOptions output;
    private final Method method;
    private final Areas areas;
    private final Language language;
    private boolean started;

    ReportPrinter(Terminal terminal, TableOptions options, OutputOptions output, Method method, Areas areas) {
        this.terminal = terminal;
        this.options = options;
        this.output = output;
        this.method = method;
        this.areas = areas;
        this.language = options.language();
    }

    /** Prints every area; a table for reading ends with the footer. */
    void print(String footer) {
        Format format = options.format().orElse(output.endsWith(".json") ? Format.JSON : Format.TABLE);
        boolean spreadsheet = output.endsWith(".xlsx") || (output.endsWith(".csv") && format == Format.TABLE);
        boolean wide = options.resultsOnly && areas.isBatch() && format == Format.TABLE;
        if (spreadsheet && wide) {
            output.writeRows(terminal, "Results", this::wideRows);
        } else if (output.endsWith(".xlsx")) {
            output.writeRows(terminal, "Figures", this::longRows);
        } else if (spreadsheet || format == Format.CSV) {
            output.print(terminal, this::csv);
        } else if (format == Format.JSON) {
            output.print(terminal, this::json);
        } else {
            output.print(terminal, out -> {
                if (wide) {
                    wideTable(out);
                } else {
                    areas.each(this::text, text -> out.print(isFirst() ? text : "\n" + text));
                }
                out.print(footer.isEmpty() ? "" : "\n" + footer + "\n");
            });
        }
    }

    /** A header waits for the first area, so that a refused command prints nothing. */
    private boolean isFirst() {
        boolean first = !started;
        started = true;
        return first;
    }

    private String text(Areas.Area area) {
        String heading = areas.isBatch() ? "== " + Areas.name(areas.headers(), area.values()) + "\n" : "";
        return heading + area.report().text(options.resultsOnly, language);
    }

    private List<String> longHeader() {
        List<String> header = new ArrayList<>(areas.headers());
        header.addAll(List.of("key", "row", "value"));
        return header;
    }

    private void csv(PrintWriter out) {
        areas.each(
                area -> {
                    String group = area.values().isEmpty() ? "" : Csv.texts(area.values()) + ",";
                    StringBuilder lines = new StringBuilder();
                    for (Figures.Figure figure : area.report().figures(options.resultsOnly)) {
                        // Row labels are Cuadro's own; a trial's may begin with a minus sign, and holds no formula.
                        lines.append(group)
                                .append(figure.key())
                                .append(',')
                                .append(figure.row())
                                .append(',');
                        lines.append(Csv.field(figure.value())).append('\n');
                    }
                    return lines.toString();
                },
                lines -> out.append(isFirst() ? Csv.texts(longHeader()) + "\n" : "")
                        .append(lines));
    }

    private void longRows(Consumer<List<Value>> rows) {
        rows.accept(texts(longHeader()));
        areas.each(area -> area, area -> {
            for (Figures.Figure figure : area.report().figures(options.resultsOnly)) {
                List<Value> row = texts(area.values());
                row.addAll(List.of(Value.of(figure.key()), Value.of(figure.row()), figure.value()));
                rows.accept(row);
            }
        });
    }

    private void wideRows(Consumer<List<Value>> rows) {
        areas.each(area -> area, area -> {
            List<Report.Headline> headlines = area.report().headlines();
            if (isFirst()) {
                List<Value> header = texts(areas.headers());
                headlines.forEach(headline -> header.add(Value.of(headline.header())));
                header.add(Value.of("warnings"));
                rows.accept(header);
            }
            List<Value> row = texts(area.values());
            headlines.forEach(headline -> row.add(headline.figure().value()));
            row.add(Value.of(area.warnings().stream()
                    .map(warning -> warning.in(language))
                    .collect(Collectors.joining(" "))));
            rows.accept(row);
        });
    }

    private void wideTable(PrintWriter out) {
        TextTable table = new TextTable("l".repeat(areas.headers().size()) + "r");
        areas.each(area -> area, area -> {
            List<Report.Headline> shown = area.report().headlines().stream()
                    .filter(Report.Headline::prominent)
                    .toList();
            if (isFirst()) {
                List<String> header = new ArrayList<>(areas.headers());
                shown.forEach(headline -> header.add(headline.header()));
                header.add("warnings");
                table.row(header);
            }
            List<String> row = new ArrayList<>(area.values());
            shown.forEach(headline -> row.add(TextTable.shown(headline.figure().value(), headline.decimals())));
            row.add(Integer.toString(area.warnings().size()));
            table.row(row);
        });
        out.print(table);
    }

    private void json(PrintWriter out) {
        areas.each(
                this::json,
                object -> out.append(isFirst() ? (areas.isBatch() ? "[\n" : "") : ",\n")
                        .append(object));
        out.append(areas.isBatch() ? "\n]\n" : "\n");
    }

    private String json(Areas.Area area) {
        StringJoiner group = object();
        for (int index = 0; index < area.values().size(); index++) {
            group.add(Json.string(areas.headers().get(index)) + ": "
                    + Json.string(area.values().get(index)));
        }
        StringJoiner settings = object();
        for (Setting<?> setting : area.report().settings().declared()) {
            area.report()
                    .settings()
                    .text(setting)
                    .ifPresent(text -> settings.add(Json.string(setting.name()) + ": "
                            + (setting.kind() == Setting.Kind.WORD ? Json.string(text) : text)));
        }
        StringJoiner results = object();
        Map<String, StringJoiner> columns = new LinkedHashMap<>();
        for (Figures.Figure figure : area.report().figures(options.resultsOnly)) {
            boolean single = figure.row().isEmpty();
            (single ? results : columns.computeIfAbsent(figure.key(), key -> object()))
                    .add(Json.string(single ? figure.key() : figure.row()) + ": " + Json.value(figure.value()));
        }
        StringJoiner table = object();
        columns.forEach((key, rows) -> table.add("\n    " + Json.string(key) + ": " + rows));
        StringJoiner warnings = new StringJoiner(", ", "[", "]");
        for (Message warning : area.warnings()) {
            warnings.add("{\"key\": " + Json.string(warning.key()) + ", \"message\": "
                    + Json.string(warning.in(language)) + "}");
        }
        return "{\n  \"method\": " + Json.string(method.id()) + (areas.isBatch() ? ",\n  \"group\": " + group : "")
                + ",\n  \"settings\": " + settings + ",\n  \"results\": " + results + ",\n  \"columns\": " + table
                + ",\n  \"warnings\": " + warnings + "\n}";
    }

    private static StringJoiner object() {
        return new StringJoiner(", ", "{", "}");
    }

    private static List<Value> texts(List<String> texts) {
        return texts.stream().map(Value::of).collect(Collectors.toCollection(ArrayList::new));
    }
}
