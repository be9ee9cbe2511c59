package org.cuadro.layout;

import java.util.ArrayList;
import java.util.List;
import org.cuadro.data.Limits;
import org.cuadro.data.Setting;
import org.cuadro.data.Value;

/**
 * A setting's cells and checks: {@code typed_<key>} is what the analyst types, {@code default_<key>} the default beside
 * it, and {@code set_<key>} the value in use.
 */
public final class SettingCells {
    public static final String TYPED = "typed_";
    public static final String DEFAULT = "default_";
    public static final String IN_USE = "set_";

    private SettingCells() {}

    static <R> void declare(Layout<R> sheet, Setting<?> setting) {
        String typed = TYPED + setting.key();
        String name = Reference.quote(setting.name());
        sheet.singles().input(typed, "", Item.ANY_DECIMALS);
        String fallback = setting.fallback().isPresent() ? DEFAULT + setting.key() : "\"\"";
        setting.fallback()
                .ifPresent(text -> sheet.singles()
                        .add(fallback, Item.Role.CONSTANT, "", Item.ANY_DECIMALS)
                        .holding(List.of(valueOf(setting, text))));
        Item<R> inUse = sheet.step(IN_USE + setting.key()).labelled("in_use", setting.name());
        String number = "IF(ISNUMBER(" + typed + ")," + typed + "," + fallback + ")";
        if (setting.kind() == Setting.Kind.NUMBER) {
            sheet.refuse("common.not-a-number", Conditions.notANumber(typed), name, Conditions.asTyped(typed));
            inUse.is(number);
        } else if (setting.kind() == Setting.Kind.DATE) {
            inUse.is(decimalYear(sheet, setting, number));
        } else {
            List<String> allowed = new ArrayList<>(setting.choices());
            allowed.add("");
            String word = "LOWER(TRIM(" + typed + "))";
            String choices = Reference.quote(String.join(", ", setting.choices()));
            String unknown = "NOT(" + Conditions.isAmong(word, allowed) + ")";
            sheet.refuse("sheet.not-a-choice", unknown, name, Conditions.asTyped(typed), choices);
            String chosen = setting.kind() == Setting.Kind.WORD ? word : "VALUE(" + word + ")";
            inUse.is("IF(TRIM(" + typed + ")=\"\"," + fallback + "," + chosen + ")");
        }
        if (setting.use() == Setting.Use.REQUIRED) {
            sheet.refuse("common.setting-missing", inUse.key() + "=\"\"", name);
        }
        Limits limits = setting.limits();
        if (!limits.isAny()) {
            String beyond = Conditions.beyond(inUse.key(), limits);
            sheet.refuse(limits.refusalKey(), beyond, name, inUse.key(), Reference.quote(limits.toString()));
        }
    }

    /** A setting's value in its standard spelling, as a cell holds it. */
    public static Value valueOf(Setting<?> setting, String text) {
        return setting.kind() == Setting.Kind.WORD ? Value.of(text) : Value.of(Double.parseDouble(text));
    }

    /** A date may be a decimal year, a real date (a number too large for a year), or a text such as 1961-05-05. */
    private static <R> String decimalYear(Layout<R> sheet, Setting<?> setting, String otherwise) {
        if (sheet.find("last_year").isEmpty()) {
            sheet.constant("last_year", Setting.YEARS.high());
        }
        String typed = TYPED + setting.key();
        String day = "day_" + setting.key();
        String spelled = "spelled_" + setting.key();
        sheet.step(spelled)
                .labelled("spelled_day", setting.name())
                .is("IFERROR(DATE(VALUE(LEFT(@,4)),VALUE(MID(@,6,2)),VALUE(RIGHT(@,2))),\"\")".replace("@", typed))
                .where("ISTEXT(" + typed + ")");
        String sameText = "YEAR(#)&\"-\"&RIGHT(\"0\"&MONTH(#),2)&\"-\"&RIGHT(\"0\"&DAY(#),2)=@";
        sheet.step(day)
                .labelled("day", setting.name())
                .is(("IF(ISNUMBER(#),IF(" + sameText + ",#,\"\"),"
                                + "IF(ISNUMBER(@),IF(AND(@>last_year,@<DATE(last_year,1,1)),INT(@),\"\"),\"\"))")
                        .replace("@", typed)
                        .replace("#", spelled));
        sheet.refuse(
                "common.not-a-date",
                "AND(" + Conditions.notANumber(typed) + ",NOT(ISNUMBER(" + day + ")))",
                Reference.quote(setting.name()),
                Conditions.asTyped(typed));
        String year = "YEAR(@)+(@-DATE(YEAR(@),1,1))/(DATE(YEAR(@)+1,1,1)-DATE(YEAR(@),1,1))".replace("@", day);
        return "IF(ISNUMBER(" + day + ")," + year + "," + otherwise + ")";
    }
}
