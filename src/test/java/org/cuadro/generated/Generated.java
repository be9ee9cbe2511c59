package org.cuadro.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cuadro.data.Value;
import org.cuadro.files.Packages;

/** The committed files that are made from the declarations. With {@code -Dcuadro.regenerate=true} stale ones are written again. */
final class Generated {
    private static final boolean REGENERATE = Boolean.getBoolean("cuadro.regenerate");
    private static final String MEND = "%s is out of date. Run: mvn test -Dgroups=generated -Dcuadro.regenerate=true";
    private static final Pattern NUMBER = Pattern.compile("-?\\d++\\.\\d++(E-?\\d++)?");

    private Generated() {}

    static void assertCurrent(Path file, String text) throws IOException {
        if (REGENERATE && !(Files.exists(file) && Files.readString(file).equals(text))) {
            write(file, text.getBytes(StandardCharsets.UTF_8));
        }
        assertThat(Files.readString(file)).as(MEND, file).isEqualTo(text);
    }

    static void assertCurrent(Path file, byte[] workbook) throws IOException {
        List<String> stale = differences(file, workbook);
        if (REGENERATE && !stale.isEmpty()) {
            write(file, workbook);
            stale = differences(file, workbook);
        }
        assertThat(stale).as(MEND, file).isEmpty();
    }

    private static void write(Path file, byte[] bytes) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.write(file, bytes);
    }

    /** The parts whose content differs. The date of creation does not count, nor the last digits, which depend on the JDK. */
    private static List<String> differences(Path file, byte[] workbook) throws IOException {
        Map<String, byte[]> committed = Files.exists(file) ? Packages.parts(Files.readAllBytes(file)) : Map.of();
        Map<String, byte[]> current = Packages.parts(workbook);
        return Stream.concat(committed.keySet().stream(), current.keySet().stream())
                .distinct()
                .filter(part -> !part.equals("docProps/core.xml")
                        && !Arrays.equals(committed.get(part), current.get(part))
                        && !isSame(text(committed, part), text(current, part)))
                .toList();
    }

    private static String text(Map<String, byte[]> parts, String part) {
        return new String(parts.getOrDefault(part, new byte[0]), StandardCharsets.UTF_8).replace("\r", "");
    }

    static boolean isSame(String one, String other) {
        if (!NUMBER.matcher(one).replaceAll("#").equals(NUMBER.matcher(other).replaceAll("#"))) {
            return false;
        }
        Matcher second = NUMBER.matcher(other);
        return NUMBER.matcher(one)
                .results()
                .allMatch(first -> second.find()
                        && Value.of(Double.parseDouble(first.group()))
                                .agreesWith(Value.of(Double.parseDouble(second.group()))));
    }
}
