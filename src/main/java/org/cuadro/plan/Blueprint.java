package org.cuadro.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.data.InputShape;
import org.cuadro.layout.Layout;
import org.cuadro.wording.Wording;

/** A whole workbook, cell by cell, without its inputs: what is written, and what an audit expects to find. */
public final class Blueprint {
    private static final int LONGEST_SHEET_NAME = 31;

    private final Edition edition;
    private final Map<String, String> givenNames;
    private final Set<String> takenNames = new HashSet<>();
    private final List<PlannedSheet> sheets = new ArrayList<>();
    private final List<MethodSheet> methods = new ArrayList<>();
    private final Labels words;

    /**
     * Plans a workbook.
     *
     * @param givenNames the names of the sheets that do not have their usual one, by anchor
     */
    public Blueprint(Edition edition, Map<String, String> givenNames) {
        this.edition = edition;
        this.givenNames = Map.copyOf(givenNames);
        givenNames.values().forEach(name -> takenNames.add(name.toLowerCase(Locale.ROOT)));
        words = new Labels(new Layout<>(InputShape.none(), List.of()), Wording.of(List.of()), edition.language());
        for (Edition.Sheet entry : edition.sheets()) {
            Layout<?> layout = entry.method().layout();
            Labels labels = new Labels(layout, entry.method().wording(), edition.language());
            PlannedSheet sheet = addSheet(anchorOf(methods.size()), labels.text("sheet"));
            methods.add(new MethodSheet(entry, sheet, new Placement(layout), labels));
        }
        Surroundings surroundings = new Surroundings(
                coefficients(),
                edition.calls().prefix(),
                name -> Catalogue.function(name).isPresent());
        for (MethodSheet method : methods) {
            Map<String, String> remarks = new HashMap<>();
            method.entry().locked().forEach(name -> remarks.put(name, words.text("locked")));
            new LayoutPlan(method.sheet(), method.placement(), method.labels(), surroundings)
                    .write(officeLine(), remarks, List.of());
        }
        AboutPlan.write(addSheet("cuadro_about", words.text("about.sheet")), edition, methods, words);
    }

    /** The anchor of a method sheet, counted from 0. */
    public static String anchorOf(int index) {
        return "cuadro_sheet_" + (index + 1);
    }

    private Map<String, String> coefficients() {
        if (methods.stream()
                .allMatch(method -> method.placement().layout().coefficients().isEmpty())) {
            return Map.of();
        }
        PlannedSheet sheet = addSheet("cuadro_coefficients", words.text("coefficients"));
        CoefficientsPlan plan = new CoefficientsPlan(sheet, words.text("coefficients.title"));
        Set<String> added = new HashSet<>();
        for (MethodSheet method : methods) {
            method.placement().layout().coefficients().forEach((name, table) -> {
                if (added.add(name)) {
                    plan.add(name, table.get(), method.labels());
                }
            });
        }
        return plan.addresses();
    }

    private String officeLine() {
        return Stream.of(edition.office(), edition.place(), edition.instructions())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private PlannedSheet addSheet(String anchor, String usual) {
        String name = givenNames.get(anchor);
        for (int copy = 1; name == null; copy++) {
            String suffix = copy == 1 ? "" : " (" + copy + ")";
            String tried = usual.substring(0, Math.min(usual.length(), LONGEST_SHEET_NAME - suffix.length())) + suffix;
            name = takenNames.add(tried.toLowerCase(Locale.ROOT)) ? tried : null;
        }
        PlannedSheet sheet = new PlannedSheet(anchor, name);
        sheets.add(sheet);
        return sheet;
    }

    public Edition edition() {
        return edition;
    }

    /** Every sheet, in the workbook's order. */
    public List<PlannedSheet> sheets() {
        return sheets;
    }

    public List<MethodSheet> methods() {
        return methods;
    }

    /** Whether a range's name belongs to its sheet alone, as it must when several methods have the same names. */
    public boolean isLocal(String name) {
        return methods.size() > 1 && !name.equals(EditionRecord.NAME);
    }
}
