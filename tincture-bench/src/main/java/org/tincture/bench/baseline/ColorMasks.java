package org.tincture.bench.baseline;

import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.util.Draws;

/** Sets of the colors 0 to 63 as bits, which the two inexact baselines share. */
final class ColorMasks {
    private ColorMasks() {}

    /** Refuses a number of colors that does not fit a mask, or that could leave a vertex with none. */
    static void requireFit(Adjacency graph, int k) {
        if (k <= graph.maxDegree() || k > Long.SIZE) {
            throw new IllegalArgumentException(
                    "this baseline takes " + (graph.maxDegree() + 1) + " to 64 colors here, not " + k);
        }
    }

    /** The colors of the vertices {@code row[from]} to {@code row[to - 1]}. */
    static long taken(byte[] colors, int[] row, int from, int to) {
        long mask = 0;
        for (int p = from; p < to; p++) {
            mask |= 1L << colors[row[p]];
        }
        return mask;
    }

    /**
     * Draws uniformly among the colors that these vertices leave open. Like the product's insertion, it skips the
     * first one's color, which saves a redraw and the branch miss that goes with it.
     */
    static byte drawOpen(byte[] colors, int[] row, int from, int to, int k, Draws draws) {
        if (from == to) {
            return (byte) draws.below(k);
        }
        int first = colors[row[from]];
        long others = taken(colors, row, from + 1, to);
        int color;
        do {
            color = draws.below(k - 1);
            color += (first - 1 - color) >>> 31;
        } while ((others >>> color & 1) != 0);
        return (byte) color;
    }
}
