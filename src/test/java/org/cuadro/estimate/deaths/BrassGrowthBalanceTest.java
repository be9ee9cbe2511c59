package org.cuadro.estimate.deaths;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cuadro.method.Method;
import org.cuadro.wording.Message;
import org.junit.jupiter.api.Test;

class BrassGrowthBalanceTest {
    @Test
    void birthRateBelowTheGrowthRateOfHondurasIsWarnedOf() {
        assertThat(warningsWithBirthRate("0.045")).isEmpty();
        assertThat(warningsWithBirthRate("0.02"))
                .extracting(Message::key)
                .containsExactly("brass-growth-balance.birth-rate-low");
    }

    private static List<Message> warningsWithBirthRate(String rate) {
        Method method = BrassGrowthBalanceSheet.METHOD;
        return method.run(method.exampleTable(), method.defaults().with("birth-rate", rate))
                .warnings();
    }
}
