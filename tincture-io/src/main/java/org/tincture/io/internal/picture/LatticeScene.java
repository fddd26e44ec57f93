package org.tincture.io.internal.picture;

import org.jspecify.annotations.Nullable;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.LimitException;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.layout.Lattice;

/** A lattice, drawn as a mosaic. */
public record LatticeScene(Lattice lattice) implements Scene {
    private static final int MOST_SVG_CELLS = 250_000;
    private static final int MOST_PNG_SQUARES = 16_000_000;
    private static final int MOST_PNG_POLYGONS = 2_000_000;

    /** Three in the image, and the rest for the file as it is put together. */
    private static final int BYTES_PER_PIXEL = 5;

    @Override
    public long vertices() {
        return lattice.cells();
    }

    @Override
    public void requireDrawable(Graph graph, Medium medium) {
        int mostInPng = lattice.cell() == Lattice.Cell.SQUARE ? MOST_PNG_SQUARES : MOST_PNG_POLYGONS;
        String wayOut = lattice.cells() <= mostInPng ? "use png" : "use a smaller lattice, or csv or lines";
        Medium.requireAtMost(lattice.cells(), medium == Medium.PNG ? mostInPng : MOST_SVG_CELLS, "cells", wayOut);
        if (medium == Medium.PNG) {
            requireHeapFor(figure(graph).bounds());
        }
    }

    @Override
    public Figure figure(Graph graph) {
        return new Mosaic(graph, lattice);
    }

    @Override
    public @Nullable Figure figureOfEdges(ColoringProblem problem) {
        return lattice.layers() == 1 ? new Network(problem, lattice.points(), true) : null;
    }

    private static void requireHeapFor(Box pixels) {
        long needed = (long) (BYTES_PER_PIXEL * pixels.width() * pixels.height());
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw new LimitException("the picture needs " + (needed >> 20) + " MB, and the heap has " + (heap >> 20)
                    + " MB; raise it with -Xmx (in JAVA_OPTS for the command)");
        }
    }
}
