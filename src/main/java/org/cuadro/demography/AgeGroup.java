package org.cuadro.demography;

/** The completed years of age from {@code lower} to {@code upper}, both included. An open group has no upper end. */
public record AgeGroup(int lower, int upper) {
    /** No age in any table is higher. */
    public static final int OLDEST = 130;

    private static final int NO_END = Integer.MAX_VALUE;

    public AgeGroup {
        if (lower < 0 || upper < lower) {
            throw new IllegalArgumentException("Not an age group: " + lower + "-" + upper);
        }
    }

    /** The ages from {@code lower} up. */
    public static AgeGroup open(int lower) {
        return new AgeGroup(lower, NO_END);
    }

    /** The group with a label in Cuadro's own form: {@code 0}, {@code 1-4} or {@code 75+}. */
    public static AgeGroup parse(String label) {
        if (label.endsWith("+")) {
            return open(Integer.parseInt(label.substring(0, label.length() - 1)));
        }
        int dash = label.indexOf('-');
        int lower = Integer.parseInt(dash < 0 ? label : label.substring(0, dash));
        return new AgeGroup(lower, Integer.parseInt(label.substring(dash + 1)));
    }

    /** Whether the group has no last age. */
    public boolean isOpen() {
        return upper == NO_END;
    }

    /** The number of years that a closed group spans. */
    public int width() {
        if (isOpen()) {
            throw new IllegalStateException("The open group " + this + " has no width");
        }
        return upper - lower + 1;
    }

    /** The label: {@code 0}, {@code 1-4} or {@code 75+}. */
    // Written out, because the JVM takes longer to generate a record's own than a short run takes to calculate.
    @Override
    public boolean equals(Object other) {
        return other instanceof AgeGroup group && lower == group.lower && upper == group.upper;
    }

    @Override
    public int hashCode() {
        return 31 * lower + upper;
    }

    @Override
    public String toString() {
        if (isOpen()) {
            return lower + "+";
        }
        return lower == upper ? Integer.toString(lower) : lower + "-" + upper;
    }
}
