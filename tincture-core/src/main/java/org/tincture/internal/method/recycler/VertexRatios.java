package org.tincture.internal.method.recycler;

import java.util.function.IntPredicate;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.ColorArray;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;

/**
 * Unbiased estimates of the ratio of vertex v: the colorings of the vertices up to v, over those of the vertices before
 * it. Immutable.
 *
 * <p>That ratio is the mean number of colors open to v in a uniform coloring of those before it. Here the number is
 * also averaged over every color that some neighbors, its <em>partners</em>, could have had instead. The mean is the
 * same, and the variance much smaller.
 */
abstract class VertexRatios {
    static final int NO_PARTNER = -1;

    /** A partner may have this many colored neighbors, and two for each of v's, so that no hub is read often. */
    static final int SPARE_NEIGHBORS = 16;

    final Adjacency graph;
    final Lists lists;

    /** One thread's estimates. */
    @FunctionalInterface
    interface Estimates {
        /** The estimate for v, from a coloring of exactly the vertices before it. */
        double estimate(int v, ColorArray colors);
    }

    VertexRatios(Instance ordered) {
        graph = ordered.graph();
        lists = ordered.lists();
    }

    abstract Estimates newGauge();

    /** The most by which two estimates for v can differ. */
    final int range(int v) {
        int mostBlocked = Math.min(neighborsBefore(v, v), lists.of(v).size());
        return lists.of(v).isFull() ? Math.max(0, mostBlocked - 1) : mostBlocked;
    }

    /** The earlier neighbor of v that has the fewest colored neighbors, among those admitted; or {@link #NO_PARTNER}. */
    final int freestNeighbor(int v, IntPredicate admitted) {
        int freest = NO_PARTNER;
        int fewest = SPARE_NEIGHBORS + 2 * neighborsBefore(v, v);
        for (int p = graph.start[v]; p < graph.start[v + 1] && graph.target[p] < v; p++) {
            int colored = neighborsBefore(graph.target[p], v);
            if (colored <= fewest && admitted.test(graph.target[p])) {
                fewest = colored;
                freest = graph.target[p];
            }
        }
        return freest;
    }

    final int neighborsBefore(int vertex, int limit) {
        int found = graph.find(vertex, limit);
        return (found < 0 ? ~found : found) - graph.start[vertex];
    }
}
