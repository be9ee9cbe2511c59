package org.cuadro.files;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** An empty file that is deleted on closing, or when the program is stopped first, unless it has been renamed. */
record TemporaryFile(Path path) implements AutoCloseable {
    private static final Set<Path> OPEN = new HashSet<>();
    private static boolean watching;
    private static boolean stopping;

    /** A new file in the target's folder, with the permissions that any new file gets there. */
    static synchronized TemporaryFile beside(Path target) throws IOException {
        if (!watching) {
            watching = true;
            try {
                Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFile::deleteAll));
            } catch (IllegalStateException e) {
                stopping = true;
            }
        }
        if (stopping) {
            throw new InterruptedIOException("Interrupted");
        }
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path path = Files.createFile(target.resolveSibling(".cuadro-" + unique + ".tmp"));
        OPEN.add(path);
        return new TemporaryFile(path);
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
        forget(path);
    }

    private static synchronized void forget(Path path) {
        OPEN.remove(path);
    }

    private static synchronized void deleteAll() {
        stopping = true;
        for (Path path : OPEN) {
            try {
                Files.deleteIfExists(path);
            } catch (IOException e) {
                // The program is ending, and the other files must still have their turn.
            }
        }
    }
}
