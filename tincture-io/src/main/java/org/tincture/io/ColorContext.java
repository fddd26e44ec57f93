package org.tincture.io;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tincture.ColoringProblem;
import org.tincture.io.internal.assign.Colors;
import org.tincture.io.internal.assign.GridShape;
import org.tincture.io.internal.assign.Items;

/** What the readers of lists and of colorings know before they open a file. */
record ColorContext(
        ColoringProblem problem,
        List<String> colorNames,
        @Nullable Charset encoding,
        @Nullable String sheet,
        GridShape grid,
        boolean ignoreCase) {
    static ColorContext of(ColoringProblem problem) {
        return new ColorContext(Objects.requireNonNull(problem), List.of(), null, null, GridShape.NONE, false);
    }

    ColorContext withColorNames(List<String> names) {
        return new ColorContext(
                problem, Colors.checkedNames(names, problem.colors()), encoding, sheet, grid, ignoreCase);
    }

    ColorContext withEncoding(Charset charset) {
        return new ColorContext(problem, colorNames, Objects.requireNonNull(charset), sheet, grid, ignoreCase);
    }

    ColorContext withSheet(String name) {
        return new ColorContext(problem, colorNames, encoding, Objects.requireNonNull(name), grid, ignoreCase);
    }

    ColorContext withGrid(int rows, int columns) {
        if (rows < 1 || (long) rows * columns != problem.graph().vertexCount()) {
            throw new IllegalArgumentException("a grid of " + rows + " by " + columns + " does not hold "
                    + problem.graph().vertexCount() + " vertices");
        }
        return new ColorContext(problem, colorNames, encoding, sheet, new GridShape(rows, columns), ignoreCase);
    }

    ColorContext withIgnoreCase(boolean ignore) {
        return new ColorContext(problem, colorNames, encoding, sheet, grid, ignore);
    }

    /** A fresh one for each file, since it learns how the file spells names. */
    Items items() {
        return new Items(problem, ignoreCase);
    }

    Colors colors() {
        return new Colors(problem.colors(), colorNames);
    }
}
