/**
 * The pieces of layout that sheets of several families share.
 *
 * <p>It is not part of the Java API.
 */
package org.cuadro.layout.parts;
