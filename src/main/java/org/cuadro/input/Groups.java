package org.cuadro.input;

import java.util.List;
import org.cuadro.wording.Message;

/** The groups of rows in some files, such as a country's areas, in the order in which they first appear. */
public final class Groups {
    private final Request request;
    private final List<Part> parts;
    private final List<List<String>> keys;
    private final List<String> headers;
    private final List<Message> notes;
    private final String files;

    Groups(Request request, List<Part> parts, List<List<String>> keys, List<String> headers, List<Message> notes) {
        this.request = request;
        this.parts = List.copyOf(parts);
        this.keys = keys;
        this.headers = List.copyOf(headers);
        this.notes = List.copyOf(notes);
        files = String.join(
                "; ",
                parts.stream().map(part -> part.origin().whole()).distinct().toList());
    }

    /** The headers of the grouping columns, as the first file spells them. */
    public List<String> headers() {
        return headers;
    }

    /** The repairs and warnings that concern the files as a whole. */
    public List<Message> notes() {
        return notes;
    }

    public int size() {
        return keys.size();
    }

    /** One group. Any number of threads may get and read groups at once. */
    public Group get(int index) {
        return new Group(request, parts, index, keys.get(index), files);
    }
}
