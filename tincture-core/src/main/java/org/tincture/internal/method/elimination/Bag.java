package org.tincture.internal.method.elimination;

import org.tincture.internal.graph.Adjacency;

/** The vertices that one step involves, by position: its separator, then the vertex that it eliminates. */
final class Bag {
    /** A set of positions is one long. */
    static final int CAPACITY = Long.SIZE;

    private final Adjacency graph;
    private final int[] vertices = new int[CAPACITY];
    private final long[] neighbors = new long[CAPACITY];
    private final byte[] position; // stale for vertices outside the bag
    private int size;

    Bag(Adjacency graph) {
        this.graph = graph;
        position = new byte[graph.vertexCount()];
    }

    void clear() {
        size = 0;
    }

    boolean contains(int vertex) {
        return position[vertex] < size && vertices[position[vertex]] == vertex;
    }

    /** Adds a vertex that is not there yet, and finds its edges to those that are. */
    void add(int vertex) {
        long adjacent = 0;
        if (graph.degree(vertex) <= 4 * size) {
            for (int p = graph.start[vertex]; p < graph.start[vertex + 1]; p++) {
                adjacent |= contains(graph.target[p]) ? 1L << position[graph.target[p]] : 0;
            }
        } else {
            for (int i = 0; i < size; i++) {
                adjacent |= graph.adjacent(vertices[i], vertex) ? 1L << i : 0;
            }
        }
        for (long rest = adjacent; rest != 0; rest &= rest - 1) {
            neighbors[Long.numberOfTrailingZeros(rest)] |= 1L << size;
        }
        neighbors[size] = adjacent;
        position[vertex] = (byte) size;
        vertices[size++] = vertex;
    }

    int size() {
        return size;
    }

    int vertex(int at) {
        return vertices[at];
    }

    int positionOf(int vertex) {
        return position[vertex];
    }

    /** The set of positions adjacent to this one. */
    long neighbors(int at) {
        return neighbors[at];
    }
}
