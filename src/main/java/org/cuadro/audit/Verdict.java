package org.cuadro.audit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuadro.data.Value;
import org.cuadro.method.Method;

/**
 * What an audit found in one workbook.
 *
 * @param place the region that the workbook is for, or else the first line of its notes
 * @param sheets what was checked on each sheet
 * @param findings the causes, each once
 * @param remarks what an auditor should know, though it is no fault
 * @param sinceSent what the changes to locked settings and pre-filled figures do to the headline results
 */
public record Verdict(
        String place, List<Sheet> sheets, List<Finding> findings, List<String> remarks, List<String> sinceSent) {
    /**
     * One sheet.
     *
     * @param name its name
     * @param formulas the formulas that were compared with the template's and calculated again
     * @param constants the constants that were compared with the template's
     * @param largestDifference the largest between a stored value and the same calculated again
     * @param estimate for a method's sheet, its comparison with the engine
     */
    public record Sheet(
            String name, int formulas, int constants, double largestDifference, Optional<Estimate> estimate) {}

    /**
     * A method's sheet against the engine.
     *
     * @param method the method
     * @param blank whether nothing is filled in
     * @param columns each column and single result
     * @param headlines the headline results
     * @param settings those that are not at their default, as {@code name=value}
     * @param warnings the engine's
     */
    public record Estimate(
            Method method,
            boolean blank,
            List<Column> columns,
            List<Headline> headlines,
            List<String> settings,
            List<String> warnings) {
        private boolean isRefused() {
            return !blank && columns.isEmpty();
        }
    }

    /** How many figures of a key were checked, and the largest difference between the workbook's and the engine's. */
    public record Column(String key, int figures, double largestDifference) {}

    /** A result as the engine has it from the workbook's inputs, and as the workbook stores or would calculate it. */
    public record Headline(String key, int decimals, Value right, Value shown) {}

    public boolean isClean() {
        return findings.isEmpty();
    }

    /** {@code findings}; or else {@code empty} if no method sheet is filled in; or else {@code clean}. */
    public String word() {
        boolean blank =
                sheets.stream().flatMap(sheet -> sheet.estimate().stream()).allMatch(Estimate::blank);
        return isClean() ? (blank ? "empty" : "clean") : "findings";
    }

    /** What the findings together do to the headline results, a sentence for each that changes. */
    public List<String> effects() {
        List<String> effects = new ArrayList<>();
        for (Sheet sheet : sheets) {
            int before = effects.size();
            for (Headline result : sheet.estimate().map(Estimate::headlines).orElse(List.of())) {
                if (!result.right().agreesWith(result.shown())) {
                    effects.add(Finding.say(
                            "effect", sheet.name(), result.key(), brief(result.shown()), brief(result.right())));
                }
            }
            if (effects.size() == before
                    && sheet.estimate().filter(Estimate::isRefused).isPresent()) {
                effects.add(Finding.say("effect-withheld", sheet.name()));
            }
        }
        effects.addAll(sinceSent);
        // What a lost sheet held, or what another record would give, cannot be known.
        boolean known = findings.stream()
                .map(Finding::kind)
                .noneMatch(kind -> kind == Finding.Kind.SHEET_MISSING || kind == Finding.Kind.RECORD_CHANGED);
        return effects.isEmpty() && !isClean() && known ? List.of(Finding.say("no-effect")) : effects;
    }

    /** A value to nine digits, which is enough to show any difference that counts. */
    static String brief(Value value) {
        if (value instanceof Value.Figure) {
            return Math.abs(value.number()) < 1e-12
                    ? "0"
                    : new BigDecimal(value.number())
                            .round(new MathContext(9))
                            .stripTrailingZeros()
                            .toPlainString();
        }
        return value.isEmpty() ? Finding.say("blank") : value.text();
    }
}
