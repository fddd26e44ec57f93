package org.tincture.internal.estimate;

import org.tincture.internal.graph.ColorArray;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Palette;

/**
 * Ratios where a set of colors fits in a long, with two partners for each vertex. They are not adjacent, so given all
 * the other colors theirs are independent. On a square lattice the second partner removes most of the variance that the
 * first leaves.
 */
final class MaskedRatios extends VertexRatios implements VertexRatios.Gauge {
    /** Color c is bit c. */
    static final int MOST_COLORS = Long.SIZE - 1;

    private final long[] palettes;
    private final int[] first;
    private final int[] second;

    MaskedRatios(Instance ordered) {
        super(ordered);
        palettes = new long[ordered.size()];
        first = new int[ordered.size()];
        second = new int[ordered.size()];
        long full = maskOf(Palette.full(ordered.colors()));
        for (int v = 0; v < first.length; v++) {
            palettes[v] = lists.isFree(v) ? full : maskOf(lists.of(v));
            int u = range(v) == 0 ? NO_PARTNER : freestNeighbor(v, any -> true);
            first[v] = u;
            second[v] = u == NO_PARTNER ? NO_PARTNER : freestNeighbor(v, w -> w != u && !graph.adjacent(u, w));
        }
    }

    @Override
    Gauge newGauge() {
        return this;
    }

    @Override
    public double estimate(int v, ColorArray colors) {
        int u = first[v];
        int w = second[v];
        long open = palettes[v]; // as if the partners had no colors
        for (int p = graph.start[v]; p < graph.start[v + 1] && graph.target[p] < v; p++) {
            if (graph.target[p] != u && graph.target[p] != w) {
                open &= ~(1L << colors.get(graph.target[p]));
            }
        }
        long ofFirst = openTo(u, v, colors);
        long ofSecond = openTo(w, v, colors);
        int firstWays = Long.bitCount(ofFirst);
        int secondWays = Long.bitCount(ofSecond);
        int takenInAll = Long.bitCount(open & ofFirst) * secondWays
                + Long.bitCount(open & ofSecond) * firstWays
                - Long.bitCount(open & ofFirst & ofSecond);
        return Long.bitCount(open) - (double) takenInAll / (firstWays * secondWays);
    }

    /** The colors that a partner of v could have. One that is absent has the color 0, which is open to nobody. */
    private long openTo(int partner, int v, ColorArray colors) {
        if (partner == NO_PARTNER) {
            return 1;
        }
        long open = palettes[partner];
        for (int p = graph.start[partner]; graph.target[p] < v; p++) {
            open &= ~(1L << colors.get(graph.target[p]));
        }
        return open;
    }

    private static long maskOf(Palette palette) {
        long mask = 0;
        for (int rank = 0; rank < palette.size(); rank++) {
            mask |= 1L << palette.get(rank);
        }
        return mask;
    }
}
