package org.cuadro.addin.excel;

import static org.cuadro.addin.excel.Manifest.BASIC;
import static org.cuadro.addin.excel.Manifest.OVERRIDES;
import static org.cuadro.addin.excel.Manifest.XSI;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.List;
import org.cuadro.function.NamedFunction;
import org.cuadro.wording.Language;
import org.cuadro.wording.Wording;
import org.jspecify.annotations.Nullable;

/** The part of the manifest that declares the functions and the ribbon's button. */
@XmlType(propOrder = {"hosts", "resources"})
final class VersionOverrides {
    private static final String PAGE = "Page.Url";
    private static final String SCRIPT = "Script.Url";
    private static final String METADATA = "Metadata.Url";
    private static final String NAMESPACE = "Namespace";
    private static final String GROUP = "Group.Label";
    private static final String BUTTON = "Button.Label";
    private static final String TIP = "Button.Tip";
    private static final String ICON = "Icon.";
    private static final List<Integer> RIBBON_ICONS = List.of(16, 32, 80);

    @XmlAttribute(namespace = XSI)
    final String type = "VersionOverridesV1_0";

    @XmlElementWrapper(name = "Hosts", namespace = OVERRIDES)
    @XmlElement(name = "Host", namespace = OVERRIDES)
    final List<Host> hosts = List.of(new Host());

    @XmlElement(name = "Resources", namespace = OVERRIDES)
    final Resources resources = new Resources();

    @XmlType(propOrder = {"runtimes", "functions", "desktop"})
    static final class Host {
        @XmlAttribute(namespace = XSI)
        final String type = "Workbook";

        @XmlElementWrapper(name = "Runtimes", namespace = OVERRIDES)
        @XmlElement(name = "Runtime", namespace = OVERRIDES)
        final List<SharedRuntime> runtimes = List.of(new SharedRuntime());

        @XmlElementWrapper(name = "AllFormFactors", namespace = OVERRIDES)
        @XmlElement(name = "ExtensionPoint", namespace = OVERRIDES)
        final List<Functions> functions = List.of(new Functions());

        @XmlElement(name = "DesktopFormFactor", namespace = OVERRIDES)
        final Desktop desktop = new Desktop();
    }

    static final class SharedRuntime {
        @XmlAttribute
        final String resid = PAGE;

        @XmlAttribute
        final String lifetime = "long";
    }

    @XmlType(propOrder = {"script", "page", "metadata", "namespace"})
    static final class Functions {
        @XmlAttribute(namespace = XSI)
        final String type = "CustomFunctions";

        @XmlElementWrapper(name = "Script", namespace = OVERRIDES)
        @XmlElement(name = "SourceLocation", namespace = OVERRIDES)
        final List<Reference> script = List.of(Reference.to(SCRIPT));

        @XmlElementWrapper(name = "Page", namespace = OVERRIDES)
        @XmlElement(name = "SourceLocation", namespace = OVERRIDES)
        final List<Reference> page = List.of(Reference.to(PAGE));

        @XmlElementWrapper(name = "Metadata", namespace = OVERRIDES)
        @XmlElement(name = "SourceLocation", namespace = OVERRIDES)
        final List<Reference> metadata = List.of(Reference.to(METADATA));

        @XmlElement(name = "Namespace", namespace = OVERRIDES)
        final Reference namespace = Reference.to(NAMESPACE);
    }

    @XmlType(propOrder = {"functionFile", "ribbon"})
    static final class Desktop {
        @XmlElement(name = "FunctionFile", namespace = OVERRIDES)
        final Reference functionFile = Reference.to(PAGE);

        @XmlElement(name = "ExtensionPoint", namespace = OVERRIDES)
        final Ribbon ribbon = new Ribbon();
    }

    static final class Ribbon {
        @XmlAttribute(namespace = XSI)
        final String type = "PrimaryCommandSurface";

        @XmlElement(name = "OfficeTab", namespace = OVERRIDES)
        final Tab tab = new Tab();
    }

    static final class Tab {
        @XmlAttribute
        final String id = "TabHome";

        @XmlElement(name = "Group", namespace = OVERRIDES)
        final Group group = new Group();
    }

    @XmlType(propOrder = {"label", "icon", "button"})
    static final class Group {
        @XmlAttribute
        final String id = "Cuadro.Group";

        @XmlElement(name = "Label", namespace = OVERRIDES)
        final Reference label = Reference.to(GROUP);

        @XmlElementWrapper(name = "Icon", namespace = OVERRIDES)
        @XmlElement(name = "Image", namespace = BASIC)
        final List<Reference> icon = Reference.icons();

        @XmlElement(name = "Control", namespace = OVERRIDES)
        final Button button = new Button();
    }

    @XmlType(propOrder = {"label", "tip", "icon", "action"})
    static final class Button {
        @XmlAttribute(namespace = XSI)
        final String type = "Button";

        @XmlAttribute
        final String id = "Cuadro.Reference";

        @XmlElement(name = "Label", namespace = OVERRIDES)
        final Reference label = Reference.to(BUTTON);

        @XmlElement(name = "Supertip", namespace = OVERRIDES)
        final Tip tip = new Tip();

        @XmlElementWrapper(name = "Icon", namespace = OVERRIDES)
        @XmlElement(name = "Image", namespace = BASIC)
        final List<Reference> icon = Reference.icons();

        @XmlElement(name = "Action", namespace = OVERRIDES)
        final Action action = new Action();
    }

    @XmlType(propOrder = {"title", "description"})
    static final class Tip {
        @XmlElement(name = "Title", namespace = OVERRIDES)
        final Reference title = Reference.to(BUTTON);

        @XmlElement(name = "Description", namespace = OVERRIDES)
        final Reference description = Reference.to(TIP);
    }

    static final class Action {
        @XmlAttribute(namespace = XSI)
        final String type = "ShowTaskpane";

        @XmlElement(name = "SourceLocation", namespace = OVERRIDES)
        final Reference page = Reference.to(PAGE);
    }

    /** Points to one of the resources. */
    static final class Reference {
        @XmlAttribute
        String resid = "";

        @XmlAttribute
        @Nullable
        Integer size;

        static Reference to(String id) {
            Reference reference = new Reference();
            reference.resid = id;
            return reference;
        }

        static List<Reference> icons() {
            List<Reference> icons = new ArrayList<>();
            for (int size : RIBBON_ICONS) {
                Reference icon = to(ICON + size);
                icon.size = size;
                icons.add(icon);
            }
            return icons;
        }
    }

    @XmlType(propOrder = {"images", "urls", "shortStrings", "longStrings"})
    static final class Resources {
        @XmlElementWrapper(name = "Images", namespace = BASIC)
        @XmlElement(name = "Image", namespace = BASIC)
        final List<Resource> images = new ArrayList<>();

        @XmlElementWrapper(name = "Urls", namespace = BASIC)
        @XmlElement(name = "Url", namespace = BASIC)
        final List<Resource> urls = new ArrayList<>();

        @XmlElementWrapper(name = "ShortStrings", namespace = BASIC)
        @XmlElement(name = "String", namespace = BASIC)
        final List<Resource> shortStrings = new ArrayList<>();

        @XmlElementWrapper(name = "LongStrings", namespace = BASIC)
        @XmlElement(name = "String", namespace = BASIC)
        final List<Resource> longStrings = new ArrayList<>();

        void fill(SiteAddress site) {
            for (int size : RIBBON_ICONS) {
                images.add(Resource.of(ICON + size, site.file(Icon.file(size))));
            }
            urls.add(Resource.of(PAGE, site.file(ExcelSite.PAGE)));
            urls.add(Resource.of(SCRIPT, site.file(ExcelSite.SCRIPT)));
            urls.add(Resource.of(METADATA, site.file(ExcelSite.metadata(Language.ENGLISH)))
                    .inSpanish(site.file(ExcelSite.metadata(Language.SPANISH))));
            shortStrings.add(Resource.of(NAMESPACE, NamedFunction.NAMESPACE));
            shortStrings.add(Resource.of(GROUP, "Cuadro"));
            shortStrings.add(Resource.worded(BUTTON, "addin.button"));
            longStrings.add(Resource.worded(TIP, "addin.button-tip"));
        }
    }

    static final class Resource {
        @XmlAttribute
        String id = "";

        @XmlAttribute(name = "DefaultValue")
        String value = "";

        @XmlElement(name = "Override", namespace = BASIC)
        List<Manifest.Translation> overrides = List.of();

        static Resource of(String id, String value) {
            Resource resource = new Resource();
            resource.id = id;
            resource.value = value;
            return resource;
        }

        static Resource worded(String id, String key) {
            return of(id, Wording.text(key, Language.ENGLISH)).inSpanish(Wording.text(key, Language.SPANISH));
        }

        Resource inSpanish(String spanish) {
            overrides = Manifest.Translation.spanish(spanish);
            return this;
        }
    }
}
