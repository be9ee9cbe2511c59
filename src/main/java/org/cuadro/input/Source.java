package org.cuadro.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A file that holds a table. It can be read any number of times.
 *
 * @param name what messages call it
 * @param file where it is, if it is an ordinary file
 * @param content its bytes
 */
public record Source(String name, Optional<Path> file, Content content) {
    /** Opens bytes from their start. */
    public interface Content {
        InputStream open() throws IOException;
    }

    /** A file, or a named pipe. */
    public static Source of(Path path) {
        Content content = () -> Files.newInputStream(path);
        return Files.isRegularFile(path)
                ? new Source(path.toString(), Optional.of(path), content)
                : new Source(path.toString(), Optional.empty(), new Remembered(content));
    }

    /** A stream, such as standard input. It is read when first needed, and kept in memory. */
    public static Source of(String name, InputStream stream) {
        return new Source(name, Optional.empty(), new Remembered(() -> stream));
    }

    /** Bytes that can be had only once. They are kept in pieces, so that they are never copied as a whole. */
    private static final class Remembered implements Content {
        private static final int PIECE = 1 << 18;

        private final Content once;
        private List<byte[]> pieces = List.of();
        private boolean read;

        Remembered(Content once) {
            this.once = once;
        }

        @Override
        public synchronized InputStream open() throws IOException {
            if (!read) {
                List<byte[]> all = new ArrayList<>();
                try (InputStream stream = once.open()) {
                    for (byte[] piece = stream.readNBytes(PIECE); piece.length > 0; piece = stream.readNBytes(PIECE)) {
                        all.add(piece);
                    }
                }
                pieces = all;
                read = true;
            }
            List<InputStream> streams = new ArrayList<>();
            for (byte[] piece : pieces) {
                streams.add(new ByteArrayInputStream(piece));
            }
            return new SequenceInputStream(Collections.enumeration(streams));
        }
    }
}
