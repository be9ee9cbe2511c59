package org.cuadro.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuadro.catalogue.Catalogue;

/**
 * Runs each common command once, so that the launchers learn which classes to put in the class-data archive. A command
 * that is missing here still works, but starts more slowly.
 */
final class Rehearsal {
    private static final String METHOD = "brass-growth-balance";

    private Rehearsal() {}

    /** Takes a folder for its files. */
    public static void main(String[] arguments) throws IOException {
        Main.configureRuntime();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        for (List<String> command : commands(Path.of(arguments[0]))) {
            Main.run(
                    new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false),
                    command.toArray(String[]::new));
        }
    }

    static List<List<String>> commands(Path folder) throws IOException {
        String table = Files.writeString(folder.resolve("table.csv"), table()).toString();
        String workbook = folder.resolve("workbook.xlsx").toString();
        List<List<String>> commands = new ArrayList<>(List.of(
                List.of("--help"),
                List.of("methods"),
                List.of("methods", METHOD),
                List.of("run", METHOD, table),
                List.of("run", METHOD, table, "--format", "json"),
                List.of("run", METHOD, table, "--by", "area", "--results-only", "--format", "csv"),
                List.of("new", METHOD, "--data", table, "-o", workbook),
                List.of("recalc", workbook, "--in-place"),
                List.of("audit", workbook),
                List.of("eval", "WALD_FIT(C2:C9,D2:D9)", "--data", table)));
        Catalogue.ids().forEach(id -> commands.add(List.of("run", id, "--example")));
        return commands;
    }

    /** A made-up population that thins out with age, and its deaths. */
    private static String table() {
        StringBuilder table = new StringBuilder("area,age,population,deaths\n");
        double population = 100_000;
        for (int age = 0; age <= 75; age += 5) {
            double deathRate = 0.002 + 0.0001 * Math.exp(0.09 * age);
            String label = age == 75 ? "75+" : age + "-" + (age + 4);
            table.append(
                    "North," + label + "," + Math.round(population) + "," + Math.round(population * deathRate) + "\n");
            population *= Math.exp(-5 * (0.025 + deathRate));
        }
        return table.toString();
    }
}
