package org.cuadro.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.method.Method;
import org.cuadro.plan.Labels;
import org.cuadro.wording.Language;

/**
 * One method sheet of a workbook that is about to be written.
 *
 * @param method its method
 * @param table what is typed into it, if anything
 * @param settings the settings typed into it
 * @param locked the settings that the office fixes
 * @param own the settings and columns that keep their own figures, although another sheet could give them
 * @param name the sheet's name, or an empty text for the usual one
 * @param notes the lines for its box of notes
 */
public record Draft(
        Method method,
        Optional<Table> table,
        Settings settings,
        Set<String> locked,
        Set<String> own,
        String name,
        List<String> notes) {
    public static Draft blank(Method method) {
        return new Draft(method, Optional.empty(), method.defaults(), Set.of(), Set.of(), "", List.of());
    }

    /** The method's published example, with its credit and its source's misprints. */
    public static Draft example(Method method, Language language) {
        Labels labels = new Labels(method.layout(), method.wording(), language);
        List<String> notes = new ArrayList<>(List.of(labels.text("example")));
        notes.addAll(labels.list("erratum"));
        return new Draft(
                method, Optional.of(method.exampleTable()), method.exampleSettings(), Set.of(), Set.of(), "", notes);
    }
}
