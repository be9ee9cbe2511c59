package org.cuadro.estimate.orphanhood;

import java.util.function.Function;
import org.cuadro.demography.Series;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;

/** The sheet's side of {@link BrassWeights}. */
final class WeightsPart {
    private WeightsPart() {}

    /**
     * Declares {@code duration}, {@code weight} and {@code survivorship}.
     *
     * @param meanAge the key of M
     * @param proportion the key of the column of proportions with mother alive
     */
    static <R> void declare(
            Block<R> table,
            String meanAge,
            String proportion,
            Function<R, Series> duration,
            Function<R, Series> weight,
            Function<R, Series> survivorship) {
        Layout<R> sheet = table.sheet();
        sheet.uses(BrassWeights.TABLE);
        sheet.step("weight_age").is("MIN(INT(" + meanAge + "),MAX(" + column("mean_age") + ")-1)");
        table.column("duration", "N", 0, duration)
                .is("lower+width")
                .with("width[+1]")
                .where("lower<MAX(" + column("duration") + ")");
        table.helperGrid("whole_weight", 0, 1)
                .is("SUMIFS(" + column("weight") + "," + column("duration") + ",duration," + column("mean_age")
                        + ",weight_age+across)")
                .with("duration")
                .where("duration>=MIN(" + column("duration") + ")");
        String below = "INDEX(whole_weight[row],1,1)";
        table.column("weight", "W(N)", 4, weight)
                .is(below + "+(" + meanAge + "-weight_age)*(INDEX(whole_weight[row],1,2)-" + below + ")")
                .where("COUNT(whole_weight[row])=2")
                .orFunction("ORPHAN_WEIGHT(duration," + meanAge + ")", "");
        table.column("survivorship", "l(25+N)/l(25)", 4, survivorship)
                .is("weight*" + proportion + "+(1-weight)*" + proportion + "[+1]")
                .with("weight");
    }

    private static String column(String key) {
        return "orphanhood_brass_weights." + key + "[:]";
    }
}
