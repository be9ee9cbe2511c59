package org.cuadro.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cuadro.data.Value;
import org.cuadro.layout.Block;
import org.cuadro.layout.Check;
import org.cuadro.layout.Item;
import org.cuadro.method.Figures;
import org.cuadro.plan.Blueprint;
import org.cuadro.plan.MethodSheet;
import org.cuadro.plan.Spot;

/**
 * What a method's sheet shows: its figures and its status.
 *
 * @param plan the sheet's plan
 * @param cells the value in each planned cell
 */
public record Readout(MethodSheet plan, Function<Spot, Value> cells) {
    /** A figure that the sheet shows, and where. */
    public record Shown(Figures.Figure figure, Spot spot) {}

    public String status() {
        return cells.apply(plan.status()).text();
    }

    /** The refusal that withholds the results, or else the warnings. */
    public List<Check> faults() {
        return plan.placement().layout().checks().stream()
                .filter(check -> cells.apply(plan.fault(check)).number() == 1)
                .toList();
    }

    public boolean isWithheld() {
        return cells.apply(plan.named(Blueprint.READY).first()).number() != 1;
    }

    /** The values in a named range. */
    public List<Value> values(String name) {
        return plan.named(name).spots().stream().map(cells).toList();
    }

    /** Every figure that the sheet shows, labelled as the engine labels it. */
    public List<Shown> figures() {
        List<Shown> figures = new ArrayList<>();
        List<Block<?>> blocks = new ArrayList<>(plan.placement().layout().blocks());
        blocks.add(plan.placement().layout().singles());
        for (Block<?> block : blocks) {
            for (Item<?> item : block.items(Item.Role.OUTPUT)) {
                for (Spot spot : plan.placement().area(item).spots()) {
                    Value value = cells.apply(spot);
                    if (!value.isEmpty()) {
                        figures.add(new Shown(
                                new Figures.Figure(item.key(), plan.placement().rowLabel(item, spot, cells), value),
                                spot));
                    }
                }
            }
        }
        return figures;
    }
}
