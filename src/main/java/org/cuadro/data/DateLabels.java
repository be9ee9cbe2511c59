package org.cuadro.data;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuadro.demography.AgeGroup;

/** Recovers the four age groups that spreadsheets turn into dates: 1-4, 5-9, 5-14 and 10-14. */
final class DateLabels {
    /** The names of the months that those groups can become, by the month's number. */
    private static final String[] MONTHS = {
        "",
        " jan january ene enero janeiro janv janvier ",
        "",
        "",
        " apr april abr abril avr avril ",
        " may mayo mai maio ",
        "",
        "",
        "",
        " sep sept september septiembre set setiembre setembro septembre ",
        " oct october octubre out outubro octobre "
    };

    /** Excel's serial number of 1970-01-01, in its usual date system. */
    private static final int SERIAL_OF_1970 = 25_569;

    /** The serial number of 2100-01-01. */
    private static final int SERIAL_OF_2100 = 73_051;

    private DateLabels() {}

    /** The group behind a date written with these words, or behind its serial number. */
    static Optional<AgeGroup> read(List<String> words) {
        List<Integer> numbers = new ArrayList<>();
        int month = 0;
        for (String word : withoutTime(words)) {
            if (LabelWords.number(word) >= 0) {
                numbers.add(LabelWords.number(word));
            } else if (month == 0 && month(word) > 0) {
                month = month(word);
            } else if (!LabelWords.isIn(word, " - / . , ' de ")) {
                return Optional.empty();
            }
        }
        if (month > 0) {
            return withNamedMonth(month, numbers);
        }
        if (numbers.size() == 3) {
            return numbers.get(0) > 31
                    ? ofDay(numbers.get(0), numbers.get(1), numbers.get(2))
                    : ofDay(numbers.get(2), numbers.get(0), numbers.get(1));
        }
        return words.size() == 1 && numbers.size() == 1 ? ofSerial(numbers.get(0)) : Optional.empty();
    }

    private static Optional<AgeGroup> withNamedMonth(int month, List<Integer> numbers) {
        if (numbers.size() == 1) {
            return ofPair(month, numbers.get(0) > 2000 ? numbers.get(0) - 2000 : numbers.get(0));
        }
        if (numbers.size() != 2) {
            return Optional.empty();
        }
        int year = numbers.get(0) > 31 ? 0 : 1;
        return ofDay(numbers.get(year), month, numbers.get(1 - year));
    }

    private static Optional<AgeGroup> ofSerial(int serial) {
        if (serial < SERIAL_OF_1970 || serial >= SERIAL_OF_2100) {
            return Optional.empty();
        }
        LocalDate day = LocalDate.ofEpochDay((long) serial - SERIAL_OF_1970);
        return ofDay(day.getYear(), day.getMonthValue(), day.getDayOfMonth());
    }

    /** Month and day come in either order. A label read as a month and a year became the first day of that month. */
    private static Optional<AgeGroup> ofDay(int year, int one, int other) {
        Optional<AgeGroup> group = ofPair(one, other);
        return group.isPresent() || Math.min(one, other) != 1 ? group : ofPair(Math.max(one, other), year % 100);
    }

    private static Optional<AgeGroup> ofPair(int one, int other) {
        int lower = Math.min(one, other);
        int upper = Math.max(one, other);
        boolean known = (lower == 1 && upper == 4)
                || (lower == 5 && upper == 9)
                || ((lower == 5 || lower == 10) && upper == 14);
        return known ? Optional.of(new AgeGroup(lower, upper)) : Optional.empty();
    }

    private static int month(String word) {
        for (int month = 1; month < MONTHS.length; month++) {
            if (LabelWords.isIn(word, MONTHS[month])) {
                return month;
            }
        }
        return 0;
    }

    private static List<String> withoutTime(List<String> words) {
        int hour = words.indexOf(":") - 1;
        return hour < 3 ? words : words.subList(0, words.get(hour - 1).equals("t") ? hour - 1 : hour);
    }
}
