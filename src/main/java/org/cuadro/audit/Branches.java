package org.cuadro.audit;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts from a formula, written with keys, the branches of each {@code IF} that a setting alone decides. */
final class Branches {
    private static final Pattern CHOICE =
            Pattern.compile("(?<![A-Z])IF\\((set_\\w+=(?:\"[^\"]*\"|\\d+)|ISNUMBER\\(set_\\w+\\)),");

    private Branches() {}

    static String taken(String formula, Predicate<String> holds) {
        Matcher choice = CHOICE.matcher(formula);
        if (!choice.find()) {
            return formula;
        }
        int comma = argumentEnd(formula, choice.end());
        int close = argumentEnd(formula, comma + 1);
        String branch = holds.test(choice.group(1))
                ? formula.substring(choice.end(), comma)
                : formula.substring(comma + 1, close);
        boolean bare = (choice.start() == 0 && close == formula.length() - 1) || branch.matches("[\\w.]+");
        return taken(
                formula.substring(0, choice.start())
                        + (bare ? branch : "(" + branch + ")")
                        + formula.substring(close + 1),
                holds);
    }

    private static int argumentEnd(String formula, int from) {
        int depth = 0;
        boolean quoted = false;
        for (int at = from; ; at++) {
            char sign = formula.charAt(at);
            quoted ^= sign == '"';
            if (!quoted && depth == 0 && (sign == ',' || sign == ')')) {
                return at;
            }
            depth += quoted ? 0 : (sign == '(' ? 1 : 0) - (sign == ')' ? 1 : 0);
        }
    }
}
