package org.cuadro.estimate.orphanhood;

import java.util.function.Function;
import org.cuadro.data.InputColumn;
import org.cuadro.data.InputShape;
import org.cuadro.data.Setting;
import org.cuadro.data.Settings;
import org.cuadro.data.StandardSettings;
import org.cuadro.data.Table;
import org.cuadro.estimate.orphanhood.OrphanhoodMigration.Result;
import org.cuadro.layout.Block;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;
import org.cuadro.layout.parts.FitRangePart;
import org.cuadro.method.Method;

/** Declares {@code orphanhood-migration}. The sheet follows Cuenca (1986), cuadros IV.1 and IV.2. */
public final class OrphanhoodMigrationSheet {
    private static final InputColumn ALIVE = SurveyPart.MOTHER_ALIVE.within(OrphanhoodMigration.RESPONDENTS);
    private static final InputColumn DEAD = SurveyPart.MOTHER_DEAD.within(OrphanhoodMigration.RESPONDENTS);
    private static final InputColumn MIGRANTS_ALIVE = InputColumn.count("migrants_alive");
    private static final InputColumn MIGRANTS_DEAD = InputColumn.count("migrants_dead");
    private static final Setting<Double> FIT_FROM = StandardSettings.FIT_FROM.byDefault(15);
    private static final Setting<Double> FIT_TO = StandardSettings.FIT_TO.byDefault(45);

    public static final Method METHOD = Method.named(
                    "orphanhood-migration",
                    InputShape.byAge(OrphanhoodMigration.AGES, ALIVE, DEAD, MIGRANTS_ALIVE, MIGRANTS_DEAD))
            .sharingWords("orphanhood")
            .settings(FIT_FROM, FIT_TO)
            .headlines("selected_difference", "standardised_difference")
            .rangedOver("share_difference")
            .calculatedBy(OrphanhoodMigrationSheet::calculate, OrphanhoodMigrationSheet::layOut);

    private OrphanhoodMigrationSheet() {}

    private static Result calculate(Table table, Settings settings) {
        return OrphanhoodMigration.estimate(
                table.ages(),
                new OrphanhoodMigration.Group(table.get(ALIVE), table.get(MIGRANTS_ALIVE)),
                new OrphanhoodMigration.Group(table.get(DEAD), table.get(MIGRANTS_DEAD)),
                StandardSettings.range(settings, FIT_FROM, FIT_TO));
    }

    private static void layOut(Layout<Result> sheet) {
        Block<Result> table = sheet.table();
        FitRangePart.requireOrdered(sheet);
        FitRangePart.mark(table);
        sheet.refuse("orphanhood-migration.none-selected", "SUM(in_range[:])=0");
        table.helper("selected_respondents").is("in_range*(mother_alive+mother_dead)");
        group(table, "alive", Result::alive);
        group(table, "dead", Result::dead);
        table.column("share_difference", "", 4, Result::shareDifference).is("migrant_share_dead-migrant_share_alive");
        sheet.result("selected_difference", "", 4, Result::selectedDifference)
                .is("selected_share_dead-selected_share_alive");
        sheet.result("standardised_difference", "", 4, Result::standardisedDifference)
                .is("standardised_share_dead-standardised_share_alive");

        sheet.warn("orphanhood-migration.age-misleads", "selected_difference*standardised_difference<0");
        table.warnRows(
                "orphanhood.few-orphans", "AND(in_range=1,mother_dead<{" + OrphanhoodMigration.FEW_ORPHANS + "})");
        Chart<Result> chart = sheet.scatter("shares", "lower", "share");
        chart.joinedPoints(table, "mother_alive", "lower", "migrant_share_alive");
        chart.joinedPoints(table, "mother_dead", "lower", "migrant_share_dead");
    }

    private static void group(Block<Result> table, String status, Function<Result, OrphanhoodMigration.Shares> shares) {
        Layout<Result> sheet = table.sheet();
        Function<Result, OrphanhoodMigration.Group> group = shares.andThen(OrphanhoodMigration.Shares::group);
        String respondents = "mother_" + status;
        String migrants = "migrants_" + status;
        table.refuseRows(
                "orphanhood-migration.too-many-migrants",
                migrants + ">" + respondents,
                Block.ROW_LABEL,
                Reference.quote(status));
        table.column("stayers_" + status, "", 0, group.andThen(OrphanhoodMigration.Group::stayers))
                .is(respondents + "-" + migrants);
        table.column("migrant_share_" + status, "", 4, group.andThen(OrphanhoodMigration.Group::share))
                .is(migrants + "/" + respondents);
        sheet.result(
                        "total_stayers_" + status,
                        "",
                        0,
                        result -> group.apply(result).stayers().sum())
                .is("SUM(stayers_" + status + "[:])");
        sheet.result(
                        "total_" + migrants,
                        "",
                        0,
                        result -> group.apply(result).migrants().sum())
                .is("SUM(" + migrants + "[:])");
        sheet.result(
                        "total_" + status,
                        "",
                        0,
                        result -> group.apply(result).respondents().sum())
                .is("SUM(" + respondents + "[:])");
        sheet.result(
                        "total_share_" + status,
                        "",
                        4,
                        result -> group.apply(result).totalShare())
                .is("total_" + migrants + "/total_" + status);
        sheet.result(
                        "selected_share_" + status,
                        "",
                        4,
                        result -> shares.apply(result).selected())
                .is("SUMIF(in_range[:],1," + migrants + "[:])/SUMIF(in_range[:],1," + respondents + "[:])");
        sheet.result(
                        "standardised_share_" + status,
                        "",
                        4,
                        result -> shares.apply(result).standardised())
                .is("SUMPRODUCT(migrant_share_" + status + "[:],selected_respondents[:])/SUM(selected_respondents[:])");
    }
}
