package org.tincture;

import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Lattices;
import org.tincture.internal.graph.RandomGraphs;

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
        return Graph.of(new Lattices(rows, columns, false).cubic(layers));
    }

    /** Returns the square lattice that wraps around both ways. A side of 1 or 2 has no edge to add by wrapping. */
    public static Graph torus(int rows, int columns) {
        requireLattice(1, rows, columns, 2);
        return Graph.of(new Lattices(rows, columns, true).cubic(1));
    }

    /** Returns the triangular lattice: a grid in which (row, column) is also joined to (row + 1, column + 1). */
    public static Graph triangular(int rows, int columns) {
        requireLattice(1, rows, columns, 3);
        return Graph.of(new Lattices(rows, columns, false).triangular());
    }

    /**
     * Returns the honeycomb lattice with {@code rows * columns} vertices, as a brick wall: each row is a path, and
     * (row, column) is joined to (row + 1, column) where row + column is even, counting from 0.
     */
    public static Graph honeycomb(int rows, int columns) {
        requireLattice(1, rows, columns, 1.5);
        return Graph.of(new Lattices(rows, columns, false).honeycomb());
    }

    /**
     * Returns the kagome lattice of {@code rows * columns} unit cells. A cell is a triangle of three vertices in a row
     * of the numbering: its first corner, the one toward the next column, and the one toward the next row.
     */
    public static Graph kagome(int rows, int columns) {
        requireLattice(3, rows, columns, 2);
        return Graph.of(new Lattices(rows, columns, false).kagome());
    }

    /** Returns the square lattice wrapped around both ways. Each side must be at least 3, so that all degrees are 4. */
    public static Graph periodicGrid(int rows, int columns) {
        requireWrap(Math.min(rows, columns) >= 3, "at least 3");
        return torus(rows, columns);
    }

    /** Returns the cubic lattice wrapped around all three ways. Each side must be at least 3. */
    public static Graph periodicGrid(int layers, int rows, int columns) {
        requireWrap(Math.min(layers, Math.min(rows, columns)) >= 3, "at least 3");
        requireLattice(layers, rows, columns, 3);
        return Graph.of(new Lattices(rows, columns, true).cubic(layers));
    }

    /** Returns the triangular lattice wrapped around both ways. Each side must be at least 3. */
    public static Graph periodicTriangular(int rows, int columns) {
        requireWrap(Math.min(rows, columns) >= 3, "at least 3");
        requireLattice(1, rows, columns, 3);
        return Graph.of(new Lattices(rows, columns, true).triangular());
    }

    /** Returns the honeycomb lattice wrapped around both ways. Both sides must be even, with at least 4 columns. */
    public static Graph periodicHoneycomb(int rows, int columns) {
        requireWrap(rows % 2 == 0 && columns % 2 == 0 && columns >= 4, "even, with at least 4 columns");
        requireLattice(1, rows, columns, 1.5);
        return Graph.of(new Lattices(rows, columns, true).honeycomb());
    }

    /** Returns the kagome lattice wrapped around both ways. Each side must be at least 2. */
    public static Graph periodicKagome(int rows, int columns) {
        requireWrap(Math.min(rows, columns) >= 2, "at least 2");
        requireLattice(3, rows, columns, 2);
        return Graph.of(new Lattices(rows, columns, true).kagome());
    }

    /** Returns the n by n cells of a Latin square, row by row. Those in one row or one column are joined. */
    public static Graph latin(int n) {
        return sudoku(1, n);
    }

    /** Returns the cells of a Sudoku with square boxes of this side; 3 gives the usual one. */
    public static Graph sudoku(int box) {
        return sudoku(box, box);
    }

    /** Returns the cells of a Latin square of side {@code boxRows * boxColumns}, with those in one box joined too. */
    public static Graph sudoku(int boxRows, int boxColumns) {
        if (Math.min(boxRows, boxColumns) < 1) {
            throw new IllegalArgumentException("a side must be at least 1, not " + Math.min(boxRows, boxColumns));
        }
        double side = (double) boxRows * boxColumns;
        double degree = 2 * (side - 1) + (boxRows - 1.0) * (boxColumns - 1.0);
        Limits.requireRoom((long) (side * side), (long) (side * side * degree / 2));
        return Graph.of(Lattices.latinSquare(boxRows, boxColumns));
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
        return Graph.of(new Lattices(1, n, true).cubic(1));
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

    private static void requireWrap(boolean wraps, String sides) {
        if (!wraps) {
            throw new IllegalArgumentException("this size cannot wrap around: the sides must be " + sides);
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
