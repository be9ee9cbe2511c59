package org.cuadro.addin.excel;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import java.io.StringWriter;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.cuadro.wording.Language;
import org.cuadro.wording.Version;
import org.cuadro.wording.Wording;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** {@code manifest.xml}, which tells Excel where the add-in is. Excel rejects elements that are out of order. */
@XmlRootElement(name = "OfficeApp", namespace = Manifest.APP)
@XmlType(
        propOrder = {
            "id",
            "version",
            "provider",
            "locale",
            "name",
            "description",
            "icon",
            "largeIcon",
            "support",
            "hosts",
            "requirements",
            "page",
            "permissions",
            "overrides"
        })
final class Manifest {
    static final String APP = "http://schemas.microsoft.com/office/appforoffice/1.1";
    static final String OVERRIDES = "http://schemas.microsoft.com/office/taskpaneappversionoverrides";
    static final String BASIC = "http://schemas.microsoft.com/office/officeappbasictypes/1.0";
    static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

    /** The Spanish in which Office shows its menus. */
    static final List<String> SPANISH_LOCALES = List.of("es-ES", "es-MX");

    @XmlAttribute(namespace = XSI)
    final String type = "TaskPaneApp";

    /** Workbooks know the add-in by this, so it is the same for every office and version. */
    @XmlElement(name = "Id", namespace = APP)
    final String id = "6f1d3c52-8b47-4e0a-9c35-d2a7e41b90c8";

    @XmlElement(name = "Version", namespace = APP)
    final String version = Version.NUMBER + ".0";

    @XmlElement(name = "ProviderName", namespace = APP)
    final String provider = "Cuadro";

    @XmlElement(name = "DefaultLocale", namespace = APP)
    final String locale = "en-US";

    @XmlElement(name = "DisplayName", namespace = APP)
    final Localised name = Localised.of("Cuadro");

    @XmlElement(name = "Description", namespace = APP)
    final Localised description = Localised.of(Wording.text("addin.description", Language.ENGLISH));

    @XmlElement(name = "IconUrl", namespace = APP)
    final Localised icon = new Localised();

    @XmlElement(name = "HighResolutionIconUrl", namespace = APP)
    final Localised largeIcon = new Localised();

    @XmlElement(name = "SupportUrl", namespace = APP)
    final Localised support = new Localised();

    @XmlElementWrapper(name = "Hosts", namespace = APP)
    @XmlElement(name = "Host", namespace = APP)
    final List<Named> hosts = List.of(Named.of("Workbook", null));

    @XmlElement(name = "Requirements", namespace = APP)
    final Requirements requirements = new Requirements();

    @XmlElementWrapper(name = "DefaultSettings", namespace = APP)
    @XmlElement(name = "SourceLocation", namespace = APP)
    final List<Localised> page = List.of(new Localised());

    @XmlElement(name = "Permissions", namespace = APP)
    final String permissions = "ReadWriteDocument";

    @XmlElement(name = "VersionOverrides", namespace = OVERRIDES)
    final VersionOverrides overrides = new VersionOverrides();

    /** The manifest of the site at this address. */
    static String xml(SiteAddress site) {
        Manifest manifest = new Manifest();
        manifest.description.overrides = Translation.spanish(Wording.text("addin.description", Language.SPANISH));
        manifest.icon.value = site.file(Icon.file(32));
        manifest.largeIcon.value = site.file(Icon.file(64));
        manifest.support.value = site.file(ExcelSite.PAGE);
        manifest.page.get(0).value = site.file(ExcelSite.PAGE);
        manifest.overrides.resources.fill(site);
        try {
            DOMResult tree = new DOMResult();
            JAXBContext.newInstance(Manifest.class).createMarshaller().marshal(manifest, tree);
            Element root = ((Document) tree.getNode()).getDocumentElement();
            usePrefixesOfOffice(root);
            root.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:bt", BASIC);
            Transformer printer = TransformerFactory.newDefaultInstance().newTransformer();
            printer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            printer.setOutputProperty(OutputKeys.INDENT, "yes");
            printer.setOutputProperty("{http://xml.apache.org/xslt}indent-amount", "2");
            StringWriter text = new StringWriter();
            printer.transform(new DOMSource(root), new StreamResult(text));
            return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                    + text.toString().replace("\r\n", "\n");
        } catch (JAXBException | TransformerException e) {
            throw new IllegalStateException("Cannot write the manifest", e);
        }
    }

    /** The values of xsi:type have no prefix, so the default namespace must change at VersionOverrides. */
    private static void usePrefixesOfOffice(Element element) {
        element.setPrefix(BASIC.equals(element.getNamespaceURI()) ? "bt" : null);
        NamedNodeMap attributes = element.getAttributes();
        for (int index = attributes.getLength() - 1; index >= 0; index--) {
            Node attribute = attributes.item(index);
            if (XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI())) {
                attributes.removeNamedItem(attribute.getNodeName());
            }
        }
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner) {
                usePrefixesOfOffice(inner);
            }
        }
    }

    static final class Localised {
        @XmlAttribute(name = "DefaultValue")
        String value = "";

        @XmlElement(name = "Override", namespace = APP)
        List<Translation> overrides = List.of();

        static Localised of(String value) {
            Localised setting = new Localised();
            setting.value = value;
            return setting;
        }
    }

    static final class Translation {
        @XmlAttribute(name = "Locale")
        String locale = "";

        @XmlAttribute(name = "Value")
        String value = "";

        static List<Translation> spanish(String value) {
            return SPANISH_LOCALES.stream()
                    .map(locale -> {
                        Translation translation = new Translation();
                        translation.locale = locale;
                        translation.value = value;
                        return translation;
                    })
                    .toList();
        }
    }

    static final class Named {
        @XmlAttribute(name = "Name")
        String name = "";

        @XmlAttribute(name = "MinVersion")
        @Nullable
        String minVersion;

        static Named of(String name, @Nullable String minVersion) {
            Named named = new Named();
            named.name = name;
            named.minVersion = minVersion;
            return named;
        }
    }

    static final class Requirements {
        /** The shared runtime runs the functions in the page's browser, whose modern JavaScript TeaVM needs. */
        @XmlElementWrapper(name = "Sets", namespace = APP)
        @XmlElement(name = "Set", namespace = APP)
        final List<Named> sets = List.of(Named.of("SharedRuntime", "1.1"));
    }
}
