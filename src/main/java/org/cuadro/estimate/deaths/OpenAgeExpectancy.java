package org.cuadro.estimate.deaths;

import java.util.ArrayList;
import java.util.List;
import org.cuadro.demography.Coefficients;
import org.cuadro.demography.Interpolation;
import org.cuadro.demography.Sex;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Words;

/** Bennett and Horiuchi's (1984) life expectancy of the open group, from the ratio of deaths 30d10 / 20d40. */
final class OpenAgeExpectancy {
    static final Coefficients TABLE = Coefficients.named("bennett-horiuchi-open-age");
    static final int YOUNGEST = 65;
    static final int OLDEST = 95;

    private static final List<Interpolation> FEMALES = byOpenAge(Sex.FEMALE);
    private static final List<Interpolation> MALES = byOpenAge(Sex.MALE);

    private OpenAgeExpectancy() {}

    /** e(A) against the ratio of deaths, which falls as the level rises. */
    static Interpolation of(Sex sex, double openAge) {
        if (sex == Sex.BOTH) {
            throw new Refusal("extinct-generations.one-sex");
        }
        if (openAge < YOUNGEST || openAge > OLDEST || openAge % 5 != 0) {
            throw new Refusal("extinct-generations.no-such-open-age", openAge);
        }
        return (sex == Sex.FEMALE ? FEMALES : MALES).get((int) (openAge - YOUNGEST) / 5);
    }

    private static List<Interpolation> byOpenAge(Sex sex) {
        Coefficients rows = TABLE.where("sex", Words.of(sex));
        List<Interpolation> columns = new ArrayList<>();
        for (int age = YOUNGEST; age <= OLDEST; age += 5) {
            columns.add(new Interpolation(rows.numbers("deaths_ratio"), rows.numbers(Integer.toString(age))));
        }
        return List.copyOf(columns);
    }
}
