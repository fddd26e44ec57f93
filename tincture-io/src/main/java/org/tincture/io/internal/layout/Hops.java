package org.tincture.io.internal.layout;

import java.util.Arrays;
import org.tincture.Graph;

/** Breadth-first searches of one graph, each at a cost that depends only on what it reaches. */
final class Hops {
    private static final int UNREACHED = -1;

    private final int[][] neighbors;
    private final int[] order;
    private final int[] hops;
    private int reached;

    Hops(Graph graph) {
        neighbors = new int[graph.vertexCount()][];
        for (int v = 0; v < neighbors.length; v++) {
            int vertex = v;
            neighbors[v] = new int[graph.degree(v)];
            Arrays.setAll(neighbors[v], position -> graph.neighbor(vertex, position));
        }
        order = new int[neighbors.length];
        hops = new int[neighbors.length];
        Arrays.fill(hops, UNREACHED);
    }

    /** Finds the vertices nearest to a source, itself first, and returns how many: at most the limit. */
    int search(int source, int limit) {
        while (reached > 0) {
            hops[order[--reached]] = UNREACHED;
        }
        order[reached++] = source;
        hops[source] = 0;
        for (int head = 0; head < reached && reached < limit; head++) {
            int[] around = neighbors[order[head]];
            // Each source enters a list at its own place, so that limited searches through a hub see different parts.
            int at = source % Math.max(1, around.length);
            for (int i = 0; i < around.length && reached < limit; i++, at = at + 1 < around.length ? at + 1 : 0) {
                if (hops[around[at]] == UNREACHED) {
                    hops[around[at]] = hops[order[head]] + 1;
                    order[reached++] = around[at];
                }
            }
        }
        return reached;
    }

    /** The vertex that the last search found in this place. */
    int vertex(int place) {
        return order[place];
    }

    /** The distance from the last source to a vertex that the search found. */
    int to(int vertex) {
        return hops[vertex];
    }

    int[] componentOf(int vertex) {
        return Arrays.copyOf(order, search(vertex, order.length));
    }
}
