/**
 * The command line, with a class for each command.
 *
 * <p>It is not part of the Java API.
 */
package org.cuadro.cli;
