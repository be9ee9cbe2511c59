/**
 * The completeness of death registration, and mortality from deaths by age.
 *
 * <p>The calculations, with their options and results, are part of the Java API. The {@code ...Sheet} classes, which
 * declare them to the rest of Cuadro, are not.
 */
package org.cuadro.estimate.deaths;
