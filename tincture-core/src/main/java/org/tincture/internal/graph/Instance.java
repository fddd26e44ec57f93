package org.tincture.internal.graph;

/** What every method solves: give each vertex a color of its palette, with adjacent vertices different. */
public record Instance(Adjacency graph, Lists lists) {
    /** The instance with k colors and no lists. */
    public static Instance free(Adjacency graph, int k) {
        return new Instance(graph, Lists.free(k));
    }

    public int size() {
        return graph.vertexCount();
    }

    /** The number of colors, k. */
    public int colors() {
        return lists.colors();
    }

    /** The same instance with each vertex v renumbered to {@code position[v]}. */
    public Instance renumbered(int[] position) {
        return new Instance(graph.renumbered(position), lists.renumbered(position));
    }

    /** The instance on the vertices {@code from} to {@code to - 1}, numbered from 0, which no edge may leave. */
    public Instance slice(int from, int to) {
        return new Instance(graph.slice(from, to), lists.slice(from, to));
    }
}
