package org.cuadro.addin.excel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuadro.addin.Packed;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.function.NamedFunction;
import org.cuadro.wording.Language;
import org.cuadro.wording.Wording;

/** The Excel add-in: a static site that an office serves over HTTPS. */
public final class ExcelSite {
    public static final String MANIFEST = "manifest.xml";

    static final String PAGE = "index.html";
    static final String SCRIPT = "functions.js";

    private static final String ROOT = "org/cuadro/";
    private static final String RESOURCES = ROOT + "addin/excel/";

    private ExcelSite() {}

    /** The content of every file, by its path in the site. */
    public static Map<String, byte[]> files(SiteAddress site) {
        List<NamedFunction> functions = Catalogue.functions();
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(SCRIPT, script().getBytes(UTF_8));
        files.put("reference.js", Reference.script(functions).getBytes(UTF_8));
        for (String name : List.of(PAGE, "pane.js", "pane.css")) {
            files.put(name, Packed.bytes(RESOURCES + name));
        }
        for (int size : Icon.SIZES) {
            files.put(Icon.file(size), Icon.png(size));
        }
        for (Language language : Language.values()) {
            templates(language).forEach(template -> files.put(template.path(), Packed.bytes(ROOT + template.path())));
            files.put(
                    metadata(language), Metadata.json(functions, site, language).getBytes(UTF_8));
        }
        files.put(MANIFEST, Manifest.xml(site).getBytes(UTF_8));
        return files;
    }

    static String metadata(Language language) {
        return language == Language.ENGLISH ? "functions.json" : "functions-" + language.code() + ".json";
    }

    /** A template has its method's id for a name, as does the wording file that has the method's title. */
    static List<Reference.Template> templates(Language language) {
        return Packed.templates(language).stream()
                .map(path -> {
                    String method = path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
                    return new Reference.Template(
                            Wording.text(method + ".title", language), path.substring(ROOT.length()));
                })
                .toList();
    }

    /** TeaVM's module and the code that binds it to Excel, as one script that defines no global name. */
    private static String script() {
        return "(function () {\n\"use strict\";\nconst engine = {};\n(function (exports) {\n"
                + new String(Packed.bytes(RESOURCES + "engine.js"), UTF_8)
                + "\n})(engine);\n"
                + new String(Packed.bytes(RESOURCES + "associate.js"), UTF_8)
                + "})();\n";
    }
}
