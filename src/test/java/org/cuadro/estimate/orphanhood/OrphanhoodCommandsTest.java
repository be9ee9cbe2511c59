package org.cuadro.estimate.orphanhood;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cuadro.cli.Cuadro;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the orphanhood methods tell an analyst, beyond their figures. */
class OrphanhoodCommandsTest {
    @ParameterizedTest
    @CsvSource({
        "orphanhood-preston, fit-to=33, 15-19 to 30-34",
        "orphanhood-zlotnik-hill, fit-to=90, 15-19 to 50-54",
        "orphanhood-migration, fit-from=22, 20-24 to 45-49",
        "model-family-fit, measure=death-probability, 25-29 to 75-79"
    })
    void theAgesUsedAreStated(String id, String setting, String ages) {
        assertThat(Cuadro.run("run", id, "--example", "--set", setting).out()).contains("Ages used: " + ages);
    }

    @Test
    void fathersEnteredAsIfMothersAreRefusedByTheSetting(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("fathers.csv"), "age,father_alive,father_dead\n5-9,95,5\n10-14,90,10\n");
        Cuadro run = Cuadro.run("run", "orphanhood-timaeus", file, "--set", "mean-age=34");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("sex=female", "mother_alive", "mother_dead");
    }
}
