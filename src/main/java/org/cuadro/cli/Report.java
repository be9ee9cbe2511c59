package org.cuadro.cli;

import java.util.List;
import org.cuadro.data.Settings;
import org.cuadro.method.Figures;
import org.cuadro.wording.Language;
import org.cuadro.wording.Message;

/** What {@code run} or {@code sensitivity} has to say of one table. */
interface Report {
    /** A cell of the wide table, which has one row for each group. */
    record Headline(String header, Figures.Figure figure, int decimals, boolean prominent) {}

    Settings settings();

    List<Message> warnings();

    /** The figures for CSV and JSON. */
    List<Figures.Figure> figures(boolean resultsOnly);

    /** This table's row of the wide table. Every table of a command gives the same headers. */
    List<Headline> headlines();

    /** The report for a person to read. */
    String text(boolean resultsOnly, Language language);
}
