package org.tincture.io.internal.picture;

import org.tincture.Coloring;
import org.tincture.Graph;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.layout.Lattice;
import org.tincture.io.internal.paint.Paints;
import org.tincture.io.internal.paint.Rgb;

/** A lattice with each vertex drawn as its cell. Large cells are set apart by grout, and the largest are labeled. */
final class Mosaic implements Figure {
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
        unit = Math.max(smallest, (int) Math.round(Math.min(LARGEST_UNIT, wanted)));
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
                        drawLabel(Label.textFor(graph.name(v)), x, y, paint, canvas);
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

    private void drawLabel(String text, double x, double y, int paint, Canvas canvas) {
        double size = Math.min(LABEL_SIZE, 0.85 * unit / Label.widthOf(text));
        if (size >= Label.SMALLEST_SIZE) {
            canvas.text(new Label(text, x, y, size, Label.Anchor.MIDDLE), Rgb.inkOn(paint), false);
        }
    }
}
