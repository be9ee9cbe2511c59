package org.cuadro.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.data.Setting;
import org.cuadro.data.Value;
import org.cuadro.files.SafeFiles;
import org.cuadro.files.Spreadsheets;
import org.cuadro.layout.SettingCells;
import org.cuadro.wording.Language;
import org.cuadro.wording.Message;
import org.cuadro.wording.Refusal;
import org.cuadro.workbook.Recalculated;
import org.cuadro.workbook.Returned;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cuadro recalc}. */
@Command(
        name = "recalc",
        mixinStandardHelpOptions = true,
        description = "Recalculates workbooks, the named functions included, and prints their results.",
        footer = {"%nExample:%n  cuadro recalc honduras.xlsx --set fit-from=20 --in-place"})
final class RecalcCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Cuadro's workbooks, or your own.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--in-place", description = "Save each workbook over itself.")
    private boolean inPlace;

    @Option(
            names = "--set",
            paramLabel = "[METHOD.]NAME=VALUE",
            description = "Change a setting first. May be repeated.")
    private List<String> settings = new ArrayList<>();

    @Mixin
    private OutputOptions output = new OutputOptions();

    RecalcCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (output.isGiven() && (inPlace || files.size() > 1)) {
            throw new Refusal("command.one-output");
        }
        output.check();
        return FileReport.printEach(terminal, files, this::recalculate);
    }

    private FileReport recalculate(Path file) {
        Recalculated workbook =
                settings.isEmpty() ? Recalculated.of(file) : Recalculated.of(changed(Spreadsheets.open(file)));
        output.check(workbook.hasMacros() ? ".xlsm" : ".xlsx");
        FileReport report = workbook.results().isEmpty()
                ? new FileReport(
                        Message.of("command.recalculated", file).in(Language.ENGLISH) + "\n", List.of(), Exit.DONE)
                : FileReport.results(file.toString(), workbook.results(), Language.ENGLISH);
        if (inPlace) {
            SafeFiles.write(file, true, workbook.content());
        } else if (output.isGiven()) {
            output.write(workbook.content());
        }
        List<String> err = new ArrayList<>(report.err());
        workbook.notes()
                .forEach(note -> err.add("warning: " + TextTable.printable(file + ", " + note.in(Language.ENGLISH))));
        return new FileReport(report.out(), err, report.exit());
    }

    private XSSFWorkbook changed(XSSFWorkbook workbook) {
        List<Returned.Page> pages = Returned.of(workbook).pages();
        for (SheetSettings.Change change :
                new SheetSettings(pages.stream().map(Returned.Page::method).toList()).assign(settings)) {
            Setting<?> setting = change.setting();
            Returned.Page page = pages.get(change.sheet());
            if (setting.use() == Setting.Use.ENGINE_ONLY) {
                throw new Refusal("command.engine-only", setting.name());
            } else if (page.entry().locked().contains(setting.name())) {
                throw new Refusal("command.locked", setting.name());
            }
            page.set(
                    setting,
                    change.value().isBlank()
                            ? Value.empty()
                            : SettingCells.valueOf(setting, setting.spell(change.value())));
        }
        return workbook;
    }
}
