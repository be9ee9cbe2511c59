/**
 * Writes plans as workbooks, reads them back, and recalculates any workbook.
 *
 * <p>It is not part of the Java API.
 */
package org.cuadro.workbook;
