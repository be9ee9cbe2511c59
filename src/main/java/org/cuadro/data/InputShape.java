package org.cuadro.data;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cuadro.demography.AgeGroup;

/**
 * The table that a method reads, and how a user's table is brought to that form.
 *
 * @param rows what a row stands for
 * @param ages the groups that the method can use, where rows are ages
 * @param columns the columns of figures, in the sheet's order
 * @param unknownAge what becomes of a row of unknown age, or of unknown year
 * @param habits the method's exceptions to the usual reading of a table
 * @param window the ages kept on reading: rows outside it are dropped with a note
 * @param room the number of rows that a workbook has room for
 */
public record InputShape(
        Rows rows,
        AgeRule ages,
        List<InputColumn> columns,
        UnknownRow unknownAge,
        Set<Habit> habits,
        Optional<AgeGroup> window,
        int room) {
    /** Room for 0, 1-4, 5-9, ..., 100+ and a row of unknown age. */
    private static final int USUAL_ROOM = 23;

    private static final AgeRule ANY_AGES =
            AgeRule.of(AgeRule.Widths.ANY, AgeRule.OpenGroup.OPTIONAL).allowingGaps();

    /** What a row stands for. */
    public enum Rows {
        AGE_GROUPS,
        /** Exact ages, held as groups one year wide. A group's label stands for its lower bound; gaps are normal. */
        EXACT_AGES,
        /** Calendar years, in the first of the columns. They are never grouped. */
        YEARS,
        /** Points labelled 1, 2, 3, ..., which are never sorted or merged. */
        POINTS,
        /** The method reads no table. */
        NONE
    }

    /** What becomes of a row of unknown age. */
    public enum UnknownRow {
        /** The reader spreads it over the known ages, with a warning. */
        SPREAD,
        /** It is handed to the method, whose {@code unknown-age} setting decides. */
        KEEP,
        /** The reader leaves it out, with a warning. */
        DROP,
        REFUSE
    }

    /** An exception to the usual reading of a table. */
    public enum Habit {
        /** Single years stay as they are. Otherwise counts are summed to 0, 1-4, 5-9, ..., and rates are refused. */
        KEEPS_SINGLE_YEARS,
        /** Counts at 0 and 1-4 are added into 0-4. */
        JOINS_UNDER_FIVE,
        /** The last of a column of bare lower bounds is open, although the method does not need an open group. */
        LAST_LOWER_BOUND_IS_OPEN,
        /** The last row within the window is labelled as an open group; nothing is summed into it. */
        OPENS_LAST_ROW_OF_WINDOW,
        /** Optional columns are found by their own name or by {@code --column} only, never by a synonym. */
        OPTIONAL_COLUMNS_BY_NAME,
        /** The first column and the others are alternatives: naming the first with {@code --column} drops the rest. */
        FIRST_COLUMN_OR_THE_REST
    }

    public InputShape {
        columns = List.copyOf(columns);
        habits = Set.copyOf(habits);
    }

    /** One row per age group. A row of unknown age is spread, unless a needed column is a rate: then it is refused. */
    public static InputShape byAge(AgeRule ages, InputColumn... columns) {
        boolean rates = List.of(columns).stream()
                .anyMatch(column ->
                        column.kind() == InputColumn.Kind.RATE && column.presence() != InputColumn.Presence.OPTIONAL);
        UnknownRow unknown = rates ? UnknownRow.REFUSE : UnknownRow.SPREAD;
        return new InputShape(Rows.AGE_GROUPS, ages, List.of(columns), unknown, Set.of(), Optional.empty(), USUAL_ROOM);
    }

    /** Rows that are not age groups. */
    public static InputShape by(Rows rows, int room, InputColumn... columns) {
        UnknownRow unknown = rows == Rows.YEARS ? UnknownRow.DROP : UnknownRow.REFUSE;
        return new InputShape(rows, ANY_AGES, List.of(columns), unknown, Set.of(), Optional.empty(), room);
    }

    public static InputShape none() {
        return by(Rows.NONE, 0);
    }

    public InputShape withUnknownAge(UnknownRow treatment) {
        return new InputShape(rows, ages, columns, treatment, habits, window, room);
    }

    public InputShape with(Habit habit) {
        Set<Habit> more = EnumSet.of(habit);
        more.addAll(habits);
        return new InputShape(rows, ages, columns, unknownAge, more, window, room);
    }

    /** Keeps, on reading, the rows whose lower bound is from one age to the other. */
    public InputShape keepingAges(int from, int to) {
        return new InputShape(rows, ages, columns, unknownAge, habits, Optional.of(new AgeGroup(from, to)), room);
    }

    public InputShape withRoomFor(int count) {
        return new InputShape(rows, ages, columns, unknownAge, habits, window, count);
    }

    public boolean has(Habit habit) {
        return habits.contains(habit);
    }

    /** Whether the table has a column {@code age}. */
    public boolean hasAges() {
        return rows == Rows.AGE_GROUPS || rows == Rows.EXACT_AGES;
    }

    /** Whether the last of a column of bare lower bounds is an open group. */
    public boolean opensLastLowerBound() {
        return ages.open() == AgeRule.OpenGroup.REQUIRED || has(Habit.LAST_LOWER_BOUND_IS_OPEN);
    }
}
