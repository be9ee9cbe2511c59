package org.cuadro.input;

/**
 * Where an input's figures may be: a column, or in long format the rows of a column that one series names.
 *
 * @param file the position of the file among those read
 * @param name the column's header, or the name of the series
 * @param seriesColumn in long format, the column that names each row's series; otherwise -1
 */
record Slot(int file, String name, int column, int seriesColumn) {
    boolean isSeries() {
        return seriesColumn >= 0;
    }
}
