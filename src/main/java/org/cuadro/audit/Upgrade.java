package org.cuadro.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.data.Setting;
import org.cuadro.data.Value;
import org.cuadro.layout.SettingCells;
import org.cuadro.plan.Area;
import org.cuadro.plan.PlannedCell;
import org.cuadro.plan.PlannedSheet;
import org.cuadro.plan.Spot;
import org.cuadro.workbook.Book;
import org.cuadro.workbook.Cells;
import org.cuadro.workbook.Evaluation;
import org.cuadro.workbook.Form;

/** Makes a workbook again from today's template, with the inputs, settings and notes of a returned one. */
public final class Upgrade {
    private final Inspection source;
    private final Book book;
    private final List<String> left = new ArrayList<>();
    private final Map<String, CellStyle> formats = new HashMap<>();

    Upgrade(Inspection source) {
        this.source = source;
        book = Book.blank(source.blueprint());
        source.missing().forEach(this::markLost);
        for (FoundSheet sheet : source.sheets()) {
            Set<Spot> known = new HashSet<>();
            sheet.plan().cells().forEach((spot, cell) -> {
                if (sheet.has(spot) && (cell.hasFormula() || !cell.value().isEmpty())) {
                    known.add(sheet.moved(spot));
                }
            });
            carryTyped(sheet, known);
            if (sheet.isAbout()) {
                known.addAll(ownLines(sheet));
            }
            carryNotes(sheet, known);
        }
        book.calculate();
        book.forms().forEach(Form::fitTexts);
    }

    /**
     * Upgrades a workbook, which is not changed.
     *
     * @throws org.cuadro.wording.Refusal if it has no sound record, or one of a later format
     */
    public static Upgrade of(XSSFWorkbook workbook) {
        return new Upgrade(new Inspection(workbook));
    }

    public Book book() {
        return book;
    }

    /** The alterations that the new workbook does not have. */
    public List<Finding> mended() {
        return StructureCheck.of(source).findings();
    }

    /** What could not be carried over, a sentence each. */
    public List<String> left() {
        List<String> all = new ArrayList<>(left);
        all.addAll(StructureCheck.of(source).ownWords());
        XSSFWorkbook workbook = source.book().workbook();
        for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
            XSSFSheet sheet = workbook.getSheetAt(index);
            Optional<FoundSheet> ours = source.sheet(sheet.getSheetName());
            if (ours.isEmpty()) {
                all.add(Finding.say("left.sheet", sheet.getSheetName()));
                continue;
            }
            sheet.getCellComments()
                    .forEach((at, comment) -> all.add(Finding.say(
                            "left.comment", sheet.getSheetName() + "!" + at, String.valueOf(comment.getString()))));
            sheet.getHyperlinkList()
                    .forEach(link -> all.add(Finding.say(
                            "left.hyperlink",
                            sheet.getSheetName() + "!" + link.getCellRef(),
                            String.valueOf(link.getAddress()))));
            XSSFDrawing drawing = sheet.getDrawingPatriarch();
            int drawn = drawing == null
                    ? 0
                    : drawing.getShapes().size() - ours.get().plan().charts().size();
            if (drawn > 0) {
                all.add(Finding.say("left.drawings", sheet.getSheetName(), drawn));
            }
        }
        workbook.getAllNames().stream()
                .filter(name -> !name.isHidden()
                        && !name.getNameName().startsWith("_xl")
                        && book.workbook().getNames(name.getNameName()).isEmpty())
                .forEach(name -> all.add(
                        Finding.say("left.name", name.getNameName(), String.valueOf(name.getRefersToFormula()))));
        if (workbook.isMacroEnabled()) {
            all.add(Finding.say("left.macros"));
        }
        return all;
    }

    /** A lost sheet must not give results, to itself or to others, as if its settings had been the defaults. */
    private void markLost(PlannedSheet plan) {
        left.add(Finding.say("left.missing", plan.name()));
        plan.names().entrySet().stream()
                .filter(name -> name.getKey().startsWith("set_"))
                .map(name -> name.getValue().first())
                .filter(spot ->
                        Objects.requireNonNull(plan.cells().get(spot)).look().isUnlocked())
                .findFirst()
                .ifPresent(spot -> book.set(plan, spot, Value.of("?")));
    }

    private void carryTyped(FoundSheet sheet, Set<Spot> known) {
        List<Area> columns = sheet.plan().names().entrySet().stream()
                .filter(name -> name.getKey().startsWith("in_"))
                .map(Map.Entry::getValue)
                .toList();
        Map<Spot, Spot> places = new HashMap<>();
        List<Integer> rows = columns.isEmpty() ? List.of() : tableRows(sheet, columns);
        for (Area column : columns) {
            for (int row = 0;
                    row < rows.size()
                            && !sheet.columns().isDeleted(column.first().column());
                    row++) {
                Spot from = new Spot(rows.get(row), sheet.moved(column.first()).column());
                Value value = source.live().value(sheet.sheet(), from);
                if (column.contains(column.first().down(row))) {
                    places.put(column.first().down(row), from);
                } else if (known.add(from) && !value.isEmpty()) {
                    left.add(Finding.say("left.no-room", sheet.name() + "!" + from, value.text()));
                }
            }
        }
        sheet.plan().cells().forEach((spot, cell) -> {
            Spot from = cell.row() < 0 && sheet.has(spot) ? sheet.moved(spot) : places.get(spot);
            if (cell.look().isTyped() && from != null) {
                known.add(from);
                carry(sheet, from, spot, cell);
            }
        });
    }

    /** The rows that the table of inputs now has, without those that were inserted and left empty. */
    private List<Integer> tableRows(FoundSheet sheet, List<Area> columns) {
        Area planned = columns.get(0);
        Set<Integer> original = new HashSet<>();
        planned.spots().stream()
                .filter(spot -> !sheet.rows().isDeleted(spot.row()))
                .forEach(spot -> original.add(sheet.rows().moved(spot.row())));
        return IntStream.range(
                        sheet.rows().moved(planned.first().row() - 1) + 1,
                        sheet.rows().moved(planned.last().row() + 1))
                .filter(row -> original.contains(row)
                        || columns.stream()
                                .anyMatch(column -> !source.live()
                                        .value(
                                                sheet.sheet(),
                                                new Spot(
                                                        row,
                                                        sheet.moved(column.first())
                                                                .column()))
                                        .isEmpty()))
                .boxed()
                .toList();
    }

    private void carry(FoundSheet sheet, Spot from, Spot to, PlannedCell cell) {
        Optional<Evaluation.Formula> formula = source.live().formula(sheet.sheet(), from);
        if (cell.hasFormula()
                && formula.isPresent()
                && StructureCheck.isLink(
                        new FormulaText(formula.get().text(), sheet.name()),
                        new FormulaText(cell.formula(), sheet.name()))) {
            return;
        }
        Value value = source.live().value(sheet.sheet(), from);
        formula.ifPresent(own -> left.add(
                Finding.say("left.formula", sheet.name() + "!" + from, own.text(), StoredCheck.quoted(value))));
        book.set(
                sheet.plan(),
                to,
                isDay(sheet, from, cell)
                        ? Value.of(DateUtil.getLocalDateTime(
                                        value.number(), source.book().workbook().isDate1904())
                                .toLocalDate()
                                .toString())
                        : value);
    }

    /** A real date in a setting is carried as text, which needs no number format and means the same in every date system. */
    private static boolean isDay(FoundSheet sheet, Spot from, PlannedCell planned) {
        XSSFCell cell = Cells.find(sheet.sheet(), from);
        return cell != null
                && cell.getCellType() == CellType.NUMERIC
                && cell.getNumericCellValue() > Setting.YEARS.high()
                && DateUtil.isCellDateFormatted(cell)
                && sheet.laid().stream()
                        .flatMap(laid -> laid.placement().layout().settings().stream())
                        .anyMatch(setting -> setting.kind() == Setting.Kind.DATE
                                && planned.key().equals(SettingCells.TYPED + setting.key()));
    }

    /** Where the About sheet now has Cuadro's words. Rows inserted there are not followed. */
    private static List<Spot> ownLines(FoundSheet about) {
        Set<Value> planned = new HashSet<>();
        about.plan().cells().values().forEach(cell -> planned.add(cell.value()));
        List<Spot> spots = new ArrayList<>();
        about.sheet()
                .forEach(row -> row.forEach(cell -> spots.add(new Spot(cell.getRowIndex(), cell.getColumnIndex()))));
        return spots.stream()
                .filter(spot -> planned.contains(Cells.value(about.sheet(), spot)))
                .toList();
    }

    /** A date or a percentage is one only by its number format. */
    private void keepMeaning(Cell from, XSSFCell to) {
        if (from.getCellType() == CellType.BOOLEAN) {
            to.setCellValue(from.getBooleanCellValue());
        } else if (from.getCellType() == CellType.NUMERIC && from.getCellStyle().getDataFormatString() != null) {
            to.setCellStyle(formats.computeIfAbsent(from.getCellStyle().getDataFormatString(), format -> {
                CellStyle style = book.workbook().createCellStyle();
                style.setDataFormat(book.workbook().createDataFormat().getFormat(format));
                return style;
            }));
            if (source.book().workbook().isDate1904()
                    && DateUtil.isCellDateFormatted(from)
                    && from.getNumericCellValue() >= 1) {
                to.setCellValue(from.getLocalDateTimeCellValue());
            }
        }
    }

    /** Words and figures in cells that the template leaves free stay where they are. */
    private void carryNotes(FoundSheet sheet, Set<Spot> known) {
        for (Row row : sheet.sheet()) {
            for (Cell cell : row) {
                Spot spot = new Spot(cell.getRowIndex(), cell.getColumnIndex());
                if (known.contains(spot) || cell.getCellType() == CellType.BLANK) {
                    continue;
                }
                Value value = source.live().value(sheet.sheet(), spot);
                Optional<Evaluation.Formula> formula = source.live().formula(sheet.sheet(), spot);
                boolean free = !sheet.plan().cells().containsKey(spot)
                        && sheet.plan().merges().stream().noneMatch(merge -> merge.contains(spot));
                if (free && formula.isEmpty()) {
                    book.set(sheet.plan(), spot, value);
                    keepMeaning(cell, book.cell(sheet.plan(), spot));
                } else if (formula.isPresent() || !value.isEmpty()) {
                    left.add(Finding.say(
                            "left.cell",
                            sheet.name() + "!" + spot,
                            formula.map(own -> "=" + own.text()).orElse(value.text())));
                }
            }
        }
    }
}
