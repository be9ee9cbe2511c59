package org.cuadro.catalogue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.demography.Coefficients;
import org.cuadro.method.Method;

/** A worked example under {@code published/<method>}: its settings, its input, and the figures that its source prints. */
public record PublishedCase(Method method, String name, Settings settings, Table table, List<Printed> printed) {
    private static final Path FOLDER = Path.of("src/test/resources/published");

    /** A printed figure. Unless its status is {@code match}, the source is known to differ from us. */
    public record Printed(String key, String row, String figure, String tolerance, String status) {}

    /** The methods under test: all, or those that {@code -Dcuadro.methods=a,b} names. */
    public static List<Method> methods() {
        String chosen = System.getProperty("cuadro.methods", "");
        return chosen.isEmpty()
                ? Catalogue.methods()
                : Stream.of(chosen.split(",")).map(Catalogue::method).toList();
    }

    public static List<PublishedCase> of(Method method) {
        try (Stream<Path> files = Files.list(FOLDER.resolve(method.id()))) {
            return files.filter(file -> file.toString().endsWith(".case"))
                    .sorted()
                    .map(file -> read(method, file))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static PublishedCase of(Method method, String name) {
        return read(method, FOLDER.resolve(method.id()).resolve(name + ".case"));
    }

    /** The lines of the method's {@code checks.txt}: values for random trials, and calls of its functions. */
    static List<String> checks(Method method) {
        return lines(FOLDER.resolve(method.id()).resolve("checks.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    private static PublishedCase read(Method method, Path file) {
        List<String> lines = lines(file);
        int input = lines.indexOf("[input]");
        int printed = lines.indexOf("[printed]");
        List<List<String>> cells = lines.subList(input + 1, printed).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return new PublishedCase(
                method,
                file.getFileName().toString().replace(".case", ""),
                method.defaults().withAll(lines.subList(1, input)),
                Table.of(new Coefficients("input", cells.get(0), cells.subList(1, cells.size())), method.shape()),
                lines.subList(printed + 1, lines.size()).stream()
                        .map(line -> line.split(",", -1))
                        .map(cell -> new Printed(cell[0], cell[1], cell[2], cell[3], cell[4]))
                        .toList());
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return method + "/" + name;
    }
}
