package org.tincture.internal.method.chain.move;

import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.util.Draws;

/**
 * Pairs off the colors at random, and tosses a coin for each component of each pair whose lists let it swap. One pass
 * over the graph thus does the work of k / 2 sweeps of one pair each. The conflicts stay as they are.
 */
public final class KempeSweep {
    private final Assignment state;
    private final Adjacency graph;
    private final int[] colors;
    private final int[] component;

    /** By vertex: the lower color of its pair, or 0 once it is gathered or if its color has no partner. */
    private final int[] pairOf;

    public KempeSweep(Assignment state) {
        this.state = state;
        graph = state.graph;
        colors = state.colors;
        component = new int[colors.length + 1];
        pairOf = new int[colors.length];
    }

    /** Returns the work. */
    public long sweep(Draws draws) {
        int mirror = draws.below(state.lists.colors());
        for (int v = 0; v < colors.length; v++) {
            int partner = partner(colors[v], mirror);
            pairOf[v] = partner == colors[v] ? 0 : Math.min(colors[v], partner);
        }
        for (int root = 0; root < colors.length; root++) {
            if (pairOf[root] != 0) {
                int flip = colors[root] ^ partner(colors[root], mirror);
                int size = gather(root);
                if (maySwap(size, flip) && draws.below(2) == 0) {
                    for (int i = 0; i < size; i++) {
                        colors[component[i]] ^= flip;
                    }
                }
            }
        }
        return 25L * colors.length + 3L * graph.edgeCount();
    }

    /** Colors pair off by their sum modulo k, which needs no table. */
    private int partner(int color, int mirror) {
        int reflected = mirror - color;
        return reflected + (reflected >> 31 & state.lists.colors()) + 1;
    }

    /** It has no branch on the neighbors' colors, since that could only be guessed. */
    private int gather(int root) {
        int[] target = graph.target;
        int pair = pairOf[root];
        component[0] = root;
        pairOf[root] = 0;
        int size = 1;
        for (int next = 0; next < size; ) {
            int v = component[next++];
            int known = size;
            for (int p = graph.start[v], end = graph.start[v + 1]; p < end; p++) {
                component[size] = target[p];
                size += ((pairOf[target[p]] ^ pair) - 1) >>> 31;
            }
            for (int i = known; i < size; i++) {
                pairOf[component[i]] = 0;
            }
        }
        return size;
    }

    private boolean maySwap(int size, int flip) {
        for (int i = 0; i < size && !state.lists.isFree(); i++) {
            if (!state.lists.of(component[i]).allows(colors[component[i]] ^ flip)) {
                return false;
            }
        }
        return true;
    }
}
