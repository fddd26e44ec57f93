package org.tincture.internal.thinning;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.order.CardinalityOrder;
import org.tincture.internal.peeling.BucketQueue;

/** Orders of elimination to start annealing from. */
final class FirstOrders {
    private FirstOrders() {}

    static List<int[]> of(Adjacency graph) {
        int n = graph.vertexCount();
        int[] position = CardinalityOrder.of(graph);
        int[] byCardinality = new int[n];
        IntStream.range(0, n).forEach(v -> byCardinality[n - 1 - position[v]] = v);
        return List.of(byLeastDegree(graph, true), byLeastDegree(graph, false), byCardinality);
    }

    /** The filled graph suits one that is nearly narrow, and the plain one a graph that must lose many edges. */
    private static int[] byLeastDegree(Adjacency graph, boolean fills) {
        int n = graph.vertexCount();
        BitSet[] rows = new BitSet[n];
        BucketQueue waiting = new BucketQueue(n, n);
        for (int v = 0; v < n; v++) {
            rows[v] = new BitSet(n);
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                rows[v].set(graph.target[p]);
            }
            waiting.put(v, graph.degree(v));
        }
        int[] order = new int[n];
        for (int step = 0; step < n; step++) {
            int v = waiting.take();
            order[step] = v;
            boolean joins = fills && rows[v].cardinality() <= TableSizes.WIDEST;
            for (int u = rows[v].nextSetBit(0); u >= 0; u = rows[v].nextSetBit(u + 1)) {
                if (joins) {
                    rows[u].or(rows[v]);
                    rows[u].clear(u);
                }
                rows[u].clear(v);
                waiting.put(u, rows[u].cardinality());
            }
        }
        return order;
    }
}
