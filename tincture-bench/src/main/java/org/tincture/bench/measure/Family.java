package org.tincture.bench.measure;

import java.util.Arrays;
import org.tincture.Graph;
import org.tincture.Graphs;
import org.tincture.internal.graph.Adjacency;

/** The graphs that are measured, under the names that the command line gives them. A forked JVM gets only the name. */
public final class Family {
    private static final long GRAPH_SEED = 0;

    private Family() {}

    public static Graph graph(String name) {
        String[] words = name.split("[:x,]", -1);
        int[] sizes = Arrays.stream(words).skip(1).mapToInt(Integer::parseInt).toArray();
        return switch (words[0] + "/" + sizes.length) {
            case "grid/2" -> Graphs.grid(sizes[0], sizes[1]);
            case "grid/3" -> Graphs.grid(sizes[0], sizes[1], sizes[2]);
            case "triangular/2" -> Graphs.triangular(sizes[0], sizes[1]);
            case "honeycomb/2" -> Graphs.honeycomb(sizes[0], sizes[1]);
            case "kagome/2" -> Graphs.kagome(sizes[0], sizes[1]);
            case "regular/2" -> Graphs.randomRegular(sizes[0], sizes[1], GRAPH_SEED);
            case "petersen/0" -> Graphs.petersen();
            default -> throw new IllegalArgumentException("the benchmarks know no graph " + name);
        };
    }

    /** The same graph in the flat arrays that the product samples from. */
    static Adjacency adjacency(Graph graph) {
        return Adjacency.of(graph.vertexCount(), sink -> graph.forEachEdge(sink::edge));
    }
}
