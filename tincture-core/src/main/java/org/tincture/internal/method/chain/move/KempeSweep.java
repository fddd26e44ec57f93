package org.tincture.internal.method.chain.move;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tincture.internal.graph.Adjacency;

/**
 * Pairs off the colors at random, and tosses a coin for each component of each pair whose lists let it swap. One pass
 * over the graph thus does the work of k / 2 sweeps of one pair each. The conflicts stay as they are.
 *
 * <p>Under quotas a few random components of a pair swap together, so that a couple can trade places with two singles.
 */
public final class KempeSweep {
    private static final int MOST_TOGETHER = 3;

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

    /** Returns the work. Each unit of excess multiplies the weight by this factor. */
    public long sweep(double factor, Chance chance) {
        int mirror = chance.below(state.lists.colors());
        Map<Integer, List<int[]>> byPair = new TreeMap<>();
        for (int v = 0; v < colors.length; v++) {
            int partner = partner(colors[v], mirror);
            pairOf[v] = partner == colors[v] ? 0 : Math.min(colors[v], partner);
        }
        for (int root = 0; root < colors.length; root++) {
            if (pairOf[root] != 0) {
                int flip = colors[root] ^ partner(colors[root], mirror);
                int pair = pairOf[root];
                int size = gather(root);
                if (!maySwap(size, flip)) {
                    continue;
                }
                if (state.quotas.hasQuotas()) {
                    byPair.computeIfAbsent(pair, any -> new ArrayList<>()).add(Arrays.copyOf(component, size));
                } else if (chance.below(2) == 0) {
                    swap(size, flip);
                }
            }
        }
        long work = 25L * colors.length + 3L * graph.edgeCount();
        for (Map.Entry<Integer, List<int[]>> pair : byPair.entrySet()) {
            work += trade(pair.getValue(), pair.getKey() ^ partner(pair.getKey(), mirror), factor, chance);
        }
        return work;
    }

    /** Offers each component with a few others. No swap changes the components, so each offer is its own reverse. */
    private long trade(List<int[]> components, int flip, double factor, Chance chance) {
        int[] chosen = new int[MOST_TOGETHER];
        for (int first = 0; first < components.size(); first++) {
            int count = 1 + chance.below(MOST_TOGETHER);
            int size = 0;
            for (int i = 0; i < count; i++) {
                chosen[i] = i == 0 ? first : chance.below(components.size());
                if (i > 0 && (chosen[i] == first || chosen[i] == chosen[i - 1])) {
                    size = 0;
                    break;
                }
                for (int v : components.get(chosen[i])) {
                    component[size++] = v;
                }
            }
            if (state.quotas.admits(component, size, flip, factor, chance)) {
                swap(size, flip);
            }
        }
        return 80L * components.size();
    }

    private void swap(int size, int flip) {
        for (int i = 0; i < size; i++) {
            colors[component[i]] ^= flip;
        }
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
