package org.tincture.internal.method.recycler;

import org.tincture.internal.model.ColorArray;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Palette;

/**
 * Ratios where a set of colors fits in a long, with two partners for each vertex. They are not adjacent, so given all
 * the other colors theirs are independent. Where the three lie on a square, its fourth corner is averaged over too. On
 * a square lattice each of these removes much of the variance that is left.
 */
final class MaskedRatios extends VertexRatios implements VertexRatios.Estimates {
    /** Color c is bit c. */
    static final int MOST_COLORS = Long.SIZE - 1;

    /** A corner costs a term for each color, and with many colors there is little variance to remove. */
    private static final int MOST_COLORS_FOR_CORNERS = 12;

    /** The colors of a vertex that is absent: only 0, which is open to no other. */
    private static final long ABSENT = 1;

    private final long[] palettes;
    private final int[] first;
    private final int[] second;
    private final int[] corner;

    MaskedRatios(Instance ordered) {
        super(ordered);
        palettes = new long[ordered.size()];
        first = new int[ordered.size()];
        second = new int[ordered.size()];
        corner = new int[ordered.size()];
        long full = Palette.full(ordered.colors()).bits() << 1;
        for (int v = 0; v < first.length; v++) {
            palettes[v] = lists.isFree(v) ? full : lists.of(v).bits() << 1;
            int u = range(v) == 0 ? NO_PARTNER : freestNeighbor(v, any -> true);
            first[v] = u;
            second[v] = u == NO_PARTNER ? NO_PARTNER : freestNeighbor(v, w -> w != u && !graph.adjacent(u, w));
            corner[v] =
                    second[v] == NO_PARTNER || ordered.colors() > MOST_COLORS_FOR_CORNERS ? NO_PARTNER : cornerOf(v);
        }
    }

    @Override
    Estimates newGauge() {
        return this;
    }

    @Override
    public double estimate(int v, ColorArray colors) {
        int u = first[v];
        int w = second[v];
        int x = corner[v];
        long open = openTo(v, v, u, w, colors);
        long ofFirst = openTo(u, v, x, x, colors);
        long ofSecond = openTo(w, v, x, x, colors);
        int ways = 0;
        int taken = 0;
        for (long rest = openTo(x, v, u, w, colors); rest != 0; rest &= rest - 1) {
            long others = ~Long.lowestOneBit(rest) | ABSENT;
            int firstWays = Long.bitCount(ofFirst & others);
            int secondWays = Long.bitCount(ofSecond & others);
            ways += firstWays * secondWays;
            taken += Long.bitCount(open & ofFirst & others) * secondWays
                    + Long.bitCount(open & ofSecond & others) * firstWays
                    - Long.bitCount(open & ofFirst & ofSecond & others);
        }
        return Long.bitCount(open) - (double) taken / ways;
    }

    /** The colors that the vertices before v leave to one, if two of them had no color. */
    private long openTo(int vertex, int v, int ignored, int alsoIgnored, ColorArray colors) {
        if (vertex == NO_PARTNER) {
            return ABSENT;
        }
        long open = palettes[vertex];
        for (int p = graph.start[vertex], end = graph.start[vertex + 1]; p < end && graph.target[p] < v; p++) {
            int neighbor = graph.target[p];
            if (neighbor != ignored && neighbor != alsoIgnored) {
                open &= ~(1L << colors.get(neighbor));
            }
        }
        return open;
    }

    /** An earlier vertex that is next to both partners and not to v, and is no hub; or {@link #NO_PARTNER}. */
    private int cornerOf(int v) {
        for (int p = graph.start[first[v]]; graph.target[p] < v; p++) {
            int x = graph.target[p];
            if (neighborsBefore(x, v) <= SPARE_NEIGHBORS && graph.adjacent(second[v], x) && !graph.adjacent(v, x)) {
                return x;
            }
        }
        return NO_PARTNER;
    }
}
