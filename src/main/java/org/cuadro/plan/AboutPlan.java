package org.cuadro.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuadro.wording.Version;
import org.cuadro.wording.Words;

/** The About sheet: the legend, the sources, and the record from which the workbook can be planned again. */
final class AboutPlan {
    private AboutPlan() {}

    static void write(PlannedSheet sheet, Edition edition, List<MethodSheet> methods, Labels labels) {
        sheet.widths().putAll(Map.of(0, 22, 1, 100));
        sheet.write(new Spot(0, 0), 2, Look.TITLE, labels.text("about.title", Version.NUMBER));
        int row = 1;
        for (String line : labels.list("about")) {
            sheet.write(new Spot(row++, 0), 2, Look.TEXT, line);
        }
        sheet.write(new Spot(++row, 0), 2, Look.SECTION, labels.text("about.legend"));
        for (Look look : List.of(Look.INPUT, Look.CALCULATION, Look.HELPER, Look.RESULT, Look.HEADING)) {
            sheet.write(new Spot(++row, 0), 1, look, labels.text("sample." + Words.of(look)));
            sheet.write(new Spot(row, 1), 1, Look.TEXT, labels.text("meaning." + Words.of(look)));
        }
        for (PlannedSheet.Tone tone :
                List.of(PlannedSheet.Tone.READY, PlannedSheet.Tone.WARNING, PlannedSheet.Tone.WITHHELD)) {
            Spot sample = new Spot(++row, 0);
            sheet.write(sample, 1, Look.STATUS, labels.text("sample." + Words.of(tone)));
            sheet.signals().add(new PlannedSheet.Signal(Area.of(sample), "1=1", tone));
            sheet.write(sample.right(1), 1, Look.TEXT, labels.text("meaning." + Words.of(tone)));
        }
        row += 2;
        sheet.write(new Spot(row, 0), 2, Look.SECTION, labels.text("about.sources"));
        Set<String> sources = new LinkedHashSet<>();
        methods.forEach(method -> sources.add(
                method.labels().text("title") + ". " + method.labels().text("source")));
        for (String source : sources) {
            sheet.write(new Spot(++row, 0), 2, Look.TEXT, source);
        }
        row += 2;
        sheet.write(new Spot(row, 0), 2, Look.SECTION, labels.text("about.record"));
        Spot first = new Spot(row + 1, 0);
        Map<String, String> record = EditionRecord.write(edition);
        for (Map.Entry<String, String> entry : record.entrySet()) {
            sheet.write(new Spot(++row, 0), 1, Look.TEXT, entry.getKey());
            sheet.write(new Spot(row, 1), 1, Look.TEXT, entry.getValue());
        }
        sheet.names().put(EditionRecord.NAME, Area.of(first, record.size(), 2));
        sheet.print(Area.of(new Spot(0, 0), row + 1, 2), List.of());
    }
}
