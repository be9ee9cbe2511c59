/**
 * Safe writing, opening within limits, and CSV and JSON output.
 *
 * <p>It is not part of the Java API.
 */
package org.cuadro.files;
