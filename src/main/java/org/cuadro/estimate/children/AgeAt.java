package org.cuadro.estimate.children;

/** When a mother's age is taken. */
public enum AgeAt {
    /** At the survey: the births of the 12 months before it came half a year earlier, on average. */
    SURVEY,
    /** At the birth, as in a register. */
    BIRTH
}
