package org.cuadro.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.cuadro.data.Folding;

/** Compares headers and names, ignoring case, accents, spacing, punctuation and footnote marks; and quotes them. */
final class Names {
    /** A longer text is a note, and names nothing. */
    private static final int LONGEST = 300;

    private static final int LONGEST_SHOWN = 80;
    private static final int MOST_LISTED = 30;

    private Names() {}

    /** A name's runs of letters and of digits. The signs % and ‰ change a header's meaning, so they are words too. */
    static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        String folded = name.length() > LONGEST ? "" : Folding.fold(name);
        int start = 0;
        for (int end = 1; end <= folded.length(); end++) {
            char first = folded.charAt(start);
            if (end == folded.length() || kind(first) == 0 || kind(first) != kind(folded.charAt(end))) {
                if (kind(first) != 0 || first == '%' || first == '‰') {
                    words.add(folded.substring(start, end));
                }
                start = end;
            }
        }
        return words;
    }

    static boolean same(String one, String other) {
        return one.equals(other) || (!key(one).isEmpty() && key(one).equals(key(other)));
    }

    /** The positions of the names that are exactly the one wanted, or else of those that match it loosely. */
    static List<Integer> find(String wanted, List<String> names) {
        List<Integer> exact = new ArrayList<>();
        List<Integer> loose = new ArrayList<>();
        String key = key(wanted);
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).equals(wanted)) {
                exact.add(i);
            } else if (!key.isEmpty() && key(names.get(i)).equals(key)) {
                loose.add(i);
            }
        }
        return exact.isEmpty() ? loose : exact;
    }

    /** A user's text, short enough for a message and on one line. */
    static String shown(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < Math.min(text.length(), LONGEST_SHOWN); i++) {
            shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
        }
        return shown.append(text.length() > LONGEST_SHOWN ? "…" : "").toString().strip();
    }

    /** The texts that are not empty, in quotes and separated by commas. */
    static String list(Collection<String> texts) {
        List<String> quoted = new ArrayList<>();
        for (String text : texts) {
            if (quoted.size() == MOST_LISTED) {
                quoted.add("…");
                break;
            }
            if (!text.isEmpty()) {
                quoted.add('"' + shown(text) + '"');
            }
        }
        return quoted.isEmpty() ? "—" : String.join(", ", quoted);
    }

    private static String key(String name) {
        return String.join("", words(name));
    }

    private static int kind(char letter) {
        return Character.isLetter(letter) ? 1 : Character.isDigit(letter) ? 2 : 0;
    }
}
