package org.cuadro.estimate.deaths;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.cuadro.data.InputColumn;
import org.cuadro.data.Setting;
import org.cuadro.data.Table;
import org.cuadro.demography.Series;
import org.cuadro.layout.Block;
import org.cuadro.layout.Layout;
import org.cuadro.layout.Reference;

/** The sheet's side of {@link Registration} and {@link Counts}, and the settings that go with them. */
final class RegistrationPart {
    static final Setting<UnknownAge> UNKNOWN_AGE =
            Setting.choice("unknown-age", UnknownAge.IGNORE, List.of(UnknownAge.values()));
    static final Setting<Double> DEATHS_DATE = Setting.date("deaths-date");

    private RegistrationPart() {}

    static Counts counts(Table table, InputColumn column) {
        return new Counts(table.get(column), table.unknown(column));
    }

    /**
     * Declares for each input column the steps {@code known_<key>} and {@code spread_<key>}, the factor by which its
     * counts are multiplied; and the warning of many unknown ages.
     */
    static void spreadUnknownAges(Layout<?> sheet, String... columns) {
        for (String column : columns) {
            sheet.step("known_" + column).labelled("known", column).is("SUMIF(used[:],1,@[:])".replace("@", column));
            sheet.step("spread_" + column)
                    .labelled("spread", column)
                    .is("IF(AND(set_unknown_age=\"distribute\",known_@>0),SUM(@[:])/known_@,1)".replace("@", column));
        }
        List<String> many = Arrays.stream(columns)
                .map(column ->
                        ("SUMIF(is_unknown[:],1,@[:])>{" + Counts.MANY_UNKNOWN + "}*SUM(@[:])").replace("@", column))
                .toList();
        sheet.warn("registration.many-unknown", "OR(" + String.join(",", many) + ")");
    }

    /** Declares the step {@code years_after_census}, and refuses one date without the other. */
    static void dates(Layout<?> sheet) {
        sheet.refuse("registration.one-date", "COUNT(set_survey_date,set_deaths_date)=1");
        sheet.step("years_after_census").is("IF(ISNUMBER(set_survey_date),set_deaths_date-set_survey_date,0)");
    }

    /** Declares the step {@code open_age}, and refuses a young open group or an empty group in these censuses. */
    static void requireAdults(Layout<?> sheet, String... censuses) {
        sheet.step("open_age").is("MAX(lower[:])");
        sheet.refuse(
                "registration.young-open-group", "open_age<{" + Registration.YOUNGEST_OPEN_AGE + "}", "open_age&\"+\"");
        for (String census : censuses) {
            sheet.table()
                    .refuseRows(
                            "registration.empty-group",
                            "AND(lower>=5," + census + "=0)",
                            "row_label",
                            Reference.quote(census));
        }
    }

    /** Declares the figures of {@link CorrectedRates}, from {@code annual_deaths} and a formula of those at risk. */
    static <R> void correctedRates(Layout<R> sheet, String exposure, Function<R, CorrectedRates> rates) {
        Block<R> table = sheet.table();
        table.column("observed_rate", "5mx", 5, rates.andThen(CorrectedRates::observed))
                .is("annual_deaths/" + exposure)
                .where("lower>=5");
        table.column("adjusted_rate", "5mx", 5, rates.andThen(CorrectedRates::adjusted))
                .is("observed_rate*correction_factor")
                .where("lower>=5");
        adultMortality(
                sheet, rates.andThen(CorrectedRates::deathProbability), rates.andThen(CorrectedRates::adultMortality));
    }

    /** Declares {@code death_probability} and {@code adult_mortality}, from the column {@code adjusted_rate}. */
    static <R> void adultMortality(
            Layout<R> sheet, Function<R, Series> probability, Function<R, OptionalDouble> adult) {
        Block<R> table = sheet.table();
        table.column("death_probability", "5qx", 5, probability)
                .is("MIN(1,width*adjusted_rate/(1+width/2*adjusted_rate))")
                .with("adjusted_rate", "width");
        sheet.constant("adult_from", 15);
        sheet.constant("adult_to", 60);
        table.helper("adult_survival")
                .is("1-death_probability")
                .with("death_probability")
                .where("AND(lower>=adult_from,lower<adult_to)");
        sheet.optionalResult("adult_mortality", "45q15", 4, adult)
                .is("1-PRODUCT(adult_survival[:])")
                .where("5*COUNT(adult_survival[:])=adult_to-adult_from");
        table.warnRows("registration.probability-cut", "death_probability=1");
    }
}
