package org.cuadro.wording;

import java.util.OptionalInt;

/** Input from which no figure may be given. It says what is wrong, where, and how to mend it. */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know the standard tag @hidden.
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Message reason;
    private final int row;
    private final String place;

    /**
     * A refusal with the wording key and values of {@link Message#of}.
     *
     * @hidden
     */
    public Refusal(String key, Object... values) {
        this(Message.of(key, values), -1, "");
    }

    private Refusal(Message reason, int row, String place) {
        this.reason = reason;
        this.row = row;
        this.place = place;
    }

    /**
     * The same refusal, blamed on this row of the input table, counted from 0.
     *
     * @hidden
     */
    public Refusal inRow(int index) {
        return new Refusal(reason, index, place);
    }

    /**
     * The same refusal, found at a place such as {@code women.csv, line 9}.
     *
     * @hidden
     */
    public Refusal at(String where) {
        return new Refusal(reason, row, where);
    }

    /** What is wrong, without the place. */
    public Message reason() {
        return reason;
    }

    /** The row of the input table at fault, counted from 0, if there is one. */
    public OptionalInt row() {
        return row < 0 ? OptionalInt.empty() : OptionalInt.of(row);
    }

    /** Where the fault is, or an empty text. */
    public String place() {
        return place;
    }

    /** The place, if known, and the reason. */
    public String in(Language language) {
        return place.isEmpty() ? reason.in(language) : place + ": " + reason.in(language);
    }

    @Override
    public String getMessage() {
        return in(Language.ENGLISH);
    }
}
