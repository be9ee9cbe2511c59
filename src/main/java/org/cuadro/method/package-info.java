/**
 * The declaration of a method, its figures, and their sensitivity.
 *
 * <p>It is not part of the Java API.
 */
package org.cuadro.method;
