package org.cuadro.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.cuadro.addin.excel.ExcelSite;
import org.cuadro.addin.excel.SiteAddress;
import org.cuadro.addin.libreoffice.Extension;
import org.cuadro.files.SafeFiles;
import org.cuadro.wording.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cuadro addin}. */
@Command(
        name = "addin",
        mixinStandardHelpOptions = true,
        description = "Writes the add-in that gives Excel or LibreOffice the named functions.",
        footer = {
            "%nExamples:",
            "  cuadro addin excel --url https://example.org/cuadro -o site",
            "  cuadro addin libreoffice -o cuadro.oxt"
        })
final class AddinCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "excel|libreoffice", description = "The spreadsheet program.")
    private String host = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PATH",
            description = "For Excel, the folder to write; for LibreOffice, the .oxt file.")
    private Path output = Path.of("");

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "For Excel, the HTTPS address that the folder will have.")
    private @Nullable String url;

    @Option(names = "--force", description = "Replace files that exist.")
    private boolean force;

    AddinCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        switch (host.toLowerCase(Locale.ROOT)) {
            case "excel" -> writeSite();
            case "libreoffice" -> writeExtension();
            default -> throw new Refusal("addin.unknown-host", host);
        }
        return Exit.DONE;
    }

    private void writeSite() {
        if (url == null) {
            throw new Refusal("addin.url-missing");
        }
        SiteAddress site = SiteAddress.of(url);
        Map<String, byte[]> files = ExcelSite.files(site);
        // Every refusal comes before the first file is written.
        files.keySet().forEach(name -> requireWritable(output.resolve(name)));
        files.forEach((name, content) -> {
            Path file = output.resolve(name);
            try {
                Files.createDirectories(file.toAbsolutePath().getParent());
            } catch (IOException e) {
                throw new Refusal("files.read-only", file);
            }
            SafeFiles.write(file, force, out -> out.write(content));
        });
        terminal.out().println("Wrote " + files.size() + " files to " + output + ".");
        terminal.out()
                .println("Serve that folder at " + site.file("") + " and add " + ExcelSite.MANIFEST + " to Excel.");
    }

    /** Checks a file of the site, or else the first of its folders that has yet to be made. */
    private void requireWritable(Path file) {
        Path first = file;
        while (first.getParent() != null && !Files.exists(first.getParent())) {
            first = first.getParent();
        }
        if (first.getParent() != null && !Files.isDirectory(first.getParent())) {
            throw new Refusal("addin.not-a-folder", first.getParent());
        }
        SafeFiles.requireWritable(first, force);
    }

    private void writeExtension() {
        if (url != null) {
            throw new Refusal("addin.url-not-used");
        }
        SafeFiles.requireWritable(output, force);
        if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".oxt")) {
            throw new Refusal("addin.not-an-oxt", output);
        }
        byte[] extension = Extension.bytes();
        SafeFiles.write(output, force, out -> out.write(extension));
        terminal.out().println("Wrote " + output + ". Open it in LibreOffice to install it.");
    }
}
