package org.cuadro.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WordingTest {
    private static final Pattern PLACE = Pattern.compile("\\{[^{}]+}");

    static Stream<Path> topics() throws IOException {
        return Files.list(Path.of("src/main/resources/org/cuadro/wording")).sorted();
    }

    @ParameterizedTest
    @MethodSource("topics")
    void everyEntryHasItsSpanishWithTheSamePlaces(Path topic) {
        for (String line : Resources.lines("wording/" + topic.getFileName())) {
            String[] halves = line.substring(line.indexOf(" = ") + 3).split(" \\|\\| ", -1);
            // An entry without words, such as a derivation in signs, serves both languages.
            boolean hasWords = Pattern.compile("\\b(?!exp|logit|min|max)\\p{L}{3}")
                    .matcher(PLACE.matcher(halves[0]).replaceAll(""))
                    .find();
            assertThat(halves).as(line).hasSizeBetween(hasWords ? 2 : 1, 2).noneMatch(String::isBlank);
            assertThat(places(halves[halves.length - 1])).as(line).isEqualTo(places(halves[0]));
        }
    }

    private static Set<String> places(String text) {
        return PLACE.matcher(text).results().map(place -> place.group()).collect(Collectors.toSet());
    }

    @Test
    void everyMessageThatTheCodeNamesIsWorded() throws IOException {
        Pattern named = Pattern.compile("(?:new Refusal|Message\\.of|\\.saying)\\(\\s*\"([a-z-]+\\.[a-z0-9.-]+)\"[,)]");
        List<String> keys = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                named.matcher(Files.readString(file)).results().forEach(key -> keys.add(key.group(1)));
            }
        }
        assertThat(keys)
                .hasSizeGreaterThan(100)
                .allSatisfy(
                        key -> assertThat(Wording.text(key, Language.SPANISH)).isNotBlank());
    }
}
