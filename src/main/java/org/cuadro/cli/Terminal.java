package org.cuadro.cli;

import java.io.InputStream;
import java.io.PrintWriter;

/**
 * Where a command reads and writes.
 *
 * @param in standard input
 * @param out takes the results
 * @param err takes notes, warnings and errors
 * @param interactive whether a person is watching {@code err}, so that a progress bar is welcome
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {}
