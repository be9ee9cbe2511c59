package org.cuadro.addin.excel;

import com.google.gson.GsonBuilder;
import java.util.List;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.wording.Language;

/**
 * {@code functions.json}, from which Excel registers the functions. The components are its keys.
 *
 * @param allowErrorForDataTypeAny lets error cells through to the engine, which says where they are
 * @param functions every function
 */
record Metadata(boolean allowErrorForDataTypeAny, List<Entry> functions) {
    record Entry(
            String id, String name, String description, String helpUrl, List<Argument> parameters, Result result) {}

    record Argument(String name, String description, String type, String dimensionality, boolean optional) {}

    record Result(String dimensionality) {}

    static String json(List<NamedFunction> functions, SiteAddress site, Language language) {
        List<Entry> entries = functions.stream()
                .map(function -> new Entry(
                        function.name(),
                        function.name(),
                        function.description(language),
                        site.file(ExcelSite.PAGE) + "#" + function.name(),
                        function.parameters().stream()
                                .map(parameter -> argument(function, parameter, language))
                                .toList(),
                        new Result(dimensionality(function.returns() == NamedFunction.Returns.ARRAY))))
                .toList();
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(new Metadata(true, entries)) + "\n";
    }

    /** Every type is "any", or Excel would convert cells by its own rules before the engine sees them. */
    private static Argument argument(NamedFunction function, Parameter parameter, Language language) {
        return new Argument(
                parameter.name(),
                function.description(parameter, language),
                "any",
                dimensionality(parameter.kind().isRange()),
                parameter.isOptional());
    }

    private static String dimensionality(boolean matrix) {
        return matrix ? "matrix" : "scalar";
    }
}
