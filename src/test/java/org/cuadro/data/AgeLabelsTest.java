package org.cuadro.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cuadro.data.AgeRule.OpenGroup;
import org.cuadro.data.AgeRule.Widths;
import org.cuadro.demography.AgeGroup;
import org.cuadro.wording.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgeLabelsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 = 0|00|<1|< 1 year|Under 1|Less than 1 year|Menos de 1 año|Menor de 1 año|MENORES DE 1 AÑO|[0,1)",
                "0 = Menor 1 ano|Moins d'un an|Moins d’un an|[0]|(-1,0]|0 años|Under one year",
                "5-9 = 05 - 09|5 to 9|De 5 a 9 años|5 a 9 anos|5 à 9 ans|[5,10)|(4,9]|[5-9]|5–9|5\u00a0-\u00a09|'5-9",
                "5-9 = 5-9 a/|5-9*|5-9 1/|5-9 (1)|Y5-9|5_9",
                "75+ = 75 +|75 and over|75 y más|75 años o más|75 anos e mais|75 ans et plus|[75,Inf)|[75+]|>=75|≥75",
                "75+ = (74,Inf]|75 Y MÁS|over 74|Más de 75|75+ 2/|75-120|75 years and older",
                "0-4 = <5|Under 5|[0,4]|00-04|<=4",
                "7 = 7|07|7 years|7.0",
                "1-4 = 01-abr|4-Jan|1-Apr|04-janv.|01-avr|2024-04-01|2024-01-04 00:00:00|01/04/2024|45383",
                "5-9 = 05-sep|9-May|5-set|09-mai|5-sept.|2024-09-05|9/5/24|5-Sep-2024|45540",
                "10-14 = Oct-14|oct-14|14-Oct|out/14|2014-10-01|2024-10-14|01.10.2014|41913",
                "5-14 = may-14|14-May|2014-05-01"
            })
    void spellingsNameTheirGroup(String entry) {
        String[] sides = entry.split(" = ", -1);
        for (String label : sides[1].split("\\|", -1)) {
            assertThat(AgeLabels.find(label)).as(label).contains(AgeGroup.parse(sides[0]));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "9-5",
                "5 9",
                "-5",
                "2.5",
                "1971",
                "999",
                "131",
                "6 meses",
                "02-abr",
                "2024-03-07",
                "45541",
                "5-9-x",
                "<0",
                "Total",
                "over 72",
                "99999999999"
            })
    void otherTextsAreRefused(String label) {
        assertThatThrownBy(() -> AgeLabels.group(label)).isInstanceOf(Refusal.class);
    }

    @Test
    void unknownAgesAndTotalsAreKnownInFourLanguages() {
        assertThat(List.of("Unknown", "Not stated", "Not reported/missing", "No especificado", "Edad ignorada", "999"))
                .allMatch(AgeLabels::isUnknown);
        assertThat(List.of("Edad desconocida", "Ignorado", "Idade ignorada", "Non déclaré 1/"))
                .allMatch(AgeLabels::isUnknown);
        assertThat(List.of("Total", "TOTAL país", "All", "All ages", "Todas las edades", "Ensemble"))
                .allMatch(AgeLabels::isTotal);
        assertThat(List.of("", "99", "Edad", "5-9"))
                .noneMatch(AgeLabels::isUnknown)
                .noneMatch(AgeLabels::isTotal);
    }

    @Test
    void lowerBoundsEndOpenOnlyWhereTheMethodNeedsIt() {
        assertThat(read(Widths.ABRIDGED, OpenGroup.REQUIRED, "0 1 5 10")).isEqualTo("0 1-4 5-9 10+");
        assertThat(read(Widths.FIVE_YEARS, OpenGroup.NONE, "15 20 25")).isEqualTo("15-19 20-24 25-29");
        assertThat(read(Widths.ANY, OpenGroup.NONE, "15 25 35")).isEqualTo("15-24 25-34 35-44");
        assertThat(read(Widths.ANY, OpenGroup.REQUIRED, "0 5 15 25 45+")).isEqualTo("0-4 5-14 15-24 25-44 45+");
    }

    @Test
    void aMissingLowerBoundLeavesAGap() {
        assertThat(read(Widths.ANY, OpenGroup.REQUIRED, "0 5 15 20")).isEqualTo("0-4 5-9 15-19 20+");
        assertThat(read(Widths.ANY, OpenGroup.REQUIRED, "0 5 10 15 25")).isEqualTo("0-4 5-9 10-14 15-19 25+");
    }

    @Test
    void otherPlainNumbersAreSingleYearsOrExactAges() {
        assertThat(read(Widths.ANY, OpenGroup.REQUIRED, "0 1 2 3+")).isEqualTo("0 1 2 3+");
        assertThat(AgeLabels.groups(List.of("1", "5-9", "20"), InputShape.by(InputShape.Rows.EXACT_AGES, 9))
                        .labels())
                .containsExactly("1", "5", "20");
    }

    @Property(tries = 3000, seed = "7")
    void mangledLabelsGiveAHumanAgeOrNothing(@ForAll("mangled") String label) {
        AgeLabels.find(label).ifPresent(group -> {
            assertThat(group.lower()).isBetween(0, AgeGroup.OLDEST);
            assertThat(AgeLabels.isUnknown(label) || AgeLabels.isTotal(label)).isFalse();
            assertThat(AgeLabels.group(group.toString())).isEqualTo(group);
        });
    }

    @Provide
    Arbitrary<String> mangled() {
        return Arbitraries.of("0|1|5|9|14|75|2024|99999999999|-|+|<|>|=|[|]|(|)|,|.|/|:| |a|y|más|sep|Inf|*|İ|٣|t"
                        .split("\\|", -1))
                .list()
                .ofMaxSize(7)
                .map(pieces -> String.join("", pieces));
    }

    private static String read(Widths widths, OpenGroup open, String labels) {
        InputShape shape = InputShape.byAge(AgeRule.of(widths, open));
        return String.join(
                " ", AgeLabels.groups(List.of(labels.split(" ", -1)), shape).labels());
    }
}
