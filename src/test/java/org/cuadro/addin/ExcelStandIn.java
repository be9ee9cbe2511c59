package org.cuadro.addin;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cuadro.Tools;
import org.cuadro.data.Value;
import org.cuadro.function.Grid;
import org.jspecify.annotations.Nullable;

/** Runs a site's {@code functions.js} in Node, calling it as Excel would. */
final class ExcelStandIn {
    private ExcelStandIn() {}

    /** A function's cells, or its error's name in one cell and its message. */
    record Answer(Grid cells, String message) {}

    private record Request(String id, List<@Nullable List<List<Object>>> passed) {}

    /** The answers of an Excel in this language that passes an empty cell as {@code blank}, written in JSON. */
    static List<Answer> answers(Path site, List<Call> calls, String blank, String locale)
            throws IOException, InterruptedException {
        Path node = Tools.require("node");
        Path script = Files.write(site.resolveSibling("excel.js"), Packed.bytes("org/cuadro/addin/excel.js"));
        List<Request> requests = calls.stream()
                .map(call -> new Request(
                        call.function().name(),
                        call.arguments().stream().map(ExcelStandIn::rows).toList()))
                .toList();
        Path input = Files.writeString(site.resolveSibling("calls.json"), new Gson().toJson(requests));
        Tools.Output output = Tools.run(Map.of(), List.of(node, script, site, input, blank, locale));
        assertThat(output.exit()).as(output.text()).isZero();
        return JsonParser.parseString(output.text()).getAsJsonArray().asList().stream()
                .map(answer -> answer(answer.getAsJsonObject()))
                .toList();
    }

    private static @Nullable List<List<Object>> rows(Grid grid) {
        return grid.equals(Grid.OMITTED)
                ? null
                : grid.rows().stream()
                        .map(row -> row.stream()
                                .map(cell -> cell instanceof Value.Figure ? (Object) cell.number() : cell.text())
                                .toList())
                        .toList();
    }

    private static Answer answer(JsonObject answer) {
        List<List<Value>> rows = answer.getAsJsonArray("cells").asList().stream()
                .map(JsonElement::getAsJsonArray)
                .map(JsonArray::asList)
                .map(row -> row.stream()
                        .map(cell -> cell.getAsJsonPrimitive().isNumber()
                                ? Value.of(cell.getAsDouble())
                                : Value.of(cell.getAsString()))
                        .toList())
                .toList();
        return new Answer(new Grid(rows), answer.get("message").getAsString());
    }
}
