package org.cuadro.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuadro.data.AgeLabels;
import org.cuadro.data.Folding;
import org.cuadro.data.InputColumn;
import org.cuadro.demography.AgeGroup;
import org.cuadro.wording.Resources;

/** The words by which headers name inputs. The file {@code input/synonyms.txt} lists them and explains its notation. */
final class Synonyms {
    private static final Map<String, List<String>> LISTS = load();
    private static final String DEATHS_BY_AGE = "deaths_";

    private Synonyms() {}

    /** Whether a header contains a synonym of an input, and no word that rules it out. */
    static boolean names(String header, String input, InputColumn.Kind kind) {
        List<String> words = Names.words(header);
        boolean named = list(input).contains("=" + header) || contains(words, input) || isDeathsAt(header, input);
        return named
                && !contains(words, input + ".not")
                && !contains(words, "@never")
                && (kind == InputColumn.Kind.RATE || !contains(words, "@rate"));
    }

    /** Whether a text contains one of a list's entries. */
    static boolean contains(String text, String list) {
        return contains(Names.words(text), list);
    }

    /** Whether a text is one of a list's entries, and no more. */
    static boolean is(String text, String list) {
        List<String> words = Names.words(text);
        return ends(words, 0, list).contains(words.size());
    }

    /** Whether a text starts with one of a list's entries. */
    static boolean startsWith(String text, String list) {
        return !ends(Names.words(text), 0, list).isEmpty();
    }

    private static boolean contains(List<String> words, String list) {
        for (String entry : list(list)) {
            boolean all = true;
            for (String phrase : entry.split("&", -1)) {
                all = all && containsPhrase(words, phrase.trim().split(" ", -1));
            }
            if (all) {
                return true;
            }
        }
        return false;
    }

    private static boolean containsPhrase(List<String> words, String[] phrase) {
        for (int start = 0; start < words.size(); start++) {
            if (!ends(words, start, phrase).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** The positions after each of a list's phrases that starts at a word. */
    private static List<Integer> ends(List<String> words, int start, String list) {
        List<Integer> ends = new ArrayList<>();
        for (String entry : list(list)) {
            if (entry.charAt(0) == '@'
                    || (start < words.size()
                            && entry.charAt(0) == words.get(start).charAt(0))) {
                ends.addAll(ends(words, start, entry.split(" ", -1)));
            }
        }
        return ends;
    }

    private static List<Integer> ends(List<String> words, int start, String[] phrase) {
        List<Integer> reached = List.of(start);
        for (String term : phrase) {
            List<Integer> next = new ArrayList<>();
            for (int at : reached) {
                if (term.charAt(0) == '@') {
                    next.addAll(ends(words, at, term));
                } else if (at == words.size() ? term.equals("$") : isFormOf(words.get(at), term)) {
                    next.add(at + 1);
                }
            }
            reached = next;
        }
        return reached;
    }

    private static boolean isFormOf(String word, String singular) {
        if (!word.startsWith(singular)) {
            return false;
        }
        String ending = word.substring(singular.length());
        return ending.isEmpty() || (singular.length() > 2 && (ending.equals("s") || ending.equals("es")));
    }

    /** Whether the input is one like {@code deaths_5_9}, and the header is that age group, alone or with "deaths". */
    private static boolean isDeathsAt(String header, String input) {
        if (!input.startsWith(DEATHS_BY_AGE) || !Folding.isDigit(input.charAt(input.length() - 1))) {
            return false;
        }
        List<String> rest = new ArrayList<>();
        for (String word : Folding.fold(header).replace('_', ' ').split(" ", -1)) {
            if (!is(word, "@beside-ages")) {
                rest.add(word);
            }
        }
        Optional<AgeGroup> group =
                AgeLabels.find(String.join(" ", rest)).or(() -> AgeLabels.find(String.join("-", rest)));
        return group.isPresent() && group.equals(AgeLabels.find(input.substring(DEATHS_BY_AGE.length())));
    }

    private static List<String> list(String name) {
        return LISTS.getOrDefault(name, List.of());
    }

    private static Map<String, List<String>> load() {
        Map<String, List<String>> lists = new HashMap<>();
        for (String line : Resources.lines("input/synonyms.txt")) {
            int colon = line.indexOf(':');
            List<String> entries = new ArrayList<>(lists.getOrDefault(line.substring(0, colon), List.of()));
            for (String entry : line.substring(colon + 1).split(",", -1)) {
                entries.add(entry.trim());
            }
            lists.put(line.substring(0, colon), entries);
        }
        return lists;
    }
}
