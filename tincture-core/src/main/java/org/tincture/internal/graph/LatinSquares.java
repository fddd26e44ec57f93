package org.tincture.internal.graph;

/** The cells of a square, row by row, joined where they share a row, a column or a box. */
public final class LatinSquares {
    private LatinSquares() {}

    /** A box has as many cells as a row. Boxes of one row add nothing, which gives the plain Latin square. */
    public static Adjacency withBoxes(int boxRows, int boxColumns) {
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
}
