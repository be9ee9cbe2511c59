/**
 * Named spreadsheet functions, and how their arguments are read.
 *
 * <p>It is not part of the Java API.
 */
package org.cuadro.function;
