package org.tincture.io.internal.output;

import java.util.function.IntUnaryOperator;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.io.internal.encoding.Encoder;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.paint.Paints;

/** The frame of the formats that list the vertices and then the edges, with the colors as attributes. */
abstract class ColoredGraphEncoder implements Encoder {
    static final int UNCOLORED = 0;

    final ColoredGraph source;

    ColoredGraphEncoder(ColoredGraph source) {
        this.source = source;
    }

    @Override
    public final void write(long sample, Coloring coloring, Utf8Output out) {
        ColoringProblem problem = source.problem();
        Paints paints = Paints.of(coloring, problem.colors(), source.colorNames());
        IntUnaryOperator vertexColor = problem.colorsEdges() ? vertex -> UNCOLORED : coloring::color;
        begin(out);
        for (int v = 0; v < problem.graph().vertexCount(); v++) {
            vertex(v, vertexColor.applyAsInt(v), paints, out);
        }
        // The items of an edge problem come in the order of this listing.
        int[] item = {0};
        problem.graph().forEachEdge((first, second) -> {
            int color = problem.colorsEdges() ? coloring.color(item[0]++) : UNCOLORED;
            edge(first, second, color, paints, out);
        });
        end(out);
    }

    abstract void begin(Utf8Output out);

    abstract void vertex(int vertex, int color, Paints paints, Utf8Output out);

    abstract void edge(int first, int second, int color, Paints paints, Utf8Output out);

    abstract void end(Utf8Output out);
}
