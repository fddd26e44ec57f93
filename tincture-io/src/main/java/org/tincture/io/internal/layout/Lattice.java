package org.tincture.io.internal.layout;

/**
 * The geometry of a lattice family. Neighbors are one unit apart, and their cells share a side. A layer starts at the
 * origin, and y grows with the row.
 */
public record Lattice(Cell cell, int layers, int rows, int columns) {
    private static final double HALF_ROOT_3 = Math.sqrt(3) / 2;

    /** The shape of the region around a vertex. */
    public enum Cell {
        SQUARE,
        HEXAGON,
        TRIANGLE,
        /** Of the kagome lattice, where three columns are one unit cell. */
        RHOMBUS
    }

    public Lattice {
        if (layers < 1 || rows < 1 || columns < 1) {
            throw new IllegalArgumentException("each side of a lattice must be at least 1");
        }
    }

    public long cells() {
        return (long) ((double) layers * rows * columns);
    }

    public double width() {
        return switch (cell) {
            case SQUARE -> columns;
            case HEXAGON -> columns + (rows - 1) / 2.0;
            case TRIANGLE -> (columns + 1) * HALF_ROOT_3;
            case RHOMBUS -> 2 * columns / 3.0 + rows - 1;
        };
    }

    public double height() {
        return switch (cell) {
            case SQUARE -> rows;
            case HEXAGON -> (rows + 1 / 3.0) * HALF_ROOT_3;
            case TRIANGLE -> rows * 1.5;
            case RHOMBUS -> (2 * rows + 2 / 3.0) * HALF_ROOT_3;
        };
    }

    public double x(int row, int column) {
        return switch (cell) {
            case SQUARE -> column + 0.5;
            case HEXAGON -> column + (rows - row) / 2.0;
            case TRIANGLE -> (column + 1) * HALF_ROOT_3;
            case RHOMBUS -> 0.5 + row + 2 * Math.floorDiv(column, 3) + (column % 3 == 2 ? 0.5 : column % 3);
        };
    }

    public double y(int row, int column) {
        return switch (cell) {
            case SQUARE -> row + 0.5;
            case HEXAGON -> (row + 2 / 3.0) * HALF_ROOT_3;
            case TRIANGLE -> row * 1.5 + (pointsUp(row, column) ? 1 : 0.5);
            case RHOMBUS -> (2 * row + (column % 3 == 2 ? 2 : 1)) * HALF_ROOT_3;
        };
    }

    /** The corners of a cell, seen from its vertex, as x and y in turn. */
    public double[] corners(int row, int column) {
        double third = HALF_ROOT_3 / 3;
        double up = pointsUp(row, column) ? 1 : -1;
        return switch (cell) {
            case SQUARE -> new double[] {-0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5};
            case HEXAGON ->
                new double[] {0, -2 * third, 0.5, -third, 0.5, third, 0, 2 * third, -0.5, third, -0.5, -third};
            case TRIANGLE -> new double[] {0, -up, HALF_ROOT_3, up / 2, -HALF_ROOT_3, up / 2};
            case RHOMBUS -> column % 3 == 2 ? rhombus(0, 2 * third) : rhombus(column % 3 == 0 ? 0.5 : -0.5, third);
        };
    }

    /** The vertices of the first layer, with y pointing up. */
    public Points points() {
        return Points.of(rows * columns, v -> x(v / columns, v % columns), v -> -y(v / columns, v % columns));
    }

    /** Its corners are the middles of two triangles, the first of them here, and of two hexagons. */
    private static double[] rhombus(double x, double y) {
        double stretch = 2 * HALF_ROOT_3;
        return new double[] {x, y, -stretch * y, stretch * x, -x, -y, stretch * y, -stretch * x};
    }

    private static boolean pointsUp(int row, int column) {
        return (row + column) % 2 == 0;
    }
}
