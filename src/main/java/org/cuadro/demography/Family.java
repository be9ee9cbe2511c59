package org.cuadro.demography;

/** One of Coale and Demeny's four age patterns of mortality. */
public enum Family {
    WEST,
    NORTH,
    EAST,
    SOUTH
}
