package org.cuadro.input;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuadro.data.InputShape;
import org.cuadro.wording.Refusal;
import org.jspecify.annotations.Nullable;

/** An open file, and the search for its table: among the sheets of a workbook, or the separators of a text. */
final class TableFile implements Closeable {
    /** The rows searched for a header: first a few, which nearly always do, and then many. */
    private static final int[] DEPTHS = {60, 1000};

    private final Source source;
    private final @Nullable Book book;
    private final List<Sheet> sheets;

    TableFile(Source source) throws IOException {
        this.source = source;
        FileKind kind = new FileKind(source);
        book = kind.isWorkbook() ? Books.open(source, kind.isZip()) : null;
        sheets = book == null ? TextSheet.readings(source, kind.charset()) : book.sheets();
    }

    /** The names of a workbook's sheets. A text has none. */
    List<String> sheetNames() {
        List<String> names = new ArrayList<>();
        for (Sheet sheet : sheets) {
            sheet.origin().sheet().ifPresent(names::add);
        }
        return names;
    }

    Header header(Request request, Label.Reader labels) throws IOException {
        List<Sheet> searched = searched(request);
        List<HeaderFinder> finders = new ArrayList<>();
        List<Header> best = new ArrayList<>();
        for (int depth : DEPTHS) {
            finders.clear();
            best.clear();
            for (Sheet sheet : searched) {
                HeaderFinder finder = new HeaderFinder(sheet, request, labels, depth);
                if (book != null && finder.fault().isPresent()) {
                    throw finder.fault().get();
                }
                finders.add(finder);
                finder.find().ifPresent(header -> keepBest(best, header));
                if (book == null && isGood(best)) {
                    break;
                }
            }
            if (isGood(best)) {
                break;
            }
        }
        if (best.isEmpty()) {
            throw noTable(request, finders);
        }
        return theOne(best, request);
    }

    @Override
    public void close() throws IOException {
        if (book != null) {
            book.close();
        }
    }

    private List<Sheet> searched(Request request) {
        List<Sheet> named = new ArrayList<>();
        if (request.options().sheet().isPresent()) {
            for (int index : Names.find(request.options().sheet().get(), sheetNames())) {
                named.add(sheets.get(index));
            }
        }
        return named.isEmpty() ? sheets : named;
    }

    private static boolean isGood(List<Header> best) {
        return !best.isEmpty() && best.get(0).fit() == Header.Fit.GOOD;
    }

    private static void keepBest(List<Header> best, Header header) {
        int order = best.isEmpty() ? 1 : header.fit().compareTo(best.get(0).fit());
        if (order > 0) {
            best.clear();
        }
        if (order >= 0) {
            best.add(header);
        }
    }

    private Header theOne(List<Header> best, Request request) {
        Header header = best.get(0);
        if (book != null && best.size() > 1) {
            List<String> names =
                    best.stream().map(each -> each.origin().sheet().orElse("")).toList();
            throw new Refusal("input.several-sheets", Names.list(names)).at(source.name());
        }
        if (header.anchors().size() > 1) {
            throw new Refusal("input.two-candidates", request.anchor(), Names.list(header.namesOf(header.anchors())))
                    .at(header.place());
        }
        return header;
    }

    private Refusal noTable(Request request, List<HeaderFinder> finders) {
        Row fullest = null;
        // Titles split at spaces would pass for the fullest row.
        boolean usual = book == null && finders.size() > 1;
        for (HeaderFinder finder : usual ? finders.subList(0, finders.size() - 1) : finders) {
            if (finder.fault().isPresent()) {
                return finder.fault().get();
            }
            Optional<Row> row = finder.fullestRow();
            if (row.isPresent() && (fullest == null || row.get().filled() > fullest.filled())) {
                fullest = row.get();
            }
        }
        if (fullest == null) {
            return new Refusal("input.empty").at(source.name());
        }
        String found = Names.list(fullest.texts());
        if (request.rowsAre(InputShape.Rows.NONE)) {
            return new Refusal("input.no-such-header", "--by", request.by().get(0), found).at(source.name());
        }
        Optional<String> named = request.headerOf(request.anchor());
        if (named.isPresent()) {
            return new Refusal("input.no-such-header", "--column", named.get(), found).at(source.name());
        }
        String key = request.shape().hasAges() ? "input.no-ages" : "input.no-column";
        return new Refusal(key, request.anchor(), found).at(source.name());
    }
}
