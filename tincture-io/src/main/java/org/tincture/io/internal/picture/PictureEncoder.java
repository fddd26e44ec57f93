package org.tincture.io.internal.picture;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.LimitException;
import org.tincture.io.internal.encoding.Encoder;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.layout.GraphLayout;
import org.tincture.io.internal.layout.Lattice;
import org.tincture.io.internal.layout.Points;
import org.tincture.io.internal.output.ColoredGraph;
import org.tincture.io.internal.paint.Paints;
import org.tincture.io.internal.paint.Rgb;

/** Chooses the figure for a problem, and draws it on a white page with its legend. */
public final class PictureEncoder implements Encoder {
    private static final int MOST_VERTICES = 50_000;
    private static final int MOST_EDGES = 200_000;
    private static final int MOST_SVG_CELLS = 250_000;
    private static final int MOST_PNG_SQUARES = 16_000_000;
    private static final int MOST_PNG_POLYGONS = 2_000_000;
    private static final int MARGIN = 16;

    /** Three in the image, and the rest for the file as it is put together. */
    private static final int BYTES_PER_PIXEL = 5;

    private final ColoredGraph source;
    private final @Nullable Lattice lattice;
    private final long layoutSeed;
    private final Medium medium;

    public PictureEncoder(ColoredGraph source, @Nullable Lattice lattice, long layoutSeed, Medium medium) {
        this.source = source;
        this.lattice = lattice;
        this.layoutSeed = layoutSeed;
        this.medium = medium;
    }

    public static void requireDrawable(ColoringProblem problem, @Nullable Lattice lattice, Medium medium) {
        String otherFormats = "use csv, or graphml for a program such as Gephi";
        if (lattice == null || problem.colorsEdges()) {
            requireAtMost(problem.graph().vertexCount(), MOST_VERTICES, "vertices", otherFormats);
            requireAtMost(problem.graph().edgeCount(), MOST_EDGES, "edges", otherFormats);
            return;
        }
        int mostInPng = lattice.cell() == Lattice.Cell.SQUARE ? MOST_PNG_SQUARES : MOST_PNG_POLYGONS;
        String wayOut = lattice.cells() <= mostInPng ? "use png" : "use a smaller lattice, or csv or lines";
        requireAtMost(lattice.cells(), medium == Medium.PNG ? mostInPng : MOST_SVG_CELLS, "cells", wayOut);
        if (medium == Medium.PNG) {
            requireHeapFor(new Mosaic(problem.graph(), lattice).bounds());
        }
    }

    @Override
    public void write(long sample, Coloring coloring, Utf8Output out) {
        Paints paints = Paints.of(coloring, source.problem().colors(), source.colorNames());
        Figure figure = figure();
        Legend legend = new Legend(paints, figure.bounds());
        Box content = legend.around(figure.bounds()).grown(MARGIN);
        Box page = new Box(
                Math.floor(content.minX()),
                Math.floor(content.minY()),
                Math.ceil(content.maxX()),
                Math.ceil(content.maxY()));
        Canvas canvas =
                medium == Medium.PNG ? new PngCanvas(page, source.graph().edgeCount(), out) : new SvgCanvas(page, out);
        canvas.box(page, Rgb.WHITE);
        figure.draw(coloring, paints, canvas);
        legend.draw(canvas);
        canvas.finish();
    }

    private Figure figure() {
        ColoringProblem problem = source.problem();
        if (lattice != null && !problem.colorsEdges()) {
            return new Mosaic(source.graph(), lattice);
        }
        if (lattice != null && lattice.layers() == 1) {
            return new Network(problem, lattice.points(), true);
        }
        Points given = source.points();
        return new Network(problem, given != null ? given : GraphLayout.of(source.graph(), layoutSeed), false);
    }

    private static void requireHeapFor(Box pixels) {
        long needed = (long) (BYTES_PER_PIXEL * pixels.width() * pixels.height());
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw new LimitException("the picture needs " + (needed >> 20) + " MB, and the heap has " + (heap >> 20)
                    + " MB; raise it with -Xmx (in JAVA_OPTS for the command)");
        }
    }

    private static void requireAtMost(long count, int limit, String things, String wayOut) {
        if (count > limit) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "the graph is too large to draw: it has %,d %s, and this picture holds %,d; %s",
                    count,
                    things,
                    limit,
                    wayOut));
        }
    }
}
