package org.tincture.internal.heuristic;

import java.util.Arrays;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.peeling.ColorSlots;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.Watch;

/** Brélaz's rule: color next the vertex with the fewest open colors, then the highest degree, then any at random. */
final class Dsatur {
    private static final long DONE = Long.MAX_VALUE;
    private static final int VERTICES_PER_POLL = 1024;

    private final ColorSlots slots;
    private final Adjacency graph;
    private final int n;
    private final boolean[] closed;

    /** The vertices in the order that breaks ties. */
    private final int[] order;

    /** A tournament, whose leaf n + v holds v's open colors above its place in the order. The winner is at 1. */
    private final long[] keys;

    private Dsatur(ColorSlots slots, Draws draws) {
        this.slots = slots;
        graph = slots.instance().graph();
        n = graph.vertexCount();
        closed = new boolean[slots.count()];
        order = byFallingDegree(graph, draws);
        keys = new long[2 * n];
        for (int place = 0; place < n; place++) {
            int v = order[place];
            keys[n + v] = (long) (slots.first(v + 1) - slots.first(v)) << 32 | place;
        }
        for (int node = n - 1; node > 0; node--) {
            keys[node] = Math.min(keys[2 * node], keys[2 * node + 1]);
        }
    }

    /** Gives each vertex its lowest open color or a random one, and 0 if none is open. */
    static int[] color(ColorSlots slots, boolean atRandom, Draws draws, Watch watch) {
        Dsatur state = new Dsatur(slots, draws);
        int[] colors = new int[state.n];
        for (int step = 1; step <= state.n; step++) {
            int v = state.order[(int) state.keys[1]];
            int open = (int) (state.keys[1] >>> 32);
            state.setKey(v, DONE);
            if (open > 0) {
                colors[v] = state.take(v, atRandom ? draws.below(open) : 0);
            }
            if (step % VERTICES_PER_POLL == 0) {
                watch.check();
            }
        }
        return colors;
    }

    private int take(int v, int rank) {
        int slot = slots.first(v);
        for (int skip = rank; closed[slot] || skip > 0; slot++) {
            skip -= closed[slot] ? 0 : 1;
        }
        int color = slots.color(v, slot);
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            int u = graph.target[p];
            int struck = keys[n + u] == DONE ? -1 : slots.of(u, color);
            if (struck >= 0 && !closed[struck]) {
                closed[struck] = true;
                setKey(u, keys[n + u] - (1L << 32));
            }
        }
        return color;
    }

    private void setKey(int v, long key) {
        keys[n + v] = key;
        for (int node = (n + v) / 2; node > 0; node /= 2) {
            long winner = Math.min(keys[2 * node], keys[2 * node + 1]);
            if (winner == keys[node]) {
                return;
            }
            keys[node] = winner;
        }
    }

    private static int[] byFallingDegree(Adjacency graph, Draws draws) {
        int[] shuffled = new int[graph.vertexCount()];
        for (int v = 0; v < shuffled.length; v++) {
            int place = draws.below(v + 1);
            shuffled[v] = shuffled[place];
            shuffled[place] = v;
        }
        long[] sorted = new long[shuffled.length];
        Arrays.setAll(sorted, place -> (long) -graph.degree(shuffled[place]) << 32 | place);
        Arrays.sort(sorted);
        return Arrays.stream(sorted).mapToInt(key -> shuffled[(int) key]).toArray();
    }
}
