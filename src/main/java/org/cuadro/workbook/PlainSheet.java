package org.cuadro.workbook;

import static org.cuadro.workbook.PlainXml.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.FormulaError;
import org.cuadro.plan.Spot;
import org.jspecify.annotations.Nullable;

/** A sheet of a {@link PlainBook}. */
final class PlainSheet implements StoredBook.Sheet {
    private static final Comparator<PlainCell> IN_ORDER =
            (one, other) -> one.row == other.row ? one.column - other.column : one.row - other.row;

    private final String name;
    private final String xml;
    private final List<String> strings;
    private final List<PlainCell> cells = new ArrayList<>();
    private final BitSet hidden = new BitSet();
    private int height;
    private boolean filtered;

    PlainSheet(String name, String xml, List<String> strings) {
        this.name = name;
        this.xml = xml;
        this.strings = strings;
        PlainXml sheet = new PlainXml(xml).root("worksheet");
        while (sheet.nextChild(1)) {
            require(!sheet.name().equals("tableParts") && !sheet.name().endsWith(":sheetData"));
            filtered |= sheet.name().equals("autoFilter");
            if (sheet.name().equals("sheetData")) {
                while (sheet.nextChild(2)) {
                    readRow(sheet);
                }
            }
        }
    }

    private void readRow(PlainXml sheet) {
        String number = sheet.attribute("r");
        int row = Integer.parseInt(number) - 1;
        require(sheet.name().equals("row") && row >= height && row < SpreadsheetVersion.EXCEL2007.getMaxRows());
        height = row + 1;
        hidden.set(row, sheet.flag("hidden"));
        int previous = -1;
        while (sheet.nextChild(3)) {
            String address = sheet.attribute("r");
            int letters = address.length() - number.length();
            require(sheet.name().equals("c") && address.endsWith(number) && letters <= 3);
            int column = 0;
            for (int at = 0; at < letters; at++) {
                require(address.charAt(at) >= 'A' && address.charAt(at) <= 'Z');
                column = 26 * column + address.charAt(at) - 'A' + 1;
            }
            require(column - 1 > previous && column <= SpreadsheetVersion.EXCEL2007.getMaxColumns());
            previous = column - 1;
            PlainCell cell = new PlainCell(row, previous);
            cell.read(sheet);
            cells.add(cell);
        }
    }

    /** The text of a shared or inline string, whose element is open at this depth, without its phonetic guide. */
    static String richText(PlainXml xml, int depth) {
        StringBuilder text = new StringBuilder();
        while (xml.nextChild(depth)) {
            if (xml.name().equals("t")) {
                text.append(StoredValue.unescaped(xml.text()));
            } else if (xml.name().equals("r")) {
                text.append(richText(xml, depth + 1));
            }
        }
        return text.toString();
    }

    /** The sheet's XML with the values that were stored since it was read. */
    String written() {
        StringBuilder text = new StringBuilder(xml.length() + 32 * cells.size());
        int from = 0;
        for (PlainCell cell : cells) {
            if (cell.stored) {
                String tag = xml.substring(cell.start, cell.tagEnd - 1);
                int type = tag.indexOf(" t=\"");
                text.append(xml, from, cell.start)
                        .append(
                                type < 0
                                        ? tag
                                        : tag.substring(0, type).concat(tag.substring(tag.indexOf('"', type + 4) + 1)));
                text.append(" t=\"").append(cell.type).append("\">").append(xml, cell.tagEnd, cell.formulaEnd);
                text.append("<v>")
                        .append(PlainXml.encoded(String.valueOf(cell.text)))
                        .append("</v></c>");
                from = cell.end;
            }
        }
        return text.append(xml, from, xml.length()).toString();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public List<? extends StoredBook.Cell> cells() {
        return cells;
    }

    @Override
    public StoredBook.@Nullable Cell find(int row, int column) {
        int index = Collections.binarySearch(cells, new PlainCell(row, column), IN_ORDER);
        return index < 0 ? null : cells.get(index);
    }

    @Override
    public StoredBook.Cell create(int row, int column) {
        throw new PlainXml.Unusual();
    }

    @Override
    public boolean isHidden(int row) {
        return hidden.get(row);
    }

    @Override
    public boolean hasFilter() {
        return filtered;
    }

    private final class PlainCell implements StoredBook.Cell {
        private final int row;
        private final int column;
        private String type = "";
        private @Nullable String text;
        private StoredBook.@Nullable Formula formula;
        private int start;
        private int tagEnd;
        private int formulaEnd;
        private int end;
        private boolean stored;

        PlainCell(int row, int column) {
            this.row = row;
            this.column = column;
        }

        void read(PlainXml sheet) {
            start = sheet.start();
            tagEnd = sheet.end();
            type = sheet.attribute("t");
            require(sheet.attribute("vm").isEmpty() && (type.isEmpty() || xml.lastIndexOf(" t=\"", tagEnd) > start));
            while (sheet.nextChild(4)) {
                require(text == null);
                switch (sheet.name()) {
                    case "f" -> {
                        String form = sheet.attribute("t");
                        require(formula == null && (form.isEmpty() || form.equals("normal") || form.equals("shared")));
                        long sharedAs = form.equals("shared") ? Long.parseLong(sheet.attribute("si")) : -1;
                        formula = new StoredBook.Formula(sheet.text(), sharedAs, FormulaCell.Form.PLAIN, "");
                        formulaEnd = sheet.end();
                    }
                    case "v" -> text = sheet.text();
                    case "is" -> {
                        require(type.equals("inlineStr"));
                        text = richText(sheet, 5);
                    }
                    default -> throw new PlainXml.Unusual();
                }
            }
            end = sheet.end();
        }

        @Override
        public int row() {
            return row;
        }

        @Override
        public int column() {
            return column;
        }

        @Override
        public StoredBook.@Nullable Formula formula() {
            return formula;
        }

        @Override
        public boolean hasValue() {
            return text != null && (!text.isBlank() || type.equals("str") || type.equals("inlineStr"));
        }

        @Override
        public ValueEval value() {
            if (text == null || !hasValue()) {
                return BlankEval.instance;
            }
            try {
                return switch (type) {
                    case "", StoredValue.NUMBER -> Operands.of(Double.parseDouble(text));
                    case "s" -> new StringEval(strings.get(Integer.parseInt(text)));
                    case "str" -> new StringEval(StoredValue.unescaped(text));
                    case "inlineStr" -> new StringEval(text);
                    case "b" -> BoolEval.valueOf(text.equals("1"));
                    case "e" -> ErrorEval.valueOf(FormulaError.forString(text).getCode());
                    default -> throw new PlainXml.Unusual();
                };
            } catch (RuntimeException e) {
                throw new Interruption.Unsupported("recalc.unreadable-value", name + "!" + new Spot(row, column));
            }
        }

        @Override
        public void store(StoredValue value) {
            type = value.type();
            text = value.text();
            stored = true;
        }
    }
}
