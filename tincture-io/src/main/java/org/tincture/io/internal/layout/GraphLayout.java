package org.tincture.io.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.tincture.Graph;
import org.tincture.Graphs;
import org.tincture.internal.math.Maths;

/**
 * Lays out each component by itself and packs them in rows, the tallest first. {@link Random} and {@link Maths}
 * are specified to the bit, so a seed gives the same layout everywhere.
 */
public final class GraphLayout {
    private static final double EDGE = 1.5;
    private static final double MARGIN = 0.8;
    private static final int SHORTEST_FOLD = 12;

    /** The vertices and edges that the full searches of one round may visit, over all components. */
    private static final int WORK_PER_ROUND = 1_500_000;

    private static final double WIDTH_TO_HEIGHT = 1.4;

    private GraphLayout() {}

    public static Points of(Graph graph, long seed) {
        Random random = new Random(seed);
        StressLayout.Hops hops = new StressLayout.Hops(graph);
        Points points = new Points(graph.vertexCount());
        StressLayout stress = new StressLayout(hops, points, random);
        List<Part> parts = new ArrayList<>();
        BitSet placed = new BitSet();
        for (int v = 0; v < graph.vertexCount(); v = placed.nextClearBit(v)) {
            int[] component = hops.componentOf(v);
            Arrays.stream(component).forEach(placed::set);
            parts.add(knownShape(graph, component).orElseGet(() -> {
                stress.place(component, WORK_PER_ROUND / (graph.vertexCount() + 2 * graph.edgeCount()));
                Points own = Points.of(component.length, i -> points.x[component[i]], i -> points.y[component[i]]);
                StressLayout.spread(own, random);
                return new Part(component, own);
            }));
        }
        pack(parts, points);
        return points;
    }

    private static void pack(List<Part> parts, Points points) {
        parts.sort(Comparator.<Part>comparingLong(part -> Maths.round(10 * part.bounds.height()))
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
            for (int i = 0; i < part.vertices.length; i++) {
                points.x[part.vertices[i]] = left + part.points.x[i] - part.bounds.minX();
                points.y[part.vertices[i]] = top + part.points.y[i] - part.bounds.maxY();
            }
            left += part.bounds.width();
            bottom = Math.min(bottom, top - part.bounds.height());
        }
    }

    /** A component with a point for each of its vertices, in their order, and the room that it takes among others. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Part(int[] vertices, Points points, Box bounds) {
        Part(int[] vertices, Points points) {
            this(vertices, points, points.bounds().grown(MARGIN));
        }
    }

    /** Cliques, cycles, paths and Petersen's graph have a better drawing than a search would find. */
    private static Optional<Part> knownShape(Graph graph, int[] component) {
        int size = component.length;
        int[] degrees = Arrays.stream(component).map(graph::degree).toArray();
        if (Arrays.stream(degrees).allMatch(degree -> degree == size - 1)) {
            return Optional.of(new Part(Arrays.stream(component).sorted().toArray(), rings(size, size)));
        }
        if (Arrays.stream(degrees).allMatch(degree -> degree == 2)) {
            return Optional.of(new Part(walk(graph, component[0], size), rings(size, size)));
        }
        if (Arrays.stream(degrees).allMatch(degree -> degree <= 2)) {
            int end = Arrays.stream(component)
                    .filter(v -> graph.degree(v) == 1)
                    .min()
                    .orElseThrow();
            return Optional.of(new Part(walk(graph, end, size), serpentine(size)));
        }
        return isPetersen(graph)
                ? Optional.of(new Part(IntStream.range(0, size).toArray(), rings(size, size / 2)))
                : Optional.empty();
    }

    /** Points clockwise on a circle, and on one of half the size once that is full. Two lie side by side. */
    private static Points rings(int size, int perRing) {
        double turn = 2 * Math.PI / perRing;
        double start = perRing % 2 == 0 ? -turn / 2 : 0;
        double radius = perRing == 1 ? 0 : EDGE / 2 / Maths.sin(turn / 2);
        return Points.of(
                size,
                i -> (i < perRing ? radius : radius / 2) * Maths.sin(start + i * turn),
                i -> (i < perRing ? radius : radius / 2) * Maths.cos(start + i * turn));
    }

    private static Points serpentine(int size) {
        int perRow = Math.max(SHORTEST_FOLD, (int) Math.sqrt(2.0 * size));
        return Points.of(
                size,
                i -> EDGE * (i / perRow % 2 == 0 ? i % perRow : perRow - 1 - i % perRow),
                i -> -EDGE * Math.floorDiv(i, perRow));
    }

    /** The vertices of a cycle, or of a path from its end, each joined to the next. */
    private static int[] walk(Graph graph, int start, int size) {
        int[] walk = new int[size];
        walk[0] = start;
        for (int i = 1; i < size; i++) {
            int first = graph.neighbor(walk[i - 1], 0);
            walk[i] = i > 1 && first == walk[i - 2] ? graph.neighbor(walk[i - 1], 1) : first;
        }
        return walk;
    }

    /** Whether this is the built-in family, which people know by its star in a pentagon. */
    private static boolean isPetersen(Graph graph) {
        Graph petersen = Graphs.petersen();
        int n = petersen.vertexCount();
        return graph.vertexCount() == n
                && IntStream.range(0, n * n)
                        .allMatch(i -> graph.hasEdge(i / n, i % n) == petersen.hasEdge(i / n, i % n));
    }
}
