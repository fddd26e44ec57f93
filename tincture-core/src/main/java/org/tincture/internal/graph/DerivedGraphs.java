package org.tincture.internal.graph;

import java.util.Arrays;

/** The square of a graph, whose colorings are the distance-two colorings of that graph. */
public final class DerivedGraphs {
    private DerivedGraphs() {}

    /** A number of edges that the square has at least, found in linear time. */
    public static long leastSquareEdges(Adjacency graph) {
        long ends = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            int reach = graph.degree(v);
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                reach = Math.max(reach, graph.degree(graph.target[p]));
            }
            ends += reach;
        }
        return ends / 2;
    }

    /** A number of edges that the square of the line graph has at least. It stops counting once it is past {@code enough}. */
    public static long leastStrongConflicts(Adjacency graph, long enough) {
        int[] neighborOf = new int[graph.vertexCount()];
        Arrays.fill(neighborOf, -1);
        long fourfold = 0;
        for (int v = 0; v < graph.vertexCount() && fourfold / 4 <= enough; v++) {
            // Each edge at v conflicts with all other edges that touch a neighbor of v.
            long touching = 0;
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                int u = graph.target[p];
                for (int q = graph.start[u]; q < graph.start[u + 1]; q++) {
                    touching += neighborOf[graph.target[q]] == v ? 0 : 1;
                }
                neighborOf[u] = v;
            }
            fourfold += graph.degree(v) * (touching - 1);
        }
        return fourfold / 4;
    }

    /** The pairs of vertices at most two hops apart, each once. */
    public static Adjacency.Edges squareEdges(Adjacency graph) {
        return sink -> {
            int[] lastSeenFrom = new int[graph.vertexCount()];
            Arrays.fill(lastSeenFrom, -1);
            for (int v = 0; v < graph.vertexCount(); v++) {
                listNewEarlier(graph, v, v, lastSeenFrom, sink);
                for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                    listNewEarlier(graph, graph.target[p], v, lastSeenFrom, sink);
                }
            }
        };
    }

    private static void listNewEarlier(Adjacency graph, int via, int v, int[] lastSeenFrom, Adjacency.EdgeSink sink) {
        for (int p = graph.start[via]; p < graph.start[via + 1] && graph.target[p] < v; p++) {
            int u = graph.target[p];
            if (lastSeenFrom[u] != v) {
                lastSeenFrom[u] = v;
                sink.edge(u, v);
            }
        }
    }
}
