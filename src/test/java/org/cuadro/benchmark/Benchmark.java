package org.cuadro.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Times whole processes side by side, and prints a table of ratios. docs/benchmark.md says how to run it. */
public final class Benchmark {
    private static final String CUADRO = "'" + Path.of("cuadro").toAbsolutePath() + "'";

    private final Path folder;

    private Benchmark(Path folder) {
        this.folder = folder;
    }

    /** Takes the parts to run: any of recalc, start, areas and audit. Without any it runs them all. */
    public static void main(String[] arguments) throws Exception {
        List<String> parts = arguments.length == 0 ? List.of("recalc", "start", "areas", "audit") : List.of(arguments);
        Benchmark benchmark = new Benchmark(Files.createTempDirectory("cuadro-benchmark"));
        try {
            benchmark.run(CUADRO + " new brass-growth-balance --example -o filled.xlsx");
            System.out.println("| work | seconds | beside | seconds | ratio | target |\n|---|---|---|---|---|---|");
            for (String part : parts) {
                switch (part) {
                    case "recalc" -> benchmark.recalc();
                    case "start" -> benchmark.start();
                    case "areas" -> benchmark.areas();
                    case "audit" -> benchmark.audit();
                    default -> throw new IllegalArgumentException("No part " + part);
                }
            }
        } finally {
            try (Stream<Path> files = Files.walk(benchmark.folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void recalc() throws Exception {
        withoutValues(folder.resolve("filled.xlsx"), folder.resolve("bare.xlsx"));
        double[] one = medians(
                7,
                CUADRO + " recalc bare.xlsx -o one.xlsx --force",
                "soffice -env:UserInstallation=" + folder.resolve("profile").toUri()
                        + " --headless --convert-to xlsx --outdir saved bare.xlsx");
        row("`recalc -o`, one workbook", one[0], "`soffice --convert-to xlsx`", one[1], 0.4);
        String fresh = "mkdir -p bare; for n in $(seq 100); do cat bare.xlsx >bare/$n.xlsx; done";
        double[] ours = new double[3];
        double[] theirs = new double[3];
        for (int round = 0; round < ours.length; round++) {
            run(fresh);
            theirs[round] = run("for file in bare/*.xlsx; do ssconvert --recalc $file gnumeric.xlsx || exit; done");
            ours[round] = run(CUADRO + " recalc --in-place bare/*.xlsx");
        }
        row("`recalc --in-place`, 100 workbooks", median(ours), "100 × `ssconvert --recalc`", median(theirs), 0.5);
    }

    private void start() throws Exception {
        String run = CUADRO + " run brass-growth-balance '"
                + Path.of("examples/honduras-1971.csv").toAbsolutePath() + "'";
        double[] times = medians(21, run, CUADRO + " --help", "java -version");
        row("`run`, one CSV", times[0], "`java -version`", times[2], 8);
        row("`--help`", times[1], "`java -version`", times[2], 8);
        for (String command : List.of(run, CUADRO + " --help")) {
            run("JAVA_OPTS=-Xlog:class+load:file=classes.txt " + command
                    + " && grep -q org.cuadro classes.txt && ! grep -q org.apache.poi classes.txt");
        }
    }

    private void areas() throws Exception {
        String run = "JAVA_OPTS=-Xmx512m " + CUADRO
                + " run generalized-growth-balance --by area --results-only --format csv --set date-1=2000 --set date-2=2010 ";
        double few = medians(7, run + areas(10_000))[0];
        row("`run --by area`, 10,000 areas", few, "R's DDM, at a stated 1.1 ms an area", 11, 0.1);
        row("the same, 100,000 areas, `-Xmx512m`", medians(3, run + areas(100_000))[0], "10,000 areas", few, 10);
    }

    private void audit() throws Exception {
        for (int count : new int[] {100, 1000}) {
            run("mkdir " + count + "; for n in $(seq " + count + "); do cat filled.xlsx >" + count + "/$n.xlsx; done");
        }
        for (String command : List.of("audit", "collect")) {
            String run = "JAVA_OPTS=-Xmx128m " + CUADRO + " " + command + " ";
            row(
                    "`" + command + "`, 1,000 workbooks, `-Xmx128m`",
                    run(run + 1000),
                    "100 workbooks, `-Xmx128m`",
                    run(run + 100),
                    10);
        }
    }

    /** Made-up areas of 18 age groups, each a little different. */
    private String areas(int count) throws IOException {
        Random random = new Random(count);
        try (var out = Files.newBufferedWriter(folder.resolve(count + ".csv"))) {
            out.write("area,age,population_1,population_2,deaths\n");
            for (int area = 1; area <= count; area++) {
                double births = 2000 + 20_000 * random.nextDouble();
                double completeness = 0.6 + 0.35 * random.nextDouble();
                for (int row = 0; row < 18; row++) {
                    int age = row < 2 ? row : 5 * row - 5;
                    int width = row < 2 ? 1 + 3 * row : 5;
                    double middle = age + width / 2.0;
                    double people = births
                            * width
                            * Math.exp(-0.022 * middle - 0.001 * Math.expm1(0.09 * middle))
                            * (0.99 + 0.02 * random.nextDouble());
                    double deaths = completeness * people * Math.exp(0.1) * (0.002 + 0.00009 * Math.exp(0.09 * middle));
                    String label = row == 0 ? "0" : age + (row == 17 ? "+" : "-" + (age + width - 1));
                    out.write(area + "," + label + "," + Math.round(people) + "," + Math.round(people * Math.exp(0.2))
                            + "," + Math.round(deaths) + "\n");
                }
            }
        }
        return count + ".csv";
    }

    private static void withoutValues(Path from, Path to) throws IOException {
        try (var in = new ZipInputStream(Files.newInputStream(from));
                var out = new ZipOutputStream(Files.newOutputStream(to))) {
            for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .replaceAll("</f>(<v>[^<]*</v>|<v/>)", "</f>")
                        .replaceAll(" t=\"(str|e)\"", "")
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    /** Runs the commands in turn, once to warm the caches and then so many times, and gives each one's median. */
    private double[] medians(int rounds, String... commands) throws Exception {
        double[][] times = new double[commands.length][rounds];
        for (int round = -1; round < rounds; round++) {
            for (int index = 0; index < commands.length; index++) {
                times[index][Math.max(0, round)] = run(commands[index]);
            }
        }
        return Stream.of(times).mapToDouble(Benchmark::median).toArray();
    }

    private static double median(double[] times) {
        return Arrays.stream(times).sorted().toArray()[times.length / 2];
    }

    private double run(String command) throws Exception {
        Path log = folder.resolve("errors.txt");
        long start = System.nanoTime();
        int exit = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(log.toFile())
                .start()
                .waitFor();
        if (exit != 0) {
            throw new IllegalStateException(command + " exited with " + exit + ": " + Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static void row(String work, double ours, String beside, double theirs, double target) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.3f | %s | %.3f | %.2f | at most %s: %s |%n",
                work,
                ours,
                beside,
                theirs,
                ours / theirs,
                Double.toString(target).replaceAll("\\.0$", ""),
                ours / theirs <= target ? "met" : "missed");
    }
}
