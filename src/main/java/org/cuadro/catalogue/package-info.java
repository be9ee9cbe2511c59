/**
 * The list of methods and named functions.
 *
 * <p>It is not part of the Java API.
 */
package org.cuadro.catalogue;
