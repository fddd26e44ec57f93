package org.tincture.io.internal.assign;

/**
 * The rows and columns in which the vertices of a family stand, row by row.
 *
 * @param rows 0 if the graph has no such shape
 */
public record GridShape(int rows, int columns) {
    public static final GridShape NONE = new GridShape(0, 0);
}
