package org.cuadro.data;

import java.util.ArrayList;
import java.util.List;

/** Splits a folded label into runs of digits, runs of letters and single signs. */
final class LabelWords {
    private static final int MOST_DIGITS = 6;

    private LabelWords() {}

    static List<String> of(String folded) {
        List<String> words = new ArrayList<>();
        int start = 0;
        while (start < folded.length()) {
            char first = folded.charAt(start);
            int end = start + 1;
            while (end < folded.length() && continues(first, folded.charAt(end))) {
                end++;
            }
            if (first != ' ') {
                words.add(folded.substring(start, end));
            }
            start = end;
        }
        return words;
    }

    /** The whole number that a word is, or -1. */
    static int number(String word) {
        return Folding.isDigit(word.charAt(0)) && word.length() <= MOST_DIGITS ? Integer.parseInt(word) : -1;
    }

    /** Whether a word is in a list whose words each stand between spaces. */
    static boolean isIn(String word, String list) {
        for (int at = list.indexOf(word, 1); at > 0 && !word.isEmpty(); at = list.indexOf(word, at + 1)) {
            if (list.charAt(at - 1) == ' ' && list.startsWith(" ", at + word.length())) {
                return true;
            }
        }
        return false;
    }

    private static boolean continues(char first, char next) {
        return Folding.isDigit(first) ? Folding.isDigit(next) : Character.isLetter(first) && Character.isLetter(next);
    }
}
