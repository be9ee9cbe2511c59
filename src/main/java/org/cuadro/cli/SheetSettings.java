package org.cuadro.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.data.Setting;
import org.cuadro.method.Method;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Spelling;

/**
 * Sends {@code --set} and {@code --lock} to the sheets of a workbook. {@code NAME} reaches every method that has the
 * setting, {@code METHOD.NAME} that method's sheets, and {@code METHOD#2.NAME} the second of them.
 */
record SheetSettings(List<Method> methods) {
    /** One sheet's setting, and the value for it as typed. */
    record Change(int sheet, Setting<?> setting, String value) {}

    /** The changes that assignments make, those for all sheets first, so that the more particular ones win. */
    List<Change> assign(List<String> assignments) {
        List<Change> changes = new ArrayList<>();
        for (int particular = 0; particular < 3; particular++) {
            for (String assignment : assignments) {
                int equals = assignment.indexOf('=');
                if (equals < 0) {
                    throw new Refusal("common.not-an-assignment", assignment);
                }
                String name = assignment.substring(0, equals);
                if ((name.contains("#") ? 2 : (name.contains(".") ? 1 : 0)) == particular) {
                    changes.addAll(reach(name, assignment.substring(equals + 1)));
                }
            }
        }
        return changes;
    }

    /** The settings that a name means. */
    List<Change> reach(String name, String value) {
        int dot = name.indexOf('.');
        String bare = name.substring(dot + 1);
        List<Change> changes = new ArrayList<>();
        TreeSet<String> known = new TreeSet<>();
        for (int sheet : sheets(dot < 0 ? Optional.empty() : Optional.of(name.substring(0, dot)))) {
            methods.get(sheet)
                    .defaults()
                    .find(bare)
                    .ifPresent(setting -> changes.add(new Change(sheet, setting, value)));
            methods.get(sheet).defaults().declared().forEach(setting -> known.add(setting.name()));
        }
        if (changes.isEmpty()) {
            throw known.isEmpty()
                    ? new Refusal("common.no-settings", bare)
                    : new Refusal("common.unknown-setting", bare, Spelling.nearest(bare, known));
        }
        return changes;
    }

    /** The sheets that {@code METHOD} or {@code METHOD#2} means; all, if there is no selector. */
    List<Integer> sheets(Optional<String> selector) {
        String[] parts = selector.orElse("").split("#", 2);
        List<Integer> sheets = new ArrayList<>();
        int seen = 0;
        for (int sheet = 0; sheet < methods.size(); sheet++) {
            if (selector.isEmpty()
                    || (methods.get(sheet).equals(Catalogue.method(parts[0]))
                            && (parts.length == 1 || parts[1].equals("" + ++seen)))) {
                sheets.add(sheet);
            }
        }
        if (sheets.isEmpty()) {
            throw new Refusal(
                    "command.no-such-sheet",
                    selector.orElse(""),
                    String.join(", ", methods.stream().map(Method::id).toList()));
        }
        return sheets;
    }
}
