package org.cuadro.plan;

/** What a cell looks like. Each has one meaning, and is a named style of the workbook. */
public enum Look {
    TITLE,
    SECTION,
    /** A label or a note, wrapped. */
    TEXT,
    /** A source, a default or a derivation: small and grey. */
    ASIDE,
    HEADING,
    /** A column's number and derivation, under its heading. */
    DERIVATION,
    HELPER_HEADING,
    INPUT,
    /** An input whose cell is formatted as text, so that 5-9 does not become a date. */
    INPUT_TEXT,
    /** A setting that the office has fixed. */
    LOCKED,
    /** The box for the analyst's own words. */
    NOTES,
    CALCULATION,
    /** A figure that was given or completed, and is not the method's own estimate. */
    BORROWED,
    HELPER,
    /** A helper cell that holds words. */
    HELPER_TEXT,
    RESULT,
    /** The empty row above and below a table. It is planned, so that it can be audited, but never written. */
    MARGIN,
    STATUS;

    /** Whether the cell holds what someone typed, and so may differ from the plan. */
    public boolean isTyped() {
        return isUnlocked() || this == LOCKED;
    }

    public boolean isUnlocked() {
        return this == INPUT || this == INPUT_TEXT || this == NOTES;
    }
}
