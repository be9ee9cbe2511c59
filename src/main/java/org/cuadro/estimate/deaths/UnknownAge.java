package org.cuadro.estimate.deaths;

/** What a method does with the people and deaths of unknown age. */
public enum UnknownAge {
    /** They are left out of everything. */
    IGNORE,
    /** They are spread over the known ages, in proportion. */
    DISTRIBUTE
}
