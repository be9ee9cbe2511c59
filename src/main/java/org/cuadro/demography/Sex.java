package org.cuadro.demography;

/** The sex that a table describes. */
public enum Sex {
    FEMALE,
    MALE,
    /** The two together, at 105 boys born to 100 girls. Only some methods take it. */
    BOTH
}
