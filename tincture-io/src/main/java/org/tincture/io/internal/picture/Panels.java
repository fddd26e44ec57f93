package org.tincture.io.internal.picture;

import org.tincture.io.internal.layout.Lattice;

/**
 * A lattice as equal panels in reading order, in units of the lattice. A flat lattice is one panel; each layer of a
 * cubic one is a panel, and so is each piece of a strip that is too long to look at.
 */
final class Panels {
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
