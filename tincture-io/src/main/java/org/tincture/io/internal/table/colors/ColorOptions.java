package org.tincture.io.internal.table.colors;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a file of lists or colorings names a problem's colors and vertices.
 *
 * @param names those of the colors, or none
 * @param column the heading of the colors in a roster, if the user gave one
 * @param gridRows in how many rows the vertices of a two-dimensional family stand, or 0
 */
public record ColorOptions(List<String> names, @Nullable String column, int gridRows, boolean ignoreCase) {
    public static final ColorOptions DEFAULT = new ColorOptions(List.of(), null, 0, false);

    public ColorOptions withNames(List<String> names) {
        return new ColorOptions(names, column, gridRows, ignoreCase);
    }

    public ColorOptions withColumn(@Nullable String column) {
        return new ColorOptions(names, column, gridRows, ignoreCase);
    }

    public ColorOptions withGridRows(int gridRows) {
        return new ColorOptions(names, column, gridRows, ignoreCase);
    }

    public ColorOptions withIgnoreCase(boolean ignoreCase) {
        return new ColorOptions(names, column, gridRows, ignoreCase);
    }
}
