package org.cuadro.addin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuadro.Tools;
import org.cuadro.addin.excel.ExcelSite;
import org.cuadro.addin.excel.SiteAddress;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.function.NamedFunction;
import org.cuadro.wording.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page in headless Chromium, served on this machine with a stand-in for Microsoft's script. */
class TaskPaneTest {
    private static final String MICROSOFT = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";

    private record Report(
            List<String> faults,
            List<String> associated,
            double slope,
            List<String> listed,
            List<String> opened,
            List<String> formulas,
            boolean tooWide,
            String spanish,
            List<String> byName,
            List<String> byWords,
            List<String> byNonsense,
            String nothing,
            String english,
            List<String> links) {}

    @Test
    void thePageRegistersListsAndFindsTheFunctionsInBothLanguages(@TempDir Path profile) throws Exception {
        Path chromium = Tools.require("chromium");
        Map<String, byte[]> site = new HashMap<>(ExcelSite.files(SiteAddress.of("https://example.org/cuadro")));
        String page = new String(site.get("index.html"), UTF_8);
        assertThat(page).contains(MICROSOFT);
        page = page.replace(MICROSOFT, "office.js");
        assertThat(page).as("anything else from another host").doesNotContain("//");
        site.put("index.html", page.getBytes(UTF_8));
        site.put("office.js", Packed.bytes("org/cuadro/addin/office.js"));
        List<String> names =
                Catalogue.functions().stream().map(NamedFunction::name).toList();
        NamedFunction slope = Catalogue.functions().get(names.indexOf("WALD_SLOPE"));

        Report report = visit(chromium, site, profile);

        assertThat(report.faults()).isEmpty();
        assertThat(report.associated()).isEqualTo(names);
        assertThat(report.slope()).isEqualTo((5.5 - 3) / (2.5 - 1.5));
        assertThat(report.listed()).isEqualTo(names);
        assertThat(report.opened()).containsExactly("WALD_FIT");
        assertThat(report.formulas())
                .zipSatisfy(names, (formula, name) -> assertThat(formula).startsWith("=CUADRO." + name + "("));
        assertThat(report.tooWide()).isFalse();
        assertThat(report.spanish()).isEqualTo(slope.description(Language.SPANISH));
        assertThat(report.english()).isEqualTo(slope.description(Language.ENGLISH));
        assertThat(report.byName()).containsExactly("WALD_SLOPE");
        assertThat(report.byWords()).contains("WALD_FIT", "WALD_SLOPE");
        assertThat(report.byNonsense()).isEmpty();
        assertThat(report.nothing()).startsWith("No hay coincidencias");
        assertThat(report.links())
                .containsExactlyInAnyOrderElementsOf(site.keySet().stream()
                        .filter(path -> path.startsWith("templates/en/"))
                        .toList());
    }

    private static Report visit(Path chromium, Map<String, byte[]> site, Path profile) throws Exception {
        HttpServer server = serve(site);
        try {
            List<Object> command = new ArrayList<>(List.of(
                    chromium,
                    "--headless",
                    "--disable-gpu",
                    "--disable-quic",
                    "--no-first-run",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--no-proxy-server",
                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                    "--user-data-dir=" + profile,
                    "--dump-dom"));
            if (System.getProperty("user.name").equals("root")) {
                command.add("--no-sandbox");
            }
            command.add("http://127.0.0.1:" + server.getAddress().getPort() + "/index.html#WALD_FIT");
            String printed = Tools.run(Map.of(), command).text();
            Matcher report = Pattern.compile("id=\"report\">(.*?)</script>").matcher(printed);
            assertThat(report.find()).as(printed).isTrue();
            return new Gson().fromJson(report.group(1), Report.class);
        } finally {
            server.stop(0);
        }
    }

    private static HttpServer serve(Map<String, byte[]> site) throws IOException {
        Map<String, String> types = Map.of("html", "text/html", "js", "text/javascript", "css", "text/css");
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath().substring(1);
            byte[] content = site.getOrDefault(path, new byte[0]);
            String type = types.getOrDefault(path.substring(path.lastIndexOf('.') + 1), "application/octet-stream");
            exchange.getResponseHeaders().set("Content-Type", type);
            exchange.sendResponseHeaders(site.containsKey(path) ? 200 : 404, content.length);
            exchange.getResponseBody().write(content);
            exchange.close();
        });
        server.start();
        return server;
    }
}
