package org.tincture.internal.graph;

/**
 * Lattices, with their vertices numbered row by row. One that wraps joins its last row to its first, and so its
 * columns and layers; a side of 1 does not wrap.
 */
public record Lattices(int rows, int columns, boolean wraps) {
    private static final int OUTSIDE = -1;

    private interface Cell {
        void join(int row, int column, int cell, Adjacency.EdgeSink sink);
    }

    /**
     * The cells of a square, joined where they share a row, a column or a box. A box has as many cells as a row. Boxes
     * of one row add nothing, which gives the plain Latin square.
     */
    public static Adjacency latinSquare(int boxRows, int boxColumns) {
        int side = boxRows * boxColumns;
        return Adjacency.of(side * side, sink -> {
            for (int v = 0; v < side * side; v++) {
                int row = v / side;
                int column = v % side;
                for (int right = column + 1; right < side; right++) {
                    sink.edge(v, row * side + right);
                }
                for (int below = row + 1; below < side; below++) {
                    boolean sameBox = below / boxRows == row / boxRows;
                    int first = sameBox ? column - column % boxColumns : column;
                    for (int other = first; other < first + (sameBox ? boxColumns : 1); other++) {
                        sink.edge(v, below * side + other);
                    }
                }
            }
        });
    }

    public Adjacency cubic(int layers) {
        int perLayer = rows * columns;
        return Adjacency.of(layers * perLayer, sink -> {
            for (int layer = 0; layer < layers; layer++) {
                for (int row = 0; row < rows; row++) {
                    int first = layer * perLayer + row * columns;
                    listRow(first, step(row, rows) * columns, step(layer, layers) * perLayer, sink);
                }
            }
        });
    }

    /** The steps lead to the next row and the next layer, or are 0. */
    private void listRow(int first, int rowStep, int layerStep, Adjacency.EdgeSink sink) {
        for (int column = 0, v = first; column < columns; column++, v++) {
            int right = next(column, columns);
            joinIf(right != OUTSIDE, v, first + right, sink);
            joinIf(rowStep != 0, v, v + rowStep, sink);
            joinIf(layerStep != 0, v, v + layerStep, sink);
        }
    }

    public Adjacency triangular() {
        return planar(1, (row, column, v, sink) -> {
            join(v, cell(row, next(column, columns)), sink);
            join(v, cell(next(row, rows), column), sink);
            join(v, cell(next(row, rows), next(column, columns)), sink);
        });
    }

    public Adjacency honeycomb() {
        return planar(1, (row, column, v, sink) -> {
            join(v, cell(row, next(column, columns)), sink);
            join(v, (row + column) % 2 == 0 ? cell(next(row, rows), column) : OUTSIDE, sink);
        });
    }

    /** Each cell is a triangle: its first corner, the one toward the next column, and the one toward the next row. */
    public Adjacency kagome() {
        return planar(3, (row, column, cell, sink) -> {
            int right = cell(row, next(column, columns));
            int below = cell(next(row, rows), column);
            sink.edge(3 * cell, 3 * cell + 1);
            sink.edge(3 * cell, 3 * cell + 2);
            sink.edge(3 * cell + 1, 3 * cell + 2);
            joinIf(right != OUTSIDE, 3 * cell + 1, 3 * right, sink);
            joinIf(below != OUTSIDE, 3 * cell + 2, 3 * below, sink);
            joinIf(right != OUTSIDE && below != OUTSIDE, 3 * right + 2, 3 * below + 1, sink);
        });
    }

    private Adjacency planar(int verticesPerCell, Cell cell) {
        return Adjacency.of(verticesPerCell * rows * columns, sink -> {
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < columns; column++) {
                    cell.join(row, column, row * columns + column, sink);
                }
            }
        });
    }

    private int next(int place, int side) {
        return place + 1 < side ? place + 1 : wraps && side > 1 ? 0 : OUTSIDE;
    }

    private int step(int place, int side) {
        return next(place, side) == OUTSIDE ? 0 : next(place, side) - place;
    }

    private int cell(int row, int column) {
        return row == OUTSIDE || column == OUTSIDE ? OUTSIDE : row * columns + column;
    }

    private static void join(int u, int v, Adjacency.EdgeSink sink) {
        joinIf(v != OUTSIDE, u, v, sink);
    }

    private static void joinIf(boolean exists, int u, int v, Adjacency.EdgeSink sink) {
        if (exists) {
            sink.edge(u, v);
        }
    }
}
