package org.cuadro.data;

/** Takes from a text what never changes its meaning, in the same way under every locale. */
public final class Folding {
    private static final String ACCENTED = "àáâãäåçèéêëìíîïıñòóôõöùúûüýÿ‐‑‒–—―−‘’´`ʼ";
    private static final String PLAIN = "aaaaaaceeeeiiiiinooooouuuuyy-------'''''";
    private static final String FOOTNOTE_SIGNS = "*†‡⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜ";

    private Folding() {}

    /** The text in lower case, without accents or footnote marks, with one kind of dash, apostrophe and space. */
    public static String fold(String text) {
        StringBuilder folded = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char letter = Character.toLowerCase(text.charAt(i));
            boolean combiningAccent = letter >= 0x300 && letter <= 0x36F;
            if (isSpace(letter)) {
                if (folded.length() > 0 && folded.charAt(folded.length() - 1) != ' ') {
                    folded.append(' ');
                }
            } else if (!combiningAccent && FOOTNOTE_SIGNS.indexOf(letter) < 0) {
                int accented = ACCENTED.indexOf(letter);
                folded.append(accented < 0 ? letter : PLAIN.charAt(accented));
            }
        }
        return withoutFootnotes(folded.toString().trim());
    }

    /** Whether a character is a space of any kind, or an invisible mark. */
    public static boolean isSpace(char letter) {
        return letter <= ' '
                || letter == 0xA0
                || (letter >= 0x2000
                        && (letter <= 0x200F
                                || letter == 0x202F
                                || letter == 0x205F
                                || letter == 0x3000
                                || letter == 0xFEFF));
    }

    /** Whether a character is one of the digits 0 to 9. */
    public static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    private static String withoutFootnotes(String text) {
        int end = text.length();
        for (int mark = footnoteBefore(text, end); mark > 0; mark = footnoteBefore(text, end)) {
            end = text.charAt(mark - 1) == ' ' ? mark - 1 : mark;
        }
        return text.substring(0, end);
    }

    /** Where a mark such as {@code a/} or {@code 12/} that ends at {@code end} starts, or -1. */
    private static int footnoteBefore(String text, int end) {
        if (end < 3 || text.charAt(end - 1) != '/') {
            return -1;
        }
        int start = end - 2;
        if (Character.isLetter(text.charAt(start))) {
            return Character.isLetter(text.charAt(start - 1)) ? -1 : start;
        }
        if (!isDigit(text.charAt(start))) {
            return -1;
        }
        start -= start > 1 && isDigit(text.charAt(start - 1)) ? 1 : 0;
        char before = text.charAt(start - 1);
        return before == ' ' || before == '+' || Character.isLetter(before) ? start : -1;
    }
}
