package org.cuadro.layout;

import java.util.List;

/**
 * A refusal or a warning, as a sheet makes it.
 *
 * @param severity whether results are withheld
 * @param key the wording key, the same as the engine's
 * @param condition the formula that is true when something is wrong
 * @param values formulas for the message's places
 */
public record Check(Severity severity, String key, String condition, List<String> values) {
    /** Whether results are withheld. */
    public enum Severity {
        REFUSAL,
        WARNING
    }

    public Check {
        values = List.copyOf(values);
    }
}
