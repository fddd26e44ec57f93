package org.tincture;

import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.DerivedGraphs;
import org.tincture.internal.graph.IntList;

/** The edges of a graph, numbered as {@link Graph#forEachEdge} lists them, for problems that color edges. */
final class EdgeItems {
    private final Adjacency graph;
    private final IntList ends = new IntList();
    private final int[] edgeAtEntry;

    EdgeItems(Graph source) {
        graph = source.adjacency();
        edgeAtEntry = new int[graph.target.length];
        source.forEachEdge((first, second) -> {
            edgeAtEntry[graph.find(first, second)] = ends.size() / 2;
            edgeAtEntry[graph.find(second, first)] = ends.size() / 2;
            ends.add(first);
            ends.add(second);
        });
    }

    int source(int edge) {
        return ends.get(2 * edge);
    }

    int target(int edge) {
        return ends.get(2 * edge + 1);
    }

    /** The edge that joins two vertices, or -1. */
    int between(int first, int second) {
        int entry = graph.find(first, second);
        return entry < 0 ? -1 : edgeAtEntry[entry];
    }

    Adjacency lineGraph() {
        return DerivedGraphs.lineGraph(graph, edgeAtEntry);
    }
}
