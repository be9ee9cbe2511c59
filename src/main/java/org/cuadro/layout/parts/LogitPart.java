package org.cuadro.layout.parts;

import org.cuadro.demography.Logit;
import org.cuadro.demography.LogitTable;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;

/** The sheet's side of {@code Logit} and {@code LogitTable}. Its words are in the topic {@code logit}. */
public final class LogitPart {
    private LogitPart() {}

    /** Puts the general standard on the sheet of coefficients. */
    public static void use(Layout<?> sheet) {
        sheet.uses(Logit.STANDARD);
    }

    /** The formula of the standard's logit at a whole age from 1. */
    public static String standard(String age) {
        return "INDEX(brass_logit_standard.logit[:]," + age + ")";
    }

    /** The formula of the logit of a cell. */
    public static String logit(String survivorship) {
        return "LN((1-" + survivorship + ")/" + survivorship + ")/2";
    }

    /** The formula of l(x) from that of its logit. */
    public static String survivorship(String logit) {
        return "1/(1+EXP(2*(" + logit + ")))";
    }

    /** The formula of a model's l(x), at a whole age from 1. */
    public static String survivors(String intercept, String slope, String age) {
        return survivorship(intercept + "+" + slope + "*" + standard(age));
    }

    /** Declares the refusals and the warning of a model with this α and β. */
    public static void check(Layout<?> sheet, String intercept, String slope) {
        sheet.refuse("logit.slope-not-positive", slope + "<=0", slope);
        sheet.refuse(
                "logit.too-extreme",
                "ABS(" + intercept + ")+" + slope + "*MAX(brass_logit_standard.logit[:])>{" + LogitTable.LARGEST_LOGIT
                        + "}");
        sheet.warn("logit.unusual-slope", "OR(" + slope + "<{0.7}," + slope + ">{1.5})", slope);
    }

    /** In a block of the model's rows, the formula of the person-years, from columns for each row's start and end. */
    public static String personYears(Block<?> model, String atStart, String atEnd) {
        model.constants("years_of_dying", LogitTable.SEPARATION);
        return "years_of_dying*" + atStart + "+(width-years_of_dying)*" + atEnd;
    }
}
