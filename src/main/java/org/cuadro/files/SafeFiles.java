package org.cuadro.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import org.cuadro.wording.Refusal;
import org.jspecify.annotations.Nullable;

/** Writes a file whole or not at all: to a temporary file beside it, which is then renamed. */
public final class SafeFiles {
    /** As many symbolic links in a row as Linux follows. */
    private static final int MOST_LINKS = 40;

    private SafeFiles() {}

    /** What goes into a file. It may close the stream, but need not. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Refuses now what {@link #write} would refuse before its first byte, so that no work is done in vain. */
    public static void requireWritable(Path file, boolean replace) {
        if (Files.isDirectory(file)) {
            throw new Refusal("files.is-folder", file);
        }
        if (isDevice(file)) {
            return;
        }
        Path target = behindLinks(file);
        Path folder = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            throw new Refusal("files.no-folder", file, folder);
        }
        boolean exists = Files.exists(target);
        if (exists && !replace) {
            throw new Refusal("files.exists", file);
        }
        if (!Files.isWritable(folder) || (exists && !Files.isWritable(target))) {
            throw new Refusal("files.read-only", file);
        }
    }

    /**
     * Writes a file, through any symbolic link. If that fails or the program is stopped, an old file stays as it was.
     *
     * @param replace whether an existing file may be replaced; it keeps its permissions
     */
    public static void write(Path file, boolean replace, Content content) {
        requireWritable(file, replace);
        try {
            if (isDevice(file)) {
                try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
                    pour(content, out);
                }
            } else {
                writeAndRename(behindLinks(file), replace, content);
            }
        } catch (FileAlreadyExistsException e) {
            throw new Refusal("files.exists", file);
        } catch (AccessDeniedException e) {
            throw new Refusal("files.read-only", file);
        } catch (IOException e) {
            throw new Refusal("files.not-written", file, reason(e));
        }
    }

    /** The system's own words for a failure, without the path that it repeats. */
    static String reason(IOException failure) {
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }

    private static void writeAndRename(Path target, boolean replace, Content content) throws IOException {
        try (TemporaryFile temporary = TemporaryFile.beside(target)) {
            boolean exists = Files.exists(target);
            try (FileChannel channel = FileChannel.open(temporary.path(), StandardOpenOption.WRITE)) {
                if (exists) {
                    copyPermissions(target, temporary.path());
                }
                pour(content, Channels.newOutputStream(channel));
                if (exists) {
                    // Otherwise a power cut soon after the rename could leave neither the old file nor the new.
                    channel.force(false);
                }
            }
            if (replace) {
                Files.move(temporary.path(), target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.move(temporary.path(), target);
            }
        }
    }

    private static void pour(Content content, OutputStream out) throws IOException {
        Watched watched = new Watched(out);
        OutputStream buffered = new BufferedOutputStream(watched, 1 << 16);
        try {
            content.writeTo(buffered);
        } catch (RuntimeException e) {
            watched.rethrow();
            throw e;
        }
        buffered.flush();
        watched.rethrow();
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        if (!old.permissions().equals(view.readAttributes().permissions())) {
            view.setPermissions(old.permissions());
        }
        try {
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException e) {
            // Only the superuser may give a file away; for anyone else it becomes their own.
        }
    }

    /** A pipe, or a device such as /dev/null, which is written to and must never be replaced. */
    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    /** The file that a path leads to, which need not exist yet. */
    private static Path behindLinks(Path file) {
        Path target = file.toAbsolutePath();
        try {
            for (int links = 0; Files.isSymbolicLink(target); links++) {
                if (links == MOST_LINKS) {
                    throw new Refusal("files.link-loop", file);
                }
                target = target.resolveSibling(Files.readSymbolicLink(target));
            }
        } catch (IOException e) {
            throw new Refusal("files.not-written", file, reason(e));
        }
        return target;
    }

    /** Remembers a failure, which a PrintWriter would swallow and POI would wrap. Closing it closes nothing. */
    private static final class Watched extends OutputStream {
        private final OutputStream out;
        private @Nullable IOException failure;

        Watched(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            try {
                out.write(bytes, from, length);
            } catch (IOException e) {
                failure = e;
                throw e;
            }
        }

        void rethrow() throws IOException {
            if (failure != null) {
                throw failure;
            }
        }
    }
}
