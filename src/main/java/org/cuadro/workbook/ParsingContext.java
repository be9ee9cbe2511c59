package org.cuadro.workbook;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * What POI's parser takes for the workbook. It accepts every name and leaves it to be looked up later, so parsing
 * changes nothing in the real workbook, and depends on it only for tables.
 */
final class ParsingContext implements FormulaParsingWorkbook {
    private final StoredBook workbook;
    private final List<String> names = new ArrayList<>();

    ParsingContext(StoredBook workbook) {
        this.workbook = workbook;
    }

    String nameOf(NamePtg token) {
        return names.get(token.getIndex());
    }

    @Override
    public EvaluationName getName(String name, int sheetIndex) {
        names.add(name);
        return new AnyName(name, names.size() - 1);
    }

    @Override
    public @Nullable Table getTable(String name) {
        return workbook.table(name);
    }

    @Override
    public Ptg getNameXPtg(String name, SheetIdentifier sheet) {
        var sheetName = sheet.getSheetIdentifier();
        return new NameXPxg(file(sheet), sheetName == null ? null : sheetName.getName(), name);
    }

    @Override
    public Ptg get3DReferencePtg(CellReference cell, SheetIdentifier sheet) {
        return new Ref3DPxg(file(sheet), sheet, cell);
    }

    @Override
    public Ptg get3DReferencePtg(AreaReference area, SheetIdentifier sheet) {
        return new Area3DPxg(file(sheet), sheet, area);
    }

    /** 0 for this workbook, which a formula may also call {@code [0]}, and 1 for any other. */
    private static int file(SheetIdentifier sheet) {
        return sheet.getBookName() == null || sheet.getBookName().equals("0") ? 0 : 1;
    }

    @Override
    public SpreadsheetVersion getSpreadsheetVersion() {
        return SpreadsheetVersion.EXCEL2007;
    }

    @Override
    public Name createName() {
        throw onlyForXls();
    }

    @Override
    public int getExternalSheetIndex(String sheetName) {
        throw onlyForXls();
    }

    @Override
    public int getExternalSheetIndex(String workbookName, String sheetName) {
        throw onlyForXls();
    }

    private static UnsupportedOperationException onlyForXls() {
        return new UnsupportedOperationException("The parser asks this only of an .xls workbook");
    }

    /** A name that passes both for a function and for a range. */
    private record AnyName(String name, int index) implements EvaluationName {
        @Override
        public String getNameText() {
            return name;
        }

        @Override
        public boolean isFunctionName() {
            return true;
        }

        @Override
        public boolean isRange() {
            return true;
        }

        @Override
        public boolean hasFormula() {
            return false;
        }

        @Override
        public Ptg[] getNameDefinition() {
            return Ptg.EMPTY_PTG_ARRAY;
        }

        @Override
        public NamePtg createPtg() {
            return new NamePtg(index);
        }
    }
}
