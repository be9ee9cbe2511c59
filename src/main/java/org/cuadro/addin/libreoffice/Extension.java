package org.cuadro.addin.libreoffice;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cuadro.addin.Packed;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.function.NamedFunction;
import org.cuadro.wording.Language;
import org.cuadro.wording.Wording;

/** The LibreOffice extension: the engine, and the catalogue's functions as a UNO service. */
public final class Extension {
    /** One time for every entry, so that the same build writes the same file. */
    private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final String NOTICE = """
            Cuadro is licensed under the Apache License 2.0: https://www.apache.org/licenses/LICENSE-2.0
            It includes classes of Apache Commons Math, developed at The Apache Software Foundation
            (https://www.apache.org/), under the same licence.
            """;

    private Extension() {}

    /** The content of the .oxt file. */
    public static byte[] bytes() {
        List<NamedFunction> functions = Catalogue.functions();
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("META-INF/manifest.xml", Descriptors.manifest().getBytes(UTF_8));
        files.put("description.xml", Descriptors.description().getBytes(UTF_8));
        for (Language language : Language.values()) {
            files.put(
                    Descriptors.summaryFile(language),
                    Wording.text("addin.description", language).getBytes(UTF_8));
        }
        files.put("NOTICE", NOTICE.getBytes(UTF_8));
        files.put(Descriptors.COMPONENTS, Descriptors.components().getBytes(UTF_8));
        files.put(Descriptors.FUNCTIONS, Descriptors.functions(functions).getBytes(UTF_8));
        files.put(Descriptors.IDL, UnoClasses.idl(functions).getBytes(UTF_8));
        files.put(Descriptors.JAR, jar(functions));
        return zip(files);
    }

    private static byte[] jar(List<NamedFunction> functions) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        String manifest = "Manifest-Version: 1.0\r\nRegistrationClassName: " + UnoClasses.BASE + "\r\n\r\n";
        files.put(JarFile.MANIFEST_NAME, manifest.getBytes(UTF_8));
        files.put(UnoClasses.internalName(UnoClasses.INTERFACE) + ".class", UnoClasses.interfaceClass(functions));
        files.put(
                UnoClasses.internalName(UnoClasses.IMPLEMENTATION) + ".class",
                UnoClasses.implementationClass(functions));
        files.putAll(EngineClasses.reachedFrom(UnoClasses.BASE));
        Packed.engineResources().forEach(path -> files.put(path, Packed.bytes(path)));
        return zip(files);
    }

    private static byte[] zip(Map<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(STAMP);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
