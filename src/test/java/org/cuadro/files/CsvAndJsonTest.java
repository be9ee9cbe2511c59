package org.cuadro.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cuadro.data.Value;
import org.junit.jupiter.api.Test;

class CsvAndJsonTest {
    @Test
    void textThatWouldStartAFormulaIsNeutralisedAndANumberIsNot() {
        assertThat(Csv.texts(List.of("=1+1", "+1", "-1", "@a", "\tx", "\rx", "5-9")))
                .isEqualTo("'=1+1,'+1,'-1,'@a,\"'\tx\",\"'\rx\",5-9");
        assertThat(Csv.row(List.of(Value.of(-0.00001), Value.empty(), Value.of(2))))
                .isEqualTo("-0.00001,,2");
    }

    @Test
    void separatorsAndQuotesAreQuoted() {
        assertThat(Csv.texts(List.of("a,b", "a;=b", "say \"a\"", "a\nb")))
                .isEqualTo("\"a,b\",\"a;=b\",\"say \"\"a\"\"\",\"a\nb\"");
    }

    @Test
    void jsonEscapesWhatItMust() {
        assertThat(Json.string("año \"1\" \\ \n\t" + (char) 1)).isEqualTo("\"año \\\"1\\\" \\\\ \\n\\t\\u0001\"");
        assertThat(List.of(Value.of(0.5), Value.empty(), Value.of("5")))
                .map(Json::value)
                .containsExactly("0.5", "null", "\"5\"");
    }
}
