/**
 * What the two add-ins share.
 *
 * <p>It is not part of the Java API.
 */
package org.cuadro.addin;
