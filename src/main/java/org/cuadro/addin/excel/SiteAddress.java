package org.cuadro.addin.excel;

import java.net.URI;
import java.net.URISyntaxException;
import org.cuadro.wording.Refusal;

/** The HTTPS address of the folder from which an office serves the add-in. */
public final class SiteAddress {
    /** A manifest's addresses may have 2,048 characters, and a file's name is added to this one. */
    private static final int LONGEST = 2000;

    private final String folder;

    private SiteAddress(String folder) {
        this.folder = folder;
    }

    /** The address as typed, with or without a final slash. */
    public static SiteAddress of(String typed) {
        URI address;
        try {
            address = new URI(typed.strip());
        } catch (URISyntaxException e) {
            throw new Refusal("addin.not-a-folder-url", typed);
        }
        if (!"https".equalsIgnoreCase(address.getScheme())) {
            throw new Refusal("addin.not-https", typed);
        }
        if (address.getHost() == null
                || address.getRawUserInfo() != null
                || address.getRawQuery() != null
                || address.getRawFragment() != null) {
            throw new Refusal("addin.not-a-folder-url", typed);
        }
        String folder = "https" + address.toASCIIString().substring("https".length());
        if (folder.length() > LONGEST) {
            throw new Refusal("addin.url-too-long", folder.length(), LONGEST);
        }
        return new SiteAddress(folder.replaceAll("/+$", "") + "/");
    }

    /** The address of one of the site's files. */
    public String file(String name) {
        return folder + name;
    }
}
