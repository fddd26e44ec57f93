package org.tincture.io.internal.picture;

import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.Limits;
import org.tincture.io.internal.layout.Box;

/** A Latin square or a Sudoku: each cell shows its color's name, and wider gaps part the boxes. */
public final class SquareBoard implements Scene, Scene.Figure {
    private static final int WANTED_SIDE = 1000;
    private static final int LARGEST_UNIT = 56;
    private static final int SMALLEST_UNIT = 4;
    private static final int BOX_GAP = 5;

    private final int boxRows;
    private final int boxColumns;
    private final int side;
    private final int unit;
    private final int gap;

    /** Boxes of one row or one column are not shown. */
    public SquareBoard(int boxRows, int boxColumns) {
        if (boxRows < 1 || boxColumns < 1 || (long) boxRows * boxColumns > Limits.maxVertices()) {
            throw new IllegalArgumentException("there is no square with boxes of " + boxRows + " by " + boxColumns);
        }
        this.boxRows = boxRows;
        this.boxColumns = boxColumns;
        side = boxRows * boxColumns;
        unit = Math.max(SMALLEST_UNIT, Math.min(LARGEST_UNIT, WANTED_SIDE / side));
        gap = boxRows > 1 && boxColumns > 1 ? BOX_GAP : 0;
    }

    public int side() {
        return side;
    }

    @Override
    public long vertices() {
        return (long) side * side;
    }

    @Override
    public @Nullable Figure figure(ColoringProblem problem) {
        return problem.colorsEdges() ? null : this;
    }

    @Override
    public Box bounds() {
        return new Box(0, 0, start(side - 1, boxColumns) + unit, start(side - 1, boxRows) + unit);
    }

    @Override
    public void draw(Coloring coloring, Paints paints, Canvas canvas) {
        for (int v = 0; v < coloring.size(); v++) {
            int x = start(v % side, boxColumns);
            int y = start(v / side, boxRows);
            int paint = paints.of(coloring.color(v));
            canvas.box(new Box(x, y, x + unit - 1, y + unit - 1), paint);
            canvas.textInCell(paints.name(coloring.color(v)), x + unit / 2.0, y + unit / 2.0, unit, 0.5 * unit, paint);
        }
    }

    private int start(int cell, int cellsInBox) {
        return cell * unit + cell / cellsInBox * gap;
    }
}
