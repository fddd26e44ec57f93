package org.tincture;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.tincture.internal.decompose.OddSet;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.run.Lazy;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.IntList;

/** The edges of a graph, numbered as {@link Graph#forEachEdge} lists them, for problems that color edges. */
final class EdgeItems {
    private final Adjacency graph;
    private final IntList ends = new IntList();
    /** For each entry of the graph's rows, the first edge that joins its two vertices. */
    private final int[] edgeAtEntry;
    /** For each edge the next between the same vertices, or 0; empty if no edge is repeated. */
    private final int[] nextRepeat;

    private final Map<Integer, Integer> loopAt = new LinkedHashMap<>();

    private final Lazy<Optional<OddSet>> overfull = Lazy.kept(context -> findOverfull());

    EdgeItems(Graph source) {
        graph = source.adjacency();
        source.forEachEdge((first, second) -> {
            ends.add(first);
            ends.add(second);
        });
        edgeAtEntry = new int[graph.target.length];
        nextRepeat = new int[source.keptRepeats() > 0 ? source.edgeCount() : 0];
        for (int edge = source.edgeCount() - 1; edge >= 0; edge--) {
            if (source(edge) == target(edge)) {
                loopAt.put(source(edge), edge);
                continue;
            }
            int entry = graph.find(source(edge), target(edge));
            if (nextRepeat.length > 0) {
                nextRepeat[edge] = edgeAtEntry[entry];
            }
            edgeAtEntry[entry] = edge;
            edgeAtEntry[graph.find(target(edge), source(edge))] = edge;
        }
    }

    /** The number of pairs of edges at one vertex, summed over the vertices. */
    static long meetings(Graph source) {
        int[] degree = new int[source.vertexCount()];
        source.forEachEdge((first, second) -> {
            degree[first]++;
            degree[second] += first == second ? 0 : 1;
        });
        long pairs = 0;
        for (int edges : degree) {
            pairs += (long) edges * (edges - 1) / 2;
        }
        return pairs;
    }

    int source(int edge) {
        return ends.get(2 * edge);
    }

    int target(int edge) {
        return ends.get(2 * edge + 1);
    }

    /** The first edge that joins two vertices, or -1. */
    int between(int first, int second) {
        int entry = graph.find(first, second);
        return entry >= 0 ? edgeAtEntry[entry] : first == second ? loopAt.getOrDefault(first, -1) : -1;
    }

    /** The next edge with the same ends, or -1. */
    int repeatAfter(int edge) {
        return nextRepeat.length == 0 || nextRepeat[edge] == 0 ? -1 : nextRepeat[edge];
    }

    /** Vertices whose edges need more colors than any one vertex has edges. They are looked for once. */
    Optional<OddSet> overfull() {
        return overfull.get(RunContext.NONE);
    }

    private Optional<OddSet> findOverfull() {
        return Optional.ofNullable(OddSet.findOverfull(graph, entry -> {
            int repeats = 0;
            for (int edge = edgeAtEntry[entry]; edge >= 0; edge = repeatAfter(edge)) {
                repeats++;
            }
            return repeats;
        }));
    }

    Adjacency lineGraph() {
        IntList atVertex = new IntList();
        return Adjacency.of(ends.size() / 2, sink -> {
            for (int v = 0; v < graph.vertexCount(); v++) {
                collect(v, atVertex);
                for (int i = 0; i < atVertex.size(); i++) {
                    for (int j = 0; j < i; j++) {
                        sink.edge(atVertex.get(j), atVertex.get(i));
                    }
                }
            }
        });
    }

    private void collect(int vertex, IntList edges) {
        edges.clear();
        for (int p = graph.start[vertex]; p < graph.start[vertex + 1]; p++) {
            for (int edge = edgeAtEntry[p]; edge >= 0; edge = repeatAfter(edge)) {
                edges.add(edge);
            }
        }
        if (!loopAt.isEmpty() && loopAt.containsKey(vertex)) {
            edges.add(between(vertex, vertex));
        }
    }
}
