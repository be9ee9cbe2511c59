package org.cuadro.audit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.data.Value;
import org.cuadro.plan.MethodSheet;
import org.cuadro.plan.PlannedCell;
import org.cuadro.plan.PlannedSheet;
import org.cuadro.plan.Spot;
import org.cuadro.workbook.Readout;
import org.cuadro.workbook.Results;

/** Tells whether a returned workbook is still the method that it claims to be. It does not change the workbook. */
public final class Audit {
    private final Inspection book;
    private final BiFunction<PlannedSheet, Spot, Value> right;
    private final StoredCheck stored;
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final List<String> remarks = new ArrayList<>();

    private Audit(Inspection book) {
        this.book = book;
        StructureCheck structure = StructureCheck.of(book);
        findings.addAll(structure.findings());
        remarks.addAll(structure.remarks());
        // A workbook with its planned formulas is its own reference. Any other is made again from what is typed in it.
        right = findings.isEmpty()
                ? (plan, spot) -> book.sheet(plan).orElseThrow().value(spot)
                : new Upgrade(book).book()::value;
        stored = new StoredCheck(book, right, structure.findings());
    }

    /**
     * Checks every cell.
     *
     * @param original the workbook as it was handed out, if that is to be compared too
     * @throws org.cuadro.wording.Refusal if the workbook is not Cuadro's, or has lost its record
     */
    public static Verdict of(XSSFWorkbook workbook, Optional<XSSFWorkbook> original) {
        return new Audit(new Inspection(workbook)).verdict(original.map(Inspection::new));
    }

    private Verdict verdict(Optional<Inspection> original) {
        List<Verdict.Sheet> sheets = book.sheets().stream()
                .filter(sheet -> !sheet.isAbout())
                .map(this::check)
                .toList();
        findings.addAll(stored.findings());
        Optional<OriginalCheck> against = original.map(before -> new OriginalCheck(book, before));
        against.ifPresent(check -> {
            findings.addAll(check.findings());
            remarks.addAll(check.remarks());
        });
        if (stored.lackedAddIn()) {
            remarks.add(Finding.say("no-add-in"));
        }
        if (!stored.sawStoredValues()) {
            remarks.add(Finding.say("no-stored-values"));
        }
        Set<String> locked = new TreeSet<>();
        book.book().edition().sheets().forEach(sheet -> locked.addAll(sheet.locked()));
        if (original.isEmpty() && !locked.isEmpty()) {
            remarks.add(Finding.say("locked-unchecked", String.join(", ", locked)));
        }
        return new Verdict(
                place(),
                sheets,
                List.copyOf(findings),
                remarks,
                against.map(OriginalCheck::effects).orElse(List.of()));
    }

    private Verdict.Sheet check(FoundSheet sheet) {
        Collection<PlannedCell> cells = sheet.plan().cells().values();
        long formulas = cells.stream().filter(PlannedCell::hasFormula).count();
        long constants = cells.stream()
                .filter(cell -> !cell.key().isEmpty() && !cell.value().isEmpty())
                .count();
        Optional<Verdict.Estimate> estimate = book.blueprint().methods().stream()
                .filter(method -> method.sheet().equals(sheet.plan()))
                .findFirst()
                .map(method -> estimate(sheet, method));
        return new Verdict.Sheet(sheet.name(), (int) formulas, (int) constants, stored.check(sheet), estimate);
    }

    private Verdict.Estimate estimate(FoundSheet sheet, MethodSheet method) {
        EngineCheck engine = new EngineCheck(
                book,
                sheet,
                new Readout(method, spot -> right.apply(sheet.plan(), spot)),
                spot -> stored.stored(sheet, spot).orElseGet(() -> sheet.value(spot)));
        Verdict.Estimate estimate = engine.run();
        // The gap that a deleted row leaves is its effect.
        boolean cut = findings.stream().anyMatch(finding -> finding.kind() == Finding.Kind.ROW_DELETED);
        engine.findings().stream()
                .filter(finding -> finding.kind() != Finding.Kind.INPUT_REFUSED
                        || !(cut || waitsForAnother(sheet, method, finding)))
                .forEach(findings::add);
        return estimate;
    }

    /** Whether a refusal only follows from that of a sheet from which this one takes a figure. */
    private boolean waitsForAnother(FoundSheet sheet, MethodSheet method, Finding refusal) {
        return sheet.plan().cells().entrySet().stream()
                .filter(cell ->
                        cell.getValue().look().isTyped() && book.hasFormula(sheet, cell.getKey(), cell.getValue()))
                .filter(link -> List.of(sheet.place(link.getKey()), sheet.place(method.status()))
                        .contains(refusal.place()))
                .flatMap(link -> new FormulaText(link.getValue().formula(), sheet.name()).readings().stream())
                .map(FormulaText.Reading::sheet)
                .distinct()
                .anyMatch(source -> book.blueprint().methods().stream()
                        .anyMatch(other ->
                                !other.equals(method) && other.sheet().name().equals(source) && isRefused(other)));
    }

    private boolean isRefused(MethodSheet method) {
        Readout readout = new Readout(method, spot -> right.apply(method.sheet(), spot));
        return readout.isWithheld() && !Results.isBlank(method.method(), readout::values);
    }

    private String place() {
        Stream<String> notes = book.blueprint().methods().stream()
                .flatMap(method ->
                        right.apply(method.sheet(), method.notes()).text().lines());
        return Stream.concat(Stream.of(book.book().edition().place()), notes)
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("");
    }
}
