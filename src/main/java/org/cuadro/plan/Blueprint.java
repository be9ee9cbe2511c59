package org.cuadro.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.data.InputShape;
import org.cuadro.layout.Item;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.method.Link;
import org.cuadro.method.Method;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Wording;

/** A whole workbook, cell by cell, without its inputs: what is written, and what an audit expects to find. */
public final class Blueprint {
    /** The named ranges of a sheet's status, its fault flags, the cell that is 1 when it has results, and its notes. */
    public static final String STATUS = "cuadro_status";

    public static final String FAULTS = "cuadro_checks";
    public static final String READY = "cuadro_ready";
    static final String NOTES = "cuadro_notes";

    private static final int LONGEST_SHEET_NAME = 31;
    private static final Pattern ANCHOR =
            Pattern.compile("cuadro_(sheet_\\d+|data_\\d+|comparison|orphanhood|coefficients|about)");

    /** A batch of returns has one plan, or a few. */
    private static final int KEPT = 8;

    private static final Map<Request, Blueprint> RECENT = new ConcurrentHashMap<>();

    private record Request(Edition edition, Map<String, String> names) {}

    private final Edition edition;
    private final Map<String, String> givenNames;
    private final Set<String> takenNames = new HashSet<>();
    private final List<PlannedSheet> sheets = new ArrayList<>();
    private final List<MethodSheet> methods = new ArrayList<>();
    private final List<DataSheet> data = new ArrayList<>();
    private final List<LaidSheet> laid = new ArrayList<>();
    private final Labels words;
    private final Surroundings surroundings;

    /**
     * Plans a workbook.
     *
     * @param givenNames the names of the sheets that do not have their usual one, by anchor
     */
    public static Blueprint of(Edition edition, Map<String, String> givenNames) {
        if (RECENT.size() > KEPT) {
            RECENT.clear();
        }
        return RECENT.computeIfAbsent(
                new Request(edition, Map.copyOf(givenNames)), request -> new Blueprint(edition, request.names()));
    }

    private Blueprint(Edition edition, Map<String, String> givenNames) {
        this.edition = edition;
        this.givenNames = givenNames;
        givenNames.values().forEach(name -> takenNames.add(name.toLowerCase(Locale.ROOT)));
        words = new Labels(new Layout<>(InputShape.none(), List.of()), Wording.of(List.of()), edition.language());
        List<Method> all = edition.sheets().stream().map(Edition.Sheet::method).toList();
        List<List<Integer>> families = Wiring.families(
                all,
                IntStream.range(0, all.size())
                        .filter(index -> edition.sheets().get(index).shares())
                        .boxed()
                        .toList());
        List<PlannedSheet> dataSheets = new ArrayList<>();
        for (int index = 0; index < families.size(); index++) {
            dataSheets.add(addSheet("cuadro_data_" + (index + 1), words.text("data.sheet")));
        }
        for (Edition.Sheet entry : edition.sheets()) {
            LaidSheet sheet = lay(
                    anchorOf(methods.size()),
                    entry.method().layout(),
                    entry.method().wording());
            methods.add(new MethodSheet(entry, sheet.sheet(), sheet.placement(), sheet.labels()));
        }
        List<Summary> summaries = methods.size() > 1 ? Summary.all(methods, edition.language()) : List.of();
        List<LaidSheet> summarySheets = summaries.stream()
                .map(summary -> lay(summary.anchor(), summary.layout(), summary.wording()))
                .toList();
        Map<String, String> tables = coefficients();
        surroundings = new Surroundings(
                reference -> Optional.ofNullable(tables.get(reference.toString()))
                        .or(() -> Summary.address(methods, reference)),
                edition.calls().prefix(),
                name -> Catalogue.function(name).isPresent());
        for (int index = 0; index < families.size(); index++) {
            data.add(DataSheet.plan(dataSheets.get(index), methods, families.get(index), officeLine()));
        }
        for (int index = 0; index < methods.size(); index++) {
            planMethod(index, all);
        }
        for (int index = 0; index < summaries.size(); index++) {
            summaries.get(index).plan(summarySheets.get(index), surroundings, officeLine());
        }
        AboutPlan.write(addSheet("cuadro_about", words.text("about.sheet")), edition, methods, words);
    }

    private LaidSheet lay(String anchor, Layout<?> layout, Wording wording) {
        Labels labels = new Labels(layout, wording, edition.language());
        LaidSheet sheet = new LaidSheet(addSheet(anchor, labels.text("sheet")), new Placement(layout), labels);
        laid.add(sheet);
        return sheet;
    }

    private void planMethod(int index, List<Method> all) {
        MethodSheet method = methods.get(index);
        Optional<DataSheet> shared =
                data.stream().filter(sheet -> sheet.members().contains(index)).findFirst();
        Map<String, String> remarks = new HashMap<>();
        List<String> origins = new ArrayList<>();
        shared.ifPresent(
                sheet -> origins.add(words.text("link.shared", sheet.sheet().name())));
        Map<Link, MethodSheet> sources = new HashMap<>();
        for (Link link : method.method().links()) {
            if (method.entry().links().contains(link.target())) {
                MethodSheet source = methods.get(Wiring.source(all, index, link)
                        .orElseThrow(() -> new Refusal("workbook.damaged-record", link.target())));
                sources.put(link, source);
                if (link.isColumn()) {
                    origins.add(words.text(
                            "link.column",
                            method.labels().text("label." + link.target()),
                            source.sheet().name()));
                } else {
                    remarks.put(
                            link.target(),
                            words.text("link.setting", source.sheet().name()));
                }
            }
        }
        method.entry().locked().forEach(name -> remarks.put(name, words.text("locked")));
        new LayoutPlan(method.sheet(), method.placement(), method.labels(), surroundings)
                .write(officeLine(), remarks, String.join(" ", origins));
        shared.ifPresent(sheet -> Wiring.share(method, sheet));
        sources.forEach((link, source) -> Wiring.link(method, link, source));
        method.entry()
                .locked()
                .forEach(name -> method.sheet()
                        .restyle(method.named("set_" + name.replace('-', '_')).first(), Look.LOCKED));
    }

    /** Whether a defined name is one by which a sheet is found. */
    public static boolean isAnchor(String name) {
        return ANCHOR.matcher(name).matches();
    }

    public List<DataSheet> data() {
        return data;
    }

    /** The sheets that are made from a layout: the methods' and the summaries. */
    public List<LaidSheet> laidSheets() {
        return laid;
    }

    /** The address that a reference in one of an item's cells means; it may be on another sheet. */
    public String address(LaidSheet sheet, Item<?> item, Reference reference, int row, int across) {
        return new Formulas(sheet.placement(), surroundings).resolve(reference.toString(), item, row, across);
    }

    /** The anchor of a method sheet, counted from 0. */
    public static String anchorOf(int index) {
        return "cuadro_sheet_" + (index + 1);
    }

    private Map<String, String> coefficients() {
        if (laid.stream()
                .allMatch(method -> method.placement().layout().coefficients().isEmpty())) {
            return Map.of();
        }
        PlannedSheet sheet = addSheet("cuadro_coefficients", words.text("coefficients"));
        CoefficientsPlan plan = new CoefficientsPlan(sheet, words.text("coefficients.title"));
        Set<String> added = new HashSet<>();
        for (LaidSheet method : laid) {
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
