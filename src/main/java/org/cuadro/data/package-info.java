/**
 * Input tables and settings, and the limits that they must keep.
 *
 * <p>It is not part of the Java API.
 */
package org.cuadro.data;
