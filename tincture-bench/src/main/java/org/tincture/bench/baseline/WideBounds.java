package org.tincture.bench.baseline;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.util.Draws;

/** Plain bounds for more colors. They count steps and serve as the oracle of the narrow ones; they are never timed. */
final class WideBounds implements Bounds {
    static final int MOST_COLORS = 256;

    private final Adjacency graph;
    private final int k;
    private final BitSet[] sets;
    private final BitSet possible = new BitSet();
    private final BitSet certain = new BitSet();
    private final BitSet closed = new BitSet();

    WideBounds(Adjacency graph, int k) {
        this.graph = graph;
        this.k = k;
        sets = new BitSet[graph.vertexCount()];
        Arrays.setAll(sets, v -> new BitSet(k));
    }

    @Override
    public void forget() {
        for (BitSet set : sets) {
            set.set(0, k);
        }
    }

    @Override
    public void sweep(Draws draws, byte @Nullable [] trajectory) {
        for (int v = 0; v < sets.length; v++) {
            survey(v, trajectory);
            BitSet drawn = sets[v];
            drawn.clear();
            int taken = -1;
            int color;
            do {
                color = draws.below(k);
                drawn.set(color);
                if (taken < 0 && !closed.get(color)) {
                    taken = color;
                }
            } while (possible.get(color) && drawn.cardinality() <= graph.degree(v));
            drawn.andNot(certain);
            if (trajectory != null) {
                trajectory[v] = (byte) taken;
            }
        }
    }

    @Override
    public int onlyColor(int v) {
        return sets[v].cardinality() == 1 ? sets[v].nextSetBit(0) : -1;
    }

    private void survey(int v, byte @Nullable [] trajectory) {
        possible.clear();
        certain.clear();
        closed.clear();
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            int w = graph.target[p];
            possible.or(sets[w]);
            if (sets[w].cardinality() == 1) {
                certain.or(sets[w]);
            }
            if (trajectory != null) {
                closed.set(Byte.toUnsignedInt(trajectory[w]));
            }
        }
    }
}
