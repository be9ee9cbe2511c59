/**
 * Life tables, graduation, line fits and indices of age heaping.
 *
 * <p>The calculations, with their options and results, are part of the Java API. The {@code ...Sheet} classes, which
 * declare them to the rest of Cuadro, are not.
 */
package org.cuadro.estimate.tables;
