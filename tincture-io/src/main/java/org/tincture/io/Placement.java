package org.tincture.io;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.Graphs;
import org.tincture.io.internal.layout.Lattice;
import org.tincture.io.internal.layout.Points;

/**
 * Where the vertices stand in a picture: on a lattice, which is drawn as a mosaic, or at coordinates. The factories
 * of lattices take the sizes that those of {@link Graphs} take, and throw {@link IllegalArgumentException} for a side
 * below 1. Immutable.
 */
public final class Placement {
    static final Placement UNKNOWN = new Placement(null, null, null);

    private final @Nullable Lattice lattice;
    private final @Nullable IntToDoubleFunction x;
    private final @Nullable IntToDoubleFunction y;

    private Placement(@Nullable Lattice lattice, @Nullable IntToDoubleFunction x, @Nullable IntToDoubleFunction y) {
        this.lattice = lattice;
        this.x = x;
        this.y = y;
    }

    /** Returns square cells, for {@link Graphs#grid(int, int)} and {@link Graphs#torus}. */
    public static Placement grid(int rows, int columns) {
        return grid(1, rows, columns);
    }

    /** Returns square cells in layers that are drawn side by side, for {@link Graphs#grid(int, int, int)}. */
    public static Placement grid(int layers, int rows, int columns) {
        return new Placement(new Lattice(Lattice.Cell.SQUARE, layers, rows, columns), null, null);
    }

    /** Returns hexagonal cells, for {@link Graphs#triangular}. */
    public static Placement triangular(int rows, int columns) {
        return new Placement(new Lattice(Lattice.Cell.HEXAGON, 1, rows, columns), null, null);
    }

    /** Returns triangular cells, for {@link Graphs#honeycomb}. */
    public static Placement honeycomb(int rows, int columns) {
        return new Placement(new Lattice(Lattice.Cell.TRIANGLE, 1, rows, columns), null, null);
    }

    /**
     * Returns a point for each vertex, in any unit, with y pointing up. If a coordinate is not finite, or several
     * vertices are all at one point, the graph is laid out as if it had none.
     */
    public static Placement coordinates(IntToDoubleFunction x, IntToDoubleFunction y) {
        return new Placement(null, x, y);
    }

    @Nullable
    Lattice lattice() {
        return lattice;
    }

    /** The coordinates, if there are usable ones. */
    @Nullable
    Points points(Graph graph) {
        if (x == null || y == null) {
            return null;
        }
        Points points = Points.of(graph.vertexCount(), x, y);
        return points.areUsable() ? points : null;
    }
}
