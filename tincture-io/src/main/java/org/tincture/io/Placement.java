package org.tincture.io;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.Graphs;
import org.tincture.io.internal.geo.RegionMap;
import org.tincture.io.internal.layout.GraphLayout;
import org.tincture.io.internal.layout.Lattice;
import org.tincture.io.internal.layout.Points;
import org.tincture.io.internal.picture.LatticeScene;
import org.tincture.io.internal.picture.MapScene;
import org.tincture.io.internal.picture.Scene;
import org.tincture.io.internal.picture.SquareBoard;

/**
 * Where the vertices stand in a picture: on a lattice, which is drawn as a mosaic, on a board, on a map (see {@link GraphFile#placement()}), or at
 * coordinates. The factories of families take the sizes that those of {@link Graphs} take, and throw {@link
 * IllegalArgumentException} for a side below 1. A periodic lattice is placed as the free one is. Immutable.
 */
public final class Placement {
    static final Placement UNKNOWN = new Placement(null, 0, 0, null, null);

    private final @Nullable Scene scene;
    private final int rows;
    private final int columns;
    private final @Nullable IntToDoubleFunction x;
    private final @Nullable IntToDoubleFunction y;

    private Placement(
            @Nullable Scene scene,
            int rows,
            int columns,
            @Nullable IntToDoubleFunction x,
            @Nullable IntToDoubleFunction y) {
        this.scene = scene;
        this.rows = rows;
        this.columns = columns;
        this.x = x;
        this.y = y;
    }

    /** Returns square cells, for {@link Graphs#grid(int, int)} and {@link Graphs#torus}. */
    public static Placement grid(int rows, int columns) {
        return grid(1, rows, columns);
    }

    /** Returns square cells in layers that are drawn side by side, for {@link Graphs#grid(int, int, int)}. */
    public static Placement grid(int layers, int rows, int columns) {
        return lattice(Lattice.Cell.SQUARE, layers, rows, columns);
    }

    /** Returns hexagonal cells, for {@link Graphs#triangular}. */
    public static Placement triangular(int rows, int columns) {
        return lattice(Lattice.Cell.HEXAGON, 1, rows, columns);
    }

    /** Returns triangular cells, for {@link Graphs#honeycomb}. */
    public static Placement honeycomb(int rows, int columns) {
        return lattice(Lattice.Cell.TRIANGLE, 1, rows, columns);
    }

    /** Returns rhombic cells, for {@link Graphs#kagome}. As a grid it has three columns for each unit cell. */
    public static Placement kagome(int rows, int columns) {
        return lattice(Lattice.Cell.RHOMBUS, 1, rows, (int) Math.min(3L * columns, Integer.MAX_VALUE));
    }

    /** Returns square cells that show their colors' names, for {@link Graphs#latin}. */
    public static Placement latin(int n) {
        return sudoku(1, n);
    }

    /** Returns the same with the boxes set apart, for {@link Graphs#sudoku(int, int)}. */
    public static Placement sudoku(int boxRows, int boxColumns) {
        SquareBoard board = new SquareBoard(boxRows, boxColumns);
        return new Placement(board, board.side(), board.side(), null, null);
    }

    /**
     * Returns a point for each vertex, in any unit, with y pointing up. If a coordinate is not finite, or several
     * vertices are all at one point, the graph is laid out as if it had none.
     */
    public static Placement coordinates(IntToDoubleFunction x, IntToDoubleFunction y) {
        return new Placement(null, 0, 0, x, y);
    }

    static Placement of(RegionMap map) {
        return new Placement(new MapScene(map), 0, 0, null, null);
    }

    /** Returns the number of rows that {@link OutputFormat#GRID} writes, or 0 if this is no two-dimensional family. */
    public int gridRows() {
        return rows;
    }

    /** Returns the number of vertices in each of those rows, or 0. */
    public int gridColumns() {
        return columns;
    }

    /**
     * Returns x and y for each vertex, with y pointing up: its cell, the middle of its region, or its coordinates. Without
     * those, or if the placement is null, the graph is laid out as for a picture.
     */
    public static double[][] positions(Graph graph, @Nullable Placement placement, long layoutSeed) {
        Points own = placement == null
                ? null
                : placement.scene == null ? placement.points(graph) : placement.scene.middles();
        Points points = own != null ? own : GraphLayout.of(graph, layoutSeed);
        return IntStream.range(0, points.size())
                .mapToObj(v -> new double[] {points.x(v), points.y(v)})
                .toArray(double[][]::new);
    }

    @Nullable
    Scene scene() {
        return scene;
    }

    @Nullable
    RegionMap map() {
        return scene instanceof MapScene regions ? regions.map() : null;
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

    private static Placement lattice(Lattice.Cell cell, int layers, int rows, int columns) {
        Scene scene = new LatticeScene(new Lattice(cell, layers, rows, columns));
        return new Placement(scene, layers == 1 ? rows : 0, layers == 1 ? columns : 0, null, null);
    }
}
