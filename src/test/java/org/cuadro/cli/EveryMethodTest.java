package org.cuadro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cuadro.data.InputShape;
import org.cuadro.method.Method;
import org.cuadro.wording.Language;
import org.cuadro.wording.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Every method through the commands, from a file as a user would bring its example. */
@ParameterizedClass
@MethodSource("org.cuadro.catalogue.PublishedCase#methods")
class EveryMethodTest {
    @Parameter
    Method method;

    @TempDir
    Path folder;

    /** The example twice, as two areas, with its settings as columns. */
    private Path areas() throws IOException {
        List<String> lines = method.shape().rows() == InputShape.Rows.NONE
                ? List.of("", "")
                : Resources.lines("examples/" + method.id() + ".csv").stream()
                        .map(line -> "," + line)
                        .toList();
        Map<String, String> settings = method.exampleSettings().given();
        StringBuilder table = new StringBuilder(
                "area" + settings.keySet().stream().map(name -> "," + name).collect(Collectors.joining()) + lines.get(0)
                        + "\n");
        for (String area : List.of("Zeta", "Alfa")) {
            lines.stream()
                    .skip(1)
                    .forEach(line -> table.append(area
                            + settings.values().stream()
                                    .map(value -> "," + value)
                                    .collect(Collectors.joining()) + line + "\n"));
        }
        return Files.writeString(folder.resolve("areas.csv"), table);
    }

    private static Cuadro succeed(Object... arguments) {
        Cuadro run = Cuadro.run(arguments);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).isNotBlank().doesNotContain("NaN", "Infinity");
        return run;
    }

    @Test
    void isDescribedAndPrintedInEveryFormat() {
        assertThat(succeed("methods", method).out()).contains(method.title(Language.ENGLISH));
        assertThat(succeed("run", method, "--example", "--lang", "es").out())
                .startsWith(method.title(Language.SPANISH));
        assertThat(JsonParser.parseString(succeed("run", method, "--example", "--format", "json")
                                .out())
                        .getAsJsonObject()
                        .get("method")
                        .getAsString())
                .isEqualTo(method.id());
    }

    @Test
    void eachAreaGivesTheExamplesFigures() throws IOException {
        List<String> figures = succeed("run", method, "--example", "--format", "csv")
                .out()
                .lines()
                .skip(1)
                .toList();
        assertThat(succeed("run", method, areas(), "--by", "area", "--format", "csv", "--decimal", "point")
                        .out()
                        .lines()
                        .skip(1))
                .containsExactlyElementsOf(Stream.of("Zeta,", "Alfa,")
                        .flatMap(area -> figures.stream().map(figure -> area + figure))
                        .toList());
        assertThat(succeed("run", method, areas(), "--by", "area", "--results-only", "--decimal", "point")
                        .out())
                .hasLineCount(3);
    }

    @Test
    void sensitivityVariesItOrNamesTheMethodsThatItDoes() {
        if (method.sensitivity().isPresent()) {
            assertThat(succeed("sensitivity", method, "--example", "--format", "csv")
                            .out())
                    .contains(",median,", "trials,,");
        } else {
            assertThat(Cuadro.run("sensitivity", method, "--example").err()).contains("brass-growth-balance");
        }
    }
}
