package org.cuadro.catalogue;

import java.util.List;
import org.cuadro.data.InputShape;
import org.cuadro.demography.Line;
import org.cuadro.demography.Points;
import org.cuadro.function.Grid;
import org.cuadro.function.NamedFunction;
import org.cuadro.function.Parameter;
import org.cuadro.wording.Wording;

/** Every method and every named function. */
public final class Catalogue {
    private Catalogue() {}

    public static List<NamedFunction> functions() {
        return List.of(wald("WALD_FIT", NamedFunction.Returns.ARRAY), wald("WALD_SLOPE", NamedFunction.Returns.NUMBER));
    }

    private static NamedFunction wald(String name, NamedFunction.Returns returns) {
        return new NamedFunction(
                name,
                List.of(Parameter.column("ys"), Parameter.column("xs")),
                returns,
                InputShape.by(InputShape.Rows.POINTS, 100),
                Wording.of(List.of("line-fit")),
                arguments -> {
                    Line line = Points.of(arguments.column("xs"), arguments.column("ys"), row -> true)
                            .requireAtLeast(2)
                            .wald();
                    return returns == NamedFunction.Returns.ARRAY
                            ? Grid.row(line.slope(), line.intercept())
                            : Grid.of(line.slope());
                },
                () -> List.of(Grid.column(2, 4, 7), Grid.column(1, 2, 3)));
    }
}
