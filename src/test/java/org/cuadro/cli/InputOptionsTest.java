package org.cuadro.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.cuadro.input.ReadOptions;
import org.cuadro.input.ReadOptions.Pair;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class InputOptionsTest {
    @Test
    void flagsBecomeOptions() {
        assertThat(parse()).isEqualTo(ReadOptions.NONE);
        assertThat(parse(
                        "--column", "age=x", "--where", "a=b=c", "--where", "d=", "--sheet", "S", "--decimal", "COMMA"))
                .isEqualTo(new ReadOptions(
                        List.of(new Pair("age", "x")),
                        List.of(new Pair("a", "b=c"), new Pair("d", "")),
                        Optional.of("S"),
                        Optional.of(ReadOptions.DecimalMark.COMMA),
                        false));
    }

    @Test
    void malformedFlagsAreRefused() {
        assertThatThrownBy(() -> parse("--where", "Female")).hasMessageContaining("NAME=VALUE");
        assertThatThrownBy(() -> parse("--decimal", "dot")).hasMessageContaining("comma or point");
    }

    private static ReadOptions parse(String... arguments) {
        return CommandLine.populateCommand(new InputOptions(), arguments).toOptions();
    }
}
