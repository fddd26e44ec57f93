package org.tincture.io.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.tincture.Graph;

/**
 * Lays out each component by itself and packs them in rows, the tallest first. {@link Random} and {@link StrictMath}
 * are specified to the bit, so a seed gives the same layout everywhere.
 */
public final class GraphLayout {
    /** The vertices and edges that the full searches of one round may visit, over all components. */
    private static final int WORK_PER_ROUND = 1_500_000;

    private static final double WIDTH_TO_HEIGHT = 1.4;

    private GraphLayout() {}

    public static Points of(Graph graph, long seed) {
        Random random = new Random(seed);
        Hops hops = new Hops(graph);
        Points points = new Points(graph.vertexCount());
        StressLayout stress = new StressLayout(hops, points, random);
        List<Part> parts = new ArrayList<>();
        BitSet placed = new BitSet();
        for (int v = 0; v < graph.vertexCount(); v = placed.nextClearBit(v)) {
            int[] component = hops.componentOf(v);
            Arrays.stream(component).forEach(placed::set);
            parts.add(KnownShapes.of(graph, component).orElseGet(() -> {
                stress.place(component, WORK_PER_ROUND / (graph.vertexCount() + 2 * graph.edgeCount()));
                Points own = Points.of(component.length, i -> points.x[component[i]], i -> points.y[component[i]]);
                Spreading.spread(own, random);
                return new Part(component, own);
            }));
        }
        pack(parts, points);
        return points;
    }

    private static void pack(List<Part> parts, Points points) {
        parts.sort(Comparator.<Part>comparingLong(part -> Math.round(10 * part.bounds.height()))
                .thenComparingDouble(part -> part.bounds.width())
                .reversed());
        double area = 0;
        double widest = 0;
        for (Part part : parts) {
            area += part.bounds.width() * part.bounds.height();
            widest = Math.max(widest, part.bounds.width());
        }
        double width = Math.max(widest, Math.sqrt(area * WIDTH_TO_HEIGHT));
        double left = 0;
        double top = 0;
        double bottom = 0;
        for (Part part : parts) {
            if (left + part.bounds.width() > width) {
                left = 0;
                top = bottom;
            }
            part.placeIn(points, left, top);
            left += part.bounds.width();
            bottom = Math.min(bottom, top - part.bounds.height());
        }
    }
}
