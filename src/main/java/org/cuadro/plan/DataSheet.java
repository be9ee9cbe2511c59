package org.cuadro.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Table;
import org.cuadro.data.Value;
import org.cuadro.layout.Block;
import org.cuadro.layout.Item;

/**
 * A sheet on which the counts that several methods share are typed once.
 *
 * @param sheet its cells
 * @param shape its columns and its room
 * @param members the method sheets that read it, counted from 0
 */
public record DataSheet(PlannedSheet sheet, InputShape shape, List<Integer> members) {
    private static final int FIRST_ROW = 5;
    private static final int TEXT_COLUMNS = 7;

    static DataSheet plan(PlannedSheet sheet, List<MethodSheet> all, List<Integer> members, String office) {
        Map<String, InputColumn> columns = new LinkedHashMap<>();
        Map<String, String> names = new LinkedHashMap<>();
        List<String> readers = new ArrayList<>();
        int room = Integer.MAX_VALUE;
        for (int member : members) {
            MethodSheet method = all.get(member);
            method.method().shape().columns().forEach(column -> columns.putIfAbsent(column.key(), column));
            method.placement()
                    .layout()
                    .table()
                    .items(Item.Role.INPUT)
                    .forEach(item ->
                            names.putIfAbsent(item.key(), method.labels().name(item)));
            room = Math.min(room, method.method().shape().room());
            readers.add(method.sheet().name());
        }
        Labels labels = all.get(members.get(0)).labels();
        int width = Math.max(TEXT_COLUMNS, names.size());
        for (int column = 0; column < width; column++) {
            sheet.widths().put(column, 15);
        }
        sheet.write(new Spot(0, 0), width, Look.TITLE, labels.text("data.title"));
        sheet.write(new Spot(1, 0), width, Look.TEXT, labels.text("data.enter", String.join("; ", readers)));
        sheet.write(new Spot(2, 0), width, Look.TEXT, office);
        Spot first = new Spot(FIRST_ROW, 0);
        for (Map.Entry<String, String> name : names.entrySet()) {
            InputColumn column = columns.get(name.getKey());
            sheet.write(first.down(-1), 1, Look.HEADING, name.getValue());
            Area cells = Area.of(first, room, 1);
            for (Spot spot : cells.spots()) {
                Look look = name.getKey().equals(Table.AGE) ? Look.INPUT_TEXT : Look.INPUT;
                sheet.put(
                        spot,
                        new PlannedCell(
                                look,
                                column == null ? -1 : column.decimals(),
                                Value.empty(),
                                "",
                                name.getKey(),
                                spot.row() - FIRST_ROW));
            }
            if (column != null) {
                String message = labels.text("invalid.figure", column.limits().toString());
                sheet.validations().add(new PlannedSheet.Validation(cells, List.of(), column.limits(), message));
            }
            sheet.names().put("in_" + name.getKey(), cells);
            first = first.right(1);
        }
        for (int row = 0; row < room; row++) {
            // By these an audit sees where a row was inserted or deleted.
            sheet.put(
                    new Spot(FIRST_ROW + row, width),
                    new PlannedCell(Look.HELPER, -1, Value.of(row + 1), "", Block.ROW_NUMBER, row));
        }
        sheet.print(Area.of(new Spot(0, 0), FIRST_ROW + room, width), List.of());
        InputShape shape = InputShape.byAge(
                all.get(members.get(0)).method().shape().ages(),
                columns.values().toArray(InputColumn[]::new));
        return new DataSheet(sheet, shape.withRoomFor(room), members);
    }
}
