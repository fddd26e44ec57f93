package org.tincture.io.internal.paint;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tincture.Coloring;

/**
 * The paint of each color of a coloring. With few colors a number has the same paint in every sample. With many, only
 * those in use get one, in ascending order, so that they are as far apart as can be.
 */
public final class Paints {
    private static final int MOST_FIXED = 24;

    private final int[] colors;
    private final int[] paints;
    private final List<String> names;

    private Paints(int[] colors, List<String> names) {
        this.colors = colors;
        this.names = names;
        paints = Arrays.stream(colors)
                .map(color -> names.isEmpty() ? CssColors.UNKNOWN : CssColors.parse(names.get(color - 1)))
                .toArray();
        DistinctPaints others = new DistinctPaints(Arrays.stream(paints)
                .filter(paint -> paint != CssColors.UNKNOWN)
                .toArray());
        for (int i = 0; i < paints.length; i++) {
            if (paints[i] == CssColors.UNKNOWN) {
                paints[i] = others.next();
            }
        }
    }

    /** The paints for a coloring with k colors, whose names are empty if they have none. */
    public static Paints of(Coloring coloring, int k, List<String> names) {
        return new Paints(k <= MOST_FIXED ? IntStream.rangeClosed(1, k).toArray() : colorsIn(coloring), names);
    }

    /** The colors that have a paint, in ascending order. */
    public IntStream colors() {
        return Arrays.stream(colors);
    }

    public int of(int color) {
        return paints[Arrays.binarySearch(colors, color)];
    }

    /** The name of a color, or else its number. */
    public String name(int color) {
        return names.isEmpty() ? Integer.toString(color) : names.get(color - 1);
    }

    private static int[] colorsIn(Coloring coloring) {
        int[] sorted = coloring.toArray();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .map(i -> sorted[i])
                .toArray();
    }
}
