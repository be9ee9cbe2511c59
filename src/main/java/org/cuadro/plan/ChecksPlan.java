package org.cuadro.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuadro.layout.Check;
import org.cuadro.layout.Reference;
import org.cuadro.wording.Wording;

/** The block that tests each refusal and warning in turn, and the status cell that reports them. */
final class ChecksPlan {

    private static final Pattern PLACE = Pattern.compile("\\{(\\d)(?::(\\d+))?}");

    /** Excel allows 255 characters in a formula's text. */
    private static final int LONGEST_TEXT = 240;

    private final PlannedSheet sheet;
    private final Placement placement;
    private final Formulas formulas;
    private final Labels labels;

    ChecksPlan(PlannedSheet sheet, Placement placement, Formulas formulas, Labels labels) {
        this.sheet = sheet;
        this.placement = placement;
        this.formulas = formulas;
        this.labels = labels;
    }

    void write() {
        List<Check> checks = placement.layout().checks();
        Spot first = placement.firstCheck();
        sheet.widths().put(first.column(), 44);
        sheet.widths().put(first.column() + 3, 40);
        sheet.write(first.down(-Placement.HEAD), 1, Look.SECTION, labels.text("checks"));
        List<String> heads = labels.list("checks");
        for (int column = 0; column < heads.size(); column++) {
            sheet.write(first.down(1 - Placement.HEAD).right(column), 1, Look.HELPER_HEADING, heads.get(column));
        }
        int refusals = placement.gates().refusals().size();
        int passed = 0;
        List<String> warnings = new ArrayList<>();
        for (int index = 0; index < checks.size(); index++) {
            Check check = checks.get(index);
            boolean refusal = check.severity() == Check.Severity.REFUSAL;
            int gate = refusal ? passed++ : refusals;
            String before = gate == 0 ? "1" : placement.passed(gate).fixed();
            Spot row = first.down(index);
            String key = "check_" + (index + 1);
            String fault = row.right(1).toString();
            String test = "IF(" + formulas.resolve(check.condition()) + ",1,0)";
            sheet.put(row, PlannedCell.words(Look.HELPER_TEXT, (index + 1) + " " + check.key()));
            put(row.right(1), Look.HELPER, key + "_fault", gate == 0 ? test : "IF(" + before + "=1," + test + ",0)");
            put(row.right(3), Look.HELPER_TEXT, key + "_message", "IF(" + fault + "=1," + message(check) + ",\"\")");
            if (refusal) {
                put(row.right(2), Look.HELPER, key + "_passed", before + "-" + fault);
            } else {
                warnings.add(row.right(3).toString());
            }
        }
        Area faults = Area.of(first.right(1), checks.size(), 1);
        sheet.names().put(Blueprint.FAULTS, faults);
        sheet.names().put(Blueprint.READY, Area.of(placement.passed(refusals)));
        status(
                faults,
                Area.of(first.right(3), checks.size(), 1),
                placement.passed(refusals).fixed(),
                warnings);
    }

    private void status(Area faults, Area messages, String ready, List<String> warnings) {
        String count = "SUM(" + faults.fixed() + ")";
        String fine = Reference.quote(labels.text("status.ready"));
        String warned = Reference.quote(labels.text("status.warning") + " ") + "&TRIM("
                + String.join("&\" \"&", warnings) + ")";
        String withheld = Reference.quote(labels.text("status.withheld") + " ") + "&INDEX(" + messages.fixed()
                + ",MATCH(1," + faults.fixed() + ",0))";
        String formula = "IF(" + ready + "=0," + withheld + ","
                + (warnings.isEmpty() ? fine : "IF(" + count + "=0," + fine + "," + warned + ")") + ")";
        Spot spot = new Spot(Placement.STATUS_ROW, 0);
        sheet.span(
                spot,
                Placement.CHART_COLUMN + Placement.CHART_WIDTH,
                PlannedCell.single(Look.STATUS, "status", formula));
        sheet.atLeast(spot.row(), (2 + Math.min(2, warnings.size() / 2)) * PlannedSheet.LINE_HEIGHT + 4);
        sheet.names().put(Blueprint.STATUS, Area.of(spot));
        sheet.signals().add(new PlannedSheet.Signal(Area.of(spot), ready + "=0", PlannedSheet.Tone.WITHHELD));
        sheet.signals()
                .add(new PlannedSheet.Signal(
                        Area.of(spot), "AND(" + ready + "=1," + count + ">0)", PlannedSheet.Tone.WARNING));
        sheet.signals().add(new PlannedSheet.Signal(Area.of(spot), count + "=0", PlannedSheet.Tone.READY));
    }

    private void put(Spot spot, Look look, String key, String formula) {
        sheet.put(spot, PlannedCell.single(look, key, formula));
    }

    /** The engine's sentence as a formula. Numbers are rounded by ROUND, since TEXT depends on the language. */
    private String message(Check check) {
        String entry = Wording.text(check.key(), labels.language());
        List<String> parts = new ArrayList<>();
        Matcher place = PLACE.matcher(entry);
        int from = 0;
        while (place.find()) {
            addText(parts, entry.substring(from, place.start()));
            String value = formulas.resolve(check.values().get(Integer.parseInt(place.group(1))));
            parts.add(place.group(2) == null ? "(" + value + ")" : "ROUND(" + value + "," + place.group(2) + ")");
            from = place.end();
        }
        addText(parts, entry.substring(from));
        return String.join("&", parts);
    }

    private static void addText(List<String> parts, String text) {
        for (int from = 0; from < text.length(); from += LONGEST_TEXT) {
            parts.add(Reference.quote(text.substring(from, Math.min(text.length(), from + LONGEST_TEXT))));
        }
    }
}
