package org.tincture.internal.method.thinning;

import java.util.function.BiPredicate;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.util.IntList;

/**
 * An instance with some edges dropped, and an order in which to eliminate it.
 *
 * @param dropped for each vertex, the other ends of its dropped edges that are eliminated after it
 */
@SuppressWarnings("ArrayRecordComponent")
record ThinnedGraph(Instance kept, int[] order, int[][] dropped) {
    /** The work of coloring every vertex from the tables. It is mostly misses of the cache. */
    long walkWork() {
        return 120L * order.length + 16L * kept.graph().edgeCount();
    }

    static ThinnedGraph of(Instance whole, int[] order, BiPredicate<Integer, Integer> keeps) {
        Adjacency graph = whole.graph();
        boolean[] isEliminated = new boolean[order.length];
        int[][] dropped = new int[order.length][];
        IntList keptEnds = new IntList();
        for (int v : order) {
            IntList ends = new IntList();
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                int u = graph.target[p];
                if (!isEliminated[u] && keeps.test(u, v)) {
                    keptEnds.add(u);
                    keptEnds.add(v);
                } else if (!isEliminated[u]) {
                    ends.add(u);
                }
            }
            dropped[v] = ends.toArray();
            isEliminated[v] = true;
        }
        return new ThinnedGraph(
                new Instance(Adjacency.ofPairs(order.length, keptEnds.toArray()), whole.lists()), order, dropped);
    }
}
