package org.cuadro.wording;

import java.util.ArrayList;
import java.util.List;

/**
 * Something to tell the user, not yet in any language.
 *
 * @param key {@code topic.name}: the entry {@code name} of the wording file {@code topic}
 * @param values what fills the entry's places {@code {0}}, {@code {1}}, ...
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know the standard tag @hidden.
public record Message(String key, List<String> values) {
    public Message {
        values = List.copyOf(values);
    }

    /**
     * A message whose values are texts, numbers (kept at full precision) or age groups.
     *
     * @hidden
     */
    public static Message of(String key, Object... values) {
        List<String> texts = new ArrayList<>();
        for (Object value : values) {
            texts.add(value instanceof Double number ? Numbers.plain(number) : value.toString());
        }
        return new Message(key, texts);
    }

    /** The message as a sentence. */
    public String in(Language language) {
        return Wording.fill(Wording.text(key, language), values);
    }
}
