package org.cuadro.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuadro.demography.AgeGroup;

/**
 * Reads an age group in English, Spanish, Portuguese or French, or as an interval. The label is first reduced to its
 * form, with {@code N} for each number: {@code De 5 a 9 años} is {@code N-N}, and {@code 75 y más} is {@code N+}.
 */
final class SpelledAges {
    private static final String IDLE = " year years yr yrs old age ages aged from of than and or ano anos edad de"
            + " del que y o u idade e ou an ans et d cumplidos completos revolus ' \" = ";
    private static final String TO = " - _ to through thru a al hasta ate ";
    private static final String ABOVE = " + > over more older above up plus mas mayor mayores mais acima ";
    private static final String BELOW = " < under less below menos menor menores moins ";
    private static final String ONE = " one un uno um ";

    /** A wide group that ends at this age or later stands for an open one: {@code 75-120}, {@code [75,999)}. */
    private static final int BEYOND_LIFE = 120;

    private static final int WIDEST_OLD_GROUP = 10;

    private SpelledAges() {}

    static Optional<AgeGroup> read(List<String> words) {
        StringBuilder form = new StringBuilder();
        List<Integer> numbers = new ArrayList<>();
        String previous = "";
        for (String word : withoutEnding(words)) {
            int number = LabelWords.isIn(word, ONE) ? 1 : LabelWords.number(word);
            if (number >= 0) {
                numbers.add(number);
                form.append('N');
            } else if (word.equals("=") && LabelWords.isIn(previous, " < > ")) {
                form.setCharAt(form.length() - 1, previous.equals("<") ? '≤' : '≥');
            } else if (!LabelWords.isIn(word, IDLE)) {
                form.append(sign(word));
            }
            previous = word;
        }
        if (numbers.isEmpty()) {
            return Optional.empty();
        }
        return ofForm(form.toString(), numbers.get(0), numbers.get(numbers.size() - 1));
    }

    private static Optional<AgeGroup> ofForm(String form, int first, int last) {
        return switch (form) {
            case "N", "[N]" -> closed(first, first);
            case "N-N", "[N-N]", "(N-N)", "[N,N]" -> closed(first, last);
            case "N+", "N-+", "[N+]", "(N+)", "≥N", "[N,∞)", "[N,∞]", "[N,+∞)" -> open(first);
            case "<N", "[<N]", "[-∞,N)", "(-∞,N)" -> closed(0, first - 1);
            case "≤N", "(-∞,N]", "[-∞,N]" -> closed(0, first);
            case "[N,N)", "[N-N)", "[N,N[" -> closed(first, last - 1);
            case "(N,N]", "]N,N]" -> closed(first + 1, last);
            case "(-N,N]" -> closed(0, last);
            case "(N,∞]", "(N,∞)" -> open(first + 1);
            // People write both "over 74" and "over 75" for 75+.
            case "+N" -> first % 5 == 4 ? open(first + 1) : first % 5 == 0 ? open(first) : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static String sign(String word) {
        if (LabelWords.isIn(word, TO)) {
            return "-";
        }
        if (LabelWords.isIn(word, ABOVE)) {
            return "+";
        }
        if (LabelWords.isIn(word, BELOW)) {
            return "<";
        }
        return word.equals("inf") ? "∞" : word;
    }

    /** Drops a full stop, the {@code .0} of a whole number, or a footnote in brackets. */
    private static List<String> withoutEnding(List<String> words) {
        int size = words.size();
        if (size > 1 && words.get(size - 1).equals(".")) {
            return words.subList(0, size - 1);
        }
        if (size == 3 && LabelWords.isIn(words.get(1), " . , ") && LabelWords.isIn(words.get(2), " 0 00 ")) {
            return words.subList(0, 1);
        }
        boolean footnote = size > 3
                && words.get(size - 3).equals("(")
                && words.get(size - 2).length() == 1
                && Character.isLetterOrDigit(words.get(size - 2).charAt(0))
                && words.get(size - 1).equals(")");
        return footnote ? words.subList(0, size - 3) : words;
    }

    private static Optional<AgeGroup> closed(int lower, int upper) {
        if (upper >= BEYOND_LIFE && upper - lower >= WIDEST_OLD_GROUP && upper < 1000) {
            return open(lower);
        }
        return lower <= upper && upper <= AgeGroup.OLDEST ? Optional.of(new AgeGroup(lower, upper)) : Optional.empty();
    }

    private static Optional<AgeGroup> open(int lower) {
        return lower <= AgeGroup.OLDEST ? Optional.of(AgeGroup.open(lower)) : Optional.empty();
    }
}
