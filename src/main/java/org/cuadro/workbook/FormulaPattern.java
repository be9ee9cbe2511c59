package org.cuadro.workbook;

import org.apache.poi.ss.SpreadsheetVersion;

/**
 * A formula's text with each relative address replaced by its distance from the cell, so that formulas which were
 * filled down a column are seen to be the same without parsing them.
 *
 * @param text equal for two formulas only if one is a copy of the other
 * @param addresses how many cell addresses it has, or -1 if it also has references of a form that is not recognised
 * @param nesting the depth of its parentheses
 */
record FormulaPattern(String text, int addresses, int nesting) {
    /** Stands around a distance. No formula holds it, since XML cannot. */
    private static final char MARK = 0;

    static FormulaPattern of(String formula, int row, int column) {
        StringBuilder text = new StringBuilder(formula.length() + 16);
        int addresses = 0;
        int depth = 0;
        int nesting = 0;
        int addressEnd = -1;
        boolean recognised = true;
        for (int from = 0, to; from < formula.length(); from = to) {
            char first = formula.charAt(from);
            to = tokenEnd(formula, from);
            if (isInWord(first) && appendAddress(text, formula, from, to, row, column)) {
                addresses++;
                addressEnd = to;
                continue;
            }
            text.append(formula, from, to);
            if (first == '(') {
                nesting = Math.max(nesting, ++depth);
            } else if (first == ')') {
                depth--;
            } else if (first == '[' || (first == ':' && from != addressEnd && !formula.startsWith(")", from - 1))) {
                // A table, another file, or whole rows or columns.
                recognised = false;
            }
        }
        return new FormulaPattern(text.toString(), recognised ? addresses : -1, nesting);
    }

    /** The end of the word, the quoted text or the single sign that starts here. */
    static int tokenEnd(String formula, int from) {
        char first = formula.charAt(from);
        if (first == '"' || first == '\'') {
            int close = formula.indexOf(first, from + 1);
            return close < 0 ? formula.length() : close + 1;
        }
        int to = from + 1;
        while (isInWord(first) && to < formula.length() && isInWord(formula.charAt(to))) {
            to++;
        }
        return to;
    }

    private static boolean isInWord(char sign) {
        return isLetter(sign)
                || isDigit(sign)
                || sign == '$'
                || sign == '_'
                || sign == '.'
                || sign == '\\'
                || sign > 127;
    }

    private static boolean isLetter(char sign) {
        return (sign >= 'A' && sign <= 'Z') || (sign >= 'a' && sign <= 'z');
    }

    private static boolean isDigit(char sign) {
        return sign >= '0' && sign <= '9';
    }

    /** Appends a word if it is a cell's address, and says whether it was. */
    private static boolean appendAddress(StringBuilder text, String formula, int from, int to, int row, int column) {
        boolean fixedColumn = formula.charAt(from) == '$';
        int at = fixedColumn ? from + 1 : from;
        int letters = 0;
        while (at < to && isLetter(formula.charAt(at)) && letters <= SpreadsheetVersion.EXCEL2007.getMaxColumns()) {
            letters = letters * 26 + Character.toUpperCase(formula.charAt(at++)) - 'A' + 1;
        }
        boolean fixedRow = at < to && formula.charAt(at) == '$';
        at += fixedRow ? 1 : 0;
        int digits = 0;
        while (at < to && isDigit(formula.charAt(at)) && digits <= SpreadsheetVersion.EXCEL2007.getMaxRows()) {
            digits = digits * 10 + formula.charAt(at++) - '0';
        }
        if (at < to
                || letters == 0
                || letters > SpreadsheetVersion.EXCEL2007.getMaxColumns()
                || digits == 0
                || digits > SpreadsheetVersion.EXCEL2007.getMaxRows()
                || formula.startsWith("(", to)
                || formula.startsWith("!", to)) {
            return false;
        }
        text.append(fixedColumn ? '$' : MARK).append(fixedColumn ? letters : letters - column);
        text.append(fixedRow ? '$' : MARK).append(fixedRow ? digits : digits - row);
        text.append(MARK);
        return true;
    }
}
