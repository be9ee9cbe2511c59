package org.cuadro.demography;

import java.util.List;
import org.cuadro.wording.Resources;

/**
 * A published table of coefficients. The engine reads it, and a workbook shows it on a sheet of its own. It is not
 * part of the Java API.
 *
 * @param name the table's name, which is also that of its resource file
 * @param columns the headers
 * @param rows the cells as published, with an empty text where there is no figure
 */
public record Coefficients(String name, List<String> columns, List<List<String>> rows) {
    public Coefficients {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    /** Reads {@code coefficients/<name>.csv}. */
    public static Coefficients named(String name) {
        return read(name, "coefficients/" + name + ".csv");
    }

    /** Reads one of Cuadro's own comma-separated resources, whose cells hold no comma or quote. */
    public static Coefficients read(String name, String path) {
        List<List<String>> lines = Resources.lines(path).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return new Coefficients(name, lines.get(0), lines.subList(1, lines.size()));
    }

    /** The rows with this text in a column. */
    public Coefficients where(String column, String text) {
        int index = indexOf(column);
        return new Coefficients(
                name,
                columns,
                rows.stream().filter(row -> row.get(index).equals(text)).toList());
    }

    /** The rows with this number in a column. */
    public Coefficients where(String column, double number) {
        int index = indexOf(column);
        return new Coefficients(
                name,
                columns,
                rows.stream().filter(row -> figure(row.get(index)) == number).toList());
    }

    public Series numbers(String column) {
        int index = indexOf(column);
        return Series.of(rows.size(), row -> figure(rows.get(row).get(index)));
    }

    public List<String> texts(String column) {
        int index = indexOf(column);
        return rows.stream().map(row -> row.get(index)).toList();
    }

    /** The figure in the one row that is left after {@code where}, or {@link Series#NONE} if no row is. */
    public double number(String column) {
        if (rows.size() > 1) {
            throw new IllegalStateException(rows.size() + " rows of " + name + " could give " + column);
        }
        return numbers(column).get(0);
    }

    private int indexOf(String column) {
        int index = columns.indexOf(column);
        if (index < 0) {
            throw new IllegalArgumentException("No column " + column + " in " + name);
        }
        return index;
    }

    private static double figure(String cell) {
        return cell.isEmpty() ? Series.NONE : Double.parseDouble(cell);
    }
}
