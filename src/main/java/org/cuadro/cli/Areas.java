package org.cuadro.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.cuadro.data.InputShape;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.input.Group;
import org.cuadro.input.Groups;
import org.cuadro.input.ReadOptions;
import org.cuadro.input.ReadTable;
import org.cuadro.method.Method;
import org.cuadro.wording.Language;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;

/** The tables that a command calculates: one, or one for each group of {@code --by}. It tells of refusals and warnings. */
final class Areas {
    private static final int TOGETHER = 200;

    /** After so many groups with warnings, the rest are only counted. */
    private static final int WARNED_IN_FULL = 30;

    /** One group's values in the grouping columns, its report, and its notes and warnings together. */
    record Area(List<String> values, Report report, List<Message> warnings) {}

    /** Turns an area into what is printed of it. It is called on any thread. */
    interface Rendering<T> {
        T of(Area area);
    }

    private record Done<T>(
            List<String> values, Optional<T> rendered, List<Message> warnings, Optional<Refusal> refusal) {}

    private record Tally(int count, String first) {}

    private final Terminal terminal;
    private final TableOptions options;
    private final Method method;
    private final Settings settings;
    private final Language language;
    private final BiFunction<Table, Settings, Report> calculation;
    private final Optional<Groups> groups;
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private int warned;
    private int refused;

    Areas(
            Terminal terminal,
            TableOptions options,
            ReadOptions reading,
            Method method,
            BiFunction<Table, Settings, Report> calculation) {
        this.terminal = terminal;
        this.options = options;
        this.method = method;
        this.calculation = calculation;
        language = options.language();
        settings = (options.example ? method.exampleSettings() : method.defaults()).withAll(options.settings);
        if (options.example && !options.files.isEmpty()) {
            throw new Refusal("command.example-and-file");
        }
        boolean needsFile =
                !options.by.isEmpty() || (!options.example && method.shape().rows() != InputShape.Rows.NONE);
        if (options.files.isEmpty() && needsFile) {
            throw new Refusal("command.file-missing", method.id());
        }
        List<String> names = settings.declared().stream()
                .map(Setting::name)
                .filter(name -> isBatch() || !settings.given().containsKey(name))
                .toList();
        groups = options.files.isEmpty()
                ? Optional.empty()
                : Optional.of(TableOptions.read(
                        TableOptions.sources(terminal, options.files), method.shape(), reading, options.by, names));
    }

    boolean isBatch() {
        return !options.by.isEmpty();
    }

    List<String> headers() {
        return groups.map(Groups::headers).orElse(List.of());
    }

    /** Calculates every group, and hands on in the input's order those that are not refused. */
    <T> void each(Rendering<T> rendering, Consumer<T> take) {
        int count = groups.map(Groups::size).orElse(1);
        List<Message> notes = groups.map(Groups::notes).orElse(List.of());
        if (isBatch()) {
            notes.forEach(note -> terminal.err().println("note: " + note.in(language)));
        }
        Progress.each(terminal, count, TOGETHER, index -> calculate(index, rendering), done -> {
            if (done.refusal().isPresent() && !isBatch()) {
                throw done.refusal().get();
            } else if (!isBatch()) {
                notes.forEach(note -> terminal.err().println("note: " + note.in(language)));
            }
            tell(done);
            done.rendered().ifPresent(take);
        });
        if (warned > WARNED_IN_FULL) {
            terminal.err()
                    .println("warning: "
                            + Message.of("command.many-warnings", warned, count, WARNED_IN_FULL)
                                    .in(language));
            tallies.values().forEach(tally -> terminal.err().println("  " + tally.count() + " × " + tally.first()));
        }
        if (refused == count) {
            throw new Refusal("command.all-refused", count);
        }
    }

    int exit() {
        return refused > 0 ? Exit.FINDINGS : Exit.DONE;
    }

    private <T> Done<T> calculate(int index, Rendering<T> rendering) {
        List<String> values = groups.map(all -> all.get(index).values()).orElse(List.of());
        try {
            Area area = groups.isPresent() ? read(groups.get().get(index)) : withoutFile();
            return new Done<>(values, Optional.of(rendering.of(area)), area.warnings(), Optional.empty());
        } catch (Refusal refusal) {
            return new Done<>(values, Optional.empty(), List.of(), Optional.of(refusal));
        }
    }

    private Area withoutFile() {
        Report report = calculation.apply(options.example ? method.exampleTable() : Table.EMPTY, settings);
        return new Area(List.of(), report, report.warnings());
    }

    private Area read(Group group) {
        ReadTable read = group.read();
        try {
            Settings own = settings;
            List<Message> warnings = new ArrayList<>(read.notes());
            for (Map.Entry<String, String> setting : group.settings().entrySet()) {
                own = own.with(setting.getKey(), setting.getValue());
                String general = settings.given().get(setting.getKey());
                if (general != null && !general.equals(own.given().get(setting.getKey()))) {
                    warnings.add(Message.of("command.column-wins", setting.getKey(), setting.getValue(), general));
                }
            }
            Report report = calculation.apply(read.table(), own);
            warnings.addAll(report.warnings());
            return new Area(group.values(), report, warnings);
        } catch (Refusal refusal) {
            throw read.locate(refusal);
        }
    }

    private void tell(Done<?> done) {
        if (done.refusal().isPresent()) {
            refused++;
            terminal.err()
                    .println("cuadro: " + prefix(done.values())
                            + done.refusal().get().in(language));
        }
        warned += done.warnings().isEmpty() ? 0 : 1;
        for (Message warning : done.warnings()) {
            Tally tally = tallies.get(warning.key());
            String text = tally == null || warned <= WARNED_IN_FULL ? prefix(done.values()) + warning.in(language) : "";
            tallies.put(
                    warning.key(), tally == null ? new Tally(1, text) : new Tally(tally.count() + 1, tally.first()));
            if (warned <= WARNED_IN_FULL) {
                terminal.err().println("warning: " + text);
            }
        }
    }

    private String prefix(List<String> values) {
        return isBatch() ? name(headers(), values) + ": " : "";
    }

    /** {@code area=11, sex=female}. */
    static String name(List<String> headers, List<String> values) {
        List<String> pairs = new ArrayList<>();
        for (int index = 0; index < values.size(); index++) {
            pairs.add(headers.get(index) + "=" + values.get(index));
        }
        return TextTable.printable(String.join(", ", pairs));
    }
}
