package org.tincture.io.internal.picture;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.io.internal.encoding.Encoder;
import org.tincture.io.internal.encoding.NamePrinter;
import org.tincture.io.internal.encoding.Naming;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.layout.Points;

/** The frame of the formats that list the vertices and then the edges, with the colors as attributes. */
abstract class ColoredGraphEncoder implements Encoder {
    static final int UNCOLORED = 0;

    final Naming source;
    final @Nullable Points points;
    final NamePrinter ids;
    private final Set<String> substitutes = new HashSet<>();

    ColoredGraphEncoder(
            Naming source, @Nullable Points points, UnaryOperator<String> nearestLegal, UnaryOperator<String> escape) {
        this.source = source;
        this.points = points;
        ids = new NamePrinter(source.graph(), name -> escape.apply(distinct(name, nearestLegal.apply(name))));
    }

    /** Keeps vertices apart in a format that cannot hold every name. It is asked once for each name. */
    private String distinct(String name, String nearestLegal) {
        String id = nearestLegal;
        while (!nearestLegal.equals(name) && (source.graph().indexOf(id) >= 0 || !substitutes.add(id))) {
            id += "~" + source.graph().indexOf(name);
        }
        return id;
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
