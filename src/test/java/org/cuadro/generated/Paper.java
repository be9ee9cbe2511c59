package org.cuadro.generated;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.catalogue.PublishedCase;
import org.cuadro.data.Value;
import org.cuadro.method.Link;
import org.cuadro.method.Method;
import org.cuadro.plan.Edition;
import org.cuadro.plan.Labels;
import org.cuadro.plan.PlannedSheet;
import org.cuadro.plan.Spot;
import org.cuadro.wording.Language;
import org.cuadro.wording.Numbers;
import org.cuadro.workbook.Assembly;
import org.cuadro.workbook.Book;
import org.cuadro.workbook.Draft;

/**
 * One of the five papers as a workbook, from {@code example-workbooks/<name>.sheets}: its reference, and then lines of three kinds.
 *
 * <pre>
 * sheet | name | method | published case | a note     (or "linked", to take what another sheet can give)
 * summary | anchor | name
 * type | anchor | named range | values between semicolons
 * </pre>
 */
record Paper(String name) {
    static List<Paper> all() {
        return Stream.of("castellanos-1976", "chackiel-maccio-1978", "bocaz-1979", "cuenca-1986", "brass-celade-d27")
                .map(Paper::new)
                .toList();
    }

    Path file() {
        return Path.of("examples", name + ".xlsx");
    }

    XSSFWorkbook workbook() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/example-workbooks", name + ".sheets"));
        List<String[]> entries =
                lines.stream().skip(1).map(line -> line.split(" \\| ")).toList();
        List<Draft> drafts = entries.stream()
                .filter(entry -> entry.length == 5)
                .map(entry -> draft(entry, lines.get(0)))
                .toList();
        Map<String, String> names = entries.stream()
                .filter(entry -> entry[0].equals("summary"))
                .collect(Collectors.toMap(entry -> entry[1], entry -> entry[2]));
        Book book =
                Assembly.of(drafts, new Edition(List.of(), Language.ENGLISH, Edition.Calls.PLAIN, "", "", ""), names);
        entries.stream().filter(entry -> entry[0].equals("type")).forEach(entry -> type(book, entry));
        book.calculate();
        return book.workbook();
    }

    private static Draft draft(String[] entry, String reference) {
        Method method = Catalogue.method(entry[2]);
        PublishedCase known = PublishedCase.of(method, entry[3]);
        List<String> notes = new ArrayList<>(List.of(entry[4] + " " + reference));
        Map<String, Value> figures = new HashMap<>();
        method.run(known.table(), known.settings())
                .all()
                .forEach(figure -> figures.put(figure.key() + " " + figure.row(), figure.value()));
        List<String> misprints = known.printed().stream()
                .filter(printed -> printed.status().equals("misprint"))
                .map(printed -> {
                    String right = Numbers.fixed(
                            figures.get(printed.key() + " " + printed.row()).number(),
                            Math.max(0, new BigDecimal(printed.figure()).scale()));
                    return (printed.key() + " " + printed.row()).trim() + ", " + printed.figure() + " for " + right;
                })
                .toList();
        if (!misprints.isEmpty()) {
            notes.add("The paper, or its scan, misprints: " + String.join("; ", misprints) + ".");
        }
        if (known.table().equals(method.exampleTable()) && known.table().size() > 0) {
            notes.addAll(new Labels(method.layout(), method.wording(), Language.ENGLISH).list("erratum"));
        }
        Set<String> own = entry[0].equals("linked")
                ? Set.of()
                : method.links().stream().map(Link::target).collect(Collectors.toSet());
        return new Draft(
                method,
                Optional.of(known.table()),
                method.forSheet(known.table(), known.settings()),
                Set.of(),
                own,
                entry[1],
                notes);
    }

    private static void type(Book book, String[] entry) {
        PlannedSheet sheet = book.blueprint().sheets().stream()
                .filter(each -> each.anchor().equals(entry[1]))
                .findFirst()
                .orElseThrow();
        Spot spot = sheet.names().get(entry[2]).first();
        for (String text : entry[3].split("; ")) {
            book.set(sheet, spot, text.matches("[0-9.]+") ? Value.of(Double.parseDouble(text)) : Value.of(text));
            spot = spot.down(1);
        }
    }
}
