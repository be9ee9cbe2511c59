package org.cuadro.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuadro.data.InputColumn;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.Table;
import org.cuadro.function.Arguments;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.layout.SettingCells;

/** A named function that runs its method, with the defaults for the settings that it lacks, and gives one figure. */
record ResultFunction(String name, String key, List<Parameter> parameters) {
    NamedFunction of(Method method, NamedFunction.Returns returns) {
        return new NamedFunction(
                name,
                parameters,
                returns,
                method.shape(),
                method.wording(),
                arguments -> call(method, arguments, returns),
                () -> example(method, parameters));
    }

    private Grid call(Method method, Arguments arguments, NamedFunction.Returns returns) {
        Settings settings = method.defaults();
        for (Map.Entry<String, String> given : arguments.settings().given().entrySet()) {
            settings = settings.with(given.getKey(), given.getValue());
        }
        Figures figures = method.run(arguments.table(), settings);
        return returns == NamedFunction.Returns.ARRAY
                ? Grid.columns(figures.column(key))
                : Grid.of(figures.result(key));
    }

    /** The arguments that these parameters take in the method's published example. */
    static List<Grid> example(Method method, List<Parameter> parameters) {
        Table table = method.exampleTable();
        Map<String, String> given = method.exampleSettings().given();
        List<Grid> arguments = new ArrayList<>();
        for (Parameter parameter : parameters) {
            if (parameter.kind() == Parameter.Kind.AGES) {
                arguments.add(Grid.labels(table.ages().labels()));
            } else if (parameter.column().isPresent()) {
                InputColumn column = parameter.column().get();
                arguments.add(table.get(column).count() == 0 ? Grid.OMITTED : Grid.columns(table.get(column)));
            } else {
                Setting<?> setting = parameter.setting().orElseThrow();
                String text = given.get(setting.name());
                text = text == null && !parameter.isOptional()
                        ? setting.fallback().orElse(null)
                        : text;
                arguments.add(text == null ? Grid.OMITTED : Grid.of(SettingCells.valueOf(setting, text)));
            }
        }
        while (arguments.get(arguments.size() - 1).equals(Grid.OMITTED)) {
            arguments.remove(arguments.size() - 1);
        }
        return arguments;
    }

    /** Lets the sheet's result call the function, for as long as nothing is in use that the function cannot take. */
    void offerTo(Layout<?> sheet) {
        List<String> conditions = new ArrayList<>();
        for (Setting<?> setting : sheet.settings()) {
            String inUse = SettingCells.IN_USE + setting.key();
            Optional<Setting<?>> taken = parameters.stream()
                    .flatMap(parameter -> parameter.setting().stream())
                    .filter(own -> own.name().equals(setting.name()))
                    .findFirst();
            if (taken.isEmpty()) {
                conditions.add(
                        inUse + "=" + (setting.fallback().isEmpty() ? "\"\"" : SettingCells.DEFAULT + setting.key()));
                continue;
            }
            for (String choice : setting.choices()) {
                if (!taken.get().choices().contains(choice)) {
                    conditions.add(inUse + "<>" + Reference.quote(choice));
                }
            }
        }
        for (InputColumn column : sheet.shape().columns()) {
            if (parameters.stream()
                    .flatMap(parameter -> parameter.column().stream())
                    .noneMatch(own -> own.key().equals(column.key()))) {
                conditions.add("COUNT(input." + column.key() + "[:])=0");
            }
        }
        List<String> arguments = parameters.stream().map(ResultFunction::cells).toList();
        String condition = conditions.isEmpty() ? "" : "AND(" + String.join(",", conditions) + ")";
        sheet.singles().find(key).orElseThrow().orFunction(name + "(" + String.join(",", arguments) + ")", condition);
    }

    private static String cells(Parameter parameter) {
        if (parameter.setting().isPresent()) {
            return SettingCells.IN_USE + parameter.setting().get().key();
        }
        return "input." + parameter.column().map(InputColumn::key).orElse(Table.AGE) + "[:]";
    }
}
