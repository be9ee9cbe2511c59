/**
 * Reads users' tables as their sources deliver them.
 *
 * <p>It is not part of the Java API.
 */
package org.cuadro.input;
