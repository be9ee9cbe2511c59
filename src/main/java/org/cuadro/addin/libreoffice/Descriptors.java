package org.cuadro.addin.libreoffice;

import java.util.List;
import java.util.function.Function;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.wording.Language;
import org.cuadro.wording.Version;

/** The XML files that describe the extension to LibreOffice. */
final class Descriptors {
    static final String JAR = "cuadro.jar";
    static final String IDL = "cuadro.idl";
    static final String COMPONENTS = "cuadro.components";
    static final String FUNCTIONS = "CalcAddIns.xcu";

    private static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private Descriptors() {}

    static String manifest() {
        return XML + """
                <manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">
                  <manifest:file-entry manifest:full-path="%s"
                      manifest:media-type="application/vnd.sun.star.uno-typelibrary;type=RDB"/>
                  <manifest:file-entry manifest:full-path="%s"
                      manifest:media-type="application/vnd.sun.star.uno-components"/>
                  <manifest:file-entry manifest:full-path="%s"
                      manifest:media-type="application/vnd.sun.star.configuration-data"/>
                </manifest:manifest>
                """.formatted(IDL, COMPONENTS, FUNCTIONS);
    }

    static String components() {
        return XML + """
                <components xmlns="http://openoffice.org/2010/uno-components">
                  <component loader="com.sun.star.loader.Java2" uri="%s">
                    <implementation name="%s"><service name="%s"/></implementation>
                  </component>
                </components>
                """.formatted(JAR, UnoClasses.IMPLEMENTATION, NamedFunction.NAMESPACE);
    }

    /** What the extension manager shows. */
    static String description() {
        return XML + """
                <description xmlns="http://openoffice.org/extensions/description/2006"
                             xmlns:xlink="http://www.w3.org/1999/xlink">
                  <identifier value="org.cuadro.functions"/>
                  <version value="%s"/>
                  <display-name><name lang="en">Cuadro</name></display-name>
                  <extension-description>
                    <src lang="en" xlink:href="%s"/>
                    <src lang="es" xlink:href="%s"/>
                  </extension-description>
                </description>
                """.formatted(Version.NUMBER, summaryFile(Language.ENGLISH), summaryFile(Language.SPANISH));
    }

    static String summaryFile(Language language) {
        return "description-" + language.code() + ".txt";
    }

    /** The names and descriptions in the function wizard. */
    static String functions(List<NamedFunction> functions) {
        StringBuilder entries = new StringBuilder();
        for (NamedFunction function : functions) {
            String typed = NamedFunction.NAMESPACE + "." + function.name();
            StringBuilder arguments = new StringBuilder();
            for (int position = 0; position < function.parameters().size(); position++) {
                Parameter parameter = function.parameters().get(position);
                arguments.append(node(
                        UnoClasses.argumentName(position),
                        localised("DisplayName", language -> parameter.name())
                                + localised("Description", language -> function.description(parameter, language))));
            }
            entries.append(node(
                    function.name(),
                    localised("DisplayName", language -> typed)
                            + localised("Description", function::description)
                            + "<prop oor:name=\"Category\"><value>Add-In</value></prop>\n"
                            + group("Parameters", arguments.toString())));
        }
        return XML
                + "<oor:component-data xmlns:oor=\"http://openoffice.org/2001/registry\""
                + " oor:name=\"CalcAddIns\" oor:package=\"org.openoffice.Office\">\n"
                + group("AddInInfo", node(NamedFunction.NAMESPACE, group("AddInFunctions", entries.toString())))
                + "</oor:component-data>\n";
    }

    private static String group(String name, String content) {
        return "<node oor:name=\"" + name + "\">\n" + content + "</node>\n";
    }

    private static String node(String name, String content) {
        return "<node oor:name=\"" + name + "\" oor:op=\"replace\">\n" + content + "</node>\n";
    }

    private static String localised(String property, Function<Language, String> text) {
        StringBuilder values = new StringBuilder();
        for (Language language : Language.values()) {
            // Calc falls back on en-US in any other language.
            String locale = language == Language.ENGLISH ? "en-US" : language.code();
            String escaped = text.apply(language)
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;");
            values.append("<value xml:lang=\"" + locale + "\">" + escaped + "</value>");
        }
        return "<prop oor:name=\"" + property + "\">" + values + "</prop>\n";
    }
}
