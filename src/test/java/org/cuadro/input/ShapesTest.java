package org.cuadro.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadro.data.InputColumn.count;
import static org.cuadro.data.InputColumn.rate;
import static org.cuadro.input.Reading.ABRIDGED;
import static org.cuadro.input.Reading.ANY;
import static org.cuadro.input.Reading.DEATHS;

import java.util.List;
import java.util.Map;
import org.cuadro.data.InputShape;
import org.cuadro.data.InputShape.Habit;
import org.cuadro.data.InputShape.Rows;
import org.cuadro.data.InputShape.UnknownRow;
import org.cuadro.data.Limits;
import org.junit.jupiter.api.Test;

class ShapesTest {
    private static final String SINGLE_YEARS =
            "age,population,deaths¶0,1,1¶1,2,1¶2,3,1¶3,4,1¶4,5,1¶5,6,1¶6,7,1¶7+,8,1¶";

    @Test
    void singleYearsAreSummedUnlessTheMethodKeepsThem() {
        Reading.of(SINGLE_YEARS).gives("0 1 1; 1-4 14 4; 5+ 21 3", "single years");
        Reading.of(DEATHS.with(Habit.JOINS_UNDER_FIVE), SINGLE_YEARS).gives("0-4 15 5; 5+ 21 3", "into 0-4");
        Reading.of(InputShape.byAge(ANY, count("population")).with(Habit.KEEPS_SINGLE_YEARS), SINGLE_YEARS)
                .gives("0 1; 1 2; 2 3; 3 4; 4 5; 5 6; 6 7; 7+ 8");
    }

    @Test
    void aSumHidesNoFault() {
        Reading.of(SINGLE_YEARS.replace("3,4,1¶", "")).isRefused("Ages 3 are missing");
        Reading.of(SINGLE_YEARS.replace("3,4,1", "3,-4,1")).isRefused("line 5", "-4");
        Reading.of(SINGLE_YEARS.replace("3,4,1", "3,,1")).isRefused("line 5", "no figure");
    }

    @Test
    void ratesAreNeverSummedOrSpread() {
        InputShape rates = InputShape.byAge(ANY, rate("parity", 3).within(Limits.between(0, 20)));
        Reading.of(rates, "age;parity¶15-19;1,250¶20-24;2").gives("15-19 1.25; 20-24 2");
        Reading.of(rates, "age,parity¶15,1¶16,2").isRefused("line 2", "cannot be summed");
        Reading.of(rates, "age,parity¶15-19,1¶unknown,2").isRefused("line 3", "cannot be spread");
        Reading.of(rates, "age;parity¶15-19;21,50").isRefused("line 2", "21,50", "≤ 20");
        InputShape mixed = InputShape.byAge(
                ABRIDGED, count("deaths"), rate("separation", 3).optional());
        Reading.of(mixed, "age,deaths,separation¶0-4,10,1.500¶5+,30,¶unknown,4,9")
                .gives("0-4 11 1.5; 5+ 33 _");
        Reading.of(mixed, "age,deaths,separation¶0,1,0.1¶1-4,1,2¶5,1,0.5¶6+,1,")
                .gives("0 1 0.1; 1-4 1 2; 5+ 2 _", "cannot be summed");
    }

    @Test
    void unknownAgeIsSpreadKeptOrDropped() {
        String text = "age,population,deaths¶0-4,10,1¶5+,30,3¶Not stated,20,";
        Reading.of(text).gives("0-4 15 1; 5+ 45 3", "20 of \"Not stated\"");
        Reading.of(DEATHS.withUnknownAge(UnknownRow.DROP), text).gives("0-4 10 1; 5+ 30 3", "left out");
        assertThat(Reading.of(DEATHS.withUnknownAge(UnknownRow.KEEP), text)
                        .read()
                        .table()
                        .unknown())
                .isEqualTo(Map.of("population", 20.0));
        Reading.of("age,population,deaths¶0+,1,0¶999,0,5").isRefused("line 3", "nothing at known ages");
    }

    @Test
    void theWindowDropsOtherAgesAfterSpreading() {
        InputShape mothers =
                InputShape.byAge(ANY, count("women"), count("births")).keepingAges(15, 24);
        Reading.of(mothers, "age,women,births¶10-14,20,x¶15-19,10,1¶20-24,10,2¶25+,10,¶unknown,50,0")
                .gives("15-19 20 1; 20-24 20 2", "outside the ages 15-24");
        Reading.of(mothers, "age,women,births¶0-4,1,1").isRefused("15-24");
        InputShape standard = InputShape.byAge(ABRIDGED, rate("survivors", 4))
                .keepingAges(75, 80)
                .with(Habit.OPENS_LAST_ROW_OF_WINDOW);
        Reading.of(standard, "age,lx,Lx¶70,9,1¶75,8,1¶80,7,1¶85,6,1").gives("75-79 8; 80+ 7");
    }

    @Test
    void cellsMayBeEmptyWhereTheMethodAllows() {
        Reading.of(InputShape.byAge(ABRIDGED, count("deaths").neededFromAge(5)), "age,deaths¶0-4,NA¶5+,2")
                .gives("0-4 _; 5+ 2");
        InputShape migrants = InputShape.byAge(
                ANY, count("deaths"), count("net_migrants").optional().within(Limits.ANY));
        Reading.of(migrants, "age,deaths,Saldo migratorio¶0-4,1,−3¶5+,2,").gives("0-4 1 -3; 5+ 2 _");
        Reading.of(migrants, "age,deaths,net_migrants¶0+,1,3")
                .with("--column", "net_migrants=")
                .gives("0+ 1");
    }

    @Test
    void bothSexesStandForThePopulation() {
        InputShape heaping = InputShape.byAge(
                        ANY,
                        count("population").optional(),
                        count("males").optional(),
                        count("females").optional())
                .with(Habit.FIRST_COLUMN_OR_THE_REST);
        String text = "Edad,Población total,Población hombres,Población mujeres¶0+,3,1,2";
        Reading.of(heaping, text).gives("0+ 1 2");
        Reading.of(heaping, text).with("--column", "population=Población total").gives("0+ 3");
        Reading.of(heaping, "age,males¶0+,1").isRefused("population", "--column");
        Reading.of(heaping, "age,population,males¶0+,3,1").gives("0+ 3 1");
        Reading.of(heaping, "Edad,Población mujeres¶0+,2").gives("0+ 2");
    }

    @Test
    void anOptionalColumnMayNeedItsOwnName() {
        InputShape ratios = InputShape.byAge(
                        ANY, count("population"), count("women").optional())
                .with(Habit.OPTIONAL_COLUMNS_BY_NAME);
        Reading.of(ratios, "Edad,Población,Mujeres¶0+,3,2").gives("0+ 3");
        Reading.of(ratios, "age,women¶0+,2")
                .with("--column", "population=women")
                .gives("0+ 2");
    }

    @Test
    void exactAgesYearsAndPointsAreNeverGrouped() {
        Reading.of(InputShape.by(Rows.EXACT_AGES, 30, rate("survivors", 4)), "age,survivors¶2,0.9¶3,0.8¶20-24,0.7")
                .gives("2 0.9; 3 0.8; 20 0.7");
        InputShape years = InputShape.by(
                Rows.YEARS,
                120,
                rate("year", 0),
                count("deaths_0_4").optional(),
                count("deaths_5_9").optional());
        Reading.of(years, "Año,0 a 4 años,Defunciones 5-9¶1981,,2¶1975,1,3¶Ignorado,4,¶Total,5,5")
                .gives("1975 1975 1 3; 1981 1981 _ 2", "left out");
        Reading.of(years, "year,deaths_5_9¶1975,1¶75,2").isRefused("line 3", "not a year");
        InputShape points = InputShape.by(
                Rows.POINTS, 100, rate("x", 3).within(Limits.ANY), rate("y", 3).within(Limits.ANY));
        Reading.of(points, "A title¶name,y,x¶b,8.040,3¶a,-1,3¶Total,7,6").gives("1 3 8.04; 2 3 -1");
        Reading.of(points, "x,y¶1,2¶,3").isRefused("line 3", "\"x\"");
    }

    @Test
    void aMethodWithoutInputsCountsTheRowsThatItIgnores() {
        assertThat(new Reading(InputShape.none(), List.of(), ReadOptions.NONE)
                        .read()
                        .table()
                        .size())
                .isZero();
        Reading.of(InputShape.none(), "age¶").gives("");
        Reading.of(InputShape.none(), Reading.CLEAN).gives("1; 2; 3; 4");
    }

    @Test
    void filesAreJoinedAtTheGroupingThatTheyShare() {
        String population = "Edad;Población¶0;1¶1-4;2¶5-9;3¶10-14;4¶15+;5,5";
        Reading.of(population, "age,deaths¶0-4,1.5¶5-9,2¶10+,3").gives("0-4 3 1.5; 5-9 3 2; 10+ 9.5 3", "0-4, 10+");
        Reading.of(population, "age,deaths¶0-4,1¶10+,3").isRefused("b.csv", "no row 5-9", "a.csv, line 4");
        Reading.of("age,population¶0-4,1¶5-9,1", "age,deaths¶0+,3").isRefused("a.csv", "just part");
        Reading.of(Reading.CLEAN, "age,births¶0+,1").isRefused("b.csv", "none of");
    }

    @Test
    void aFilesNameTellsEqualHeadersApart() {
        Reading.of(Reading.CLEAN, Reading.CLEAN).isRefused("\"a.csv:population\", \"b.csv:population\"");
        Reading.of("age,Value¶0+,1", "age,Value¶0+,2")
                .with("--column", "population=b.csv:Value")
                .with("--column", "deaths=a.csv:Value")
                .gives("0+ 2 1");
    }

    @Test
    void aWorkbookToBeCompletedMayLackColumns() {
        Reading.of("age¶0-4¶5+").allowingMissingColumns().gives("0-4; 5+");
        Reading.of("age,population,deaths¶0+,1,")
                .with("--column", "births=x")
                .allowingMissingColumns()
                .gives("0+ 1");
        Reading.of("age,population¶").allowingMissingColumns().isRefused("no rows");
    }
}
