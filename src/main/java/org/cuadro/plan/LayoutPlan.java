package org.cuadro.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cuadro.data.Setting;
import org.cuadro.data.Value;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Plot;
import org.cuadro.layout.SettingCells;

/** Plans the sheet of a layout: its title, settings, results, charts and notes, around its tables and checks. */
final class LayoutPlan {

    private static final int PAGE = Placement.CHART_COLUMN + Placement.CHART_WIDTH;

    private final PlannedSheet sheet;
    private final Placement placement;
    private final Layout<?> layout;
    private final Labels labels;
    private final Formulas formulas;

    LayoutPlan(PlannedSheet sheet, Placement placement, Labels labels, Surroundings surroundings) {
        this.sheet = sheet;
        this.placement = placement;
        this.layout = placement.layout();
        this.labels = labels;
        this.formulas = new Formulas(placement, surroundings);
    }

    /**
     * Fills the sheet.
     *
     * @param office the office's name and instructions, or an empty text
     * @param remarks what to say beside some settings, by name: that one is locked, or where it comes from
     * @param origin what to say above the table of where its figures come from, or an empty text
     */
    void write(String office, Map<String, String> remarks, String origin) {
        new BlocksPlan(sheet, placement, formulas, labels).write(origin);
        sheet.write(new Spot(0, 0), PAGE, Look.TITLE, labels.text("title"));
        sheet.write(new Spot(1, 0), PAGE, Look.ASIDE, labels.text("source"));
        sheet.write(new Spot(2, 0), PAGE, Look.TEXT, office);
        if (office.isEmpty()) {
            sheet.heights().put(2, 4);
        }
        if (!layout.checks().isEmpty()) {
            new ChecksPlan(sheet, placement, formulas, labels).write();
        }
        sheet.heights().put(Placement.STATUS_ROW + 1, 6);
        settings(remarks);
        results();
        for (int index = 0; index < layout.charts().size(); index++) {
            sheet.charts()
                    .add(chart(layout.charts().get(index), placement.charts().get(index)));
        }
        int last = notes();
        List<Integer> repeated = List.of();
        if (placement.longInput().isPresent()) {
            Area input = placement.longInput().get();
            int head = input.first().row() - Placement.HEAD + 1;
            if (last >= head - 1) {
                throw new IllegalStateException("The notes of " + sheet.name() + " reach its table");
            }
            repeated = List.of(head, head + 2);
            last = input.last().row();
            pointTo(input);
        }
        for (Area chart : placement.charts()) {
            last = Math.max(last, chart.last().row());
        }
        sheet.print(Area.of(new Spot(0, 0), last + 1, placement.width()), repeated);
    }

    /** Says under the settings where the input is, if other tables come before it. */
    private void pointTo(Area input) {
        if (input.first().row() > placement.firstRow()) {
            sheet.write(
                    new Spot(Placement.FIRST_SETTING_ROW + layout.settings().size() + 1, 0),
                    Placement.RESULT_LABEL_COLUMN,
                    Look.SECTION,
                    labels.text("input_below", input.first().toString()));
        }
    }

    private void settings(Map<String, String> remarks) {
        if (layout.settings().isEmpty()) {
            return;
        }
        int head = Placement.FIRST_SETTING_ROW - 1;
        sheet.write(new Spot(head, 0), Placement.SETTING_COLUMN, Look.HEADING, labels.text("settings"));
        sheet.write(new Spot(head, Placement.SETTING_COLUMN), 2, Look.HEADING, labels.text("value"));
        sheet.write(new Spot(head, Placement.DEFAULT_COLUMN), 2, Look.HEADING, labels.text("if_empty"));
        for (Setting<?> setting : layout.settings()) {
            String key = SettingCells.TYPED + setting.key();
            Spot spot = placement.area(key).first();
            String remark = remarks.containsKey(setting.name()) ? " " + remarks.get(setting.name()) : "";
            String name = labels.name(setting) + " (" + setting.name() + ")" + remark;
            sheet.write(new Spot(spot.row(), 0), Placement.SETTING_COLUMN, Look.TEXT, name);
            sheet.span(spot, 2, PlannedCell.single(Look.INPUT, key, ""));
            sheet.names().put("set_" + setting.key(), Area.of(spot));
            Spot beside = new Spot(spot.row(), Placement.DEFAULT_COLUMN);
            sheet.write(beside, 2, Look.ASIDE, labels.fallback(setting));
            setting.fallback()
                    .ifPresent(text -> sheet.put(
                            beside,
                            new PlannedCell(
                                    Look.ASIDE,
                                    -1,
                                    SettingCells.valueOf(setting, text),
                                    "",
                                    SettingCells.DEFAULT + setting.key(),
                                    -1)));
            if (setting.kind() != Setting.Kind.DATE) {
                String message = setting.choices().isEmpty()
                        ? labels.text("invalid.figure", setting.limits().toString())
                        : labels.text("invalid.choice");
                sheet.validations()
                        .add(new PlannedSheet.Validation(Area.of(spot), setting.choices(), setting.limits(), message));
            }
        }
    }

    private void results() {
        List<? extends Item<?>> results = layout.singles().items(Item.Role.OUTPUT);
        int columns = Placement.RESULT_COLUMN - Placement.RESULT_LABEL_COLUMN;
        if (!results.isEmpty()) {
            Spot head = new Spot(Placement.FIRST_SETTING_ROW - 1, Placement.RESULT_LABEL_COLUMN);
            sheet.write(head, columns + 1, Look.HEADING, labels.text("results"));
        }
        for (Item<?> result : results) {
            Spot spot = placement.area(result).first();
            sheet.write(spot.right(-columns), columns, Look.TEXT, labels.nameAndSymbol(result));
            String formula = placement.gates().isEarly(result) ? formulas.shown(result) : formulas.of(result, 0, 0);
            sheet.put(spot, new PlannedCell(Look.RESULT, result.decimals(), Value.empty(), formula, result.key(), -1));
            sheet.names().put("out_" + result.key(), Area.of(spot));
        }
    }

    private PlannedChart chart(Chart<?> chart, Area place) {
        List<PlannedChart.Line> series = new ArrayList<>();
        for (Plot<?> plot : chart.plots()) {
            String entry = labels.find("legend." + plot.legend()).isPresent() ? "legend." : "label.";
            series.add(new PlannedChart.Line(
                    labels.text(entry + plot.legend(), plot.legendValues().toArray(String[]::new)),
                    plot.mark(),
                    plot.isHollow(),
                    placement.area(plot.x()),
                    placement.area(plot.y()),
                    plot.labels().map(placement::area)));
        }
        String title = labels.text("chart." + chart.name());
        return new PlannedChart(
                place,
                chart.kind(),
                title,
                axis(chart.xAxis()),
                axis(chart.yAxis()),
                chart.isLogarithmic(),
                chart.lowest(),
                series);
    }

    private String axis(String key) {
        return labels.find("axis." + key)
                .or(() -> layout.find(key).map(labels::nameAndSymbol))
                .orElseGet(() -> labels.text("axis." + key));
    }

    /** Returns the last row used. */
    private int notes() {
        Spot spot = new Spot(placement.notesRow(), 0);
        sheet.write(spot, PAGE, Look.SECTION, labels.text("notes"));
        List<String> lines = new ArrayList<>(labels.list("note"));
        if (layout.block("input").isEmpty()) {
            labels.find("enter").ifPresent(instruction -> lines.add(0, instruction));
        }
        for (String line : lines) {
            spot = spot.down(1);
            sheet.write(spot, PAGE, Look.TEXT, line);
        }
        sheet.write(spot.down(1), PAGE, Look.SECTION, labels.text("own_notes"));
        Spot box = spot.down(2);
        sheet.span(box, PAGE, PlannedCell.single(Look.NOTES, "notes", ""));
        sheet.atLeast(box.row(), 4 * PlannedSheet.LINE_HEIGHT);
        sheet.names().put(Blueprint.NOTES, Area.of(box));
        return box.row();
    }
}
