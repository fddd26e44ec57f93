package org.tincture.internal.graph;

import java.util.Arrays;

/** The graphs whose vertex colorings are the edge colorings, or the distance-two colorings, of another. */
public final class DerivedGraphs {
    private DerivedGraphs() {}

    /** The number of pairs of edges that share a vertex. */
    public static long lineGraphEdges(Adjacency graph) {
        long pairs = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            pairs += (long) graph.degree(v) * (graph.degree(v) - 1) / 2;
        }
        return pairs;
    }

    /** The line graph, in which vertex e is the edge whose row entries are marked e in {@code edgeAtEntry}. */
    public static Adjacency lineGraph(Adjacency graph, int[] edgeAtEntry) {
        return Adjacency.of(graph.edgeCount(), sink -> {
            for (int v = 0; v < graph.vertexCount(); v++) {
                for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                    for (int q = graph.start[v]; q < p; q++) {
                        sink.edge(edgeAtEntry[q], edgeAtEntry[p]);
                    }
                }
            }
        });
    }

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
