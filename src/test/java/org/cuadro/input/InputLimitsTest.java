package org.cuadro.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputLimitsTest {
    @TempDir
    Path folder;

    /** Reads a file by area in a process of its own, and prints the number of areas and the last one's table. */
    public static void main(String[] arguments) {
        Groups groups =
                new Reading(Reading.DEATHS, List.of(Source.of(Path.of(arguments[0]))), ReadOptions.NONE).by("area");
        System.out.println(groups.size() + " areas, last with "
                + groups.get(groups.size() - 1).read().table().size() + " rows");
    }

    @Test
    void fiveMillionRowsAreReadIn512MegabytesWithoutPoiAndOneMoreIsRefused() throws Exception {
        Path file = folder.resolve("areas.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("area,age,population,deaths\n");
            StringBuilder area = new StringBuilder();
            for (int age = 0; age < 100; age += 5) {
                area.append("#,").append(age).append(",205961,67.5\n");
            }
            for (int number = 0; number < Header.MOST_ROWS / 20; number++) {
                out.write(area.toString().replace("#", Integer.toString(number)));
            }
        }
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("250000 areas, last with 20 rows")
                .doesNotContain("org.apache.poi");
        assertThat(process.waitFor()).isZero();

        Files.writeString(file, "x,0,1,1\n", StandardOpenOption.APPEND);
        reading(file).with("--where", "area=1").isRefused("areas.csv", "5 million");
    }

    @Test
    void aLineMayHaveOneMegabyteAndNoMore() {
        Reading.of(Reading.CLEAN + "x".repeat(Row.LONGEST) + "¶").gives(Reading.KNOWN);
        Reading.of(Reading.CLEAN + "x".repeat(Row.LONGEST + 1) + "¶").isRefused("a.csv, line 6", "1 MB");
        Reading.of("x".repeat(2 * Row.LONGEST)).isRefused("a.csv, line 1", "1 MB");
        Reading.of(Reading.CLEAN + '"' + "x¶".repeat(Row.LONGEST)).isRefused("a.csv, line 6", "1 MB");
    }

    @Test
    void anEmptyOrTruncatedTextIsRefused() {
        Reading.of("").isRefused("a.csv", "empty");
        Reading.of("\uFEFF ¶¶").isRefused("a.csv", "empty");
        Reading.of("age,population,deaths¶0+,1,\"21").isRefused("a.csv, line 2", "never closes");
        byte[] wide = Reading.CLEAN.getBytes(StandardCharsets.UTF_16);
        Reading.of(Arrays.copyOf(wide, wide.length - 1)).isRefused("a.bin", "cut short");
    }

    @ParameterizedTest
    @CsvSource({"%PDF-1.7,PDF", "<!DOCTYPE html><html>,HTML", "$FL2@(#),.sav", "<stata_dta><header>,.dta"})
    void anotherFormatIsNamed(String start, String format) {
        Reading.of(start).isRefused("a.csv", format, "CSV or xlsx");
    }

    @Test
    void whatIsNoTextOrNoFileIsRefused() {
        Reading.of(new byte[] {7, 0, 0, 9, -3, 1}).isRefused("a.bin", "neither text nor");
        reading(folder.resolve("absent.csv")).isRefused("absent.csv", "no such file");
        reading(folder).isRefused(folder.toString());
    }

    private static Reading reading(Path file) {
        return new Reading(Reading.DEATHS, List.of(Source.of(file)), ReadOptions.NONE);
    }
}
