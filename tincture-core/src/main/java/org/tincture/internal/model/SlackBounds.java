package org.tincture.internal.model;

import org.tincture.internal.graph.Adjacency;

/**
 * Lower bounds on the slack of a vertex u that gets one virtual edge from a clash at its unplaced neighbor v. Where they
 * are good enough, a deletion can mostly do without counting.
 *
 * @param anywhere the bound for any v
 * @param atFrontier the bound where all before v are placed, and nothing after it
 */
public record SlackBounds(int anywhere, int atFrontier) {
    /** Below this a vertex may be crowded, which only counting can tell. */
    public static final int USEFUL = 2;

    /** From this on, a better bound would save too little to pay for finding it. */
    private static final int AMPLE = 8;

    static SlackBounds of(Instance instance, int[] earlierStart, int[] earlier) {
        int anywhere = leastSlack(instance);
        return new SlackBounds(anywhere, anywhere >= AMPLE ? anywhere : atFrontier(instance, earlierStart, earlier));
    }

    /** The fewest colors that any vertex with a neighbor has beyond its degree. */
    static int leastSlack(Instance instance) {
        Adjacency graph = instance.graph();
        int least = instance.colors() - graph.maxDegree();
        for (int v = 0; v < instance.size() && !instance.lists().isFree(); v++) {
            if (!instance.lists().isFree(v) && graph.degree(v) > 0) {
                least = Math.min(least, instance.lists().of(v).size() - graph.degree(v));
            }
        }
        return least;
    }

    private static int atFrontier(Instance instance, int[] earlierStart, int[] earlier) {
        int[] placedNeighbors = new int[instance.size()];
        int least = instance.colors();
        for (int v = 0; v < instance.size() && least >= USEFUL; v++) {
            int end = earlierStart[v + 1];
            placedNeighbors[v] = end - earlierStart[v];
            for (int p = earlierStart[v]; p < end; p++) {
                int u = earlier[p];
                placedNeighbors[u]++;
                // The last of a row stands before no other, and the edge to v counts here for the virtual one.
                if (p + 1 < end) {
                    least = Math.min(least, instance.lists().of(u).size() - placedNeighbors[u]);
                }
            }
        }
        return least;
    }
}
