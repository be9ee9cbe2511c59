package org.cuadro.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.cuadro.wording.Numbers;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Spelling;
import org.cuadro.wording.Words;

/**
 * One of a method's settings, with values of type {@code T}. It is the same in {@code --set}, in a sheet's cell and as
 * a function's argument.
 *
 * @param name its public name, in kebab-case
 * @param kind what it holds
 * @param choices the words or whole numbers that it may be, if they are fixed
 * @param limits the numbers that it may be
 * @param fallback the default, spelled as a user would
 * @param use whether it must be given, and whether a sheet has it
 * @param meaning turns the standard spelling of a value into the value
 */
public record Setting<T>(
        String name,
        Kind kind,
        List<String> choices,
        Limits limits,
        Optional<String> fallback,
        Use use,
        Function<String, T> meaning) {
    /** The years that a date may be. On a sheet, a larger number is a real date. */
    public static final Limits YEARS = Limits.between(0, 3000).saying("common.not-a-year");

    /** What a setting holds. */
    public enum Kind {
        NUMBER,
        /** A decimal year, or a day of the calendar. */
        DATE,
        /** One of a fixed set of words. */
        WORD,
        /** One of a fixed set of whole numbers. */
        NUMBERED
    }

    /** Whether a setting must be given, and whether a sheet has it. */
    public enum Use {
        OPTIONAL,
        REQUIRED,
        ENGINE_ONLY
    }

    public static Setting<Double> number(String name) {
        return new Setting<>(name, Kind.NUMBER, List.of(), Limits.ANY, Optional.empty(), Use.OPTIONAL, Double::valueOf);
    }

    public static Setting<Double> date(String name) {
        return new Setting<>(name, Kind.DATE, List.of(), YEARS, Optional.empty(), Use.OPTIONAL, Double::valueOf);
    }

    /** One of these constants, spelled in kebab-case. */
    public static <E extends Enum<E>> Setting<E> choice(String name, E fallback, List<E> constants) {
        List<String> words = constants.stream().map(Words::of).toList();
        Function<String, E> meaning = word -> constants.get(words.indexOf(word));
        return new Setting<>(
                name, Kind.WORD, words, Limits.ANY, Optional.of(Words.of(fallback)), Use.OPTIONAL, meaning);
    }

    /** One of these whole numbers. */
    public static Setting<Integer> numbered(String name, int fallback, int... numbers) {
        List<String> words = new ArrayList<>();
        for (int number : numbers) {
            words.add(Integer.toString(number));
        }
        Optional<String> usual = Optional.of(Integer.toString(fallback));
        return new Setting<>(name, Kind.NUMBERED, words, Limits.ANY, usual, Use.OPTIONAL, Integer::valueOf);
    }

    public Setting<T> byDefault(double value) {
        return new Setting<>(name, kind, choices, limits, Optional.of(Numbers.plain(value)), use, meaning);
    }

    public Setting<T> within(Limits allowed) {
        return new Setting<>(name, kind, choices, allowed, fallback, use, meaning);
    }

    public Setting<T> required() {
        return new Setting<>(name, kind, choices, limits, fallback, Use.REQUIRED, meaning);
    }

    /** A setting that no sheet has, because no formula could follow it. */
    public Setting<T> engineOnly() {
        return new Setting<>(name, kind, choices, limits, fallback, Use.ENGINE_ONLY, meaning);
    }

    /** The name as it stands in named ranges and function arguments: {@code fit_from}. */
    public String key() {
        return name.replace('-', '_');
    }

    /** The standard spelling of a value as typed, which may have a decimal comma or be in another letter case. */
    public String spell(String typed) {
        String text = typed.trim();
        if (kind == Kind.NUMBER || kind == Kind.DATE) {
            double value = kind == Kind.DATE ? TypedValues.date(name, text) : TypedValues.number(name, text);
            return Numbers.plain(limits.require(name, value));
        }
        String word = text.toLowerCase(Locale.ROOT);
        if (!choices.contains(word)) {
            throw new Refusal(
                    "common.mistyped-choice",
                    name,
                    typed,
                    String.join(", ", choices),
                    Spelling.nearest(word, choices).split(",", -1)[0]);
        }
        return word;
    }
}
