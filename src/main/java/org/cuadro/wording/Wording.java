package org.cuadro.wording;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The words of one method or other subject: its own topic first, then the topics that it shares with others.
 *
 * <p>A topic is the file {@code wording/<topic>.txt}, with one entry a line: {@code name = English || Español}. In an
 * entry, {@code {0}} is a message's first value, and {@code {0:3}} the same rounded to three decimals.
 *
 * @param topics the files searched, in order
 */
public record Wording(List<String> topics) {
    private static final String BETWEEN_LANGUAGES = " || ";
    private static final Map<String, Map<String, String>> TOPICS = new ConcurrentHashMap<>();

    public Wording {
        topics = List.copyOf(topics);
    }

    /** These topics, and {@code common} after them. */
    public static Wording of(List<String> topics) {
        List<String> all = new ArrayList<>(topics);
        all.add("common");
        return new Wording(all);
    }

    /** The entry of the first topic that has one with this name. */
    public Optional<String> find(String name, Language language) {
        for (String topic : topics) {
            String entry = entries(topic).get(name);
            if (entry != null) {
                return Optional.of(half(entry, language));
            }
        }
        return Optional.empty();
    }

    /** An entry that must exist. */
    public String get(String name, Language language) {
        return find(name, language)
                .orElseThrow(() -> new IllegalArgumentException("No wording for " + name + " in " + topics));
    }

    /** The entry {@code topic.name}, with its places unfilled. */
    public static String text(String key, Language language) {
        int dot = key.indexOf('.');
        return new Wording(List.of(key.substring(0, dot))).get(key.substring(dot + 1), language);
    }

    /** Puts values in an entry's numbered places. Braces around anything else are left as they are. */
    public static String fill(String entry, List<String> values) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (int open = entry.indexOf('{'); open >= 0; open = entry.indexOf('{', open + 1)) {
            int close = entry.indexOf('}', open);
            if (close > open && Character.isDigit(entry.charAt(open + 1))) {
                String[] place = entry.substring(open + 1, close).split(":", -1);
                String value = values.get(Integer.parseInt(place[0]));
                text.append(entry, from, open);
                text.append(
                        place.length == 1
                                ? value
                                : Numbers.fixed(Double.parseDouble(value), Integer.parseInt(place[1])));
                from = close + 1;
            }
        }
        return text.append(entry, from, entry.length()).toString();
    }

    private static String half(String entry, Language language) {
        int split = entry.indexOf(BETWEEN_LANGUAGES);
        if (split < 0) {
            return entry;
        }
        return language == Language.ENGLISH
                ? entry.substring(0, split)
                : entry.substring(split + BETWEEN_LANGUAGES.length());
    }

    private static Map<String, String> entries(String topic) {
        return TOPICS.computeIfAbsent(topic, Wording::read);
    }

    private static Map<String, String> read(String topic) {
        Map<String, String> entries = new LinkedHashMap<>();
        for (String line : Resources.lines("wording/" + topic + ".txt")) {
            int equals = line.indexOf(" = ");
            if (equals < 0 || entries.put(line.substring(0, equals), line.substring(equals + 3)) != null) {
                throw new IllegalStateException("Malformed or repeated entry in " + topic + ": " + line);
            }
        }
        return entries;
    }
}
