/**
 * A sheet described by keys, without addresses.
 *
 * <p>It is not part of the Java API.
 */
package org.cuadro.layout;
