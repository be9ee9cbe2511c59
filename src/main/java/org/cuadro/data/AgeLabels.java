package org.cuadro.data;

import java.util.ArrayList;
import java.util.List;
import org.cuadro.demography.AgeGroup;
import org.cuadro.demography.Ages;
import org.cuadro.wording.Refusal;

/** Reads age labels as people write them. */
public final class AgeLabels {
    private AgeLabels() {}

    /** Whether a label marks the row of unknown age. */
    public static boolean isUnknown(String label) {
        return label.trim().equalsIgnoreCase(Table.UNKNOWN);
    }

    /** The group that one label names; a plain number is that single year. */
    public static AgeGroup group(String label) {
        try {
            return AgeGroup.parse(label.trim());
        } catch (IllegalArgumentException e) {
            throw new Refusal("ages.unreadable", label);
        }
    }

    /** The groups that a column of labels names, in its order. Plain numbers are lower bounds or single years. */
    public static Ages groups(List<String> labels, InputShape shape) {
        List<AgeGroup> groups = new ArrayList<>();
        for (String label : labels) {
            groups.add(group(label));
        }
        return new Ages(groups);
    }
}
