package org.cuadro.plan;

import java.util.List;
import java.util.Set;
import org.cuadro.method.Method;
import org.cuadro.wording.Language;

/**
 * Everything that decides a workbook's formulas and words, as opposed to the figures typed into it. The workbook
 * records it, so that the same workbook can be planned again.
 *
 * @param sheets its method sheets, in order
 * @param language its language
 * @param calls whether its results call named functions, and under which stored names
 * @param office the name of the office that hands it out, or an empty text
 * @param instructions that office's note, or an empty text
 * @param place the region that it is for, or an empty text
 */
public record Edition(
        List<Sheet> sheets, Language language, Calls calls, String office, String instructions, String place) {
    /** Whether results call named functions, and for which host. */
    public enum Calls {
        PLAIN(""),
        EXCEL("_xldudf_CUADRO_"),
        LIBREOFFICE("CUADRO.");

        private final String prefix;

        Calls(String prefix) {
            this.prefix = prefix;
        }

        String prefix() {
            return prefix;
        }
    }

    /**
     * One method sheet.
     *
     * @param method its method
     * @param locked the settings that the office has fixed
     * @param shares whether it takes its ages and counts from the data sheet
     * @param links the settings and columns that it takes from other method sheets
     */
    public record Sheet(Method method, Set<String> locked, boolean shares, Set<String> links) {
        public Sheet {
            locked = Set.copyOf(locked);
            links = Set.copyOf(links);
        }
    }

    public Edition {
        sheets = List.copyOf(sheets);
    }

    /** The same edition with other sheets. */
    public Edition with(List<Sheet> others) {
        return new Edition(others, language, calls, office, instructions, place);
    }
}
