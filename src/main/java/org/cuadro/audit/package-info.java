/**
 * Audits, explains and upgrades a saved workbook.
 *
 * <p>It is not part of the Java API.
 */
package org.cuadro.audit;
