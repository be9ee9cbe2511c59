package org.cuadro.addin.libreoffice;

import com.sun.star.lang.XServiceInfo;
import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lib.uno.helper.Factory;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.uno.Any;
import java.util.Arrays;
import java.util.List;
import org.cuadro.catalogue.Catalogue;
import org.cuadro.data.Value;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.wording.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The part of the extension that runs inside LibreOffice, and only there. {@link UnoClasses} generates its subclass,
 * with a method for each function that hands over to {@link #call}.
 */
public abstract class CalcAddIn extends WeakBase implements XServiceInfo {
    private final List<NamedFunction> functions = Catalogue.functions();

    protected CalcAddIn() {}

    /** LibreOffice's Java loader looks for a method of this name. */
    public static @Nullable XSingleComponentFactory __getComponentFactory(String implementation)
            throws ClassNotFoundException {
        return implementation.equals(UnoClasses.IMPLEMENTATION)
                ? Factory.createComponentFactory(Class.forName(implementation), services())
                : null;
    }

    /** Calc stores a function as service.method, so the service has the name of the namespace. */
    private static String[] services() {
        return new String[] {NamedFunction.NAMESPACE};
    }

    /** Calls the function at this position in the catalogue. */
    protected final Object call(int position, Object[] passed) {
        NamedFunction function = functions.get(position);
        Grid result;
        try {
            result = function.call(Arrays.stream(passed).map(CalcAddIn::grid).toList());
        } catch (Refusal refusal) {
            // Calc shows this as #VALUE!, and an IllegalArgumentException as Err:502.
            throw new com.sun.star.uno.RuntimeException(refusal, refusal.getMessage());
        }
        Object[][] cells = result.rows().stream()
                .map(row -> row.stream().map(CalcAddIn::cell).toArray())
                .toArray(Object[][]::new);
        return function.returns() == NamedFunction.Returns.ARRAY ? cells : cells[0][0];
    }

    private static Grid grid(Object argument) {
        Object content = argument instanceof Any any ? any.getObject() : argument;
        if (content instanceof Object[][] rows) {
            return new Grid(Arrays.stream(rows)
                    .map(row -> Arrays.stream(row).map(CalcAddIn::value).toList())
                    .toList());
        }
        return Grid.of(value(content));
    }

    private static Value value(@Nullable Object cell) {
        if (cell instanceof Number number) {
            // Calc keeps an error in a calculated array as a NaN.
            return Double.isNaN(number.doubleValue()) ? Value.of("#VALUE!") : Value.of(number.doubleValue());
        }
        return cell instanceof String text ? Value.of(text) : Value.empty();
    }

    private static Object cell(Value value) {
        return value instanceof Value.Figure ? (Object) value.number() : value.text();
    }

    @Override
    public String getImplementationName() {
        return UnoClasses.IMPLEMENTATION;
    }

    @Override
    public boolean supportsService(String service) {
        return service.equals(NamedFunction.NAMESPACE);
    }

    @Override
    public String[] getSupportedServiceNames() {
        return services();
    }
}
