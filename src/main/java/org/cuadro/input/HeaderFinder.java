package org.cuadro.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.wording.Refusal;
import org.jspecify.annotations.Nullable;

/** Looks among the first rows of a sheet for the header: the nearest row above the labels that names their column. */
final class HeaderFinder {
    /** The most rows between a header and its first label, and the most that are sampled below it. */
    private static final int REACH = 30;

    private static final int MOST_CHARACTERS = 4 * Row.LONGEST;
    private static final int MOST_COLUMNS = 1 << 14;
    private static final int MOST_TIERS = 3;

    /** The most words in a header that no label bears out, as in "Grupos quinquenales de edad". */
    private static final int LONGEST_NAME = 4;

    private final Sheet sheet;
    private final Request request;
    private final Label.Reader labels;
    private final List<Row> rows = new ArrayList<>();
    private final Optional<String> named;
    private int characters;
    private @Nullable Refusal fault;

    /** A row that names the anchor in some columns. With R's row names, the cells below are shifted by one. */
    private record Candidate(int row, int shift, List<Integer> columns, boolean labelled) {}

    HeaderFinder(Sheet sheet, Request request, Label.Reader labels, int depth) throws IOException {
        this.sheet = sheet;
        this.request = request;
        this.labels = labels;
        named = request.headerOf(request.anchor());
        try {
            sheet.scan(row -> {
                rows.add(row.copy());
                for (int column = 0; column < row.size(); column++) {
                    characters += 1 + row.cell(column).length();
                }
                return rows.size() < depth && characters < MOST_CHARACTERS;
            });
        } catch (Refusal refusal) {
            // The fault may come of splitting at the wrong separator. If not, the full scan meets it again.
            fault = refusal;
        }
    }

    Optional<Refusal> fault() {
        return Optional.ofNullable(fault);
    }

    /** The first of the fullest rows, which is the likeliest header when none names the anchor. */
    Optional<Row> fullestRow() {
        Row fullest = null;
        for (Row row : rows.subList(0, Math.min(rows.size(), REACH))) {
            fullest = fullest == null || row.filled() > fullest.filled() ? row : fullest;
        }
        return Optional.ofNullable(fullest);
    }

    Optional<Header> find() {
        if (request.rowsAre(InputShape.Rows.NONE)) {
            return withoutAnchor();
        }
        Candidate best = null;
        for (int row = 0; row < rows.size(); row++) {
            if (best != null && isSettled(best, row)) {
                break;
            }
            Candidate next = candidate(row);
            if (next != null && (best == null || next.labelled() || !best.labelled())) {
                best = next;
            }
        }
        return best == null ? Optional.empty() : Optional.of(header(best));
    }

    /** For a method that reads no table: the first row with the column of groups, or else the fullest. */
    private Optional<Header> withoutAnchor() {
        Optional<Row> top = fullestRow();
        if (!request.by().isEmpty()) {
            top = rows.stream()
                    .filter(row -> !Names.find(request.by().get(0), row.texts()).isEmpty())
                    .findFirst();
        }
        boolean split = sheet.separator().filter(Separator::isSpaces).isEmpty()
                || !request.by().isEmpty();
        return top.map(row -> new Header(
                sheet,
                row.texts(),
                row,
                row.line(),
                List.of(-1),
                row.filled() > 1 && split ? Header.Fit.GOOD : Header.Fit.ONE_COLUMN));
    }

    private @Nullable Candidate candidate(int row) {
        List<Integer> naming = naming(rows.get(row));
        if (naming.isEmpty()) {
            return null;
        }
        for (int shift = hasRowNames(row) ? 1 : 0; shift >= 0; shift--) {
            List<Integer> columns = new ArrayList<>();
            List<Integer> mostlyLabels = new ArrayList<>();
            for (int column : naming) {
                if (leadsToLabels(row, column + shift)) {
                    columns.add(column + shift);
                    if (2 * labelsIn(column + shift, row + 1, row + 1 + REACH)
                            > sample(row).size()) {
                        mostlyLabels.add(column + shift);
                    }
                }
            }
            if (!columns.isEmpty()) {
                return new Candidate(row, shift, mostlyLabels.isEmpty() ? columns : mostlyLabels, true);
            }
        }
        String name = rows.get(row).text(naming.get(0));
        boolean plain = named.isPresent()
                || Names.same(name, request.anchor())
                || Names.words(name).size() <= (rows.get(row).filled() > 1 ? LONGEST_NAME : 1);
        // Split at every space, any title that has the word would pass for a header.
        boolean title =
                sheet.separator().filter(by -> by.isSpaces() && by.run() == 1).isPresent();
        return plain && !title ? new Candidate(row, 0, naming.subList(0, 1), false) : null;
    }

    /** The columns in which a row names the anchor. */
    private List<Integer> naming(Row row) {
        List<String> texts = row.texts().subList(0, Math.min(row.size(), MOST_COLUMNS));
        List<Integer> found = Names.find(named.orElse(request.anchor()), texts);
        if (found.isEmpty() && (named.isEmpty() || request.severalFiles())) {
            for (int column = 0; column < texts.size(); column++) {
                String text = texts.get(column);
                if (Numeral.whole(text) < 0
                        && Synonyms.names(text, request.anchor(), InputColumn.Kind.COUNT)
                        && !labels.read(text).isRead()
                        && Names.find(text, request.settings()).isEmpty()) {
                    found.add(column);
                }
            }
        }
        return found;
    }

    /** Whether a label follows in this column, before any row that is more like a header. */
    private boolean leadsToLabels(int top, int column) {
        for (Row row : sample(top)) {
            if (isLabel(row, column)) {
                return row.filled() == 1 || rows.get(top).filled() > 1 || isTier(rows.get(top + 1), column);
            }
            if (isUnsplitHeader(row)) {
                return false;
            }
            boolean wordy = row.filled() > 1 && row.filled() >= rows.get(top).filled() && !hasFigures(row);
            if (wordy && Names.words(row.text(column)).stream().anyMatch(word -> Numeral.whole(word) < 0)) {
                return false;
            }
        }
        return false;
    }

    private boolean isLabel(Row row, int column) {
        return request.isLabelled()
                ? labels.read(row.text(column)).isGroup()
                : Numeral.of(row.cell(column)).isNumber();
    }

    /** Whether a row comes too late to be the header. One label above it may be a stray number in a title. */
    private boolean isSettled(Candidate best, int row) {
        int column = best.columns().get(0);
        boolean repeated =
                rows.get(row).cell(column).equals(rows.get(best.row()).cell(column));
        return labelsIn(column, best.row() + 1, row) >= (repeated ? 1 : 2);
    }

    /** Whether a row is the true header, left in one piece because the text was split at the wrong separator. */
    private boolean isUnsplitHeader(Row row) {
        String text = row.text(0);
        return sheet.separator().isPresent()
                && row.size() == 1
                && (text.contains("  ") || text.chars().anyMatch(sign -> "\t;,|".indexOf(sign) >= 0))
                && Synonyms.contains(text, request.anchor());
    }

    private int labelsIn(int column, int from, int end) {
        int count = 0;
        for (int row = from; row < Math.min(Math.min(end, from + 2 * REACH), rows.size()); row++) {
            count += isLabel(rows.get(row), column) ? 1 : 0;
        }
        return count;
    }

    private List<Row> sample(int top) {
        return rows.subList(top + 1, Math.min(rows.size(), top + 1 + REACH));
    }

    /** With tabs or spaces: whether most rows have one cell more than the header, and their first cells all differ. */
    private boolean hasRowNames(int top) {
        if (sheet.separator().filter(by -> by.isSpaces() || by.sign() == '\t').isEmpty()) {
            return false;
        }
        Set<String> names = new HashSet<>();
        for (Row row : sample(top)) {
            if (row.width() == rows.get(top).size() + 1 && !names.add(row.text(0))) {
                return false;
            }
        }
        return 2 * names.size() > sample(top).size();
    }

    private Header header(Candidate found) {
        Row top = rows.get(found.row());
        int anchor = found.columns().get(0);
        List<String> names = top.texts();
        int last = found.row();
        if (found.shift() > 0) {
            names.add(0, "");
        } else if (sheet.separator().filter(Separator::isSpaces).isEmpty()) {
            if (last > 0 && isUpperTier(rows.get(last - 1), top, anchor)) {
                names = joined(rows.get(last - 1).texts(), names, anchor);
                names.set(anchor, top.text(anchor));
            }
            while (last + 1 < rows.size()
                    && last + 1 - found.row() < MOST_TIERS
                    && isTier(rows.get(last + 1), anchor)) {
                last++;
                names = joined(names, rows.get(last).texts(), anchor);
            }
        }
        return new Header(sheet, names, top, rows.get(last).line(), found.columns(), fit(found, names));
    }

    private Header.Fit fit(Candidate found, List<String> names) {
        if (!found.labelled()) {
            return Header.Fit.NO_LABELS;
        }
        int labelled = labelsIn(found.columns().get(0), found.row() + 1, found.row() + 1 + REACH);
        if (sheet.separator().isPresent() && 3 * labelled < sample(found.row()).size()) {
            return Header.Fit.FEW_LABELS;
        }
        if (names.stream().filter(name -> !name.isEmpty()).count() < 2) {
            return Header.Fit.ONE_COLUMN;
        }
        if (sheet.separator().filter(Separator::isSpaces).isPresent()) {
            for (Row row : sample(found.row())) {
                if (row.size() != names.size() && isLabel(row, found.columns().get(0))) {
                    return Header.Fit.RAGGED;
                }
            }
        }
        return Header.Fit.GOOD;
    }

    /** A row of figures that lacks its label is no tier: taking it for one would lose it unseen. */
    private boolean isTier(Row row, int anchor) {
        return row.cell(anchor).isEmpty() && !hasFigures(row);
    }

    /** The row above is a tier too where the header alone repeats itself, as in men, women, men, women. */
    private boolean isUpperTier(Row above, Row top, int anchor) {
        Set<String> distinct = new HashSet<>(top.texts());
        distinct.remove("");
        return distinct.size() < top.filled()
                && above.line() == top.line() - 1
                && above.filled() > 1
                && (above.cell(anchor).isEmpty() || above.cell(anchor).equals(top.cell(anchor)));
    }

    private static boolean hasFigures(Row row) {
        for (int column = 0; column < row.size(); column++) {
            if (Numeral.of(row.cell(column)).isNumber() && !Label.isYear(row.text(column))) {
                return true;
            }
        }
        return false;
    }

    /** Joins two tiers. An empty upper cell over a filled one continues its left neighbour. */
    private static List<String> joined(List<String> upper, List<String> lower, int anchor) {
        List<String> names = new ArrayList<>();
        String carried = "";
        for (int column = 0; column < Math.max(upper.size(), lower.size()); column++) {
            String above = column < upper.size() ? upper.get(column) : "";
            String below = column < lower.size() ? lower.get(column) : "";
            carried = column == anchor ? "" : above.isEmpty() ? carried : above;
            names.add(below.isEmpty() ? above : (withoutFootnote(carried) + " " + below).strip());
        }
        return names;
    }

    /** Drops the mark of {@code Defunciones 1/}, which would no longer be known as one in the middle of a header. */
    private static String withoutFootnote(String name) {
        int space = name.lastIndexOf(' ');
        return space > 0 && name.endsWith("/") && name.length() - space <= 4 ? name.substring(0, space) : name;
    }
}
