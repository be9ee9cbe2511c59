package org.cuadro.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cuadro.data.InputColumn;
import org.cuadro.data.Table;
import org.cuadro.data.Value;
import org.cuadro.demography.Series;
import org.cuadro.method.Link;
import org.cuadro.method.Method;
import org.cuadro.plan.Blueprint;
import org.cuadro.plan.DataSheet;
import org.cuadro.plan.Edition;
import org.cuadro.plan.Wiring;

/** Makes a calculated workbook from drafts: decides what the sheets share and take from each other, and types the rest. */
public final class Assembly {
    private Assembly() {}

    /**
     * Makes the workbook.
     *
     * @param frame the language, the kind of formulas and the office's words; its sheets are ignored
     */
    public static Book of(List<Draft> drafts, Edition frame) {
        return of(drafts, frame, Map.of());
    }

    /** The same, with names for the sheets that are not methods', by their anchors. */
    public static Book of(List<Draft> drafts, Edition frame, Map<String, String> otherNames) {
        List<Method> methods = drafts.stream().map(Draft::method).toList();
        Set<Integer> sharing = sharing(drafts);
        List<Edition.Sheet> sheets = new ArrayList<>();
        Map<String, String> names = new HashMap<>(otherNames);
        for (int index = 0; index < drafts.size(); index++) {
            Draft draft = drafts.get(index);
            Set<String> links = new HashSet<>();
            for (Link link : draft.method().links()) {
                if (Wiring.source(methods, index, link).isPresent()
                        && !draft.own().contains(link.target())) {
                    links.add(link.target());
                }
            }
            sheets.add(new Edition.Sheet(draft.method(), draft.locked(), sharing.contains(index), links));
            if (!draft.name().isEmpty()) {
                names.put(Blueprint.anchorOf(index), draft.name());
            }
        }
        Book book = Book.blank(Blueprint.of(frame.with(sheets), names));
        for (int index = 0; index < drafts.size(); index++) {
            type(book.forms().get(index), drafts.get(index));
        }
        for (DataSheet data : book.blueprint().data()) {
            merged(data.members().stream().map(drafts::get).toList())
                    .ifPresent(table -> Form.fill(book, data.sheet(), data.shape(), table));
        }
        book.calculate();
        book.forms().forEach(Form::fitTexts);
        return book;
    }

    private static void type(Form form, Draft draft) {
        draft.table().ifPresent(form::fill);
        form.fill(draft.settings());
        form.book().set(form.plan().sheet(), form.plan().notes(), Value.of(String.join("\n", draft.notes())));
        form.restoreLinks();
    }

    /** The sheets that can take their table from a data sheet: of those with counts in common, the most that agree. */
    private static Set<Integer> sharing(List<Draft> drafts) {
        List<Method> methods = drafts.stream().map(Draft::method).toList();
        List<Integer> agreeing = new ArrayList<>();
        for (List<Integer> family : Wiring.families(
                methods, IntStream.range(0, drafts.size()).boxed().toList())) {
            agreeing.addAll(family.stream()
                    .map(first -> agreeingWith(first, family, drafts))
                    .max(Comparator.comparingInt(List::size))
                    .orElseThrow());
        }
        Set<Integer> sharing = new HashSet<>();
        Wiring.families(methods, agreeing).forEach(sharing::addAll);
        return sharing;
    }

    private static List<Integer> agreeingWith(int first, List<Integer> family, List<Draft> drafts) {
        List<Integer> members = new ArrayList<>(List.of(first));
        for (int other : family) {
            if (other != first && members.stream().allMatch(member -> agree(drafts.get(member), drafts.get(other)))) {
                members.add(other);
            }
        }
        return members;
    }

    private static boolean agree(Draft one, Draft other) {
        if (one.table().isEmpty() || other.table().isEmpty()) {
            return one.table().isEmpty() && other.table().isEmpty();
        }
        Table first = one.table().get();
        Table second = other.table().get();
        for (InputColumn column : one.method().shape().columns()) {
            boolean common = other.method().shape().columns().stream()
                    .anyMatch(own -> own.key().equals(column.key()));
            if (common
                    && !(first.get(column).equals(second.get(column))
                            && first.unknown(column) == second.unknown(column))) {
                return false;
            }
        }
        return first.ages().equals(second.ages())
                && first.unknown().isEmpty() == second.unknown().isEmpty();
    }

    private static Optional<Table> merged(List<Draft> drafts) {
        return drafts.stream().flatMap(draft -> draft.table().stream()).reduce((all, table) -> {
            Map<String, Series> columns = new HashMap<>(all.columns());
            Map<String, Double> unknown = new HashMap<>(all.unknown());
            columns.putAll(table.columns());
            unknown.putAll(table.unknown());
            return new Table(all.size(), all.ages(), columns, unknown);
        });
    }
}
