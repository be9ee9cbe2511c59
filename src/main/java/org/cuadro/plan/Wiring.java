package org.cuadro.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Table;
import org.cuadro.layout.Reference;
import org.cuadro.layout.SettingCells;
import org.cuadro.method.Link;
import org.cuadro.method.Method;

/** Which sheets of a workbook feed which, and the formulas that do it. The analyst may type over any of them. */
public final class Wiring {
    private static final int LINKED_DECIMALS = 4;

    private Wiring() {}

    /** The sheet that gives a link its figure: the nearest before that can, or else the first after. */
    public static Optional<Integer> source(List<Method> methods, int sheet, Link link) {
        return IntStream.concat(
                        IntStream.iterate(sheet - 1, index -> index >= 0, index -> index - 1),
                        IntStream.range(sheet + 1, methods.size()))
                .filter(index -> link.sources().contains(methods.get(index).id()))
                .boxed()
                .findFirst();
    }

    /** Among some sheets, the sets of two or more that are joined by the counts which they have in common. */
    public static List<List<Integer>> families(List<Method> methods, List<Integer> sheets) {
        List<List<Integer>> families = new ArrayList<>();
        for (int sheet : sheets) {
            List<Integer> joined = new ArrayList<>(List.of(sheet));
            families.removeIf(family -> family.stream()
                            .anyMatch(other -> share(
                                    methods.get(sheet).shape(),
                                    methods.get(other).shape()))
                    && joined.addAll(family));
            Collections.sort(joined);
            families.add(joined);
        }
        families.removeIf(family -> family.size() < 2);
        families.sort((one, other) -> one.get(0) - other.get(0));
        return families;
    }

    private static boolean share(InputShape one, InputShape other) {
        boolean byAge = one.rows() == InputShape.Rows.AGE_GROUPS && other.rows() == InputShape.Rows.AGE_GROUPS;
        return byAge && (one.equals(other) || !Collections.disjoint(ownCounts(one), ownCounts(other)));
    }

    /**
     * The counts that a method rests on: those that it needs or, where it takes either of two sets, both sets. A method
     * that chooses among counts by single years keeps its own table, for which a data sheet has no room.
     */
    private static List<String> ownCounts(InputShape shape) {
        boolean chooses = !shape.has(InputShape.Habit.KEEPS_SINGLE_YEARS)
                && shape.columns().stream().allMatch(Wiring::isOptional);
        return shape.columns().stream()
                .filter(column -> column.kind() == InputColumn.Kind.COUNT && (chooses || !isOptional(column)))
                .map(InputColumn::key)
                .toList();
    }

    private static boolean isOptional(InputColumn column) {
        return column.presence() == InputColumn.Presence.OPTIONAL;
    }

    /** Makes a sheet's ages and counts read the data sheet. */
    static void share(MethodSheet method, DataSheet data) {
        List<String> keys = new ArrayList<>(List.of(Table.AGE));
        method.method().shape().columns().forEach(column -> keys.add(column.key()));
        for (String key : keys) {
            Spot from = Optional.ofNullable(data.sheet().names().get("in_" + key))
                    .orElseThrow()
                    .first();
            for (int row = 0; row < data.shape().room(); row++) {
                String cell = Area.on(data.sheet().name()) + from.down(row).address(true, false);
                method.sheet()
                        .link(method.named("in_" + key).first().down(row), "IF(" + cell + "=\"\",\"\"," + cell + ")");
            }
        }
    }

    /** Makes a setting or a column read another method's sheet. */
    static void link(MethodSheet target, Link link, MethodSheet source) {
        String other = Area.on(source.sheet().name());
        String figure = other + source.placement().area(link.figure()).fixed();
        if (!link.isColumn()) {
            // An empty cell would bring the default, and with it a plausible result. A text withholds the results.
            String waiting = Reference.quote(target.labels().text("link.waiting"));
            String taken = link.pooling()
                    .map(pooling -> unlessPooled(figure, pooling, target, source))
                    .orElse(figure);
            Spot setting =
                    target.named("set_" + link.target().replace('-', '_')).first();
            target.sheet().link(setting, "IF(ISNUMBER(" + figure + ")," + taken + "," + waiting + ")");
            target.sheet().show(setting, LINKED_DECIMALS);
            return;
        }
        String keys = other + source.placement().area(link.matchedOn()).fixed();
        List<Spot> cells = target.named("in_" + link.target()).spots();
        for (int row = 0; row < cells.size(); row++) {
            // The sheet's own column of lower bounds waits on checks of these very cells, so the label is read here.
            String age = target.named("in_" + Table.AGE).first().down(row).address(true, false);
            String position = "MATCH(VALUE(LEFT(TRIM(" + age + "),2))-" + link.ageOffset() + "," + keys + ",0)";
            target.sheet()
                    .link(cells.get(row), "IF(ISNUMBER(" + position + "),INDEX(" + figure + "," + position + "),\"\")");
        }
    }

    private static String unlessPooled(String figure, Link.Pooling pooling, MethodSheet target, MethodSheet source) {
        String other = Area.on(source.sheet().name());
        String years = other
                + source.placement()
                        .area(SettingCells.IN_USE + pooling.years().key())
                        .fixed();
        String counts = "in_" + pooling.column().key();
        String same = "SUM(" + target.named(counts).fixed() + ")=SUM(" + other
                + source.named(counts).fixed() + ")";
        return "IF(AND(" + years + "<>1," + same + "),"
                + Reference.quote(target.labels().text("link.pooled")) + "," + figure + ")";
    }
}
