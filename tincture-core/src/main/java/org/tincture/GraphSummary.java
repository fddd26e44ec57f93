package org.tincture;

import org.tincture.internal.graph.Components;
import org.tincture.internal.graph.SmallestLast;
import org.tincture.internal.method.paper.LinearTimeBound;

/** The figures of a graph that say how many colors it needs. Immutable. */
public final class GraphSummary {
    private final int degeneracy;
    private final int components;
    private final long guaranteedColors;

    private GraphSummary(Graph graph) {
        degeneracy = new SmallestLast(graph.adjacency()).degeneracy();
        components = Components.count(graph.adjacency());
        guaranteedColors = LinearTimeBound.guaranteedColors(graph.maxDegree());
    }

    /** Works them out, in linear time. */
    public static GraphSummary of(Graph graph) {
        return new GraphSummary(graph);
    }

    /** Returns the largest minimum degree of any subgraph. With more colors than this, a coloring exists. */
    public int degeneracy() {
        return degeneracy;
    }

    /** Returns the number of connected components. */
    public int components() {
        return components;
    }

    /**
     * Returns the number of colors from which sampling the vertices, without lists, is proved to take linear expected
     * time. Far fewer usually do.
     */
    public long guaranteedColors() {
        return guaranteedColors;
    }
}
