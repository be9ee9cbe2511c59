package org.cuadro.wording;

/** The version of Cuadro. A test keeps it equal to that of the Maven project. */
public final class Version {
    public static final String NUMBER = "1.0.0";

    private Version() {}
}
