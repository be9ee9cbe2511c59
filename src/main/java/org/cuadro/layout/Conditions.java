package org.cuadro.layout;

import java.util.ArrayList;
import java.util.List;
import org.cuadro.data.Limits;
import org.cuadro.wording.Numbers;

/** Conditions that the checks of inputs and settings share. */
public final class Conditions {
    private Conditions() {}

    /** A cell holds something other than a number: a text, a truth value or an error. */
    static String notANumber(String cell) {
        return "IF(ISNUMBER(" + cell + "),FALSE,IF(ISERROR(" + cell + "),TRUE," + cell + "<>\"\"))";
    }

    /** What a cell holds, for a message. */
    static String asTyped(String cell) {
        return "IF(ISERROR(" + cell + "),\"#\"," + cell + "&\"\")";
    }

    /** A text is one of these. */
    static String isAmong(String text, List<String> words) {
        return "ISNUMBER(FIND(\"|\"&" + text + "&\"|\"," + Reference.quote("|" + String.join("|", words) + "|") + "))";
    }

    /** A cell holds a number beyond the limits. For use in a check, which gives each limit a cell. */
    public static String beyond(String cell, Limits limits) {
        List<String> faults = new ArrayList<>();
        if (Double.isFinite(limits.low())) {
            faults.add(cell + (limits.lowIncluded() ? "<" : "<=") + threshold(limits.low()));
        }
        if (Double.isFinite(limits.high())) {
            faults.add(cell + (limits.highIncluded() ? ">" : ">=") + threshold(limits.high()));
        }
        String any = faults.size() == 1 ? faults.get(0) : "OR(" + String.join(",", faults) + ")";
        return "AND(ISNUMBER(" + cell + ")," + any + ")";
    }

    private static String threshold(double limit) {
        return limit == 0 || limit == 1 ? Numbers.plain(limit) : "{" + Numbers.plain(limit) + "}";
    }
}
