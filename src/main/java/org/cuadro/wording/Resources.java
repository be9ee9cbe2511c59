package org.cuadro.wording;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads the text files packed under {@code org/cuadro}, by means that also work when compiled to JavaScript. */
public final class Resources {
    private Resources() {}

    /** The lines of a UTF-8 resource, without blank lines and {@code #} comments. */
    public static List<String> lines(String path) {
        try (InputStream stream = Resources.class.getResourceAsStream("/org/cuadro/" + path)) {
            if (stream == null) {
                throw new IllegalArgumentException("No resource " + path);
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            byte[] buffer = new byte[8192];
            for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                bytes.write(buffer, 0, count);
            }
            List<String> lines = new ArrayList<>();
            for (String line : new String(bytes.toByteArray(), StandardCharsets.UTF_8).split("\n", -1)) {
                String text = line.trim();
                if (!text.isEmpty() && text.charAt(0) != '#') {
                    lines.add(text);
                }
            }
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
