package org.cuadro.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cuadro.data.InputColumn.Kind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SynonymsTest {
    /** Inputs that one method may read together. Each list in a test is headers of one input, and of no rival. */
    private static final List<List<String>> RIVALS = List.of(
            List.of("age", "population", "deaths", "life_table_deaths", "separation", "net_migrants"),
            List.of("population_1", "population_2", "deaths"),
            List.of("males", "females"),
            List.of("survivors", "survivorship", "person_years"),
            List.of("mortality_rate", "population_omission", "death_omission", "moved_to_open"),
            List.of("women", "births", "children_born", "children_surviving"),
            List.of("fertility_rate", "parity"),
            List.of("mother_alive", "mother_dead", "father_alive", "father_dead", "migrants_alive", "migrants_dead"),
            List.of("proportion_alive_1", "proportion_alive_2"),
            List.of("year", "deaths_5_9", "deaths_55_59", "x", "y"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age: AgeGrp|Grupos de edad|Faixa Etária|Groupe d'âges",
                "population: Persons|Habitantes|População residente|Effectifs|pob1971",
                "deaths: Registered deaths|Personas fallecidas|Óbitos|Décès",
                "life_table_deaths: ndx|Defunciones de la tabla de vida",
                "separation: nax|Factor de separación",
                "net_migrants: Net migration|Migración neta|Saldo migratório|Solde migratoire",
                "population_1: pop1|Población primer censo|População inicial|Recensement 1",
                "population_2: Pop 2|Censo 2|População final|Deuxième recensement",
                "males: Men|Varones|Homens|Hommes",
                "females: Women|Mujeres|Mulheres|Femmes",
                "survivors: lx|l(x)|Sobrevivientes|Survivants",
                "survivorship: Survival|Supervivencia|Sobrevivência|Survie",
                "person_years: nLx|Lx|Años-persona|Pessoas-ano|Années vécues",
                "mortality_rate: Death rate|Tasa de mortalidad|nMx|Taux de mortalité",
                "population_omission: Omisión censal|Census undercount",
                "death_omission: Subregistro de defunciones",
                "women: Total de mujeres|Mulheres|Femmes",
                "births: Nacimientos|Hijos nacidos en el último año|Nascimentos|Naissances",
                "children_born: Children ever born|Hijos nacidos vivos|Filhos tidos|Enfants nés vivants",
                "children_surviving: Children still alive|Hijos sobrevivientes|Filhos vivos|Enfants survivants",
                "fertility_rate: ASFR|Tasa de fecundidad|Taxa de fecundidade|Taux de fécondité",
                "parity: Mean children ever born|Paridez media|Parturição|Parité",
                "mother_alive: Mother living|Madre viva|No huérfanos|Mãe viva|Mère vivante",
                "mother_dead: Mother deceased|Madre fallecida|Huérfanos de madre|Mãe morta|Mère décédée",
                "father_alive: Padre vivo|No huérfanos de padre|Pai vivo|Père en vie",
                "father_dead: Padre muerto|Huérfanos de padre|Pai falecido|Père décédé",
                "migrants_alive: Migrantes con madre viva",
                "migrants_dead: Migrantes con madre muerta",
                "proportion_alive_1: S1|Proporción con madre viva 1",
                "proportion_alive_2: S2|Mère vivante, deuxième enquête",
                "year: Año de la muerte|Ano|Année",
                "deaths_5_9: 5-9|De 5 a 9 años|Óbitos 5 a 9|05-sep|def_5_9",
                "x: Abscisa",
                "y: Ordonnée"
            })
    void aHeaderNamesOneInputAmongItsRivals(String entry) {
        String[] sides = entry.split(": ", -1);
        for (String header : sides[1].split("\\|", -1)) {
            for (List<String> rivals : RIVALS) {
                if (rivals.contains(sides[0])) {
                    assertThat(rivals.stream().filter(input -> Synonyms.names(header, input, Kind.RATE)))
                            .as(header)
                            .containsExactly(sides[0]);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "population: Población %|Código de población|Popular|Población acumulada",
                "deaths: Death rate|Tasa de defunciones|Deaths per 1000|Default",
                "population_1: Población 1991|Población 1/|Population 1 July",
                "children_born: Promedio de hijos nacidos vivos|Hijos nacidos vivos fallecidos",
                "mother_alive: Madre no viva|No sabe si la madre vive|Madre viva o muerta",
                "survivors: Lx",
                "deaths_5_9: Población 5-9|5-14"
            })
    void aHeaderThatOnlyResemblesACountIsNotTaken(String entry) {
        String[] sides = entry.split(": ", -1);
        assertThat(sides[1].split("\\|", -1)).noneMatch(header -> Synonyms.names(header, sides[0], Kind.COUNT));
    }
}
