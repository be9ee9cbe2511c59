package org.cuadro.data;

/** The input columns that several families of methods read. */
public final class StandardColumns {
    public static final InputColumn POPULATION = InputColumn.count("population");
    public static final InputColumn DEATHS = InputColumn.count("deaths");

    private StandardColumns() {}
}
