/**
 * What the methods share: age groups, columns of figures, model life tables, logits and line fits.
 *
 * <p>It is part of the Java API, except for {@code Coefficients} and the members that the Javadoc hides.
 */
package org.cuadro.demography;
