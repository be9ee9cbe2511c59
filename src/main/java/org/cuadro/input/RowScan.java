package org.cuadro.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cuadro.data.InputShape;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;

/** One pass over a file, which sorts its rows into parts and groups and skips titles, sources and footnotes. */
final class RowScan {
    private final Request request;
    private final Layout layout;
    private final Header header;
    private final Label.Reader labels;
    private final GroupKeys keys;
    private final RowFilter filter;
    private final Marks marks;
    private final List<Part> parts = new ArrayList<>();
    private final List<Part.Figure> figures;

    /** The separator's sign, or 0 in a workbook. */
    private final char sign;

    /** The cells that a row of text may fill. */
    private final int width;

    private RowScan(
            Request request,
            Layout layout,
            List<Part.Figure> figures,
            Label.Reader labels,
            GroupKeys keys,
            RowFilter filter) {
        this.request = request;
        this.layout = layout;
        this.figures = figures;
        this.labels = labels;
        this.keys = keys;
        this.filter = filter;
        header = layout.header();
        marks = new Marks(header.origin(), request.options().decimal());
        if (!figures.isEmpty() && figures.get(0).slot().isSeries()) {
            for (Part.Figure figure : figures) {
                parts.add(new Part(layout, marks, List.of(figure)));
            }
        } else {
            parts.add(new Part(layout, marks, figures));
        }
        sign = header.sheet().separator().isPresent()
                ? header.sheet().separator().get().sign()
                : 0;
        int named = header.names().size();
        // A comma may have split a number, so there a column counts only if it has a header.
        while (sign == ',' && named > 0 && header.names().get(named - 1).isEmpty()) {
            named--;
        }
        width = named;
    }

    /** Reads a file's rows into its parts. */
    static List<Part> read(
            Request request,
            Layout layout,
            List<Part.Figure> figures,
            Label.Reader labels,
            GroupKeys keys,
            List<Message> notes)
            throws IOException {
        RowFilter filter = new RowFilter(layout);
        int groupsBefore = keys.all().size();
        RowScan scan = new RowScan(request, layout, figures, labels, keys, filter);
        layout.header().scan(scan::visit);
        if (filter.narrow()) {
            keys.truncate(groupsBefore);
            scan = new RowScan(request, layout, figures, labels, keys, filter);
            layout.header().scan(scan::visit);
        }
        filter.finish(notes);
        scan.marks.settle(notes);
        return scan.parts;
    }

    private void visit(Row row) {
        Label label = request.isLabelled() ? labels.read(row.text(header.anchor())) : Label.NONE;
        if (label.kind() == Label.Kind.OTHER) {
            requireSameHeader(row);
        }
        if (!filter.keeps(row, label) || label.kind() == Label.Kind.NOTE) {
            return;
        }
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (request.rowsAre(InputShape.Rows.NONE)) {
                add(part, row, hasOtherCells(row) ? Label.NONE : Label.SETTINGS);
            } else if (part.takes(row) && (label.isRead() || isData(part, row))) {
                add(part, row, label);
            }
        }
    }

    /** Whether a row without a label holds figures of the table. */
    private boolean isData(Part part, Row row) {
        if (!part.hasNumber(row) || repeatsHeader(row)) {
            return false;
        }
        if (request.isLabelled() || Numeral.of(row.cell(0)).isNumber()) {
            return true;
        }
        Label.Kind first = labels.read(row.text(0)).kind();
        return first != Label.Kind.TOTAL && first != Label.Kind.NOTE;
    }

    private void add(Part part, Row row, Label label) {
        int group = keys.numberOf(row, layout.by());
        if (sign != 0 && row.size() != width && isMisaligned(row)) {
            String key = row.size() > width ? "input.too-many-cells" : "input.too-few-cells";
            int cells = row.width() > width ? row.width() : row.size();
            part.fail(
                    group,
                    () -> new Refusal(key, cells, width).at(header.origin().line(row.line())));
        } else if (request.isLabelled() && !label.isRead()) {
            part.fail(group, () -> unreadable(row, label));
        } else {
            part.add(group, row, label);
        }
    }

    private boolean isMisaligned(Row row) {
        if (row.width() > width) {
            return true;
        }
        if (sign == ' ') {
            return row.size() > header.anchor() + 1;
        }
        return sign == ',' && row.size() > header.names().size() && hidesSplitNumber(row);
    }

    /** Whether an unquoted 54,065 may have pushed the cells into a last column that is usually empty. */
    private boolean hidesSplitNumber(Row row) {
        boolean lastIsNeeded = false;
        boolean split = false;
        for (Part.Figure figure : figures) {
            int column = figure.slot().column();
            lastIsNeeded |= column == width - 1 && Cells.isNeeded(figure.input(), Integer.MAX_VALUE);
            split |= row.cell(column).length() <= 3
                    && Numeral.whole(row.cell(column)) > 0
                    && row.cell(column + 1).length() == 3
                    && Numeral.whole(row.cell(column + 1)) >= 0;
        }
        return split && !lastIsNeeded;
    }

    private Refusal unreadable(Row row, Label label) {
        String key = label.text().isEmpty()
                ? "input.no-label"
                : request.shape().hasAges() ? "ages.unreadable" : "input.not-a-year";
        return new Refusal(
                        key,
                        Names.shown(label.text()),
                        Names.shown(header.names().get(header.anchor())))
                .at(header.origin().cell(row.line(), header.anchor()));
    }

    private boolean repeatsHeader(Row row) {
        return row.cell(header.anchor()).equals(header.top().cell(header.anchor()))
                && !row.cell(header.anchor()).isEmpty();
    }

    /** A header may come again on each page. With other columns it starts another table, which would be misread. */
    private void requireSameHeader(Row row) {
        if (row.filled() > 1 && repeatsHeader(row)) {
            for (Part.Figure figure : figures) {
                int column = figure.slot().column();
                if (!Names.same(row.text(column), header.top().text(column))) {
                    throw new Refusal("input.second-table", header.top().line())
                            .at(header.origin().line(row.line()));
                }
            }
        }
    }

    private boolean hasOtherCells(Row row) {
        for (int column = 0; column < row.size(); column++) {
            if (!row.cell(column).isEmpty()
                    && !layout.selects(column)
                    && !layout.settings().containsValue(column)) {
                return true;
            }
        }
        return false;
    }
}
