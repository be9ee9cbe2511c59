package org.cuadro.data;

import org.cuadro.wording.Numbers;

/** What a cell holds, whichever program the cell is in. */
public sealed interface Value {
    static Value empty() {
        return new Empty();
    }

    /** A number; NaN, which stands for no figure, gives an empty cell. */
    static Value of(double number) {
        return Double.isNaN(number) ? empty() : new Figure(number);
    }

    /** A text; an empty one gives an empty cell. */
    static Value of(String text) {
        return text.isEmpty() ? empty() : new Text(text);
    }

    /** The value as text, a number at full precision with a decimal point. */
    String text();

    /** The number, or NaN if the cell holds none. */
    default double number() {
        return Double.NaN;
    }

    default boolean isEmpty() {
        return false;
    }

    /** Whether two calculations of one figure agree: texts exactly, numbers to eight digits or within 1e-10. */
    default boolean agreesWith(Value other) {
        return (this instanceof Figure && other instanceof Figure)
                ? Math.abs(number() - other.number()) <= 1e-8 * Math.abs(number()) + 1e-10
                : equals(other);
    }

    /** A number. */
    record Figure(double number) implements Value {
        @Override
        public String text() {
            return Numbers.plain(number);
        }
    }

    /** A text that is not empty. */
    record Text(String text) implements Value {}

    /** Nothing, or an empty text. */
    record Empty() implements Value {
        @Override
        public String text() {
            return "";
        }

        @Override
        public boolean isEmpty() {
            return true;
        }
    }
}
