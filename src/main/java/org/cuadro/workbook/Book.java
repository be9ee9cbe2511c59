package org.cuadro.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.data.Value;
import org.cuadro.plan.Area;
import org.cuadro.plan.Blueprint;
import org.cuadro.plan.MethodSheet;
import org.cuadro.plan.PlannedSheet;
import org.cuadro.plan.Spot;
import org.cuadro.wording.Version;

/**
 * A workbook whose cells are where its blueprint has them.
 *
 * @param blueprint its plan
 * @param workbook its cells
 */
public record Book(Blueprint blueprint, XSSFWorkbook workbook) {
    /** Writes a blueprint into a new workbook, with nothing typed and nothing calculated. */
    public static Book blank(Blueprint blueprint) {
        XSSFWorkbook workbook = new XSSFWorkbook();
        workbook.getProperties().getCoreProperties().setCreator("Cuadro " + Version.NUMBER);
        Styles styles = new Styles(workbook);
        blueprint.sheets().forEach(plan -> workbook.createSheet(plan.name()));
        for (PlannedSheet plan : blueprint.sheets()) {
            XSSFSheet sheet = workbook.getSheet(plan.name());
            new SheetWriter(sheet, plan, styles).write();
            name(sheet, plan.anchor(), Area.of(new Spot(0, 0)), false);
            plan.names().forEach((name, area) -> name(sheet, name, area, blueprint.isLocal(name)));
        }
        return new Book(blueprint, workbook);
    }

    private static void name(XSSFSheet sheet, String text, Area area, boolean local) {
        XSSFName name = sheet.getWorkbook().createName();
        if (local) {
            name.setSheetIndex(sheet.getWorkbook().getSheetIndex(sheet));
        }
        name.setNameName(text);
        name.setRefersToFormula(Area.on(sheet.getSheetName()) + area.fixed());
    }

    XSSFSheet sheet(PlannedSheet plan) {
        return workbook.getSheet(plan.name());
    }

    public Value value(PlannedSheet plan, Spot spot) {
        return Cells.value(sheet(plan), spot);
    }

    public void set(PlannedSheet plan, Spot spot, Value value) {
        Cells.set(cell(plan, spot), value);
    }

    /** The cell at a place, made if it is not there. */
    public XSSFCell cell(PlannedSheet plan, Spot spot) {
        return Cells.at(sheet(plan), spot);
    }

    /** Gives a planned cell its formula or constant again. */
    public void restore(PlannedSheet plan, Spot spot) {
        Cells.restore(
                cell(plan, spot), Optional.ofNullable(plan.cells().get(spot)).orElseThrow());
    }

    /** One of the method sheets, to type into and read from. */
    Form form(MethodSheet method) {
        return new Form(this, method);
    }

    public List<Form> forms() {
        return blueprint.methods().stream().map(this::form).toList();
    }

    /** Calculates every formula and stores its value. */
    public List<Recalculator.Note> calculate() {
        return Recalculator.recalculate(workbook);
    }

    public void writeTo(OutputStream stream) throws IOException {
        workbook.write(stream);
    }
}
