package org.cuadro.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadro.input.Reading.CLEAN;
import static org.cuadro.input.Reading.KNOWN;

import java.nio.charset.Charset;
import java.util.Locale;
import org.cuadro.wording.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated("It changes the default locale")
class TextFilesTest {
    @Test
    void aCleanFileNeedsNoNoteAndCanBeReadTwice() {
        Reading reading = Reading.of(CLEAN);
        assertThat(reading.read().notes()).isEmpty();
        reading.gives(KNOWN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Grupo de edad;Población;Defunciones;¶Menos de 1 año;54.065;2.176;¶De 1 a 4 años;185.365;1.747;¶"
                        + "05-sep;205.961;674;¶10 y más;11.585;-;¶;;;",
                " Óbitos por Faixa Etária¶Período:1971¶\"Faixa Etária\";\"Óbitos\";\"População residente\"¶"
                        + "Menor 1 ano;2176;54065¶1 a 4 anos;1747;185365¶5 a 9 anos;674;205961¶10 anos e mais;-;11585¶"
                        + "Idade ignorada;-;-¶Total;4597;456976¶ Fonte: inventada",
                "Âge\tEffectif\tDécès¶10 ans et plus\t11 585\t0¶5 à 9 ans\t205\u202f961\t674¶1 à 4 ans\t185 365\t1 747¶"
                        + "Moins d’un an\t54\u00a0065\t2176¶Ensemble\t456 976\t4597",
                "\"\",\"age_group\",\"pop\",\"deaths\"¶\"1\",\"[0,1)\",54065,2176¶\"2\",\"[1,5)\",185365,1747¶"
                        + "\"3\",\"[5,10)\",2.05961e+05,674¶\"4\",\"[10,Inf)\",11585,0",
                "age pop deaths¶1 0 54065 2176¶2 1 185365 1747¶3 5 205961 674¶4 10 11585 0",
                "age\tpop\tdeaths¶1\t0\t54065\t2176¶2\t1\t185365\t1747¶3\t5\t205961\t674¶4\t10\t11585\t0",
                "Deaths by age, \tfemales;  1971¶¶  Age   Exposure   Deaths¶  0   54065.00  2176.00¶"
                        + " 1-4  185365.00 1747.00¶ 5-9  205961.00   674.00¶ 10+  11585.00   0.00",
                "sep=:¶age:population:deaths¶0:54065:2176¶1-4:185365:1747¶5-9:205961:674¶10+:11585:0",
                "age|population|deaths¶0|54065|2176¶1-4|185365|1747¶5-9|205961|674¶10+|11585|0",
                "Population by age,1971¶\"Age¶group\",Population,Population %,Death rate,Deaths 1/¶0,54065,x,,2176¶"
                        + "1-4,185365,,,1747¶Age group,Population,Population %,Death rate,Deaths 1/¶5-9,205961,,,674¶"
                        + "10+,11585,,,0¶Source: census,1971",
                "Series,Age,Value¶Population,0,54065¶Population,0 - 4,239430¶Population,1 - 4,185365¶"
                        + "Population,5 - 9,205961¶Population,10 +,11585¶Births,0,9¶Deaths,0,2176¶Deaths,[1-4],1747¶"
                        + "Deaths,5-9,674¶Deaths,10-14,0¶Deaths,15+,0¶¶footnoteSeqID,Footnote¶1,Invented"
            })
    void eachSourcesFormGivesTheSameTable(String text) {
        Reading.of(text).gives(KNOWN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM"})
    void theEncodingIsFound(String charset) {
        String text = CLEAN.replace("population", "Población")
                .replace("10+", "10 y más")
                .replace('¶', '\r');
        Reading.of(text.getBytes(Charset.forName(charset))).gives(KNOWN, "\"Población\" was read as population");
    }

    @Test
    void theMachinesLocaleDoesNotMatter() {
        Locale before = Locale.getDefault();
        try {
            for (String tag : new String[] {"tr-TR", "es-ES"}) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                Reading.of("IDADE;POBLACION;OBITOS¶0-4;1,5;2¶5 E MAIS;3;4¶IGNORADO;0;0")
                        .gives("0-4 1.5 2; 5+ 3 4");
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void twoTiersMakeOneHeader() {
        String rows = "0-4,1,2,3,4¶5+,5,6,7,8";
        for (String header : new String[] {
            "Edad,Población,,Defunciones 1/,¶,Hombres,Mujeres,Hombres,Mujeres¶",
            ",Población,,Defunciones,¶Edad,Hombres,Mujeres,Hombres,Mujeres¶"
        }) {
            Reading.of(header + rows).isRefused("\"Población Hombres\", \"Población Mujeres\"", "--column population=");
            Reading.of(header + rows)
                    .with("--column", "population=poblacion mujeres")
                    .with("--column", "deaths=Defunciones Mujeres")
                    .gives("0-4 2 4; 5+ 6 8");
        }
    }

    @Test
    void aFirstRowWithoutItsLabelIsNotTakenForATier() {
        Reading.of("age,population,deaths¶,10,1¶5-9,20,2¶10+,30,3").isRefused("line 2", "nothing under \"age\"");
    }

    @Test
    void anExactMatchWins() {
        Reading.of("age,Population,population,deaths¶0+,1,2,3").gives("0+ 2 3");
        Reading.of("sex,age,population,deaths¶F,0+,1,2¶f,0+,3,4")
                .with("--where", "sex=f")
                .gives("0+ 3 4");
    }

    @Test
    void whereKeepsRowsBeforeTheyAreJudged() {
        String text = "Sexo,age,population,deaths¶Varón,0-4,x,1.5¶Varón,zz,1,1¶Mujer,0-4,2.176,1¶Mujer,5+,3,4";
        Reading.of(text).with("--where", "sexo=MUJER").gives("0-4 2176 1; 5+ 3 4");
        Reading.of(text).with("--where", "sexo=F").isRefused("--where", "\"Varón\", \"Mujer\"");
        Reading.of(text).with("--where", "year=1").isRefused("--where", "\"Sexo\"");
    }

    @Test
    void flagsThatMatchNothingListWhatExists() {
        Reading.of(CLEAN).with("--column", "deaths=dx").isRefused("--column", "dx", "\"population\"");
        Reading.of(CLEAN).with("--column", "age=x").isRefused("--column", "\"age\"");
        Reading.of(CLEAN).with("--column", "births=deaths").isRefused("births", "\"deaths\"");
        Reading.of(CLEAN).with("--sheet", "Women").isRefused("--sheet", "Women");
    }

    @Test
    void columnsAreNeverGuessed() {
        Reading.of("age,population,dx¶0+,1,2").isRefused("a.csv, line 1", "deaths", "\"dx\"", "--column");
        Reading.of("Edad,Grupo de edad,population,deaths¶0,0-4,1,2¶5,5+,1,2").isRefused("\"Edad\", \"Grupo de edad\"");
        Reading.of(CLEAN)
                .with("--column", "deaths=population")
                .with("--column", "population=population")
                .isRefused("both population and deaths");
        Reading.of("Country,0-4,5-9,10+¶HN,1,2,3").isRefused("\"0-4\"", "one row per age");
        Reading.of("age,population,deaths¶0-4,1,2¶age,deaths,population¶5+,3,4").isRefused("line 3", "Another table");
    }

    @Test
    void faultyRowsAreRefusedWithTheirLines() {
        Reading.of(CLEAN.replace("5-9,205961,674¶", "")).isRefused("a.csv, line 4", "5-9 are missing");
        Reading.of(CLEAN + "5 a 9,1,1").isRefused("line 6", "\"5 a 9\" is given twice", "line 4");
        Reading.of(CLEAN + "8-12,1,1").isRefused("overlaps", "8-12");
        Reading.of(CLEAN + "0-4,239440,3923").isRefused("line 6", "239440", "line 2", "line 3", "239430");
        Reading.of(CLEAN.replace("5-9", "five")).isRefused("line 4", "\"five\"");
        Reading.of(CLEAN.replace("5-9", "5 to 14").replace("10+", "15+")).isRefused("5 to 14", "five-year");
        Reading.of("age,population,deaths¶").isRefused("a.csv", "no rows");
        Reading.of("Year,age,population,deaths¶1,0-4,1,1¶1,5+,1,1¶2,0-4,1,1¶2,5+,1,1")
                .isRefused("line 4", "line 2", "--where \"Year=", "--by");
    }

    @Test
    void faultyCellsAreRefusedAsTyped() {
        Reading.of(CLEAN.replace("674", "6l4")).isRefused("line 4", "\"6l4\"", "\"deaths\"", "5-9");
        Reading.of(CLEAN.replace("674", "-0674")).isRefused("line 4", "-0674", "deaths (5-9)");
        Reading.of(CLEAN.replace("674", "..")).isRefused("line 4", "\"..\"", "\"deaths\"", "5-9");
        Reading.of(CLEAN.replace("54065", "54,065")).isRefused("line 2", "4 cells for 3 headers");
        Reading.of("age,population,deaths,note¶0-4,54,065,21,¶5+,1,1,").isRefused("line 2", "5 cells for 4 headers");
        Reading.of("age  note  population  deaths¶0-4  1  2  3¶5+      2  3").isRefused("line 3", "3 cells for 4");
    }

    @Test
    void theUsedCellsDecideTheDecimalMark() {
        String header = "age;population;deaths¶";
        Reading.of(header + "0-4;54.065;2176¶5+;1.287.256;1").gives("0-4 54065 2176; 5+ 1287256 1");
        Reading.of(header + "0-4;54,065;2176¶5+;0,674;1").gives("0-4 54.065 2176; 5+ 0.674 1");
        Reading.of(header + "0+;54,065;674").gives("0+ 54065 674", "--decimal");
        Reading.of(header + "0+;54.065;2176").isRefused("line 2", "54.065 with", "54065 with", "--decimal");
        Reading.of(header + "0+;54.065;2.176").isRefused("--decimal");
        Reading.of(header + "0+;54.065;2176").with("--decimal", "comma").gives("0+ 54065 2176");
        Reading.of(header + "0+;12.5;1").with("--decimal", "comma").isRefused("\"12.5\"", "--decimal");
        Reading.of(header + "0-4;12.5;1¶5+;12,5;1").isRefused("line 3", "\"12,5\"", "\"12.5\"", "--decimal");
    }

    @Test
    void aTotalThatDiffersIsAWarning() {
        Reading.of(CLEAN + "Total,456976,4697").gives(KNOWN, "4697 under \"deaths\", but the rows add up to 4597");
        assertThat(Reading.of(CLEAN + "Total,456977,4597").read().notes()).isEmpty();
    }

    @Test
    void aCalculationsRefusalGainsItsLine() {
        ReadTable read =
                Reading.of("title¶age,population,deaths¶5+,1,1¶0-4,1,1").read();
        assertThat(read.locate(new Refusal("ages.no-rows").inRow(0)).place()).isEqualTo("a.csv, line 4");
        assertThat(read.locate(new Refusal("ages.no-rows")).place()).isEqualTo("a.csv");
    }
}
