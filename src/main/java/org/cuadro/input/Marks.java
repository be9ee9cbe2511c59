package org.cuadro.input;

import java.util.List;
import java.util.Optional;
import org.cuadro.data.InputColumn;
import org.cuadro.input.ReadOptions.DecimalMark;
import org.cuadro.wording.Message;
import org.cuadro.wording.Numbers;
import org.cuadro.wording.Refusal;
import org.jspecify.annotations.Nullable;

/** Decides, once for a file, what its points and commas mean. It is shown every used cell, and then settles. */
final class Marks {
    private static final int THOUSAND = 1000;

    private record Cell(String text, int line, int column) {
        DecimalMark mark() {
            return text.indexOf('.') >= 0 ? DecimalMark.POINT : DecimalMark.COMMA;
        }
    }

    private final Origin origin;
    private final Optional<DecimalMark> given;
    private @Nullable Cell provesPoint;
    private @Nullable Cell provesComma;
    private @Nullable Cell unprovenCount;
    private @Nullable Cell unprovenPoint;
    private @Nullable Cell unprovenComma;
    private boolean smallBareCount;
    private boolean otherBareCount;
    private @Nullable DecimalMark decimal;

    Marks(Origin origin, Optional<DecimalMark> given) {
        this.origin = origin;
        this.given = given;
    }

    void seeWhole(long value, boolean count) {
        seeBare(count, value < THOUSAND);
    }

    void see(String cell, boolean count, int line, int column) {
        Numeral numeral = Numeral.of(cell);
        if (!numeral.isNumber() || Numeral.isDash(cell)) {
            return;
        }
        if (Double.isNaN(numeral.withComma())) {
            provesPoint = provesPoint == null ? new Cell(cell, line, column) : provesPoint;
        } else if (Double.isNaN(numeral.withPoint())) {
            provesComma = provesComma == null ? new Cell(cell, line, column) : provesComma;
        } else if (numeral.hasTwoReadings()) {
            seeUnproven(new Cell(cell, line, column), count);
        } else {
            double value = numeral.withPoint();
            seeBare(count, Math.abs(value) < THOUSAND && value == Math.rint(value));
        }
    }

    /** Decides, or refuses the file. */
    void settle(List<Message> notes) {
        if (given.isPresent()) {
            decimal = given.get();
        } else if (provesPoint != null && provesComma != null) {
            throw contradiction(provesPoint, provesComma);
        } else if (provesPoint != null || provesComma != null) {
            decimal = provesPoint != null ? DecimalMark.POINT : DecimalMark.COMMA;
        } else if (unprovenPoint != null && unprovenComma != null) {
            throw contradiction(unprovenPoint, unprovenComma);
        } else if (unprovenCount != null && (!smallBareCount || otherBareCount)) {
            throw twoReadings(unprovenCount.text()).at(origin.cell(unprovenCount.line(), unprovenCount.column()));
        }
        if (given.isEmpty() && unprovenCount != null) {
            String text = unprovenCount.text();
            notes.add(Message.of("input.mark-read", origin.whole(), text, value(text, InputColumn.Kind.COUNT)));
        }
    }

    /** A cell's value, or NaN if it is not a number in this file. */
    double value(String cell, InputColumn.Kind kind) {
        Numeral numeral = Numeral.of(cell);
        if (decimal != null) {
            return numeral.with(decimal);
        }
        boolean pointIsDecimal = (cell.indexOf('.') >= 0) == (kind == InputColumn.Kind.RATE);
        return pointIsDecimal ? numeral.withPoint() : numeral.withComma();
    }

    /** A setting's cell as {@code --set} would take it. */
    String setting(String cell) {
        Numeral numeral = Numeral.of(cell);
        if (!numeral.isNumber() || Numeral.isDash(cell)) {
            return Row.typed(cell);
        }
        if (decimal == null && numeral.hasTwoReadings()) {
            // Beside counts that group thousands with this mark, or as in 100,000, it is not plainly decimal.
            if (unprovenCount != null || cell.endsWith("000")) {
                throw twoReadings(cell);
            }
        }
        double value = value(cell, InputColumn.Kind.RATE);
        if (Double.isNaN(value)) {
            throw new Refusal("input.other-mark", cell);
        }
        return Numbers.plain(value);
    }

    private void seeBare(boolean count, boolean small) {
        smallBareCount |= count && small;
        otherBareCount |= count && !small;
    }

    private void seeUnproven(Cell cell, boolean count) {
        if (count && unprovenCount == null) {
            unprovenCount = cell;
        }
        if (cell.mark() == DecimalMark.POINT) {
            unprovenPoint = unprovenPoint == null ? cell : unprovenPoint;
        } else {
            unprovenComma = unprovenComma == null ? cell : unprovenComma;
        }
    }

    private static Refusal twoReadings(String cell) {
        Numeral numeral = Numeral.of(cell);
        return new Refusal("input.two-readings", cell, numeral.withPoint(), numeral.withComma());
    }

    private Refusal contradiction(Cell point, Cell comma) {
        Cell later = point.line() > comma.line() ? point : comma;
        Cell earlier = point.line() > comma.line() ? comma : point;
        String text = later.text();
        return new Refusal(
                        "input.contradictory-marks",
                        text,
                        text.replace(",", ""),
                        text.replace(".", "").replace(',', '.'),
                        earlier.text(),
                        earlier.line())
                .at(origin.cell(later.line(), later.column()));
    }
}
