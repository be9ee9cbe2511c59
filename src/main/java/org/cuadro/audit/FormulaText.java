package org.cuadro.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;
import org.cuadro.plan.Area;
import org.cuadro.plan.Spot;
import org.jspecify.annotations.Nullable;

/** Formulas in a normal spelling, in which two are equal whichever program saved them. */
final class FormulaText {
    /** An address, or what is left of one that was deleted, with its sheet. */
    private static final String ADDRESS = "(?:(?<sheet>'(?:[^']|''){1,64}+'|[\\p{L}\\p{N}_.]++|#REF)!)?"
            + "(?:(?<column>\\$?[A-Za-z]{1,3})(?<row>\\$?\\d{1,7})(?![\\w.(])|(?<lost>#REF!))";

    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]*+\"|" + ADDRESS + "|(?<number>(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)"
                    + "|(?i:(?:_xlfn\\.|_xludf\\.|_xll\\.|_xldudf_cuadro_|cuadro\\.)*+(?<word>(?:true|false)(?=\\(\\))|[\\w.]++))|\\S");

    /** A cell or a range that a formula reads. */
    record Reading(String sheet, Area area) {}

    private final List<String> tokens = new ArrayList<>();
    private final Map<Integer, Reading> readings = new LinkedHashMap<>();

    /**
     * Reads a formula.
     *
     * @param sheet the name of its sheet
     * @param filled how far its cell is from the one for which it is written
     */
    FormulaText(String formula, String sheet, Spot filled) {
        Matcher token = TOKEN.matcher(formula);
        while (token.find()) {
            String word = token.group("word");
            if (token.group("row") != null) {
                add(token.group("sheet"), sheet, spot(token.group("column"), token.group("row"), filled));
            } else if (token.group("lost") != null) {
                add(null, "#REF", new Spot(-1, -1));
            } else if (token.group("number") != null) {
                tokens.add(Double.toString(Double.parseDouble(token.group())));
            } else {
                tokens.add(word == null ? token.group() : word.toUpperCase(Locale.ROOT));
            }
            int end = tokens.size();
            if (end > 2
                    && tokens.get(end - 1).equals(")")
                    && tokens.get(end - 2).equals("(")
                    && List.of("TRUE", "FALSE").contains(tokens.get(end - 3))) {
                tokens.subList(end - 2, end).clear();
            }
        }
    }

    FormulaText(String formula, String sheet) {
        this(formula, sheet, new Spot(0, 0));
    }

    private static Spot spot(String column, String row, Spot filled) {
        return new Spot(
                Integer.parseInt(row.replace("$", "")) - 1 + (row.startsWith("$") ? 0 : filled.row()),
                CellReference.convertColStringToIndex(column.replace("$", ""))
                        + (column.startsWith("$") ? 0 : filled.column()));
    }

    private void add(@Nullable String named, String otherwise, Spot spot) {
        String sheet = named == null ? otherwise : named;
        sheet = sheet.startsWith("'") && named != null
                ? sheet.substring(1, sheet.length() - 1).replace("''", "'")
                : sheet;
        int last = tokens.size() - 1;
        Reading start = readings.get(last - 1);
        if (start != null
                && tokens.get(last).equals(":")
                && start.area().first().equals(start.area().last())
                && (named == null || sheet.equalsIgnoreCase(start.sheet()))) {
            tokens.remove(last);
            readings.put(
                    last - 1, new Reading(start.sheet(), new Area(start.area().first(), spot)));
        } else {
            readings.put(tokens.size(), new Reading(sheet, Area.of(spot)));
            tokens.add("");
        }
    }

    List<Reading> readings() {
        return List.copyOf(readings.values());
    }

    /** Whether two formulas are the same but for their references. */
    boolean hasShapeOf(FormulaText other) {
        return tokens.equals(other.tokens);
    }

    /** Whether this is the other formula once each of that one's references has been moved. */
    boolean is(FormulaText other, UnaryOperator<Reading> move) {
        return hasShapeOf(other)
                && other.readings.entrySet().stream().allMatch(entry -> {
                    Reading moved = move.apply(entry.getValue());
                    Reading own = readings.get(entry.getKey());
                    return own != null
                            && own.sheet().equalsIgnoreCase(moved.sheet())
                            && own.area().equals(moved.area());
                });
    }
}
