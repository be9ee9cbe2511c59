/**
 * The LibreOffice extension, and its entry from Calc.
 *
 * <p>It is not part of the Java API.
 */
package org.cuadro.addin.libreoffice;
