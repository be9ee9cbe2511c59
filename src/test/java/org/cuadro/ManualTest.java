package org.cuadro;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual's examples, each page in a folder of its own. In a block marked {@code sh} every line is a command,
 * and Maven's are left to CI. In one marked {@code console} commands follow a dollar sign, and the other lines must be in
 * their output, but for {@code ...}. A Java example must print what its comments say that it prints.
 */
@DisabledOnOs(OS.WINDOWS)
@Execution(ExecutionMode.CONCURRENT)
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|console|java)\n(.*?)^```$");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Map<String, String> CLASS_PATH = Map.of(
            "CLASSPATH",
            Stream.of(System.getProperty("java.class.path").split(":"))
                    .map(entry -> Path.of(entry).toAbsolutePath().toString())
                    .collect(Collectors.joining(":")));

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    static List<Path> guides() throws IOException {
        List<Path> guides = new ArrayList<>();
        for (Path page : pages()) {
            if (BLOCK.matcher(Files.readString(page)).find()) {
                guides.add(page);
            }
        }
        return guides;
    }

    @ParameterizedTest
    @MethodSource("guides")
    void everyExampleRuns(Path page, @TempDir Path folder) throws Exception {
        for (String shared : List.of(
                "examples/honduras-1971.csv",
                "examples/honduras-1971.xlsx",
                "examples/invented-regions.csv",
                "docs/altered.xlsx")) {
            Files.createDirectories(folder.resolve(shared).getParent());
            Files.copy(Path.of(shared), folder.resolve(shared));
        }
        Files.writeString(
                        folder.resolve("cuadro"),
                        "#!/bin/sh\nexec '" + JAVA + "' -XX:TieredStopAtLevel=1 org.cuadro.cli.Main \"$@\"\n")
                .toFile()
                .setExecutable(true);
        for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
            String text = block.group(2);
            switch (block.group(1)) {
                case "java" -> {
                    List<String> printed = Pattern.compile("// prints (.*)")
                            .matcher(text)
                            .results()
                            .map(comment -> comment.group(1))
                            .toList();
                    assertThat(Tools.run(
                                            CLASS_PATH,
                                            List.of(JAVA, Files.writeString(folder.resolve("Example.java"), text)))
                                    .text()
                                    .lines())
                            .isNotEmpty()
                            .containsExactlyElementsOf(printed);
                }
                case "sh" -> {
                    for (String command : text.replace("\\\n", "")
                            .lines()
                            .filter(line -> !line.startsWith("mvn "))
                            .toList()) {
                        run(folder, command);
                    }
                }
                default -> {
                    for (String step : text.replace("\\\n", "").substring(2).split("(?m)^\\$ ")) {
                        List<String> lines = step.lines().toList();
                        assertThat(run(folder, lines.get(0)).lines().map(String::strip))
                                .as(lines.get(0))
                                .containsAll(lines.stream()
                                        .skip(1)
                                        .map(String::strip)
                                        .filter(line -> !line.equals("..."))
                                        .toList());
                    }
                }
            }
        }
    }

    private static String run(Path folder, String command) throws Exception {
        Tools.Output output = Tools.run(CLASS_PATH, List.of("bash", "-c", "cd \"$0\" && " + command, folder));
        assertThat(output.exit())
                .as("%s\n%s", command, output.text())
                .isEqualTo(command.contains("# exits with 1") ? 1 : 0);
        return output.text();
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        for (Path page : pages()) {
            Pattern.compile("]\\(([\\w./-]+\\.\\w+|[\\w./-]+/)[#)]")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                            .as("a link in %s", page)
                            .exists());
        }
    }
}
