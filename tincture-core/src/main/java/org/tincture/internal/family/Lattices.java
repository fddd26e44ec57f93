package org.tincture.internal.family;

import org.tincture.internal.graph.Adjacency;

/** Lattices, with their vertices numbered row by row. */
public final class Lattices {
    private Lattices() {}

    public static Adjacency grid(int layers, int rows, int columns) {
        int perLayer = rows * columns;
        return Adjacency.of(layers * perLayer, sink -> {
            int v = 0;
            for (int layer = 0; layer < layers; layer++) {
                for (int row = 0; row < rows; row++) {
                    for (int column = 0; column < columns; column++, v++) {
                        joinIf(column + 1 < columns, v, v + 1, sink);
                        joinIf(row + 1 < rows, v, v + columns, sink);
                        joinIf(layer + 1 < layers, v, v + perLayer, sink);
                    }
                }
            }
        });
    }

    public static Adjacency torus(int rows, int columns) {
        return planar(rows, columns, (row, column, v, sink) -> {
            joinIf(columns > 1, v, column + 1 < columns ? v + 1 : v - column, sink);
            joinIf(rows > 1, v, row + 1 < rows ? v + columns : column, sink);
        });
    }

    public static Adjacency triangular(int rows, int columns) {
        return planar(rows, columns, (row, column, v, sink) -> {
            joinIf(column + 1 < columns, v, v + 1, sink);
            joinIf(row + 1 < rows, v, v + columns, sink);
            joinIf(column + 1 < columns && row + 1 < rows, v, v + columns + 1, sink);
        });
    }

    public static Adjacency honeycomb(int rows, int columns) {
        return planar(rows, columns, (row, column, v, sink) -> {
            joinIf(column + 1 < columns, v, v + 1, sink);
            joinIf(row + 1 < rows && (row + column) % 2 == 0, v, v + columns, sink);
        });
    }

    private interface Cell {
        void join(int row, int column, int v, Adjacency.EdgeSink sink);
    }

    private static Adjacency planar(int rows, int columns, Cell cell) {
        return Adjacency.of(rows * columns, sink -> {
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < columns; column++) {
                    cell.join(row, column, row * columns + column, sink);
                }
            }
        });
    }

    private static void joinIf(boolean exists, int u, int v, Adjacency.EdgeSink sink) {
        if (exists) {
            sink.edge(u, v);
        }
    }
}
