/**
 * The Excel add-in: its site, its manifest and the engine's entry from JavaScript.
 *
 * <p>It is not part of the Java API.
 */
package org.cuadro.addin.excel;
