package org.cuadro.audit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.data.Value;
import org.cuadro.layout.Block;
import org.cuadro.layout.Item;
import org.cuadro.layout.Reference;
import org.cuadro.layout.SettingCells;
import org.cuadro.plan.Area;
import org.cuadro.plan.Labels;
import org.cuadro.plan.LaidSheet;
import org.cuadro.plan.Look;
import org.cuadro.plan.PlannedCell;
import org.cuadro.plan.Spot;
import org.cuadro.workbook.Readout;

/** How a cell is derived, as a tree down to the inputs. A range is summed up, and each key is unfolded once. */
public final class Explanation {
    /** What the sheet reads from the age labels. How it does so is no part of a method. */
    private static final Set<String> AGES = Set.of("lower", "upper", "width", "is_open", Block.ROW_LABEL);

    private static final Set<String> BOOKKEEPING =
            Set.of(Block.USED, Block.ROW_NUMBER, "row_count", "filled", "is_unknown");

    private final Inspection book;
    private final StringBuilder text = new StringBuilder();

    private final Set<String> sources = new LinkedHashSet<>();

    private record Node(CellFinder.Found cells, List<String> lines, List<Node> children) {}

    private Explanation(Inspection book) {
        this.book = book;
    }

    /**
     * Explains a cell or a column.
     *
     * @param cell an address, {@code key} or {@code key[row]}, after {@code SHEET!} if several sheets have it
     */
    public static String of(XSSFWorkbook workbook, String cell) {
        Explanation explanation = new Explanation(new Inspection(workbook));
        CellFinder.Found root = new CellFinder(explanation.book).find(cell);
        explanation.print(explanation.unfold(root), "", "");
        explanation.tellWhyWithheld(root.sheet());
        explanation.text.append('\n');
        explanation.sources.forEach(
                source -> explanation.text.append(Finding.say("source", source)).append('\n'));
        return explanation.text.toString();
    }

    private void tellWhyWithheld(FoundSheet sheet) {
        book.blueprint().methods().stream()
                .filter(method -> method.sheet().equals(sheet.plan()))
                .map(method -> new Readout(method, sheet::value))
                .filter(Readout::isWithheld)
                .forEach(readout -> text.append('\n')
                        .append(sheet.name())
                        .append(": ")
                        .append(readout.status())
                        .append('\n'));
    }

    /** Unfolds the tree level by level, so that each key is unfolded where it is nearest to the root. */
    private Node unfold(CellFinder.Found root) {
        Node tree = new Node(root, new ArrayList<>(), new ArrayList<>());
        Set<List<String>> unfolded = new HashSet<>();
        for (Deque<Node> waiting = new ArrayDeque<>(List.of(tree)); !waiting.isEmpty(); ) {
            Node node = waiting.remove();
            FoundSheet sheet = node.cells().sheet();
            List<Spot> filled = filled(node.cells()).toList();
            List<Spot> spots = filled.isEmpty() ? List.of(node.cells().area().first()) : filled;
            Spot spot = spots.get(spots.size() / 2);
            PlannedCell cell =
                    Optional.ofNullable(sheet.plan().cells().get(spot)).orElseThrow();
            Optional<Item<?>> item =
                    sheet.laid().flatMap(laid -> laid.placement().itemAt(spot));
            boolean again = cell.hasFormula()
                    && !isLeaf(cell)
                    && !unfolded.add(List.of(sheet.name(), cell.key(), spots.size() > 1 ? "" : spot.toString()));
            node.lines()
                    .add(heading(
                                    sheet,
                                    spots,
                                    cell,
                                    item,
                                    sheet.equals(root.sheet()) && !node.cells().equals(root))
                            + (again ? "; " + Finding.say("elsewhere") : ""));
            credit(sheet, spot, cell);
            if (!again) {
                node.lines()
                        .addAll(details(sheet, spot, cell, item, node.cells().equals(root)));
                for (CellFinder.Found child :
                        isLeaf(cell) ? List.<CellFinder.Found>of() : children(sheet, spots, cell, item)) {
                    node.children().add(new Node(child, new ArrayList<>(), new ArrayList<>()));
                }
                waiting.addAll(node.children());
            }
        }
        return tree;
    }

    private void print(Node node, String branch, String indent) {
        text.append(branch).append(node.lines().get(0)).append('\n');
        node.lines().stream()
                .skip(1)
                .forEach(line -> text.append(indent)
                        .append(node.children().isEmpty() ? "   " : "│  ")
                        .append(line)
                        .append('\n'));
        for (int index = 0; index < node.children().size(); index++) {
            boolean last = index == node.children().size() - 1;
            print(node.children().get(index), indent + (last ? "└─ " : "├─ "), indent + (last ? "   " : "│  "));
        }
    }

    private static Stream<Spot> filled(CellFinder.Found at) {
        return at.area().spots().stream().filter(spot -> {
            PlannedCell cell = at.sheet().plan().cells().get(spot);
            return cell != null
                    && cell.look() != Look.MARGIN
                    && !at.sheet().value(spot).isEmpty();
        });
    }

    private static boolean isLeaf(PlannedCell cell) {
        return AGES.contains(cell.key()) || BOOKKEEPING.contains(cell.key());
    }

    private String heading(
            FoundSheet sheet, List<Spot> spots, PlannedCell cell, Optional<Item<?>> item, boolean atHome) {
        Spot first = spots.get(0);
        Spot last = spots.get(spots.size() - 1);
        String rows = Stream.of(first, last).map(sheet::rowLabel).distinct().collect(Collectors.joining(" to "));
        String name = item.map(
                        found -> ": " + sheet.laid().orElseThrow().labels().nameAndSymbol(found))
                .orElse("");
        String origin = "";
        if (AGES.contains(cell.key())) {
            origin = ", " + Finding.say("from-ages");
        } else if (cell.look().isTyped() && !book.hasFormula(sheet, first, cell)) {
            origin = ", " + Finding.say("typed");
        } else if (!cell.hasFormula()) {
            origin = ", " + Finding.say(cell.key().startsWith(SettingCells.DEFAULT) ? "default" : "constant");
        }
        String key = first.column() == last.column() ? cell.key() : cell.key().replaceFirst("\\..*", "");
        return key + (rows.isEmpty() ? "" : "[" + rows + "]") + " = "
                + summary(spots.stream().map(sheet::value).toList()) + name + " (" + (atHome ? "" : sheet.name() + "!")
                + sheet.moved(new Area(first, last)) + origin + ")";
    }

    private static String summary(List<Value> values) {
        DoubleSummaryStatistics figures = values.stream()
                .filter(Value.Figure.class::isInstance)
                .mapToDouble(Value::number)
                .summaryStatistics();
        if (values.size() == 1) {
            return Verdict.brief(values.get(0));
        } else if (figures.getCount() == 0) {
            return Finding.say("texts", values.size());
        }
        return Finding.say(
                "range",
                figures.getCount(),
                Verdict.brief(Value.of(figures.getMin())),
                Verdict.brief(Value.of(figures.getMax())),
                Verdict.brief(Value.of(figures.getSum())));
    }

    private List<String> details(
            FoundSheet sheet, Spot spot, PlannedCell cell, Optional<Item<?>> item, boolean isRoot) {
        List<String> lines = new ArrayList<>();
        if (item.isPresent()
                && !formulaOf(sheet, item.get(), cell).isEmpty()
                && !isLeaf(cell)
                && !cell.key().startsWith(SettingCells.IN_USE)) {
            Labels labels = sheet.laid().orElseThrow().labels();
            if (item.get().role() == Item.Role.OUTPUT
                    && !labels.number(item.get()).isEmpty()) {
                lines.add(labels.number(item.get()) + " = " + labels.derivation(item.get()));
            }
            lines.add("= " + formulaOf(sheet, item.get(), cell));
        }
        if (sheet.formula(spot).isPresent() && (isRoot || !cell.hasFormula())) {
            lines.add(sheet.moved(spot) + ": " + sheet.content(spot));
        }
        boolean intact = cell.hasFormula()
                ? book.hasFormula(sheet, spot, cell)
                : StructureCheck.isSame(cell.value(), sheet.value(spot));
        if (!intact && !cell.look().isTyped()) {
            lines.add(Finding.say(
                    "altered",
                    sheet.content(spot),
                    cell.hasFormula() ? "=" + cell.formula() : cell.value().text()));
        }
        sheet.stored(spot)
                .filter(stored -> isRoot && !StoredCheck.agree(stored, sheet.value(spot)))
                .ifPresent(stored -> lines.add(Finding.say("stale", Verdict.brief(stored))));
        return lines;
    }

    /** An item's formula, without the branches that the settings rule out. */
    private String formulaOf(FoundSheet sheet, Item<?> item, PlannedCell cell) {
        return Branches.taken(
                item.formula(Math.max(0, cell.row())),
                condition -> book.live()
                        .holds(
                                sheet.sheet(),
                                Reference.rewrite(
                                        condition,
                                        setting -> sheet.moved(sheet.laid()
                                                        .orElseThrow()
                                                        .placement()
                                                        .area(setting.key()))
                                                .toString())));
    }

    /** What the formula reads and is not blank; for a range, from its first cell to its last. */
    private List<CellFinder.Found> children(
            FoundSheet sheet, List<Spot> spots, PlannedCell cell, Optional<Item<?>> item) {
        if (cell.look().isTyped() && !book.hasFormula(sheet, spots.get(0), cell)) {
            return List.of();
        }
        Set<FormulaText.Reading> read = new LinkedHashSet<>();
        spots.forEach(spot -> read.addAll(readings(sheet, spot, item)));
        Map<List<String>, CellFinder.Found> children = new LinkedHashMap<>();
        for (FormulaText.Reading reading : read) {
            Optional<CellFinder.Found> child =
                    book.sheet(reading.sheet()).map(on -> new CellFinder.Found(on, reading.area()));
            child.flatMap(found -> filled(found)
                            .findFirst()
                            .map(spot -> found.sheet().plan().cells().get(spot)))
                    .map(PlannedCell::key)
                    .filter(key -> !BOOKKEEPING.contains(key))
                    .ifPresent(key -> children.merge(
                            List.of(
                                    reading.sheet(),
                                    key,
                                    spots.size() > 1 ? "" : reading.area().toString()),
                            child.orElseThrow(),
                            Explanation::around));
        }
        if (cell.key().startsWith(SettingCells.IN_USE) && children.size() > 1) {
            children.keySet().removeIf(child -> child.get(1).startsWith(SettingCells.DEFAULT));
        }
        return List.copyOf(children.values());
    }

    private static CellFinder.Found around(CellFinder.Found one, CellFinder.Found other) {
        Area a = one.area();
        Area b = other.area();
        return new CellFinder.Found(
                one.sheet(),
                new Area(
                        new Spot(
                                Math.min(a.first().row(), b.first().row()),
                                Math.min(a.first().column(), b.first().column())),
                        new Spot(
                                Math.max(a.last().row(), b.last().row()),
                                Math.max(a.last().column(), b.last().column()))));
    }

    /** An item's own formula is followed, without the conditions that only blank it. */
    private List<FormulaText.Reading> readings(FoundSheet sheet, Spot spot, Optional<Item<?>> item) {
        PlannedCell cell = Optional.ofNullable(sheet.plan().cells().get(spot)).orElseThrow();
        String formula = cell.formula();
        if (item.isPresent() && !cell.look().isTyped()) {
            LaidSheet laid = sheet.laid().orElseThrow();
            int across = cell.row() < 0
                    ? 0
                    : spot.column() - laid.placement().spot(item.get()).column();
            formula = Reference.rewrite(
                    formulaOf(sheet, item.get(), cell),
                    reference ->
                            book.blueprint().address(laid, item.get(), reference, Math.max(0, cell.row()), across));
        }
        return new FormulaText(formula, sheet.name()).readings();
    }

    /** Notes the source of a method, or the caption above a table of coefficients. */
    private void credit(FoundSheet sheet, Spot spot, PlannedCell cell) {
        if (sheet.laid().isPresent()) {
            sources.add(sheet.laid().get().labels().text("source"));
        } else if (cell.look() == Look.CALCULATION) {
            Optional.ofNullable(sheet.plan().cells().get(new Spot(spot.row() - cell.row() - 2, 0)))
                    .ifPresent(caption -> sources.add(caption.value().text()));
        }
    }
}
