package org.tincture.bench.baseline;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.util.Draws;

/** Bounds in 16 bits a vertex. These are the ones that are timed. */
final class NarrowBounds implements Bounds {
    static final int MOST_COLORS = Character.SIZE;

    private final int[] start;
    private final int[] target;
    private final int k;
    private final char[] sets;

    NarrowBounds(Adjacency graph, int k) {
        start = graph.start;
        target = graph.target;
        this.k = k;
        sets = new char[graph.vertexCount()];
    }

    @Override
    public void forget() {
        Arrays.fill(sets, (char) ((1 << k) - 1));
    }

    @Override
    public void sweep(Draws draws, byte @Nullable [] trajectory) {
        for (int v = 0; v < sets.length; v++) {
            int from = start[v];
            int to = start[v + 1];
            int possible = 0;
            int certain = 0;
            for (int p = from; p < to; p++) {
                int set = sets[target[p]];
                possible |= set;
                certain |= set & (((set & (set - 1)) - 1) >> 31); // The set if it is a singleton, without a branch.
            }
            long closed = trajectory == null ? -1 : ColorMasks.taken(trajectory, target, from, to);
            int drawn = 0;
            int bit;
            do {
                int color = draws.below(k);
                bit = 1 << color;
                drawn |= bit; // A color drawn twice changes nothing: it was possible, and closed or already taken.
                if (trajectory != null && (closed & bit) == 0) {
                    trajectory[v] = (byte) color;
                    closed = -1;
                }
            } while ((possible & bit) != 0 && Integer.bitCount(drawn) <= to - from);
            sets[v] = (char) (drawn & ~certain);
        }
    }

    @Override
    public int onlyColor(int v) {
        return Integer.bitCount(sets[v]) == 1 ? Integer.numberOfTrailingZeros(sets[v]) : -1;
    }
}
