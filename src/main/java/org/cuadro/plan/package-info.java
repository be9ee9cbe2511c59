/**
 * A whole workbook, cell by cell, without POI: what is written, and what an audit expects.
 *
 * <p>It is not part of the Java API.
 */
package org.cuadro.plan;
