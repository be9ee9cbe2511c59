package org.cuadro.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cuadro.audit.Finding;
import org.cuadro.audit.Verdict;
import org.cuadro.data.Value;
import org.cuadro.files.Csv;
import org.cuadro.files.Json;
import org.cuadro.wording.Numbers;
import org.cuadro.wording.Words;

/** An audit's verdict on one file, in each format. */
record VerdictReport(String file, Verdict verdict) {
    static final String CSV_HEADER =
            "file,verdict," + Csv.texts(Finding.HEADER) + ",effect,figures,largest_difference\n";

    private static final int MOST_FINDINGS = 200;
    private static final int MOST_REMARKS = 20;

    String table() {
        StringBuilder text = new StringBuilder(TextTable.printable(file)).append('\n');
        verdict.sheets().forEach(sheet -> text.append('\n').append(sheet(sheet)));
        List<String> lines = new ArrayList<>(List.of(""));
        verdict.remarks().stream().limit(MOST_REMARKS).forEach(remark -> lines.add("note: " + remark));
        if (verdict.remarks().size() > MOST_REMARKS) {
            lines.add("note: ... " + (verdict.remarks().size() - MOST_REMARKS) + " more; --format json lists them all");
        }
        for (Finding finding : verdict.findings().stream().limit(MOST_FINDINGS).toList()) {
            String row = finding.row().isEmpty() ? "" : "[" + finding.row() + "]";
            lines.add(finding.place() + "  " + finding.key() + row + "  " + Words.of(finding.kind()) + ": "
                    + finding.meaning());
            lines.add("  found     " + finding.found());
            lines.add("  expected  " + finding.expected());
        }
        int count = verdict.findings().size();
        if (count > MOST_FINDINGS) {
            lines.add(Finding.say("more", count - MOST_FINDINGS));
        }
        verdict.effects().forEach(effect -> lines.add("effect: " + effect));
        lines.add(Finding.say("verdict." + (count == 1 ? "finding" : verdict.word()), file, count));
        lines.forEach(line -> text.append(TextTable.printable(line)).append('\n'));
        return text.toString();
    }

    private static String sheet(Verdict.Sheet sheet) {
        TextTable table = new TextTable("lr").row("column", "checked", "largest difference");
        StringBuilder notes = new StringBuilder();
        sheet.estimate().ifPresent(estimate -> {
            estimate.columns()
                    .forEach(column -> table.row(
                            column.key(), Integer.toString(column.figures()), brief(column.largestDifference())));
            notes.append(
                    estimate.settings().isEmpty()
                            ? ""
                            : "settings: " + TextTable.printable(String.join(" ", estimate.settings())) + "\n");
            estimate.warnings()
                    .forEach(
                            warning -> notes.append("warning: ").append(warning).append('\n'));
        });
        if (sheet.formulas() > 0) {
            table.row(
                    "(all formulas, helpers included)",
                    Integer.toString(sheet.formulas()),
                    brief(sheet.largestDifference()));
        }
        table.row("(constants)", Integer.toString(sheet.constants()));
        return TextTable.printable(sheet.name())
                + sheet.estimate()
                        .map(estimate -> " (" + estimate.method().id() + ")")
                        .orElse("") + "\n" + (table + notes.toString()).indent(2);
    }

    private static String brief(double difference) {
        return difference == 0 ? "0" : String.format(Locale.ROOT, "%.1e", difference);
    }

    /** A row for each finding, and then one of the kind {@code checked} for each column. */
    String csv() {
        StringBuilder text = new StringBuilder();
        String start = Csv.texts(List.of(file, verdict.word())) + ",";
        String effect = Csv.text(String.join("; ", verdict.effects()));
        verdict.findings().forEach(finding -> text.append(start + Csv.texts(finding.fields()) + "," + effect + ",,\n"));
        for (Verdict.Sheet sheet : verdict.sheets()) {
            List<Verdict.Column> columns = new ArrayList<>(
                    sheet.estimate().map(Verdict.Estimate::columns).orElse(List.of()));
            columns.add(new Verdict.Column("", sheet.formulas() + sheet.constants(), sheet.largestDifference()));
            for (Verdict.Column column : columns) {
                text.append(start + Csv.texts(List.of(sheet.name(), "", column.key(), "", "checked", "", "", "")) + ","
                        + column.figures() + "," + Numbers.plain(column.largestDifference()) + "\n");
            }
        }
        return text.toString();
    }

    String json() {
        return "{\"file\": " + Json.string(file) + ", \"verdict\": " + Json.string(verdict.word()) + ", \"place\": "
                + Json.string(verdict.place())
                + ",\n \"findings\": " + array(verdict.findings(), VerdictReport::json) + ",\n \"effects\": "
                + array(verdict.effects(), Json::string)
                + ",\n \"notes\": " + array(verdict.remarks(), Json::string) + ",\n \"sheets\": "
                + array(verdict.sheets(), VerdictReport::json) + "}";
    }

    private static String json(Finding finding) {
        return IntStream.range(0, Finding.HEADER.size())
                .mapToObj(index -> Json.string(Finding.HEADER.get(index)) + ": "
                        + Json.string(finding.fields().get(index)))
                .collect(Collectors.joining(", ", "\n  {", "}"));
    }

    private static String json(Verdict.Sheet sheet) {
        String method = sheet.estimate()
                .map(estimate ->
                        ", \"method\": " + Json.string(estimate.method().id()) + ", \"settings\": "
                                + array(estimate.settings(), Json::string) + ", \"warnings\": "
                                + array(estimate.warnings(), Json::string) + ", \"columns\": "
                                + array(estimate.columns(), VerdictReport::json))
                .orElse("");
        return "\n  {\"sheet\": " + Json.string(sheet.name()) + ", \"formulas\": " + sheet.formulas()
                + ", \"constants\": " + sheet.constants() + ", \"largest_difference\": "
                + Json.value(Value.of(sheet.largestDifference())) + method + "}";
    }

    private static String json(Verdict.Column column) {
        return "\n   {\"key\": " + Json.string(column.key()) + ", \"figures\": " + column.figures()
                + ", \"largest_difference\": " + Json.value(Value.of(column.largestDifference())) + "}";
    }

    private static <T> String array(List<T> elements, Function<T, String> json) {
        return elements.stream().map(json).collect(Collectors.joining(",", "[", "]"));
    }
}
