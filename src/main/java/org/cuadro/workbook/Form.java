package org.cuadro.workbook;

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
import org.cuadro.layout.SettingCells;
import org.cuadro.plan.MethodSheet;
import org.cuadro.plan.PlannedSheet;
import org.cuadro.plan.Spot;
import org.cuadro.wording.Refusal;

/** A method's sheet as the analyst meets it: cells to type into. */
public record Form(Book book, MethodSheet plan) {
    private static final int PAGE_CHARACTERS = 225;
    private static final int HIGHEST_ROW = 409;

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
                book.restore(plan.sheet(), spot);
            }
        });
    }

    /** Makes the rows of the status and the notes high enough for what they now say. */
    public void fitTexts() {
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

    public Readout readout() {
        return new Readout(plan, this::value);
    }
}
