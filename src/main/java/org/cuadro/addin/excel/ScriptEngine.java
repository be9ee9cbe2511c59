package org.cuadro.addin.excel;

import java.util.ArrayList;
import java.util.List;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.data.Value;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.wording.Language;
import org.cuadro.wording.Refusal;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;

/** The catalogue as {@code associate.js} sees it once TeaVM has compiled it. Functions go by their position in it. */
public final class ScriptEngine {
    private static final List<NamedFunction> FUNCTIONS = Catalogue.functions();

    private ScriptEngine() {}

    @JSExport
    public static int count() {
        return FUNCTIONS.size();
    }

    @JSExport
    public static String id(int function) {
        return FUNCTIONS.get(function).name();
    }

    @JSExport
    public static int arity(int function) {
        return FUNCTIONS.get(function).parameters().size();
    }

    @JSExport
    public static boolean spills(int function) {
        return FUNCTIONS.get(function).returns() == NamedFunction.Returns.ARRAY;
    }

    /**
     * Calls a function with arguments that are each rows of numbers and texts.
     *
     * @return the rows of the result, or else the refusal as a text
     */
    @JSExport
    public static JSObject calculate(
            int function, JSArray<JSArray<JSArray<JSObject>>> passed, boolean zerosForBlanks, String language) {
        List<Grid> arguments = new ArrayList<>();
        for (int index = 0; index < passed.getLength(); index++) {
            arguments.add(grid(passed.get(index)));
        }
        NamedFunction called = FUNCTIONS.get(function);
        try {
            return rows(zerosForBlanks ? called.callWithZerosForBlanks(arguments) : called.call(arguments));
        } catch (Refusal refusal) {
            return JSString.valueOf(refusal.in(Language.of(language)));
        }
    }

    private static Grid grid(JSArray<JSArray<JSObject>> passed) {
        List<List<Value>> rows = new ArrayList<>();
        for (int row = 0; row < passed.getLength(); row++) {
            List<Value> cells = new ArrayList<>();
            for (int column = 0; column < passed.get(row).getLength(); column++) {
                JSObject cell = passed.get(row).get(column);
                cells.add(
                        JSObjects.typeOf(cell).equals("number")
                                ? Value.of(((JSNumber) cell).doubleValue())
                                : Value.of(((JSString) cell).stringValue()));
            }
            rows.add(cells);
        }
        return new Grid(rows);
    }

    /** An empty cell is returned as an empty text, since Excel would show null as 0. */
    private static JSArray<JSArray<JSObject>> rows(Grid result) {
        JSArray<JSArray<JSObject>> rows = new JSArray<>();
        for (List<Value> row : result.rows()) {
            JSArray<JSObject> cells = new JSArray<>();
            for (Value cell : row) {
                cells.push(
                        cell instanceof Value.Figure ? JSNumber.valueOf(cell.number()) : JSString.valueOf(cell.text()));
            }
            rows.push(cells);
        }
        return rows;
    }
}
