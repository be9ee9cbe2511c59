package org.cuadro.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.StringLength;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.demography.Series;
import org.cuadro.wording.Language;
import org.cuadro.wording.Numbers;
import org.cuadro.wording.Refusal;

class ReaderPropertiesTest {
    private static final List<InputShape> SHAPES = List.of(
            Reading.DEATHS,
            Reading.DEATHS.keepingAges(15, 49).with(InputShape.Habit.JOINS_UNDER_FIVE),
            InputShape.by(InputShape.Rows.EXACT_AGES, 9, InputColumn.rate("population", 1)),
            InputShape.by(InputShape.Rows.POINTS, 9, InputColumn.rate("deaths", 1), InputColumn.rate("population", 1)),
            InputShape.none());

    @Property(tries = 400, seed = "1971")
    void aTableInAnyMixOfFormsIsReadBackExactly(@ForAll long seed) {
        Written written = new Written(new Random(seed));
        Reading.of(written.bytes()).gives(String.join("; ", written.expected));
    }

    @Property(tries = 1000, seed = "1976")
    void aMangledFileGivesATableOrARefusal(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = new Written(random).bytes();
        byte[] signs = "\",;\t\n -+.019e/[<".getBytes(StandardCharsets.US_ASCII);
        for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
            int at = random.nextInt(bytes.length);
            switch (random.nextInt(4)) {
                case 0 -> bytes[at] = (byte) random.nextInt(256);
                case 1 -> System.arraycopy(bytes, at, bytes, at / 2, Math.min(30, bytes.length - at));
                default -> bytes[at] = signs[random.nextInt(signs.length)];
            }
        }
        InputShape shape = SHAPES.get(random.nextInt(SHAPES.size()));
        try {
            ReadTable read = new Reading(shape, Reading.of(bytes).sources(), ReadOptions.NONE).read();
            read.notes().forEach(note -> assertThat(note.in(Language.SPANISH)).startsWith("a.bin"));
            for (Series column : read.table().columns().values()) {
                for (int row = 0; row < read.table().size(); row++) {
                    assertThat(column.get(row)).isFinite().isNotNegative();
                }
            }
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).contains("a.bin");
        }
    }

    @Property(tries = 5000, seed = "3")
    void aMangledNumberIsWhatJavaReadsOrNothing(
            @ForAll @StringLength(max = 9) @Chars({'0', '1', '5', '9', '.', ',', ' ', '-', '+', 'e'}) String cell) {
        double value = Numeral.of(cell).withPoint();
        if (!Double.isNaN(value) && !Numeral.isDash(cell)) {
            assertThat(value).isEqualTo(Double.parseDouble(cell.replace(",", "").replace(" ", "")) + 0.0);
        }
    }

    @Property(tries = 1000, seed = "4")
    void everyDigitOfANumberSurvives(@ForAll @DoubleRange(min = -1e9, max = 1e9) @Scale(9) double number) {
        assertThat(Numeral.of(Numbers.plain(number)).withPoint()).isEqualTo(number);
        assertThat(Numeral.of(Double.toString(number).replace('.', ',')).withComma())
                .isEqualTo(number);
    }

    /** A random table, written in a random mix of the forms that sources use. */
    private static final class Written {
        private final Random random;
        private final List<String> expected = new ArrayList<>();
        private final List<String> lines = new ArrayList<>();
        private final String separator;
        private final boolean decimalComma;
        private final String thousands;
        private final boolean deathsFirst;
        private final boolean emptyFirstColumn;

        Written(Random random) {
            this.random = random;
            separator = pick("\t", ";", ",", "|", "   ");
            decimalComma = random.nextBoolean();
            thousands = pick("", " ", "\u00a0", decimalComma ? "." : ",");
            deathsFirst = random.nextBoolean();
            emptyFirstColumn = !separator.equals("   ") && random.nextBoolean();
            writeRows();
            if (random.nextBoolean()) {
                Collections.shuffle(lines, random);
            }
            lines.add(
                    0,
                    line(
                            pick("age", "Grupos de edad", "FAIXA ETÁRIA", "Âge"),
                            pick("population", "Población 1/", "Pessoas", "Effectif"),
                            pick("deaths", "Defunciones*", "Óbitos", "Décès")));
            lines.add(0, pick("", "Cuadro 3. Población, por edad; 1971", "Deaths by age"));
            lines.add(pick("", "Fuente: censo, 1971", "1/ Provisional"));
        }

        byte[] bytes() {
            String charset = pick("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252");
            String mark = charset.equals("UTF-8") ? pick("", "\uFEFF") : "";
            return (mark + String.join(pick("\n", "\r\n", "\r"), lines)).getBytes(Charset.forName(charset));
        }

        private void writeRows() {
            int open = 65 + 5 * random.nextInt(8);
            boolean singleYears = random.nextInt(4) == 0;
            double[] total = new double[2];
            for (int lower = 0; lower <= open; lower = lower == 0 ? 1 : lower / 5 * 5 + 5) {
                int upper = lower == 0 ? 0 : lower / 5 * 5 + 4;
                boolean split = singleYears && lower > 0 && lower < open;
                double[] sum = new double[2];
                for (int age = lower; age <= (split ? upper : lower); age++) {
                    // The half in the first row proves the decimal mark.
                    double population = random.nextInt(3_000_000) + (lower == 0 ? 0.5 : 0);
                    int deaths = random.nextInt(4) * random.nextInt(900);
                    String label = split ? age + pick("", " años") : label(lower, upper, open);
                    lines.add(line(label, number(population), number(deaths)));
                    sum[0] += population;
                    sum[1] += deaths;
                }
                total[0] += sum[0];
                total[1] += sum[1];
                if (lower == 1 && random.nextBoolean()) {
                    lines.add(line("0 - 4", number(total[0]), number(total[1])));
                }
                String group = lower == 0 ? "0" : lower == open ? open + "+" : lower + "-" + upper;
                expected.add(group + " " + Numbers.plain(sum[0]) + " " + Numbers.plain(sum[1]));
            }
            if (random.nextBoolean()) {
                lines.add(line(pick("Total", "All ages", "Ensemble"), number(total[0]), number(total[1])));
                lines.add(line(pick("Edad ignorada", "999", "Non déclaré"), "-", "0"));
            }
        }

        private String label(int lower, int upper, int open) {
            if (lower == 0) {
                return pick("0", "<1", "Menores de 1 año", "Moins d’un an", "[0,1)");
            }
            if (lower == open) {
                return open + pick("+", " y más", " and over", " anos e mais");
            }
            if (lower <= 10 && random.nextBoolean()) {
                return lower == 1 ? pick("01-abr", "4-Jan") : lower == 5 ? pick("05-sep", "9-May") : "Oct-14";
            }
            return pick(
                    lower + "-" + upper,
                    "De " + lower + " a " + upper + " años",
                    lower + " – " + upper,
                    "[" + lower + "," + (upper + 1) + ")",
                    "(" + (lower - 1) + "," + upper + "]");
        }

        private String number(double value) {
            String text = String.format(Locale.ROOT, value == Math.rint(value) ? "%,.0f" : "%,.1f", value);
            return value == 0
                    ? pick("0", "-")
                    : text.replace(',', '#')
                            .replace('.', decimalComma ? ',' : '.')
                            .replace("#", thousands);
        }

        private String line(String age, String population, String deaths) {
            List<String> cells = new ArrayList<>(emptyFirstColumn ? List.of("") : List.of());
            for (String cell : List.of(age, deathsFirst ? deaths : population, deathsFirst ? population : deaths)) {
                cells.add(cell.contains(separator) || random.nextInt(5) == 0 ? '"' + cell + '"' : cell);
            }
            return String.join(separator, cells);
        }

        private String pick(String... choices) {
            return choices[random.nextInt(choices.length)];
        }
    }
}
