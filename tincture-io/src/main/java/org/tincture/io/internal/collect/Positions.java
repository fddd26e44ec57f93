package org.tincture.io.internal.collect;

import java.util.Arrays;
import java.util.BitSet;

/** Points for some vertices, with y growing upward. */
public final class Positions {
    private final BitSet placed = new BitSet();
    private double[] coordinates = {};

    /** Does nothing unless both numbers are finite. */
    void put(int vertex, double x, double y) {
        if (Double.isFinite(x) && Double.isFinite(y)) {
            if (2 * vertex + 1 >= coordinates.length) {
                coordinates = Arrays.copyOf(coordinates, 3 * vertex + 16);
            }
            coordinates[2 * vertex] = x;
            coordinates[2 * vertex + 1] = y;
            placed.set(vertex);
        }
    }

    /** Some programs write the origin for every vertex when they have no layout. */
    boolean layOut(int vertices) {
        if (placed.cardinality() == vertices) {
            for (int v = 1; v < vertices; v++) {
                if (x(v) != x(0) || y(v) != y(0)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Each point at the image of its vertex. Of those with one image, the last in the order counts. */
    Positions moved(int[] order, int[] image) {
        Positions moved = new Positions();
        for (int v : order) {
            moved.put(image[v], x(v), y(v));
        }
        return moved;
    }

    public double x(int vertex) {
        return coordinates[2 * vertex];
    }

    public double y(int vertex) {
        return coordinates[2 * vertex + 1];
    }
}
