package org.cuadro.addin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cuadro.wording.Language;

/** Cuadro's own classes and resources, whether they are in its jar or in a folder. */
public final class Packed {
    /** The folders of resources that the engine reads. */
    private static final List<String> ENGINE_FOLDERS = List.of("wording", "coefficients", "examples");

    private Packed() {}

    /** The content of a resource or class file, by its path from the root of the class path. */
    public static byte[] bytes(String path) {
        try (InputStream stream = Packed.class.getResourceAsStream("/" + path)) {
            if (stream == null) {
                throw new IllegalStateException(path + " is missing from this build. Run mvn package.");
            }
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The paths of all the engine's wording, coefficient and example files, sorted. */
    public static List<String> engineResources() {
        return list("org/cuadro/wording/common.txt", ENGINE_FOLDERS);
    }

    /** The paths of the templates in one language, sorted. The build packs them beside the classes. */
    public static List<String> templates(Language language) {
        return list("org/cuadro/addin/Packed.class", List.of("templates/" + language.code()));
    }

    /** The files in some folders of org/cuadro, in the jar or folder that has a file of another of its folders. */
    private static List<String> list(String neighbour, List<String> folders) {
        URL known = Objects.requireNonNull(Packed.class.getResource("/" + neighbour));
        try {
            if (known.openConnection() instanceof JarURLConnection packed) {
                try (FileSystem jar =
                        FileSystems.newFileSystem(Path.of(packed.getJarFileURL().toURI()))) {
                    return under(jar.getPath("/org/cuadro"), folders);
                }
            }
            return under(Path.of(known.toURI().resolve("..")), folders);
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Cannot list the resources beside " + known, e);
        }
    }

    private static List<String> under(Path root, List<String> folders) throws IOException {
        List<String> paths = new ArrayList<>();
        for (String folder : folders) {
            if (Files.isDirectory(root.resolve(folder))) {
                try (Stream<Path> files = Files.walk(root.resolve(folder))) {
                    files.filter(Files::isRegularFile)
                            .map(file -> root.relativize(file).toString().replace('\\', '/'))
                            .filter(name -> !name.endsWith(".class"))
                            .forEach(name -> paths.add("org/cuadro/" + name));
                }
            }
        }
        return paths.stream().sorted().toList();
    }
}
