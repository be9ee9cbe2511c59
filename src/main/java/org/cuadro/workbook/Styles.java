package org.cuadro.workbook;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.plan.Look;
import org.cuadro.wording.Words;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellStyle;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellStyles;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTXf;

/** A workbook's cell styles: a named one for each look, and its variants by number of decimals. */
final class Styles {
    private static final String FONT = "Arial";
    private static final int BLACK = 0x000000;
    private static final int GREY = 0x666666;
    private static final int DARK_BLUE = 0x1F3864;
    private static final int NO_FILL = -1;

    private record Variant(Look look, int decimals) {}

    private final XSSFWorkbook workbook;
    private final Map<Look, XSSFCellStyle> named = new EnumMap<>(Look.class);
    private final Map<Variant, XSSFCellStyle> variants = new HashMap<>();
    private final CTCellStyles names;

    Styles(XSSFWorkbook workbook) {
        this.workbook = workbook;
        workbook.getFontAt(0).setFontName(FONT);
        workbook.getFontAt(0).setFontHeightInPoints((short) 10);
        workbook.getFontAt(0).getCTFont().getSchemeList().clear();
        names = workbook.getStylesSource().getCTStylesheet().addNewCellStyles();
        addName("Normal", 0).setBuiltinId(0);
    }

    static XSSFColor colour(int rgb) {
        return new XSSFColor(new byte[] {(byte) 0xFF, (byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
    }

    XSSFCellStyle of(Look look, int decimals) {
        XSSFCellStyle base = named.computeIfAbsent(look, this::create);
        return decimals < 0
                ? base
                : variants.computeIfAbsent(new Variant(look, decimals), variant -> {
                    XSSFCellStyle style = workbook.createCellStyle();
                    style.getCoreXf().set(base.getCoreXf());
                    style.setDataFormat(workbook.createDataFormat().getFormat(format(decimals)));
                    return style;
                });
    }

    /** Years and other figures with one or two decimals have no thousands mark: 1,983.8 would not read as a date. */
    private static String format(int decimals) {
        String whole = decimals == 1 || decimals == 2 ? "[<10000]0@;#,##0@" : "#,##0@";
        return whole.replace("@", decimals == 0 ? "" : "." + "0".repeat(decimals));
    }

    private XSSFCellStyle create(Look look) {
        XSSFCellStyle style = switch (look) {
            case TITLE -> words(style(15, true, DARK_BLUE, NO_FILL));
            case SECTION -> style(10, true, DARK_BLUE, NO_FILL);
            case TEXT -> words(style(10, false, BLACK, NO_FILL));
            case ASIDE -> words(style(8, false, GREY, NO_FILL));
            case HEADING -> centred(style(9, true, 0xFFFFFF, DARK_BLUE));
            case DERIVATION -> centred(style(8, false, DARK_BLUE, 0xEDF1F7));
            case HELPER_HEADING -> centred(style(8, false, 0xFFFFFF, GREY));
            case INPUT, INPUT_TEXT -> boxed(figures(style(10, false, 0x0000C0, 0xFFFBE0)));
            case LOCKED -> boxed(figures(style(10, false, BLACK, 0xEDEDED)));
            case NOTES -> boxed(words(style(10, false, 0x0000C0, 0xFFFBE0)));
            case CALCULATION, BORROWED -> figures(style(10, false, BLACK, NO_FILL));
            case HELPER -> figures(style(9, false, GREY, NO_FILL));
            case HELPER_TEXT, MARGIN -> style(9, false, GREY, NO_FILL);
            case RESULT -> boxed(figures(style(10, true, BLACK, 0xDDEBF7)));
            case STATUS -> boxed(words(style(10, false, BLACK, NO_FILL)));
        };
        if (look == Look.INPUT_TEXT || look == Look.NOTES) {
            style.setDataFormat(workbook.createDataFormat().getFormat("@"));
        }
        if (look == Look.NOTES) {
            style.setVerticalAlignment(VerticalAlignment.TOP);
        }
        style.getFont().setItalic(look == Look.BORROWED);
        style.setLocked(!look.isUnlocked());
        CTXf parent = (CTXf) style.getCoreXf().copy();
        parent.unsetXfId();
        int index = workbook.getStylesSource().putCellStyleXf(parent) - 1;
        style.getCoreXf().setXfId(index);
        addName("Cuadro " + Words.of(look).replace('-', ' '), index);
        return style;
    }

    private CTCellStyle addName(String name, int index) {
        CTCellStyle style = names.addNewCellStyle();
        style.setName(name);
        style.setXfId(index);
        names.setCount(names.sizeOfCellStyleArray());
        return style;
    }

    private XSSFCellStyle style(int size, boolean bold, int ink, int fill) {
        XSSFFont font = workbook.createFont();
        font.setFontName(FONT);
        font.setFontHeightInPoints((short) size);
        font.setBold(bold);
        font.setColor(colour(ink));
        XSSFCellStyle style = workbook.createCellStyle();
        style.setFont(font);
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        if (fill != NO_FILL) {
            style.setFillForegroundColor(colour(fill));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        return style;
    }

    private static XSSFCellStyle words(XSSFCellStyle style) {
        style.setWrapText(true);
        style.setAlignment(HorizontalAlignment.LEFT);
        style.setIndention((short) 1);
        return style;
    }

    private static XSSFCellStyle centred(XSSFCellStyle style) {
        style.setWrapText(true);
        style.setAlignment(HorizontalAlignment.CENTER);
        return style;
    }

    /** A figure too wide for its column shrinks, and so never shows as ####. */
    private static XSSFCellStyle figures(XSSFCellStyle style) {
        style.setAlignment(HorizontalAlignment.RIGHT);
        style.setShrinkToFit(true);
        return style;
    }

    private static XSSFCellStyle boxed(XSSFCellStyle style) {
        XSSFColor rule = colour(0xB0B0B0);
        style.setBorderTop(BorderStyle.THIN);
        style.setBorderBottom(BorderStyle.THIN);
        style.setBorderLeft(BorderStyle.THIN);
        style.setBorderRight(BorderStyle.THIN);
        style.setTopBorderColor(rule);
        style.setBottomBorderColor(rule);
        style.setLeftBorderColor(rule);
        style.setRightBorderColor(rule);
        return style;
    }
}
