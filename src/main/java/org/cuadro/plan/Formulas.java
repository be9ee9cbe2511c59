package org.cuadro.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cuadro.layout.Block;
import org.cuadro.layout.Item;
import org.cuadro.layout.Reference;

/** Turns formulas written with keys into formulas with addresses, and blanks them where they are not defined. */
final class Formulas {
    /** A condition of comparisons alone cannot give an error, whatever its cells hold, so it needs no guard itself. */
    private static final Pattern SAFE =
            Pattern.compile("(?:AND\\(|OR\\(|NOT\\(|COUNT\\(|ISTEXT\\(|\"[^\"]*\"|[0-9.<>=,)])*+|ISNUMBER\\([^,]*\\)");

    private static final Pattern NAMED_FUNCTION = Pattern.compile("\\b[A-Z][A-Z0-9_]*(?=\\()");

    private final Placement placement;
    private final Surroundings surroundings;

    Formulas(Placement placement, Surroundings surroundings) {
        this.placement = placement;
        this.surroundings = surroundings;
    }

    /** An item's whole formula in one of its cells; empty if it has none there. */
    String of(Item<?> item, int row, int across) {
        if (item.formula(row).isEmpty()) {
            return "";
        }
        String plain = item.formula(row);
        String body = placement.gates().isEarly(item) ? plain : orFunction(item, plain);
        List<String> outer = new ArrayList<>();
        int gate = placement.gates().of(item);
        if (gate > 0) {
            outer.add(placement.passed(gate).fixed() + "=1");
        }
        List<String> inner = new ArrayList<>();
        for (String condition : item.conditions()) {
            String bare = Reference.rewrite(condition, reference -> "").replace("ISNUMBER()", "");
            (SAFE.matcher(bare).matches() ? outer : inner).add(resolve(condition, item, row, across));
        }
        String blank = item.role() == Item.Role.FEED ? "NA()" : "\"\"";
        String formula = withPrefixes(item, resolve(body, item, row, across));
        for (int index = inner.size() - 1; index >= 0; index--) {
            formula = "IF(" + inner.get(index) + "," + formula + "," + blank + ")";
        }
        if (outer.isEmpty()) {
            return formula;
        }
        String all = outer.size() == 1 ? outer.get(0) : "AND(" + String.join(",", outer) + ")";
        return "IF(" + all + "," + formula + "," + blank + ")";
    }

    /** The formula that shows a result which is calculated among the steps. */
    String shown(Item<?> result) {
        String ready = placement.passed(placement.gates().refusals().size()).fixed();
        String body = withPrefixes(result, resolve(orFunction(result, result.key()), result, 0, 0));
        String defined = result.conditions().isEmpty()
                ? ready + "=1"
                : "AND(" + ready + "=1," + placement.spot(result).fixed() + "<>\"\")";
        return "IF(" + defined + "," + body + ",\"\")";
    }

    private String orFunction(Item<?> item, String plain) {
        if (item.functionForm().isEmpty() || surroundings.functionPrefix().isEmpty()) {
            return plain;
        }
        Item.FunctionForm form = item.functionForm().get();
        return form.condition().isEmpty()
                ? form.formula()
                : "IF(" + form.condition() + "," + form.formula() + "," + plain + ")";
    }

    /** Gives each named function the name under which its host stores it. */
    private String withPrefixes(Item<?> item, String formula) {
        if (item.functionForm().isEmpty() || surroundings.functionPrefix().isEmpty()) {
            return formula;
        }
        return NAMED_FUNCTION
                .matcher(formula)
                .replaceAll(name ->
                        (surroundings.isFunction(name.group()) ? surroundings.functionPrefix() : "") + name.group());
    }

    /** A formula that belongs to no block, such as a check's. */
    String resolve(String formula) {
        return Reference.rewrite(
                formula, reference -> address(reference, placement.layout().singles(), Optional.empty(), 0, 0));
    }

    String resolve(String formula, Item<?> in, int row, int across) {
        return Reference.rewrite(formula, reference -> address(reference, in.block(), Optional.of(in), row, across));
    }

    private String address(Reference reference, Block<?> from, Optional<Item<?>> in, int row, int across) {
        if (reference.toString().equals("across")) {
            return heading(placement.spot(in.orElseThrow())).right(across).address(false, true);
        }
        Optional<? extends Item<?>> found = placement.layout().resolve(from, reference);
        if (found.isEmpty()) {
            return surroundings.address(reference).orElseThrow(() -> fault(reference, in, "is not declared"));
        }
        Item<?> item = found.get();
        Spot first = placement.spot(item);
        String rows = reference.rows();
        if (item.block().kind() == Block.Kind.SINGLES) {
            return first.fixed();
        } else if (rows.equals("across")) {
            return Area.of(heading(first), 1, item.width()).fixed();
        }
        boolean ownColumn = !item.headings().isEmpty()
                && item.headings().equals(in.map(Item::headings).orElse(List.of()))
                && !rows.equals("row")
                && !rows.equals("grid");
        Spot left = ownColumn ? first.right(across) : first;
        int columns = ownColumn ? 0 : item.width() - 1;
        int size = item.block().size();
        if (rows.equals(":") || rows.equals("grid")) {
            return left.address(!ownColumn, true) + ":"
                    + left.down(size - 1).right(columns).address(!ownColumn, true);
        } else if (rows.startsWith("#")) {
            return range(left.down(Integer.parseInt(rows.substring(1)) - 1), columns, !ownColumn, true);
        } else if (!item.block().equals(from)) {
            throw fault(reference, in, "is in another block, and needs [:] or [#row]");
        }
        int colon = rows.indexOf(':');
        if (colon < 0) {
            return range(left.down(near(row, rows.equals("row") ? "" : rows, size)), columns, !ownColumn, false);
        }
        String top = rows.substring(0, colon);
        String bottom = rows.substring(colon + 1);
        Spot start = left.down(top.isEmpty() ? -1 : near(row, top, size));
        Spot end = left.down(bottom.isEmpty() ? size : near(row, bottom, size)).right(columns);
        return start.address(!ownColumn, top.isEmpty()) + ":" + end.address(!ownColumn, bottom.isEmpty());
    }

    /** A row near this one. The rows just above and below a block are empty, and stand for all beyond it. */
    private static int near(int row, String offset, int size) {
        return Math.max(-1, Math.min(size, row + (offset.isEmpty() ? 0 : Integer.parseInt(offset))));
    }

    private static String range(Spot left, int more, boolean fixedColumn, boolean fixedRow) {
        String first = left.address(fixedColumn, fixedRow);
        return more == 0 ? first : first + ":" + left.right(more).address(fixedColumn, fixedRow);
    }

    /** The cell of a grid's heading, in the row of symbols. */
    static Spot heading(Spot first) {
        return first.down(-3);
    }

    private static IllegalArgumentException fault(Reference reference, Optional<Item<?>> in, String why) {
        return new IllegalArgumentException(
                reference + ", in " + in.map(Item::key).orElse("a check") + ", " + why);
    }
}
