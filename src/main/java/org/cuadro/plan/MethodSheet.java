package org.cuadro.plan;

import java.util.List;
import org.cuadro.layout.Check;
import org.cuadro.method.Method;

/**
 * The plan of one method's sheet.
 *
 * @param entry what the workbook records of it
 * @param sheet its cells
 * @param placement where each key is
 * @param labels its words
 */
public record MethodSheet(Edition.Sheet entry, PlannedSheet sheet, Placement placement, Labels labels) {
    public Method method() {
        return entry.method();
    }

    public Spot status() {
        return named(Blueprint.STATUS).first();
    }

    public Spot notes() {
        return named(Blueprint.NOTES).first();
    }

    /** The cell that is 1 when a check finds its fault; its message is two columns to the right. */
    public Spot fault(Check check) {
        List<Check> checks = placement.layout().checks();
        return placement.firstCheck().right(1).down(checks.indexOf(check));
    }

    /** A named range of the sheet. */
    public Area named(String name) {
        Area area = sheet.names().get(name);
        if (area == null) {
            throw new IllegalArgumentException(method() + " has no range " + name);
        }
        return area;
    }
}
