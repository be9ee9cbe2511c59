package org.cuadro.cli;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** File names for regions' workbooks that are safe on any system, and differ also where letter case does not count. */
final class FileNames {
    private static final int LONGEST = 60;

    private FileNames() {}

    static List<String> of(List<List<String>> regions) {
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (List<String> region : regions) {
            String stem = stem(String.join("-", region));
            String name = stem;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = stem + "-" + copy;
            }
            names.add(name + ".xlsx");
        }
        return names;
    }

    private static String stem(String place) {
        String plain = Normalizer.normalize(place, Normalizer.Form.NFC).replaceAll("[^\\p{L}\\p{M}\\p{N}_]+", "-");
        plain = plain.substring(
                0, plain.offsetByCodePoints(0, Math.min(LONGEST, plain.codePointCount(0, plain.length()))));
        plain = plain.replaceAll("^-|-$", "");
        // Windows keeps these names for devices.
        return plain.isEmpty() || plain.matches("(?i)con|prn|aux|nul|(com|lpt)\\d")
                ? "region" + (plain.isEmpty() ? "" : "-" + plain)
                : plain;
    }
}
