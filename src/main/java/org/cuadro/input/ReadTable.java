package org.cuadro.input;

import java.util.List;
import java.util.function.IntFunction;
import org.cuadro.data.Table;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;

/** A table as it was read, which still knows where its rows came from. */
public final class ReadTable {
    private final Table table;
    private final List<Message> notes;
    private final String files;
    private final IntFunction<String> places;

    ReadTable(Table table, List<Message> notes, String files, IntFunction<String> places) {
        this.table = table;
        this.notes = List.copyOf(notes);
        this.files = files;
        this.places = places;
    }

    public Table table() {
        return table;
    }

    /** The repairs made and the warnings, each naming its file. */
    public List<Message> notes() {
        return notes;
    }

    /** A calculation's refusal, with the file and line of its row, or with the files if it blames no row. */
    public Refusal locate(Refusal refusal) {
        if (!refusal.place().isEmpty()) {
            return refusal;
        }
        int row = refusal.row().orElse(table.size());
        return refusal.at(row < table.size() ? places.apply(row) : files);
    }
}
