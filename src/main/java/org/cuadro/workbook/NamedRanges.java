package org.cuadro.workbook;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.plan.Area;
import org.cuadro.plan.Spot;

/** A workbook's defined names, read without trusting them. */
public record NamedRanges(XSSFWorkbook workbook) {
    /** No range of Cuadro's has more cells, even after rows are inserted. */
    private static final int MOST_CELLS = 20_000;

    /** The cells that a name points at. */
    public record Range(XSSFSheet sheet, Area area) {}

    /**
     * A sheet's name for some of its cells: its own, or else the workbook's. Some libraries move sheets and leave each
     * name with the sheet that takes the old position, so one that points here from there is preferred to a wrong one.
     */
    public Optional<XSSFName> name(String name, XSSFSheet from) {
        Optional<XSSFName> own = scoped(name, workbook.getSheetIndex(from)).or(() -> scoped(name, -1));
        return Stream.concat(own.stream(), workbook.getNames(name).stream())
                .filter(each ->
                        range(each).filter(range -> range.sheet().equals(from)).isPresent())
                .findFirst()
                .or(() -> own);
    }

    public Optional<Range> find(String name, XSSFSheet from) {
        return name(name, from).flatMap(this::range);
    }

    /** A workbook-level name. */
    public Optional<Range> find(String name) {
        return scoped(name, -1).flatMap(this::range);
    }

    private Optional<XSSFName> scoped(String name, int sheet) {
        return workbook.getNames(name).stream()
                .filter(each -> each.getSheetIndex() == sheet)
                .findFirst();
    }

    private Optional<Range> range(XSSFName name) {
        return target(String.valueOf(name.getRefersToFormula()))
                .flatMap(target -> Optional.ofNullable(workbook.getSheet(target.sheet()))
                        .map(sheet -> new Range(sheet, target.area())));
    }

    /** The cells that a name's formula means, by their sheet's name. */
    record Target(String sheet, Area area) {}

    static Optional<Target> target(String formula) {
        try {
            AreaReference cells = new AreaReference(formula, SpreadsheetVersion.EXCEL2007);
            CellReference first = cells.getFirstCell();
            CellReference last = cells.getLastCell();
            long count = (last.getRow() - first.getRow() + 1L) * (last.getCol() - first.getCol() + 1L);
            if (first.getSheetName() == null || first.getRow() < 0 || first.getCol() < 0 || count > MOST_CELLS) {
                return Optional.empty();
            }
            return Optional.of(new Target(
                    first.getSheetName(),
                    new Area(new Spot(first.getRow(), first.getCol()), new Spot(last.getRow(), last.getCol()))));
        } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
            // It is a formula, or #REF!.
            return Optional.empty();
        }
    }
}
