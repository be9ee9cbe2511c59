package org.cuadro.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cuadro.data.InputShape;
import org.junit.jupiter.api.Test;

class GroupsTest {
    @Test
    void groupsKeepTheirOrderAndSpellingAndNeedNotBeAdjacent() {
        Groups groups = Reading.of("Área,age,population,deaths¶007,0-4,1,2¶7,0+,5,6¶007,5+,3,4¶Source: none")
                .by("area");
        assertThat(groups.headers()).containsExactly("Área");
        assertThat(tables(groups)).containsExactly("[007] 0-4 1 2; 5+ 3 4", "[7] 0+ 5 6");
    }

    @Test
    void aNameIsTheSameHoweverItsAccentIsStored() {
        assertThat(tables(Reading.of("area,age,population,deaths¶Cear\u00e1,0-4,1,2¶Ceara\u0301,5+,3,4")
                        .by("area")))
                .containsExactly("[Ceará] 0-4 1 2; 5+ 3 4");
    }

    @Test
    void aFaultStopsOnlyItsOwnGroup() {
        Groups groups = Reading.of("area,age,population,deaths¶a,0+,x,2¶b,zz,1,2¶c,0+,1,000,2¶d,0+,1,2")
                .by("area");
        for (int group = 0; group < 3; group++) {
            assertThatThrownBy(groups.get(group)::read).hasMessageContaining("line " + (group + 2));
        }
        assertThat(groups.get(3).read().table().size()).isOne();
    }

    @Test
    void aNameAtTheTopOfItsBlockRunsDown() {
        Reading blocks = Reading.of("area,age,population,deaths¶a,0-4,1,2¶,5+,3,4¶b,0-4,5,6¶,5+,7,8");
        assertThat(tables(blocks.by("area"))).containsExactly("[a] 0-4 1 2; 5+ 3 4", "[b] 0-4 5 6; 5+ 7 8");
        blocks.with("--where", "area=b").gives("0-4 5 6; 5+ 7 8", "the value above");
        assertThat(tables(Reading.of("area,age,population,deaths¶a,0-4,1,2¶a,5+,3,4¶,0+,4,6")
                        .by("area")))
                .containsExactly("[a] 0-4 1 2; 5+ 3 4", "[] 0+ 4 6");
    }

    @Test
    void columnsNamedAfterSettingsGiveThemInTheFilesDecimalMark() {
        Groups groups = Reading.of("Sexo;Growth rate;date_1;age;population;deaths¶Mujeres;0,025;1961-05-05;0-4;1;2¶"
                        + "Mujeres;0,0250;;5+;1.000;2¶male;0,01;;0-4;1;2¶male;0,02;;5+;1;2")
                .by("sexo");
        assertThat(groups.get(0).settings())
                .isEqualTo(Map.of("sex", "female", "growth-rate", "0.025", "date-1", "1961-05-05"));
        assertThatThrownBy(groups.get(1)::settings).hasMessageContainingAll("line 5", "Growth rate", "0.02", "0.01");
        assertThatThrownBy(groups.get(1)::read).hasMessageContaining("Growth rate");
    }

    @Test
    void aSettingsColumnIsThePopulationOnlyIfNoOtherIs() {
        assertThat(Reading.of("age,Total population,deaths¶0+,9,1").by().get(0).settings())
                .isEmpty();
        assertThat(Reading.of("age,Total population,pop,deaths¶0+,9,5,1")
                        .by()
                        .get(0)
                        .settings())
                .isEqualTo(Map.of("total-population", "9"));
    }

    @Test
    void filesAreJoinedGroupByGroup() {
        Groups groups = Reading.of("area,age,population¶a,0+,1¶b,0+,2¶c,0+,3", "AREA,age,deaths¶b,0+,4¶a,0+,5")
                .by("area");
        assertThat(Reading.text(groups.get(1).read().table(), Reading.DEATHS)).isEqualTo("0+ 2 4");
        assertThatThrownBy(groups.get(2)::read).hasMessageContainingAll("b.csv", "no rows");
    }

    @Test
    void aMethodWithoutInputsTakesOneRowOfSettingsPerGroup() {
        Groups groups =
                Reading.of(InputShape.none(), "area,growth-rate¶a,0.01¶b,0.02").by("area");
        assertThat(groups.get(1).settings()).isEqualTo(Map.of("growth-rate", "0.02"));
        assertThat(groups.get(1).read().table().size()).isZero();
    }

    @Test
    void aMissingGroupingColumnIsRefused() {
        assertThatThrownBy(() -> Reading.of(Reading.CLEAN).by("area")).hasMessageContainingAll("--by", "\"deaths\"");
    }

    @Test
    void manyGroupsCanBeReadAtOnce() {
        StringBuilder text = new StringBuilder("area,age,population,deaths¶");
        for (int area = 0; area < 20_000; area++) {
            text.append(area).append(",0+,").append(area).append(".5,1¶");
        }
        assertThat(tables(Reading.of(text.toString()).by("area")))
                .isEqualTo(IntStream.range(0, 20_000)
                        .mapToObj(area -> "[" + area + "] 0+ " + area + ".5 1")
                        .toList());
    }

    private static List<String> tables(Groups groups) {
        return IntStream.range(0, groups.size())
                .parallel()
                .mapToObj(groups::get)
                .map(group -> group.values() + " " + Reading.text(group.read().table(), Reading.DEATHS))
                .toList();
    }
}
