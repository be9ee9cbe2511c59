package org.cuadro.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.input.Group;
import org.cuadro.input.Groups;
import org.cuadro.input.ReadOptions;
import org.cuadro.input.ReadTable;
import org.cuadro.input.Source;
import org.cuadro.method.Method;
import org.cuadro.plan.Wiring;
import org.cuadro.wording.Language;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.Draft;

/** Reads the files and flags of {@code new} into the sheets of each workbook that it will write. */
final class Drafts {
    private final Terminal terminal;
    private final DraftOptions options;
    private final List<Method> methods;
    private final Language language;
    private final boolean mayBePartial;
    private final List<SheetSettings.Change> changes;
    private final List<SheetSettings.Change> locks = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final Map<Integer, Groups> tables = new HashMap<>();

    /** For each region, its group in the table of each sheet. */
    private final Map<List<String>, Map<Integer, Group>> regions = new LinkedHashMap<>();

    /** With {@code mayBePartial}, columns and required settings may be left for someone else to fill in. */
    Drafts(
            Terminal terminal,
            DraftOptions options,
            ReadOptions reading,
            List<Method> methods,
            Language language,
            boolean mayBePartial) {
        this.terminal = terminal;
        this.options = options;
        this.methods = methods;
        this.language = language;
        this.mayBePartial = mayBePartial;
        if (options.example && !options.data.isEmpty()) {
            throw new Refusal("command.example-and-file");
        } else if (!options.by.isEmpty() && options.data.isEmpty()) {
            throw new Refusal("command.by-needs-data");
        }
        SheetSettings sheets = new SheetSettings(methods);
        changes = sheets.assign(options.settings);
        changes.forEach(change ->
                methods.get(change.sheet()).defaults().with(change.setting().name(), change.value()));
        options.locks.forEach(name -> locks.addAll(sheets.reach(name, "")));
        for (SheetSettings.Change lock : locks) {
            if (lock.setting().use() == Setting.Use.ENGINE_ONLY) {
                throw new Refusal("command.engine-only", lock.setting().name());
            }
        }
        read(sheets, mayBePartial ? reading.allowingMissingColumns() : reading);
    }

    private void read(SheetSettings sheets, ReadOptions reading) {
        List<Source> general = new ArrayList<>();
        Map<Integer, List<Source>> own = new HashMap<>();
        for (String data : options.data) {
            int equals = data.indexOf('=');
            boolean selects = equals > 0
                    && !Files.exists(Path.of(data))
                    && Catalogue.find(data.substring(0, equals).split("#", -1)[0])
                            .isPresent();
            Path file = Path.of(selects ? data.substring(equals + 1) : data);
            files.add(file);
            List<Source> source = TableOptions.sources(terminal, List.of(file));
            if (selects) {
                sheets.sheets(Optional.of(data.substring(0, equals)))
                        .forEach(sheet -> own.computeIfAbsent(sheet, none -> new ArrayList<>())
                                .addAll(source));
            } else {
                general.addAll(source);
            }
        }
        for (int sheet = 0; sheet < methods.size(); sheet++) {
            Method method = methods.get(sheet);
            List<Source> sources = own.getOrDefault(sheet, general);
            if (sources.isEmpty() || (methods.size() > 1 && method.shape().rows() == InputShape.Rows.NONE)) {
                continue;
            }
            List<String> names = new ArrayList<>(
                    method.defaults().declared().stream().map(Setting::name).toList());
            if (options.by.isEmpty()) {
                of(changes, sheet)
                        .forEach(change -> names.remove(change.setting().name()));
            }
            Groups groups = TableOptions.read(sources, method.shape(), reading, options.by, names);
            tables.put(sheet, groups);
            for (int index = 0; index < groups.size(); index++) {
                Group group = groups.get(index);
                regions.computeIfAbsent(group.values(), none -> new HashMap<>()).put(sheet, group);
            }
        }
        tables.values().stream()
                .flatMap(groups -> groups.notes().stream())
                .distinct()
                .forEach(note -> terminal.err().println("note: " + note.in(language)));
    }

    /** The files that were read. */
    List<Path> files() {
        return files;
    }

    /** The values of the grouping columns in each region, in the file's order. */
    List<List<String>> regions() {
        return List.copyOf(regions.keySet());
    }

    /** The sheets of one region's workbook; without {@code --by}, the region is the empty list. */
    List<Draft> of(List<String> region) {
        List<Draft> drafts = new ArrayList<>();
        for (int sheet = 0; sheet < methods.size(); sheet++) {
            drafts.add(draft(
                    sheet,
                    Optional.ofNullable(regions.getOrDefault(region, Map.of()).get(sheet))));
        }
        return drafts;
    }

    private Draft draft(int sheet, Optional<Group> group) {
        Method method = methods.get(sheet);
        Draft start = options.example ? Draft.example(method, language) : Draft.blank(method);
        Settings settings = start.settings();
        Set<String> own = new HashSet<>();
        for (SheetSettings.Change change : of(changes, sheet)) {
            settings = settings.with(change.setting().name(), change.value());
            own.add(change.setting().name());
        }
        Set<String> locked = new HashSet<>();
        of(locks, sheet).forEach(lock -> locked.add(lock.setting().name()));
        Optional<ReadTable> read = group.map(Group::read);
        Optional<Table> table = read.map(ReadTable::table).or(start::table);
        List<String> notes = new ArrayList<>(start.notes());
        try {
            if (read.isPresent()) {
                for (Map.Entry<String, String> setting :
                        group.orElseThrow().settings().entrySet()) {
                    settings = settings.with(setting.getKey(), setting.getValue());
                    own.add(setting.getKey());
                }
                own.addAll(read.get().table().columns().keySet());
                Optional.ofNullable(tables.get(sheet))
                        .ifPresent(groups -> groups.notes().forEach(note -> notes.add(note.in(language))));
                for (Message note : read.get().notes()) {
                    notes.add(note.in(language));
                    terminal.err().println("note: " + note.in(language));
                }
            }
            boolean linked = method.links().stream()
                    .anyMatch(link -> !own.contains(link.target())
                            && Wiring.source(methods, sheet, link).isPresent());
            for (SheetSettings.Change lock : of(locks, sheet)) {
                requireValue(lock, settings);
            }
            return new Draft(method, table, checked(method, table, settings, linked), locked, own, "", notes);
        } catch (Refusal refusal) {
            Refusal located = read.isPresent() ? read.get().locate(refusal) : refusal;
            throw methods.size() == 1
                    ? located
                    : located.at(located.place().isEmpty() ? method.id() : located.place() + " (" + method.id() + ")");
        }
    }

    /** A required setting that is locked while empty could never be filled in. */
    private void requireValue(SheetSettings.Change lock, Settings settings) {
        Setting<?> setting = lock.setting();
        boolean linked = methods.get(lock.sheet()).links().stream()
                .anyMatch(link -> link.target().equals(setting.name())
                        && Wiring.source(methods, lock.sheet(), link).isPresent());
        if (setting.use() == Setting.Use.REQUIRED && settings.text(setting).isEmpty() && !linked) {
            throw new Refusal("command.locked-empty", setting.name());
        }
    }

    /** Refuses complete input that the engine refuses. What is incomplete is left for the sheet's status to name. */
    private Settings checked(Method method, Optional<Table> table, Settings settings, boolean linked) {
        boolean needsTable = !method.shape().columns().isEmpty();
        boolean complete = needsTable
                ? table.isPresent() && hasAllColumns(method.shape(), table.get())
                : !settings.given().isEmpty();
        try {
            if (complete && !linked) {
                method.run(table.orElse(Table.EMPTY), settings);
            }
        } catch (Refusal refusal) {
            boolean leftToFill =
                    refusal.reason().key().equals("common.setting-missing") && (mayBePartial || !needsTable);
            if (!leftToFill) {
                throw refusal;
            }
        }
        for (Setting<?> setting : settings.declared()) {
            if (!complete && setting.use() == Setting.Use.ENGINE_ONLY && settings.isChanged(setting)) {
                throw new Refusal("command.engine-only", setting.name());
            }
        }
        return method.forSheet(table.orElse(Table.EMPTY), settings);
    }

    private boolean hasAllColumns(InputShape shape, Table table) {
        return !mayBePartial
                || (!table.columns().isEmpty()
                        && shape.columns().stream()
                                .allMatch(column -> column.presence() == InputColumn.Presence.OPTIONAL
                                        || table.get(column).count() > 0));
    }

    private static List<SheetSettings.Change> of(List<SheetSettings.Change> changes, int sheet) {
        return changes.stream().filter(change -> change.sheet() == sheet).toList();
    }
}
