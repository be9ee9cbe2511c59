package org.cuadro.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Series;
import org.cuadro.method.Method;

/** Seeded random inputs for any method: its published cases with other figures, lengths and settings, good and bad. */
public final class Trials {
    /** One input. Its settings are as typed, and may be ones that the method refuses. */
    public record Trial(Table table, Map<String, String> settings) {
        public Settings settingsOf(Method method) {
            Settings all = method.defaults();
            for (var setting : settings.entrySet()) {
                all = all.with(setting.getKey(), setting.getValue());
            }
            return all;
        }
    }

    private final InputShape shape;
    private final Random random;
    private final List<PublishedCase> cases;
    private final Map<String, List<String>> values = new LinkedHashMap<>();

    public Trials(Method method, long seed) {
        shape = method.shape();
        random = new Random(seed * 31 + method.id().hashCode());
        cases = PublishedCase.of(method);
        for (Setting<?> setting : method.layout().settings()) {
            List<String> pool = new ArrayList<>(setting.choices());
            cases.forEach(known -> pool.add(known.settings().given().getOrDefault(setting.name(), "")));
            pool.removeIf(String::isEmpty);
            for (String line : PublishedCase.checks(method)) {
                if (line.startsWith("try " + setting.name() + " = ")) {
                    pool.addAll(List.of(line.substring(line.indexOf('=') + 2).split(" ")));
                }
            }
            if (pool.isEmpty()) {
                throw new AssertionError("Add to checks.txt of " + method + ": try " + setting.name() + " = ...");
            }
            values.put(setting.name(), pool.stream().distinct().toList());
        }
    }

    /** An input that is usually good. */
    public Trial next() {
        PublishedCase from = pick(cases);
        Map<String, String> settings = new LinkedHashMap<>(from.settings().given());
        settings.keySet().retainAll(values.keySet());
        for (var setting : values.entrySet()) {
            if (random.nextDouble() < 2.0 / (values.size() + 3)) {
                settings.put(setting.getKey(), pick(setting.getValue()));
            }
        }
        return new Trial(from.table().size() == 0 ? from.table() : noisy(reshaped(from.table())), settings);
    }

    /** An input with one thing changed that is usually a fault. */
    public Trial nextSpoiled() {
        Trial good = next();
        Table table = good.table();
        if (!values.isEmpty() && (table.size() == 0 || random.nextInt(4) == 0)) {
            Map<String, String> settings = new LinkedHashMap<>(good.settings());
            settings.put(pick(List.copyOf(values.keySet())), pick(List.of("", "0", "-1", "1", "7", "200", "many")));
            return new Trial(table, settings);
        }
        String key = pick(List.copyOf(table.columns().keySet()));
        Series column = table.columns().get(key);
        int row = pick(List.of(0, table.size() - 1, random.nextInt(table.size()), random.nextInt(table.size())));
        double figure = pick(List.of(0.0, 0.0, -1.0, Series.NONE, 50 * column.max()));
        int few = Math.min(table.size(), 1 + random.nextInt(4));
        Table spoiled = switch (random.nextInt(10)) {
            case 0 -> table.with(key, column.times(random.nextBoolean() ? 0 : Series.NONE));
            case 1 -> rows(table, table.size() - 1, index -> index < row ? index : index + 1);
            case 2 ->
                rows(table, Math.min(shape.room() - 1, table.size() + 1), index -> index <= row ? index : index - 1);
            case 3 -> endedAt(table, few);
            case 4 -> rows(table, few, index -> table.size() - few + index);
            default -> table.with(key, Series.of(table.size(), index -> index == row ? figure : column.get(index)));
        };
        boolean hasBlankRow = !shape.hasAges()
                && shape.columns().stream().noneMatch(any -> spoiled.get(any).has(row));
        return hasBlankRow ? nextSpoiled() : new Trial(spoiled, good.settings());
    }

    private Table reshaped(Table table) {
        Table changed = switch (random.nextInt(8)) {
            case 0, 1 -> endedAt(table, Math.max(1, table.size() - 1 - random.nextInt(3)));
            case 2, 3 -> lengthened(table);
            case 4 -> table.size() > 2 ? rows(table, table.size() - 1, index -> index + 1) : table;
            case 5 -> withUnderFiveSplit(table);
            default -> table;
        };
        if (shape.unknownAge() == InputShape.UnknownRow.KEEP && changed.size() < shape.room() && random.nextBoolean()) {
            for (var column : table.columns().entrySet()) {
                changed = changed.withUnknown(
                        column.getKey(), Math.abs(column.getValue().sum()) * random.nextDouble() / 15);
            }
        }
        return changed;
    }

    /** The first so many rows, the last of them open and holding the rest if the table had an open group. */
    private Table endedAt(Table table, int size) {
        Table cut = rows(table, size, index -> index);
        if (table.ages().size() == 0 || !table.ages().last().isOpen()) {
            return cut;
        }
        cut = new Table(size, cut.ages().withLastOpen(), cut.columns(), cut.unknown());
        for (InputColumn column : counts(table)) {
            Series figures = table.get(column);
            cut = cut.with(
                    column.key(), Series.of(size, row -> (row == size - 1 ? figures.sumToEnd() : figures).get(row)));
        }
        return cut;
    }

    /** Splits the open group into further groups as wide as the last closed one. */
    private Table lengthened(Table table) {
        int last = table.size() - 1;
        if (table.ages().size() < 2 || !table.ages().last().isOpen()) {
            return table;
        }
        int width = table.ages().get(last - 1).width();
        int openAge = table.ages().lower(last);
        int more = Math.max(
                0, Math.min(1 + random.nextInt(6), Math.min((100 - openAge) / width, shape.room() - 2 - last)));
        List<AgeGroup> groups = new ArrayList<>(table.ages().groups().subList(0, last));
        for (int step = 0; step <= more; step++) {
            groups.add(new AgeGroup(openAge + step * width, openAge + step * width + width - 1));
        }
        Table longer = Table.of(new Ages(groups).withLastOpen());
        for (var column : table.columns().entrySet()) {
            Series figures = column.getValue();
            longer = longer.with(
                    column.getKey(),
                    Series.of(
                            groups.size(),
                            row -> row < last ? figures.get(row) : figures.get(last) * Math.pow(0.55, row - last + 1)));
        }
        return longer;
    }

    private Table withUnderFiveSplit(Table table) {
        if (table.ages().size() == 0
                || !table.ages().get(0).equals(new AgeGroup(0, 4))
                || table.size() + 1 >= shape.room()) {
            return table;
        }
        List<AgeGroup> groups = new ArrayList<>(List.of(new AgeGroup(0, 0), new AgeGroup(1, 4)));
        groups.addAll(table.ages().groups().subList(1, table.size()));
        Table split = new Table(
                groups.size(),
                new Ages(groups),
                rows(table, groups.size(), index -> Math.max(0, index - 1)).columns(),
                table.unknown());
        for (InputColumn column : counts(table)) {
            split = split.with(
                    column.key(),
                    split.get(column).times(Series.of(groups.size(), row -> row > 1 ? 1 : 0.25 + row / 2.0)));
        }
        return split;
    }

    /** Counts move by up to 3 per cent; rates, which often must keep their order, by less, and only downwards. */
    private Table noisy(Table table) {
        Table noisy = table;
        boolean whole = random.nextBoolean();
        for (InputColumn column : shape.columns()) {
            boolean isYear = shape.rows() == InputShape.Rows.YEARS
                    && column.equals(shape.columns().get(0));
            if (table.columns().containsKey(column.key()) && !isYear) {
                double spread = column.kind() == InputColumn.Kind.COUNT ? 0.03 : 0.001;
                noisy = noisy.with(column.key(), table.get(column).map(figure -> {
                    double moved = figure * (1 - spread * random.nextDouble());
                    return whole && figure == Math.rint(figure) ? Math.rint(moved) : moved;
                }));
            }
        }
        return noisy;
    }

    private List<InputColumn> counts(Table table) {
        return shape.columns().stream()
                .filter(column -> column.kind() == InputColumn.Kind.COUNT
                        && table.columns().containsKey(column.key()))
                .toList();
    }

    private static Table rows(Table table, int size, IntToDoubleFunction source) {
        List<AgeGroup> groups = new ArrayList<>();
        for (int row = 0; row < size && table.ages().size() > 0; row++) {
            groups.add(table.ages().get((int) source.applyAsDouble(row)));
        }
        Table taken = new Table(size, new Ages(groups), Map.of(), table.unknown());
        for (var column : table.columns().entrySet()) {
            taken = taken.with(
                    column.getKey(), Series.of(size, row -> column.getValue().get((int) source.applyAsDouble(row))));
        }
        return taken;
    }

    private <T> T pick(List<T> among) {
        return among.get(random.nextInt(among.size()));
    }
}
