package org.tincture.io.internal.picture;

import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.io.internal.encoding.Encoder;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.layout.GraphLayout;
import org.tincture.io.internal.layout.Points;
import org.tincture.io.internal.output.ColoredGraph;
import org.tincture.io.internal.paint.Paints;
import org.tincture.io.internal.paint.Rgb;

/** Chooses the figure for a problem, and draws it on a white page with its legend. */
public final class PictureEncoder implements Encoder {
    private static final int MOST_VERTICES = 50_000;
    private static final int MOST_EDGES = 200_000;
    private static final int MARGIN = 16;

    private final ColoredGraph source;
    private final @Nullable Scene scene;
    private final long layoutSeed;
    private final Medium medium;

    public PictureEncoder(ColoredGraph source, @Nullable Scene scene, long layoutSeed, Medium medium) {
        this.source = source;
        this.scene = scene;
        this.layoutSeed = layoutSeed;
        this.medium = medium;
    }

    public static void requireDrawable(ColoringProblem problem, @Nullable Scene scene, Medium medium) {
        String otherFormats = "use csv, or graphml for a program such as Gephi";
        if (scene == null || problem.colorsEdges()) {
            Medium.requireAtMost(problem.graph().vertexCount(), MOST_VERTICES, "vertices", otherFormats);
            Medium.requireAtMost(problem.graph().edgeCount(), MOST_EDGES, "edges", otherFormats);
        } else {
            scene.requireDrawable(problem.graph(), medium);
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
        Figure staged = scene == null
                ? null
                : problem.colorsEdges() ? scene.figureOfEdges(problem) : scene.figure(source.graph());
        if (staged != null) {
            return staged;
        }
        Points given = source.points();
        return new Network(problem, given != null ? given : GraphLayout.of(source.graph(), layoutSeed), false);
    }
}
