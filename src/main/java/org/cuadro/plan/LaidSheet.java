package org.cuadro.plan;

/**
 * A sheet that is made from a layout.
 *
 * @param sheet its cells
 * @param placement where each key is
 * @param labels its words
 */
public record LaidSheet(PlannedSheet sheet, Placement placement, Labels labels) {}
