package org.cuadro.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;

/**
 * Reads tables as their sources deliver them. What has one sensible reading is read, with a note of each repair; what
 * has two is refused, naming the place and the flag that settles it.
 */
public final class TableReader {
    private final List<Source> sources;
    private final Request request;
    private final Label.Reader labels;
    private final List<TableFile> files = new ArrayList<>();
    private final List<Layout> layouts = new ArrayList<>();
    private final List<Message> notes = new ArrayList<>();

    /** The file being read, to be named if reading fails. */
    private String reading = "";

    private TableReader(List<Source> sources, Request request) {
        this.sources = sources;
        this.request = request;
        labels = new Label.Reader(request);
    }

    /**
     * Reads a table for each combination of values in some columns. With no such columns, all rows are one group.
     * Several files are joined on age.
     *
     * @param byHeaders the headers of those columns
     * @param settingNames the settings that a column of the same name may give for each group
     */
    public static Groups readGroups(
            List<Source> sources,
            InputShape shape,
            ReadOptions options,
            List<String> byHeaders,
            List<String> settingNames) {
        Request request =
                new Request(shape, options, List.copyOf(byHeaders), List.copyOf(settingNames), sources.size() > 1);
        request.requireKnownInputs();
        if (sources.isEmpty() && (!request.rowsAre(InputShape.Rows.NONE) || !byHeaders.isEmpty())) {
            throw new Refusal("input.no-file");
        }
        if (request.severalFiles() && request.rowsAre(InputShape.Rows.POINTS)) {
            throw new Refusal("input.one-file-only").at(sources.get(1).name());
        }
        TableReader reader = new TableReader(sources, request);
        try {
            return reader.readAndClose();
        } catch (NoSuchFileException e) {
            throw new Refusal("input.no-such-file").at(reader.reading);
        } catch (AccessDeniedException e) {
            throw new Refusal("input.not-allowed").at(reader.reading);
        } catch (IOException e) {
            throw new Refusal("input.cannot-read", Names.shown(String.valueOf(e.getMessage()))).at(reader.reading);
        } catch (OutOfMemoryError e) {
            // What was read is no longer reachable, so there is room to say so.
            throw new Refusal("input.out-of-memory").at(reader.reading);
        }
    }

    private Groups readAndClose() throws IOException {
        try {
            for (Source source : sources) {
                reading = source.name();
                files.add(new TableFile(source));
            }
            requireSheet();
            List<Slot> slots = new ArrayList<>();
            for (int file = 0; file < files.size(); file++) {
                reading = sources.get(file).name();
                layouts.add(Layout.of(files.get(file).header(request, labels), request));
                slots.addAll(Slots.of(file, layouts.get(file), request, labels));
            }
            requireWhereHeaders();
            ColumnChoice choice = new ColumnChoice(request, layouts, slots);
            choice.note(notes);
            return groups(choice);
        } finally {
            for (TableFile file : files) {
                file.close();
            }
        }
    }

    private Groups groups(ColumnChoice choice) throws IOException {
        GroupKeys keys = new GroupKeys();
        List<Part> parts = new ArrayList<>();
        boolean anyFigures = false;
        for (int file = 0; file < files.size(); file++) {
            anyFigures |= !figuresIn(file, choice).isEmpty();
        }
        for (int file = 0; file < files.size(); file++) {
            reading = sources.get(file).name();
            Layout layout = layouts.get(file);
            List<Part.Figure> figures = figuresIn(file, choice);
            if (!figures.isEmpty() || !anyFigures) {
                parts.addAll(RowScan.read(request, layout, figures, labels, keys, notes));
            } else if (!request.options().missingColumnsAllowed()) {
                throw new Refusal(
                                "input.file-unused", Names.list(layout.header().names()))
                        .at(layout.header().place());
            }
        }
        if (request.by().isEmpty()) {
            return new Groups(request, parts, List.of(List.of()), List.of(), notes);
        }
        if (keys.all().isEmpty()) {
            throw new Refusal("ages.no-rows").at(sources.get(0).name());
        }
        Layout first = layouts.get(0);
        return new Groups(request, parts, keys.all(), first.header().namesOf(first.by()), notes);
    }

    private List<Part.Figure> figuresIn(int file, ColumnChoice choice) {
        List<Part.Figure> figures = new ArrayList<>();
        for (int position = 0; position < request.figures().size(); position++) {
            InputColumn input = request.figures().get(position);
            Optional<Slot> slot = choice.slotOf(input);
            if (slot.isPresent() && slot.get().file() == file) {
                figures.add(new Part.Figure(input, position, slot.get()));
            }
        }
        return figures;
    }

    private void requireSheet() {
        Optional<String> wanted = request.options().sheet();
        if (wanted.isEmpty() || files.isEmpty()) {
            return;
        }
        List<String> names = new ArrayList<>();
        for (TableFile file : files) {
            names.addAll(file.sheetNames());
        }
        if (Names.find(wanted.get(), names).isEmpty()) {
            String key = names.isEmpty() ? "input.no-sheets" : "input.no-such-sheet";
            throw new Refusal(key, wanted.get(), Names.list(names)).at(allFiles());
        }
    }

    /** A condition applies to the files that have its column, and some file must. */
    private void requireWhereHeaders() {
        for (ReadOptions.Pair condition : request.options().where()) {
            List<String> headers = new ArrayList<>();
            int lacking = 0;
            for (Layout layout : layouts) {
                headers.addAll(layout.header().names());
                if (layout.header().column(condition.name(), "--where") < 0) {
                    lacking++;
                    notes.add(Message.of(
                            "input.where-unused", layout.header().origin().whole(), condition.name()));
                }
            }
            if (lacking > 0 && lacking == layouts.size()) {
                throw new Refusal("input.no-such-header", "--where", condition.name(), Names.list(headers))
                        .at(allFiles());
            }
        }
    }

    private String allFiles() {
        return String.join("; ", sources.stream().map(Source::name).toList());
    }
}
