package org.cuadro.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the groups of rows in the order in which they first appear. */
final class GroupKeys {
    private final List<List<String>> keys = new ArrayList<>();
    private final Map<List<String>, Integer> numbers = new HashMap<>();
    private int latest = -1;

    /** The number of the group that a row's cells in these columns name. */
    int numberOf(Row row, List<Integer> columns) {
        boolean same = latest >= 0;
        for (int i = 0; same && i < columns.size(); i++) {
            same = keys.get(latest).get(i).equals(row.text(columns.get(i)));
        }
        if (!same) {
            String[] values = new String[columns.size()];
            for (int i = 0; i < values.length; i++) {
                // An accent may be stored with its letter or after it, and the name looks the same.
                values[i] = Normalizer.normalize(row.text(columns.get(i)), Normalizer.Form.NFC);
            }
            List<String> key = List.of(values);
            Integer known = numbers.putIfAbsent(key, keys.size());
            latest = known == null ? keys.size() : known;
            if (known == null) {
                keys.add(key);
            }
        }
        return latest;
    }

    List<List<String>> all() {
        return keys;
    }

    /** Forgets the groups found since there were so many. */
    void truncate(int size) {
        while (keys.size() > size) {
            numbers.remove(keys.remove(keys.size() - 1));
        }
        latest = -1;
    }
}
