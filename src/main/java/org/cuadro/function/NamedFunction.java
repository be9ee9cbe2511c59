package org.cuadro.function;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cuadro.data.InputShape;
import org.cuadro.data.Value;
import org.cuadro.wording.Language;
import org.cuadro.wording.Refusal;
import org.cuadro.wording.Wording;

/**
 * A spreadsheet function, declared once for every host.
 *
 * @param name its name without a prefix: {@code BRASS_R}
 * @param parameters its arguments, in order
 * @param returns the form of its result
 * @param shape the table of its method, which says how age labels are read
 * @param wording has {@code function.<NAME>}, and for each argument {@code argument.<name>}
 * @param body the calculation
 * @param example arguments that show it at work
 */
public record NamedFunction(
        String name,
        List<Parameter> parameters,
        Returns returns,
        InputShape shape,
        Wording wording,
        Function<Arguments, Grid> body,
        Supplier<List<Grid>> example) {
    /** What stands before a function's name, with a dot, in Excel and LibreOffice. */
    public static final String NAMESPACE = "CUADRO";

    /** The form of a function's result. */
    public enum Returns {
        NUMBER,
        TEXT,
        /** Several cells, which spill or fill an array formula. */
        ARRAY
    }

    /**
     * Calls the function. Arguments at the end may be left off, and others passed as {@link Grid#OMITTED}.
     *
     * @throws Refusal if an argument is wrong, or there is no figure to give
     */
    public Grid call(List<Grid> arguments) {
        if (arguments.size() > parameters.size()) {
            throw new Refusal("function.too-many-arguments", signature());
        }
        Grid result = body.apply(new Arguments(this, arguments));
        for (Value cell : result.cells()) {
            if (Double.isInfinite(cell.number()) || (returns != Returns.ARRAY && cell.isEmpty())) {
                throw new Refusal("function.no-figure", name);
            }
        }
        return result;
    }

    /** As {@link #call}, for a host that may have passed the empty cells of a range as 0. */
    public Grid callWithZerosForBlanks(List<Grid> arguments) {
        return TrailingZeros.call(this, arguments);
    }

    /** {@code BRASS_R(ages, population, deaths, [fit_from], ...)}. */
    public String signature() {
        List<String> names = parameters.stream()
                .map(parameter -> parameter.isOptional() ? "[" + parameter.name() + "]" : parameter.name())
                .toList();
        return name + "(" + String.join(", ", names) + ")";
    }

    public String description(Language language) {
        return wording.get("function." + name, language);
    }

    /** What an argument is: its own entry, or else that of the input column or setting which it gives. */
    public String description(Parameter parameter, Language language) {
        return wording.find("argument." + parameter.name(), language)
                .or(() -> parameter.column().map(column -> wording.get("label." + column.key(), language)))
                .or(() -> parameter.setting().map(setting -> {
                    String label = wording.get("setting." + setting.name(), language);
                    return setting.choices().isEmpty() ? label : label + ": " + String.join(", ", setting.choices());
                }))
                .orElseGet(() -> wording.get("argument." + parameter.name(), language));
    }
}
