package org.cuadro.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape.Habit;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;

/** Gives each input its column: the one that {@code --column} names, else its namesake, else the only synonym. */
final class ColumnChoice {
    private final Request request;
    private final List<Layout> layouts;
    private final List<Slot> slots;
    private final List<String> names = new ArrayList<>();

    /** The position of each input's slot, by the input's key. */
    private final Map<String, Integer> chosen = new HashMap<>();

    private final List<InputColumn> sought;

    ColumnChoice(Request request, List<Layout> layouts, List<Slot> slots) {
        this.request = request;
        this.layouts = layouts;
        this.slots = slots;
        for (Slot slot : slots) {
            names.add(slot.name());
        }
        sought = new ArrayList<>(request.figures());
        chooseGiven();
        for (InputColumn input : sought) {
            List<Integer> namesakes = Names.find(input.key(), names);
            namesakes.removeAll(chosen.values());
            choose(input, namesakes);
        }
        if (request.shape().has(Habit.FIRST_COLUMN_OR_THE_REST)) {
            chooseFirstOrRest();
        } else {
            chooseBySynonym(sought);
        }
        requireNeeded();
    }

    Optional<Slot> slotOf(InputColumn input) {
        return Optional.ofNullable(chosen.get(input.key())).map(slots::get);
    }

    /** Says which columns were taken on the strength of a synonym, and which seem to be in thousands. */
    void note(List<Message> notes) {
        for (InputColumn input : request.figures()) {
            Slot slot = slotOf(input).orElse(null);
            if (slot != null && !Names.same(slot.name(), input.key())) {
                String file = layouts.get(slot.file()).header().origin().whole();
                if (request.headerOf(input.key()).isEmpty()) {
                    notes.add(Message.of("input.column-taken", file, Names.shown(slot.name()), input.key()));
                }
                if (Synonyms.contains(slot.name(), "@thousands")) {
                    notes.add(Message.of("input.in-thousands", file, Names.shown(slot.name())));
                }
            }
        }
    }

    private void chooseGiven() {
        for (InputColumn input : request.figures()) {
            Optional<String> header = request.headerOf(input.key());
            if (header.isPresent() && header.get().isEmpty()) {
                sought.removeIf(other -> other.key().equals(input.key()));
            } else if (header.isPresent()) {
                List<Integer> found = find(header.get());
                if (found.isEmpty()) {
                    throw new Refusal("input.no-such-header", "--column", header.get(), Names.list(names)).at(place());
                }
                choose(input, found);
            }
        }
    }

    /** The slots with a header, which may follow a file's name and a colon. */
    private List<Integer> find(String header) {
        for (int file = 0; file < layouts.size(); file++) {
            String path = "/" + layouts.get(file).header().origin().file().replace('\\', '/');
            for (int colon = header.indexOf(':'); colon > 0; colon = header.indexOf(':', colon + 1)) {
                if (path.endsWith("/" + header.substring(0, colon).replace('\\', '/'))) {
                    List<String> inFile = new ArrayList<>();
                    for (Slot slot : slots) {
                        inFile.add(slot.file() == file ? slot.name() : "");
                    }
                    return Names.find(header.substring(colon + 1), inFile);
                }
            }
        }
        return Names.find(header, names);
    }

    private void chooseFirstOrRest() {
        InputColumn first = request.figures().get(0);
        List<InputColumn> rest = request.figures().subList(1, request.figures().size());
        boolean firstIsNamed = request.headerOf(first.key())
                .filter(header -> !header.isEmpty())
                .isPresent();
        if (!firstIsNamed) {
            chooseBySynonym(rest.stream().filter(sought::contains).toList());
            if (rest.stream().allMatch(input -> chosen.containsKey(input.key()))) {
                chosen.remove(first.key());
                sought.remove(first);
                return;
            }
        }
        Map<String, Integer> partOfRest = new HashMap<>();
        for (InputColumn input : rest) {
            Optional.ofNullable(chosen.remove(input.key())).ifPresent(slot -> partOfRest.put(input.key(), slot));
        }
        chooseBySynonym(sought.contains(first) ? List.of(first) : List.of());
        if (!chosen.containsKey(first.key()) && !request.options().missingColumnsAllowed()) {
            throw missing(first);
        }
        // Part of the rest, in columns of its own, is for the method to refuse: the others may have been overlooked.
        if (!firstIsNamed) {
            partOfRest.values().removeAll(chosen.values());
            chosen.putAll(partOfRest);
        }
    }

    private void chooseBySynonym(List<InputColumn> inputs) {
        List<Integer> taken = new ArrayList<>(chosen.values());
        for (InputColumn input : inputs) {
            boolean optional = input.presence() == InputColumn.Presence.OPTIONAL;
            if (chosen.containsKey(input.key()) || (optional && request.shape().has(Habit.OPTIONAL_COLUMNS_BY_NAME))) {
                continue;
            }
            List<Integer> found = new ArrayList<>();
            List<Integer> settings = new ArrayList<>();
            for (int i = 0; i < slots.size(); i++) {
                Slot slot = slots.get(i);
                Layout layout = layouts.get(slot.file());
                if (!taken.contains(i)
                        && !layout.selects(slot.column())
                        && Synonyms.names(slot.name(), input.key(), input.kind())) {
                    (layout.settings().containsValue(slot.column()) ? settings : found).add(i);
                }
            }
            // "Total population" is a setting's name, but is the population where no other column can be.
            settings.removeIf(i -> optional || !Synonyms.contains(names.get(i), "@total"));
            choose(input, found.isEmpty() ? settings : found);
        }
    }

    private void choose(InputColumn input, List<Integer> found) {
        if (found.isEmpty() || chosen.containsKey(input.key())) {
            return;
        }
        if (found.size() > 1) {
            List<String> candidates = new ArrayList<>();
            for (int i : found) {
                String file = layouts.get(slots.get(i).file()).header().origin().file();
                String shortName = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
                candidates.add(request.severalFiles() ? shortName + ":" + names.get(i) : names.get(i));
            }
            throw new Refusal("input.two-candidates", input.key(), Names.list(candidates)).at(place());
        }
        for (InputColumn other : request.figures()) {
            if (found.get(0).equals(chosen.get(other.key()))) {
                throw new Refusal("input.one-column-two-inputs", names.get(found.get(0)), other.key(), input.key())
                        .at(place());
            }
        }
        chosen.put(input.key(), found.get(0));
    }

    private void requireNeeded() {
        if (request.options().missingColumnsAllowed() || request.figures().isEmpty()) {
            return;
        }
        for (InputColumn input : request.figures()) {
            if (input.presence() != InputColumn.Presence.OPTIONAL
                    && !request.shape().has(Habit.FIRST_COLUMN_OR_THE_REST)
                    && !chosen.containsKey(input.key())) {
                throw missing(input);
            }
        }
        if (chosen.isEmpty()) {
            throw missing(request.figures().get(0));
        }
    }

    private Refusal missing(InputColumn input) {
        List<String> found = new ArrayList<>();
        for (Layout layout : layouts) {
            found.addAll(layout.header().names());
        }
        slots.stream().filter(Slot::isSeries).forEach(slot -> found.add(slot.name()));
        return new Refusal("input.no-column", input.key(), Names.list(found)).at(place());
    }

    private String place() {
        return String.join(
                "; ", layouts.stream().map(layout -> layout.header().place()).toList());
    }
}
