package org.cuadro.addin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.cuadro.addin.excel.ExcelSite;
import org.cuadro.addin.excel.SiteAddress;
import org.cuadro.addin.libreoffice.Extension;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.cli.Cuadro;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.wording.Language;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** What {@code cuadro addin} writes, and what it refuses. */
class AddinFilesTest {
    private static final String URL = "https://example.org/cuadro/";
    private static final Map<String, byte[]> SITE = ExcelSite.files(SiteAddress.of(URL));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"manifest.xml", "functions.json"})
    @Tag("generated")
    void theCommittedFilesAreCurrent(String name) throws IOException {
        Path file = Path.of("addin-manifest", name);
        String current = new String(SITE.get(name), UTF_8);
        if (Boolean.getBoolean("cuadro.regenerate")
                && !(Files.exists(file) && Files.readString(file).equals(current))) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, current);
        }
        assertThat(Files.readString(file))
                .as("Run mvn test -Dgroups=generated -Dcuadro.regenerate=true")
                .isEqualTo(current);
    }

    /** The orders are those of Microsoft's page "How to find the proper order of manifest elements" and its schema. */
    @ParameterizedTest
    @CsvSource({
        "/OfficeApp, Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl"
                + " SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
        "//VersionOverrides, Hosts Resources",
        "//VersionOverrides/Hosts/Host, Runtimes AllFormFactors DesktopFormFactor",
        "//AllFormFactors/ExtensionPoint, Script Page Metadata Namespace",
        "//DesktopFormFactor, FunctionFile ExtensionPoint",
        "//Group, Label Icon Control",
        "//Control, Label Supertip Icon Action",
        "//Supertip, Title Description",
        "//Resources, bt:Images bt:Urls bt:ShortStrings bt:LongStrings"
    })
    void theManifestsElementsAreInMicrosoftsOrder(String parent, String children) throws Exception {
        assertThat(nodes(xml(SITE.get("manifest.xml")), parent + "/*"))
                .extracting(Node::getNodeName)
                .containsExactly(children.split(" "));
    }

    @Test
    void everythingThatTheManifestNamesIsThere() throws Exception {
        Document manifest = xml(SITE.get("manifest.xml"));
        List<String> ids = texts(manifest, "//Resources//@id");

        assertThat(texts(manifest, "//@resid")).hasSameElementsAs(ids);
        assertThat(ids).doesNotHaveDuplicates().allMatch(id -> id.length() <= 32);
        assertThat(texts(manifest, "//ShortStrings//@*")).isNotEmpty().allMatch(text -> text.length() <= 125);
        assertThat(texts(manifest, "//@*")).allMatch(text -> text.length() <= 250);
        assertThat(texts(manifest, "//@*[starts-with(., 'https')]"))
                .isNotEmpty()
                .allSatisfy(address -> assertThat(SITE).containsKey(address.substring(URL.length())));
        assertThat(texts(manifest, "/OfficeApp/VersionOverrides/@type")).containsExactly("VersionOverridesV1_0");
        for (int size : List.of(16, 32, 64, 80)) {
            assertThat(ImageIO.read(new ByteArrayInputStream(SITE.get("icon-" + size + ".png")))
                            .getWidth())
                    .isEqualTo(size);
        }
    }

    @Test
    void theSiteHasEveryCommittedTemplate() throws IOException {
        for (Language language : Language.values()) {
            String prefix = "templates/" + language.code() + "/";
            String[] names = new File(prefix).list((parent, name) -> name.matches("[a-z].*\\.xlsx"));
            for (String name : Objects.requireNonNullElse(names, new String[0])) {
                assertThat(SITE.get(prefix + name)).as(name).isEqualTo(Files.readAllBytes(Path.of(prefix, name)));
            }
        }
    }

    @Test
    void everyNameSuitsBothExcelAndUno() {
        assertThat(Catalogue.functions())
                .extracting(NamedFunction::name)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[A-Z](_?[A-Z0-9]){2,}") && !name.matches("[A-Z]{1,3}\\d+"));
    }

    @Test
    void theWizardHasEveryFunctionAndArgumentInBothLanguages() throws Exception {
        Document wizard = xml(unzip(Extension.bytes()).get("CalcAddIns.xcu"));
        for (Language language : Language.values()) {
            List<String> expected = new ArrayList<>();
            for (NamedFunction function : Catalogue.functions()) {
                expected.addAll(List.of("CUADRO." + function.name(), function.description(language)));
                for (Parameter parameter : function.parameters()) {
                    expected.addAll(List.of(parameter.name(), function.description(parameter, language)));
                }
            }
            assertThat(texts(wizard, "//value[starts-with(@*, '" + language.code() + "')]"))
                    .isEqualTo(expected);
        }
    }

    @Test
    void theExtensionCarriesTheEngineAndNoPoi() throws IOException {
        Map<String, byte[]> jar = unzip(unzip(Extension.bytes()).get("cuadro.jar"));

        assertThat(jar)
                .containsKeys(
                        "org/cuadro/catalogue/Catalogue.class",
                        "org/cuadro/wording/common.txt",
                        "org/apache/commons/math3/stat/regression/SimpleRegression.class");
        jar.forEach(
                (path, content) -> assertThat(path + new String(content, UTF_8)).doesNotContain("org/apache/poi"));
    }

    @ParameterizedTest
    @CsvSource({
        "excel --url http://example.org/cuadro, only over HTTPS",
        "excel --url example.org/cuadro, only over HTTPS",
        "excel --url https:///cuadro, folder alone",
        "excel --url https://example.org/cuadro?v=1, folder alone",
        "excel --url https://ana@example.org, folder alone",
        "excel, Add --url",
        "libreoffice --url https://example.org, Leave out --url",
        "libreoffice, ends in .oxt",
        "gnumeric, Choose excel or libreoffice"
    })
    void badUsageIsRefusedAndNothingIsWritten(String arguments, String message) {
        List<Object> line = new ArrayList<>(List.of("addin", "-o", folder.resolve("out")));
        line.addAll(List.of(arguments.split(" ")));

        Cuadro run = Cuadro.run(line.toArray());

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aSitesFilesAreReplacedOnlyByForceAndOthersAreKept() throws IOException {
        Path manifest = Files.writeString(folder.resolve("manifest.xml"), "mine");
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");

        assertThat(Cuadro.run("addin", "excel", "--url", URL, "-o", folder).err())
                .contains("--force");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("manifest.xml", "notes.txt");
        assertThat(Cuadro.run("addin", "excel", "--url", URL, "-o", notes, "--force")
                        .err())
                .contains("is a file");

        assertThat(Cuadro.run("addin", "excel", "--url", URL, "-o", folder, "--force")
                        .exit())
                .isZero();
        assertThat(manifest).hasBinaryContent(SITE.get("manifest.xml"));
        assertThat(notes).hasContent("mine");
    }

    @Test
    void anExtensionIsReplacedOnlyByForce() throws IOException {
        Path file = Files.writeString(folder.resolve("cuadro.oxt"), "mine");

        assertThat(Cuadro.run("addin", "libreoffice", "-o", file).exit()).isEqualTo(2);
        assertThat(file).hasContent("mine");
        assertThat(Cuadro.run("addin", "libreoffice", "-o", file, "--force").exit())
                .isZero();
        assertThat(file).hasBinaryContent(Extension.bytes());
    }

    private static Document xml(byte[] bytes) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(new ByteArrayInputStream(bytes));
    }

    private static List<Node> nodes(Document document, String path) throws Exception {
        NodeList found = (NodeList)
                XPathFactory.newDefaultInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
        List<Node> nodes = new ArrayList<>();
        for (int index = 0; index < found.getLength(); index++) {
            nodes.add(found.item(index));
        }
        return nodes;
    }

    private static List<String> texts(Document document, String path) throws Exception {
        return nodes(document, path).stream().map(Node::getTextContent).toList();
    }

    private static Map<String, byte[]> unzip(byte[] bytes) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        return files;
    }
}
