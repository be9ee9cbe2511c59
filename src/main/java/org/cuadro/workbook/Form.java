package org.cuadro.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.data.Value;
import org.cuadro.layout.Block;
import org.cuadro.layout.Check;
import org.cuadro.layout.Item;
import org.cuadro.layout.SettingCells;
import org.cuadro.method.Figures;
import org.cuadro.plan.Area;
import org.cuadro.plan.MethodSheet;
import org.cuadro.plan.PlannedSheet;
import org.cuadro.plan.Spot;
import org.cuadro.wording.Refusal;

/** A method's sheet as the analyst meets it: cells to type into, and the figures and status that it then shows. */
public record Form(Book book, MethodSheet plan) {
    private static final int PAGE_CHARACTERS = 225;
    private static final int HIGHEST_ROW = 409;

    /** A figure that the sheet shows, and where. */
    public record Shown(Figures.Figure figure, Spot spot) {}

    /** Types a table into the input columns, in place of what they held. */
    public void fill(Table table) {
        if (plan.method().shape().rows() != InputShape.Rows.NONE) {
            fill(book, plan.sheet(), plan.method().shape(), table);
        }
    }

    static void fill(Book book, PlannedSheet sheet, InputShape shape, Table table) {
        int rows = table.size() + (table.unknown().isEmpty() ? 0 : 1);
        if (rows > shape.room()) {
            throw new Refusal("workbook.no-room", rows, sheet.name(), shape.room());
        }
        for (int row = 0; row < shape.room(); row++) {
            if (shape.hasAges()) {
                String label =
                        row < table.size() ? table.ages().get(row).toString() : (row < rows ? Table.UNKNOWN : "");
                book.set(sheet, inputCell(sheet, Table.AGE, row), Value.of(label));
            }
            for (InputColumn column : shape.columns()) {
                double unknown = table.unknown().getOrDefault(column.key(), Double.NaN);
                double figure =
                        row == table.size() ? unknown : table.get(column).get(row);
                book.set(sheet, inputCell(sheet, column.key(), row), Value.of(figure));
            }
        }
    }

    private static Spot inputCell(PlannedSheet sheet, String key, int row) {
        return Optional.ofNullable(sheet.names().get("in_" + key))
                .orElseThrow()
                .first()
                .down(row);
    }

    /** Types the settings that are given, and leaves the other cells as they are. */
    public void fill(Settings settings) {
        for (Map.Entry<String, String> given : settings.given().entrySet()) {
            Setting<?> setting = settings.named(given.getKey());
            set(setting, SettingCells.valueOf(setting, given.getValue()));
        }
    }

    /** Puts back the formulas that read other sheets, in place of whatever was typed there. */
    void restoreLinks() {
        plan.sheet().cells().forEach((spot, cell) -> {
            if (cell.look().isTyped() && cell.hasFormula()) {
                Cells.restore(Cells.at(book.sheet(plan.sheet()), spot), cell);
            }
        });
    }

    /** Makes the rows of the status and the notes high enough for what they now say. */
    void fitTexts() {
        for (Spot spot : List.of(plan.status(), plan.notes())) {
            int lines = 0;
            for (String paragraph : value(spot).text().split("\n", -1)) {
                lines += PlannedSheet.lines(paragraph, PAGE_CHARACTERS);
            }
            XSSFRow row = Cells.row(book.sheet(plan.sheet()), spot.row());
            row.setHeightInPoints(Math.min(HIGHEST_ROW, Math.max(row.getHeightInPoints(), lines * 13f + 6)));
        }
    }

    public void set(Setting<?> setting, Value value) {
        book.set(plan.sheet(), plan.named("set_" + setting.key()).first(), value);
    }

    public Value value(Spot spot) {
        return book.value(plan.sheet(), spot);
    }

    public String status() {
        return value(plan.status()).text();
    }

    /** The refusal that withholds the results, or else the warnings. */
    public List<Check> faults() {
        return plan.placement().layout().checks().stream()
                .filter(check -> value(plan.fault(check)).number() == 1)
                .toList();
    }

    /** What the sheet says of a fault that it has found. */
    public String message(Check check) {
        return value(plan.fault(check).right(2)).text();
    }

    public boolean isWithheld() {
        return faults().stream().anyMatch(check -> check.severity() == Check.Severity.REFUSAL);
    }

    /** Every figure that the sheet shows, labelled as the engine labels it. */
    public List<Shown> figures() {
        List<Shown> figures = new ArrayList<>();
        List<Block<?>> blocks = new ArrayList<>(plan.placement().layout().blocks());
        blocks.add(plan.placement().layout().singles());
        for (Block<?> block : blocks) {
            for (Item<?> item : block.items(Item.Role.OUTPUT)) {
                Area area = plan.placement().area(item);
                for (Spot spot : area.spots()) {
                    Value value = value(spot);
                    if (!value.isEmpty()) {
                        figures.add(new Shown(new Figures.Figure(item.key(), rowLabel(item, spot), value), spot));
                    }
                }
            }
        }
        return figures;
    }

    /** The label of the row in which one of an item's cells stands; empty for a single cell. */
    public String rowLabel(Item<?> item, Spot spot) {
        if (item.block().kind() == Block.Kind.SINGLES) {
            return "";
        }
        Spot first = plan.placement().spot(item);
        int row = spot.row() - first.row();
        String label = item.block()
                .find(Block.ROW_LABEL)
                .map(labels -> value(plan.placement().spot(labels).down(row)).text())
                .filter(text -> !text.isEmpty())
                .orElse("#" + (row + 1));
        return item.headings().isEmpty()
                ? label
                : label + "/"
                        + item.headings().get(spot.column() - first.column()).text();
    }
}
