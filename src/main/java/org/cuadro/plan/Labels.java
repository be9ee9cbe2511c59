package org.cuadro.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuadro.data.Setting;
import org.cuadro.layout.Block;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.layout.SettingCells;
import org.cuadro.wording.Language;
import org.cuadro.wording.Wording;

/** A sheet's items in words: their names, their column numbers, and how each column is derived. */
public final class Labels {
    private static final Pattern KEY_IN_BRACES = Pattern.compile("\\{([a-z][a-z0-9_]*)}");
    private static final Map<String, String> SIGNS =
            Map.of("SUM(", "Σ(", "SQRT(", "√(", "LN(", "ln(", "EXP(", "exp(", "MIN(", "min(", "MAX(", "max(");
    private static final Map<String, String> ROWS =
            Map.of("", "", ":", "", "0:", "↓", ":0", "↑", "-1", "₋₁", "+1", "₊₁", "#1", "₁");

    private final Layout<?> layout;
    private final Wording wording;
    private final Language language;
    private final List<Item<?>> numbered = new ArrayList<>();

    public Labels(Layout<?> layout, Wording wording, Language language) {
        this.layout = layout;
        List<String> topics = new ArrayList<>(wording.topics());
        topics.add("sheet");
        this.wording = new Wording(topics);
        this.language = language;
        layout.blocks().forEach(block -> numbered.addAll(shown(block)));
    }

    /** The columns of a block that are on the printed page. */
    static List<Item<?>> shown(Block<?> block) {
        List<Item<?>> items = new ArrayList<>();
        if (block.kind() == Block.Kind.TABLE
                || (block.kind() == Block.Kind.INPUT && block.find("age").isEmpty())) {
            boolean years =
                    block.kind() == Block.Kind.INPUT && block.find("year").isPresent();
            block.find(Block.ROW_LABEL).filter(label -> !years).ifPresent(items::add);
        }
        items.addAll(block.items(Item.Role.INPUT));
        items.addAll(block.items(Item.Role.OUTPUT));
        return items;
    }

    Language language() {
        return language;
    }

    /** An entry of the sheet's wording, with its places filled. */
    public String text(String name, String... values) {
        return Wording.fill(wording.get(name, language), List.of(values));
    }

    Optional<String> find(String name) {
        return wording.find(name, language);
    }

    /** The entries {@code name.1}, {@code name.2}, ... */
    public List<String> list(String name) {
        List<String> entries = new ArrayList<>();
        for (int number = 1; find(name + "." + number).isPresent(); number++) {
            entries.add(text(name + "." + number));
        }
        return entries;
    }

    /** An item's name in words. A single result's is {@code result.<key>}, where that differs from a column's. */
    public String name(Item<?> item) {
        String key = item.labelKey();
        if (key.equals(Block.ROW_LABEL)) {
            return find("rows." + item.block().name()).orElseGet(() -> text("label.row_label"));
        }
        for (Setting<?> setting : layout.settings()) {
            if (key.equals(SettingCells.TYPED + setting.key()) || key.equals(SettingCells.DEFAULT + setting.key())) {
                return text(key.startsWith(SettingCells.TYPED) ? "typed" : "default_of", name(setting));
            }
        }
        return Wording.fill(wording.get("label." + key, language), item.labelValues());
    }

    public String name(Setting<?> setting) {
        return text("setting." + setting.name());
    }

    /** A setting's default: its value, or in words. */
    public String fallback(Setting<?> setting) {
        return setting.fallback()
                .or(() -> find("default." + setting.name()))
                .orElseGet(() -> text(setting.use() == Setting.Use.REQUIRED ? "required" : "no_default"));
    }

    /** An item's name and the paper's symbol. */
    public String nameAndSymbol(Item<?> item) {
        return item.symbol().isEmpty() ? name(item) : name(item) + ", " + item.symbol();
    }

    /** {@code (4)}, or an empty text for a column that is not on the printed page. */
    public String number(Item<?> item) {
        return numbered.contains(item) ? "(" + (numbered.indexOf(item) + 1) + ")" : "";
    }

    /**
     * How a column is derived. It is the entry {@code derivation.<key>}, in which a key in braces becomes that column's
     * number; without one, a formula of plain arithmetic on visible figures is put in the same terms.
     */
    public String derivation(Item<?> item) {
        Optional<String> entry = find("derivation." + item.key()).or(() -> find("derivation." + item.labelKey()));
        if (entry.isPresent()) {
            return KEY_IN_BRACES
                    .matcher(Wording.fill(entry.get(), item.labelValues()))
                    .replaceAll(found -> Matcher.quoteReplacement(term(item, new Reference("", found.group(1), ""))));
        }
        String formula = item.formula(0);
        String bare = Reference.rewrite(formula, reference -> "");
        for (String function : SIGNS.keySet()) {
            bare = bare.replace(function, "");
        }
        if (!bare.matches("[-+*/^(),.0-9]*")) {
            throw needsDerivation(item);
        }
        String text = Reference.rewrite(formula, reference -> "\u0001" + reference + "\u0002");
        StringBuilder shown = new StringBuilder();
        for (String piece : text.split("\u0001", -1)) {
            int end = piece.indexOf('\u0002');
            shown.append(
                    end < 0
                            ? ""
                            : term(item, Reference.in(piece.substring(0, end)).get(0)));
            shown.append(inSigns(piece.substring(end + 1)));
        }
        return shown.toString().replaceAll("Σ\\((\\(\\d+\\)[↓↑]?)\\)", "Σ$1").replaceAll("(^|\\() − ", "$1−");
    }

    private static String inSigns(String arithmetic) {
        String text = arithmetic;
        for (Map.Entry<String, String> sign : SIGNS.entrySet()) {
            text = text.replace(sign.getKey(), sign.getValue());
        }
        return text.replace("*", " × ")
                .replace("/", " / ")
                .replace("+", " + ")
                .replace("-", " − ")
                .replace(",", "; ");
    }

    private String term(Item<?> in, Reference reference) {
        Item<?> item = layout.resolve(in.block(), reference).orElseThrow(() -> needsDerivation(in));
        String rows = ROWS.get(reference.rows());
        boolean single = item.block().kind() == Block.Kind.SINGLES;
        if (rows != null && !number(item).isEmpty()) {
            return number(item) + rows;
        } else if (single && item.key().startsWith(SettingCells.IN_USE)) {
            return item.labelValues().get(0);
        } else if (single && item.role() == Item.Role.CONSTANT) {
            return item.value(0).text();
        } else if (single && item.role() == Item.Role.OUTPUT) {
            return item.symbol().isEmpty() ? "[" + name(item) + "]" : item.symbol();
        } else if (reference.rows().isEmpty()
                && (item.key().equals("lower") || item.key().equals("width"))) {
            return text("term." + item.key());
        }
        throw needsDerivation(in);
    }

    private IllegalArgumentException needsDerivation(Item<?> item) {
        return new IllegalArgumentException("Write derivation." + item.key() + " in "
                + wording.topics().get(0) + ", with only visible columns, results, constants and set_ keys in braces");
    }
}
