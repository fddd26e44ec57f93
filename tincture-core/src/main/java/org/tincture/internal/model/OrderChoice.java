package org.tincture.internal.model;

import org.tincture.internal.graph.Adjacency;

/** Tells where the vertices' own numbers are an order good enough to save the search for a better one. */
final class OrderChoice {
    /** Below this many edges the search is too quick to be worth saving. */
    private static final int LARGE = 1 << 17;

    // On random graphs any order takes at most half as much work again from 2.3 colors for each neighbor on, and
    // the first stalls come at about 1.8.
    private static final double COLORS_PER_NEIGHBOR = 2.3;
    private static final double LEAST_COLORS_PER_NEIGHBOR = 1.8;

    private OrderChoice() {}

    static boolean keepsNumbers(Instance instance) {
        Adjacency graph = instance.graph();
        return SlackBounds.leastSlack(instance) >= graph.maxDegree() + 2
                || isSweep(graph)
                || (graph.edgeCount() >= LARGE && instance.lists().isFree() && isRoomy(graph, instance.colors()));
    }

    /** Whether there are colors to spare for the usual neighbor, with no hub and no dense pocket. */
    private static boolean isRoomy(Adjacency graph, int k) {
        if (graph.maxDegree() > k + k / 4L) {
            return false;
        }
        double crowded = k / LEAST_COLORS_PER_NEIGHBOR;
        long squares = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            squares += (long) graph.degree(v) * graph.degree(v);
            if (graph.degree(v) > crowded && meanDegreeAround(graph, v) > crowded) {
                return false;
            }
        }
        return k >= 2 + COLORS_PER_NEIGHBOR * squares / graph.target.length;
    }

    private static double meanDegreeAround(Adjacency graph, int v) {
        long sum = 0;
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            sum += graph.degree(graph.target[p]);
        }
        return (double) sum / graph.degree(v);
    }

    /**
     * Whether the numbers already run as a sweep over a lattice does, which a search would not better: each vertex
     * follows at most half of the largest degree, most follow exactly that many, and components are grown one by one.
     */
    private static boolean isSweep(Adjacency graph) {
        int half = (graph.maxDegree() + 1) / 2;
        int reach = -1;
        long joined = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            int from = graph.start[v];
            int to = graph.start[v + 1];
            if (from == to) {
                continue;
            }
            boolean startsSecondFront = graph.target[from] > v && reach > v;
            boolean followsTooMany = from + half < to && graph.target[from + half] < v;
            if (startsSecondFront || followsTooMany) {
                return false;
            }
            reach = Math.max(reach, graph.target[to - 1]);
            joined++;
        }
        return graph.edgeCount() >= joined * half * 9 / 10;
    }
}
