package org.cuadro.wording;

import java.util.Locale;

/** The spelling of a choice in settings and coefficient tables. */
public final class Words {
    private Words() {}

    /** {@code least-squares} for {@code LEAST_SQUARES}. */
    public static String of(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
