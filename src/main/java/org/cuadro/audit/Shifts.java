package org.cuadro.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.cuadro.data.Value;
import org.cuadro.plan.Spot;

/**
 * The rows, or the columns, that were inserted in a sheet or deleted from it. They are found by the words and constants
 * that each line should have, and so also when the program that moved the cells left the formulas as they were.
 *
 * @param all in the sheet's order
 */
record Shifts(List<Shift> all) {

    private static final int FARTHEST = 60;
    private static final int LOOK_AHEAD = 60;
    private static final int MARKS = 12;

    /** So many lines were inserted before this planned one or, if the count is negative, deleted from it on. */
    record Shift(int line, int count) {}

    /** The constants that a planned line has, by their position along it. */
    private record Line(int index, Map<Integer, Value> marks) {}

    /**
     * Finds the shifts.
     *
     * @param planned the constants, with the line as the row
     * @param found what the sheet now has in a line, at a position
     */
    static Shifts find(SortedMap<Spot, Value> planned, Function<Spot, Value> found) {
        SortedMap<Integer, Line> byIndex = new TreeMap<>();
        planned.forEach((spot, value) -> {
            Line line = byIndex.computeIfAbsent(spot.row(), index -> new Line(index, new TreeMap<>()));
            if (line.marks().size() < MARKS) {
                line.marks().put(spot.column(), value);
            }
        });
        List<Line> lines = List.copyOf(byIndex.values());
        Map<Spot, Value> seen = new HashMap<>();
        Function<Spot, Value> cells = spot -> spot.row() < 0 ? Value.empty() : seen.computeIfAbsent(spot, found);
        List<Shift> shifts = new ArrayList<>();
        int offset = 0;
        int resume = 0;
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            if (line.index() < resume || fits(line, offset, cells)) {
                continue;
            }
            int count = bestMove(lines.subList(at, Math.min(lines.size(), at + LOOK_AHEAD)), offset, cells);
            if (count != 0) {
                offset += count;
                int first =
                        count < 0 && fits(line, offset, cells) ? Math.max(resume, line.index() + count) : line.index();
                shifts.add(new Shift(first, count));
                resume = first + Math.max(0, -count);
            }
        }
        return new Shifts(shifts);
    }

    /** The move after which most lines fit, if that is more than twice as many as fit now; or else 0. */
    private static int bestMove(List<Line> lines, int offset, Function<Spot, Value> cells) {
        long most = 2 * lines.stream().filter(line -> fits(line, offset, cells)).count();
        int best = 0;
        for (int step = 2; step <= 2 * FARTHEST + 1 && most < lines.size(); step++) {
            int move = step % 2 == 0 ? step / 2 : -(step / 2);
            long fitting = lines.stream()
                    .filter(line -> fits(line, offset + move, cells))
                    .count();
            if (fitting > most) {
                most = fitting;
                best = move;
            }
        }
        return best;
    }

    private static boolean fits(Line line, int offset, Function<Spot, Value> cells) {
        int spare = line.marks().size() / 10;
        for (Map.Entry<Integer, Value> mark : line.marks().entrySet()) {
            if (!mark.getValue().agreesWith(cells.apply(new Spot(line.index() + offset, mark.getKey())))
                    && --spare < 0) {
                return false;
            }
        }
        return true;
    }

    /** Where a planned line now is; for one that was deleted, where the next is. */
    int moved(int line) {
        int now = line;
        for (Shift shift : all) {
            now += line < shift.line() ? 0 : Math.max(shift.count(), shift.line() - line);
        }
        return now;
    }

    boolean isDeleted(int line) {
        for (Shift shift : all) {
            if (line >= shift.line() && line < shift.line() - shift.count()) {
                return true;
            }
        }
        return false;
    }
}
