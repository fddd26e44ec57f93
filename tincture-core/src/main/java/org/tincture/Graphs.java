package org.tincture;

import org.tincture.internal.family.Lattices;
import org.tincture.internal.family.RandomGraphs;
import org.tincture.internal.graph.Adjacency;

/**
 * The built-in families. Vertex v is named v + 1, and lattices are numbered row by row. Each method throws {@link
 * IllegalArgumentException} for a size that the family does not have, and {@link LimitException} for one too large.
 */
public final class Graphs {
    private Graphs() {}

    /** Returns the square lattice with free boundaries. */
    public static Graph grid(int rows, int columns) {
        return grid(1, rows, columns);
    }

    /** Returns the cubic lattice with free boundaries, numbered layer by layer. */
    public static Graph grid(int layers, int rows, int columns) {
        requireLattice(layers, rows, columns, 0);
        long n = (long) layers * rows * columns;
        Limits.requireRoom(n, 3 * n - n / layers - n / rows - n / columns);
        return Graph.of(Lattices.grid(layers, rows, columns));
    }

    /** Returns the square lattice that wraps around both ways. A side of 1 or 2 has no edge to add by wrapping. */
    public static Graph torus(int rows, int columns) {
        requireLattice(1, rows, columns, 2);
        return Graph.of(Lattices.torus(rows, columns));
    }

    /** Returns the triangular lattice: a grid in which (row, column) is also joined to (row + 1, column + 1). */
    public static Graph triangular(int rows, int columns) {
        requireLattice(1, rows, columns, 3);
        return Graph.of(Lattices.triangular(rows, columns));
    }

    /**
     * Returns the honeycomb lattice with {@code rows * columns} vertices, as a brick wall: each row is a path, and
     * (row, column) is joined to (row + 1, column) where row + column is even, counting from 0.
     */
    public static Graph honeycomb(int rows, int columns) {
        requireLattice(1, rows, columns, 1.5);
        return Graph.of(Lattices.honeycomb(rows, columns));
    }

    /** Returns the path on n vertices. */
    public static Graph path(int n) {
        requireVertices(n, 0, "a path");
        return n == 0 ? complete(0) : grid(1, n);
    }

    /** Returns the cycle on n vertices, at least 3. */
    public static Graph cycle(int n) {
        requireVertices(n, 3, "a cycle");
        Limits.requireRoom(n, n);
        return Graph.of(Lattices.torus(1, n));
    }

    /** Returns the graph on n vertices in which every two are joined. */
    public static Graph complete(int n) {
        requireVertices(n, 0, "a complete graph");
        Limits.requireRoom(n, (long) n * (n - 1) / 2);
        return Graph.of(Adjacency.of(n, sink -> {
            for (int v = 0; v < n; v++) {
                for (int u = 0; u < v; u++) {
                    sink.edge(u, v);
                }
            }
        }));
    }

    /** Returns the Petersen graph: an outer cycle on the first five vertices, and a pentagram on the rest. */
    public static Graph petersen() {
        return Graph.of(Adjacency.of(10, sink -> {
            for (int v = 0; v < 5; v++) {
                sink.edge(v, (v + 1) % 5);
                sink.edge(v, v + 5);
                sink.edge(v + 5, (v + 2) % 5 + 5);
            }
        }));
    }

    /**
     * Returns a random graph in which every vertex has the given degree. The method of Steger and Wormald draws it,
     * so it is close to uniform among such graphs, not exactly so.
     */
    public static Graph randomRegular(int n, int degree, long seed) {
        if (degree < 0 || degree >= n || (long) n * degree % 2 != 0) {
            throw new IllegalArgumentException("no " + degree + "-regular graph has " + n
                    + " vertices: the degree must be from 0 to n - 1, and n times the degree even");
        }
        Limits.requireRoom(n, (long) n * degree / 2);
        return Graph.of(RandomGraphs.regular(n, degree, seed));
    }

    /** Returns a random graph on n vertices in which each pair is joined with probability p, independently. */
    public static Graph gnp(int n, double p, long seed) {
        requireVertices(n, 0, "a random graph");
        if (!(p >= 0 && p <= 1)) {
            throw new IllegalArgumentException("the probability of an edge must be from 0 to 1, not " + p);
        }
        Limits.requireRoom(n, (long) (p * n * (n - 1.0) / 2));
        return Graph.of(RandomGraphs.gnp(n, p, seed));
    }

    private static void requireVertices(int n, int least, String family) {
        if (n < least) {
            throw new IllegalArgumentException(family + " needs at least " + least + " vertices, not " + n);
        }
    }

    private static void requireLattice(int layers, int rows, int columns, double edgesPerVertex) {
        int shortest = Math.min(layers, Math.min(rows, columns));
        if (shortest < 1) {
            throw new IllegalArgumentException("each side of a lattice must be at least 1, not " + shortest);
        }
        double n = (double) layers * rows * columns;
        Limits.requireRoom((long) n, (long) (n * edgesPerVertex));
    }
}
