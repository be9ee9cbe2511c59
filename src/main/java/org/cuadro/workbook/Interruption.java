package org.cuadro.workbook;

import org.cuadro.wording.Message;

/**
 * Ends the calculation of a formula. It is an {@link Error} because it has to pass through POI's functions, some of
 * which turn any exception into an error value.
 */
abstract sealed class Interruption extends Error {
    private static final long serialVersionUID = 1;

    private Interruption() {
        super(null, null, false, false);
    }

    /** The formula cannot be calculated with certainty, so its cell keeps the value that it has. */
    static final class Unsupported extends Interruption {
        private static final long serialVersionUID = 1;

        final transient Message reason;

        Unsupported(Message reason) {
            this.reason = reason;
        }

        Unsupported(String key, Object... values) {
            this(Message.of(key, values));
        }
    }

    /** The stack is deep: the formula is started again once the cell that it needs has been calculated. */
    static final class Postponed extends Interruption {
        private static final long serialVersionUID = 1;
    }

    /** The formula is circular or beyond a limit, and the whole workbook is refused. */
    static final class Refused extends Interruption {
        private static final long serialVersionUID = 1;

        /** The refusal's wording, whose values are the cell and the detail. */
        final String key;

        final String detail;

        Refused(String key, Object detail) {
            this.key = key;
            this.detail = detail.toString();
        }
    }
}
