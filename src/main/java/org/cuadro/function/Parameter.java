package org.cuadro.function;

import java.util.Optional;
import org.cuadro.data.InputColumn;
import org.cuadro.data.Setting;

/**
 * One of a named function's arguments.
 *
 * @param name its public name, in snake_case
 * @param kind what it takes
 * @param isOptional whether it may be left out
 * @param zeroIsOmitted whether 0, which some hosts pass for an empty cell, means that it was left out
 * @param column the method's input column that it gives, if it is one
 * @param setting the method's setting that it gives, if it is one
 */
public record Parameter(
        String name,
        Kind kind,
        boolean isOptional,
        boolean zeroIsOmitted,
        Optional<InputColumn> column,
        Optional<Setting<?>> setting) {
    /** What an argument takes. */
    public enum Kind {
        /** A range of age labels: the rows of the function's table. */
        AGES,
        /** A range of numbers, one for each row of the function's table. */
        COLUMN,
        /** A range of numbers with a length of its own. */
        LIST,
        NUMBER,
        /** One age group, by its label or its lower bound. */
        AGE_GROUP,
        /** The value of a setting. */
        SETTING;

        public boolean isRange() {
            return this == AGES || this == COLUMN || this == LIST;
        }
    }

    public static Parameter ages() {
        return plain("ages", Kind.AGES);
    }

    /** An input column under its own key. */
    public static Parameter column(InputColumn column) {
        return new Parameter(column.key(), Kind.COLUMN, false, false, Optional.of(column), Optional.empty());
    }

    /** A column that is not one of the method's inputs. */
    public static Parameter column(String name) {
        return plain(name, Kind.COLUMN);
    }

    public static Parameter list(String name) {
        return plain(name, Kind.LIST);
    }

    public static Parameter number(String name) {
        return plain(name, Kind.NUMBER);
    }

    public static Parameter ageGroup(String name) {
        return plain(name, Kind.AGE_GROUP);
    }

    /** A setting, optional unless the method requires it. A 0 that it could not be means that it was left out. */
    public static Parameter setting(Setting<?> setting) {
        boolean neverZero = !setting.choices().isEmpty()
                || !setting.limits().allow(0)
                || setting.name().equals("fit-to");
        boolean optional = setting.use() != Setting.Use.REQUIRED;
        return new Parameter(setting.key(), Kind.SETTING, optional, neverZero, Optional.empty(), Optional.of(setting));
    }

    private static Parameter plain(String name, Kind kind) {
        return new Parameter(name, kind, false, false, Optional.empty(), Optional.empty());
    }

    public Parameter named(String other) {
        return new Parameter(other, kind, isOptional, zeroIsOmitted, column, setting);
    }

    public Parameter optional() {
        return new Parameter(name, kind, true, zeroIsOmitted, column, setting);
    }

    public Parameter required() {
        return new Parameter(name, kind, false, zeroIsOmitted, column, setting);
    }

    /** A range that must be passed, but whose cells may all be empty. A 0 counts as an empty cell. */
    public Parameter allowingNothing() {
        return new Parameter(name, kind, false, true, column, setting);
    }

    /** An optional argument for which 0 also means "not given". */
    public Parameter optionalAndNeverZero() {
        return new Parameter(name, kind, true, true, column, setting);
    }
}
