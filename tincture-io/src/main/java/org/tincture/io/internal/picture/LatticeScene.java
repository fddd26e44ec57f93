package org.tincture.io.internal.picture;

import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.internal.math.Maths;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.layout.Lattice;
import org.tincture.io.internal.layout.Points;

/** A lattice, drawn as a mosaic. */
public record LatticeScene(Lattice lattice) implements Scene {
    private static final int MOST_SVG_CELLS = 250_000;
    private static final int MOST_PNG_SQUARES = 16_000_000;
    private static final int MOST_PNG_POLYGONS = 2_000_000;

    @Override
    public long vertices() {
        return lattice.cells();
    }

    @Override
    public void requireDrawable(Graph graph, boolean png) {
        int mostInPng = lattice.cell() == Lattice.Cell.SQUARE ? MOST_PNG_SQUARES : MOST_PNG_POLYGONS;
        String wayOut = lattice.cells() <= mostInPng ? "use png" : "use a smaller lattice, or csv or lines";
        Canvas.requireAtMost("graph", lattice.cells(), png ? mostInPng : MOST_SVG_CELLS, "cells", wayOut);
        if (png) {
            PngCanvas.requireHeapFor(new Mosaic(graph, lattice).bounds(), 1);
        }
    }

    @Override
    public @Nullable Figure figure(ColoringProblem problem) {
        if (!problem.colorsEdges()) {
            return new Mosaic(problem.graph(), lattice);
        }
        Points middles = middles();
        return middles == null ? null : new Network(problem, middles, true);
    }

    @Override
    public @Nullable Points middles() {
        return lattice.layers() == 1 ? lattice.points() : null;
    }

    /** A lattice with each vertex drawn as its cell. Large cells are set apart by grout, and the largest are labeled. */
    private static final class Mosaic implements Figure {
        private static final double WANTED_PIXELS = 700_000;
        private static final double WANTED_LONGEST_SIDE = 8000;
        private static final int LARGEST_UNIT = 56;
        private static final int SMALLEST_WITH_GROUT = 12;
        private static final int SMALLEST_WITH_LABELS = 40;
        private static final double GROUT = 1.2;
        private static final double LABEL_SIZE = 13;

        private final Graph graph;
        private final Lattice lattice;
        private final Panels panels;

        /** The pixels from a vertex to its neighbor: whole, so that squares are all alike. */
        private final int unit;

        Mosaic(Graph graph, Lattice lattice) {
            this.graph = graph;
            this.lattice = lattice;
            panels = new Panels(lattice);
            double wanted = Math.min(
                    Math.sqrt(WANTED_PIXELS / (panels.width() * panels.height())),
                    WANTED_LONGEST_SIDE / Math.max(panels.width(), panels.height()));
            int smallest = switch (lattice.cell()) {
                case SQUARE -> 1;
                case TRIANGLE, RHOMBUS -> 3;
                case HEXAGON -> 4;
            };
            unit = Math.max(smallest, (int) Maths.round(Math.min(LARGEST_UNIT, wanted)));
        }

        @Override
        public Box bounds() {
            return new Box(0, 0, panels.width() * unit, panels.height() * unit);
        }

        @Override
        public void draw(Coloring coloring, Paints paints, Canvas canvas) {
            int v = 0;
            for (int layer = 0; layer < lattice.layers(); layer++) {
                for (int row = 0; row < lattice.rows(); row++) {
                    for (int column = 0; column < lattice.columns(); column++, v++) {
                        double x = unit * panels.x(layer, row, column);
                        double y = unit * panels.y(layer, row, column);
                        int paint = paints.of(coloring.color(v));
                        drawCell(row, column, x, y, paint, canvas);
                        if (unit >= SMALLEST_WITH_LABELS) {
                            canvas.textInCell(graph.name(v), x, y, unit, LABEL_SIZE, paint);
                        }
                    }
                }
            }
        }

        private void drawCell(int row, int column, double x, double y, int paint, Canvas canvas) {
            boolean grouted = unit >= SMALLEST_WITH_GROUT;
            if (lattice.cell() == Lattice.Cell.SQUARE) {
                Box cell = Box.around(x, y, unit / 2.0, unit / 2.0);
                canvas.box(grouted ? new Box(cell.minX(), cell.minY(), cell.maxX() - 1, cell.maxY() - 1) : cell, paint);
                return;
            }
            double size = grouted ? unit - GROUT : unit;
            double[] corners = lattice.corners(row, column);
            for (int i = 0; i < corners.length; i++) {
                corners[i] = corners[i] * size + (i % 2 == 0 ? x : y);
            }
            canvas.polygon(corners, paint, grouted);
        }
    }

    /**
     * A lattice as equal panels in reading order, in units of the lattice. A flat lattice is one panel; each layer of a
     * cubic one is a panel, and so is each piece of a strip that is too long to look at.
     */
    private static final class Panels {
        private static final int LONGEST_UNCUT = 2000;
        private static final int THINNEST_UNCUT = 16;
        private static final double WIDTH_TO_HEIGHT = 1.5;

        /** The shape of each panel. */
        final Lattice panel;

        private final int piecesDown;
        private final int piecesAcross;
        private final int count;
        private final double stepX;
        private final double stepY;
        private final int perRow;

        Panels(Lattice lattice) {
            boolean leans = lattice.cell() == Lattice.Cell.HEXAGON || lattice.cell() == Lattice.Cell.RHOMBUS;
            int rows = leans ? leaningRows(lattice) : pieceLength(lattice.rows(), lattice.columns());
            int columns = pieceLength(lattice.columns(), lattice.rows());
            panel = new Lattice(lattice.cell(), 1, rows, columns);
            piecesDown = (lattice.rows() - 1) / rows + 1;
            piecesAcross = (lattice.columns() - 1) / columns + 1;
            count = lattice.layers() * piecesDown * piecesAcross;
            double gap = Math.ceil(Math.min(rows, columns) / 12.0);
            stepX = panel.width() + gap;
            stepY = panel.height() + gap;
            int mostPerRow = (int) Math.ceil(Math.sqrt(count * WIDTH_TO_HEIGHT * stepY / stepX));
            int rowsOfPanels = (count - 1) / mostPerRow + 1;
            perRow = piecesAcross > 1 && lattice.layers() == 1 ? 1 : (count - 1) / rowsOfPanels + 1;
        }

        double width() {
            return (perRow - 1) * stepX + panel.width();
        }

        double height() {
            return Math.floorDiv(count - 1, perRow) * stepY + panel.height();
        }

        double x(int layer, int row, int column) {
            return index(layer, row, column) % perRow * stepX + panel.x(row % panel.rows(), column % panel.columns());
        }

        double y(int layer, int row, int column) {
            return Math.floorDiv(index(layer, row, column), perRow) * stepY
                    + panel.y(row % panel.rows(), column % panel.columns());
        }

        private int index(int layer, int row, int column) {
            return (layer * piecesDown + row / panel.rows()) * piecesAcross + column / panel.columns();
        }

        /** The rows of a triangular or kagome lattice lean, so a tall piece would leave most of its panel empty. */
        private static int leaningRows(Lattice lattice) {
            int most = lattice.rows() > LONGEST_UNCUT ? Math.max(THINNEST_UNCUT, 2 * lattice.columns()) : LONGEST_UNCUT;
            return Math.min(lattice.rows(), most);
        }

        /** A multiple of 6 where it cuts, so that the triangles and rhombi of each piece point the same way. */
        private static int pieceLength(int length, int breadth) {
            boolean cuts = length > LONGEST_UNCUT && length / breadth > THINNEST_UNCUT;
            return cuts ? 6 * (int) Math.ceil(Math.sqrt(WIDTH_TO_HEIGHT * length * (breadth + 1.0)) / 6) : length;
        }
    }
}
