/**
 * Messages as keys and values, worded in English and Spanish.
 *
 * <p>Only {@link org.cuadro.wording.Refusal}, {@link org.cuadro.wording.Message} and {@link
 * org.cuadro.wording.Language} are part of the Java API.
 */
package org.cuadro.wording;
