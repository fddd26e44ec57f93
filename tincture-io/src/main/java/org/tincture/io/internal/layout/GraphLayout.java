package org.tincture.io.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tincture.Graph;
import org.tincture.Graphs;

/**
 * Lays out each component by itself and packs them in rows, the tallest first. {@link Random} and {@link StrictMath}
 * are specified to the bit, so a seed gives the same layout everywhere.
 */
public final class GraphLayout {
    /** The vertices and edges that the full searches of one round may visit, over all components. */
    private static final int WORK_PER_ROUND = 1_500_000;

    private static final double GAP = 1.6;
    private static final double WIDTH_TO_HEIGHT = 1.4;

    private GraphLayout() {}

    /** A component with a point for each of its vertices, in their order. */
    private static final class Part {
        final int[] vertices;
        final Points points;
        final Box bounds;

        Part(int[] vertices, Points points) {
            this.vertices = vertices;
            this.points = points;
            this.bounds = points.bounds().grown(GAP / 2);
        }
    }

    public static Points of(Graph graph, long seed) {
        if (isPetersen(graph)) {
            return rings(10, 5);
        }
        Random random = new Random(seed);
        Hops hops = new Hops(graph);
        Points points = new Points(graph.vertexCount());
        StressLayout stress = new StressLayout(hops, points, random);
        List<Part> parts = new ArrayList<>();
        BitSet placed = new BitSet();
        for (int v = 0; v < graph.vertexCount(); v = placed.nextClearBit(v)) {
            int[] component = hops.componentOf(v);
            Arrays.stream(component).forEach(placed::set);
            if (isCliqueOrCycle(graph, component)) {
                parts.add(new Part(walk(graph, component), rings(component.length, component.length)));
            } else {
                stress.place(component, WORK_PER_ROUND / (graph.vertexCount() + 2 * graph.edgeCount()));
                Points own = Points.of(component.length, i -> points.x[component[i]], i -> points.y[component[i]]);
                Spreading.spread(own, random);
                parts.add(new Part(component, own));
            }
        }
        pack(parts, points);
        return points;
    }

    private static void pack(List<Part> parts, Points points) {
        parts.sort(Comparator.comparingDouble(part -> -part.bounds.height()));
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

    /** Points clockwise on a circle, and on one of half the size once that is full. Two lie side by side. */
    private static Points rings(int size, int perRing) {
        double turn = 2 * Math.PI / perRing;
        double start = perRing % 2 == 0 ? -turn / 2 : 0;
        double radius = perRing == 1 ? 0 : 0.75 / StrictMath.sin(turn / 2);
        return Points.of(
                size,
                i -> radius / (1 + Math.floorDiv(i, perRing)) * StrictMath.sin(start + i * turn),
                i -> radius / (1 + Math.floorDiv(i, perRing)) * StrictMath.cos(start + i * turn));
    }

    private static boolean isCliqueOrCycle(Graph graph, int[] component) {
        return IntStream.of(2, component.length - 1)
                .anyMatch(degree -> Arrays.stream(component).allMatch(v -> graph.degree(v) == degree));
    }

    /** The vertices of a clique or cycle, in an order in which each is joined to the next. */
    private static int[] walk(Graph graph, int[] component) {
        if (graph.degree(component[0]) != 2) {
            return component;
        }
        int[] walk = Arrays.copyOf(component, component.length);
        for (int i = 2; i < walk.length; i++) {
            walk[i] = graph.neighbor(walk[i - 1], 0) + graph.neighbor(walk[i - 1], 1) - walk[i - 2];
        }
        return walk;
    }

    /** Whether this is the built-in family, which people know by its star in a pentagon. */
    private static boolean isPetersen(Graph graph) {
        Graph petersen = Graphs.petersen();
        return graph.vertexCount() == petersen.vertexCount()
                && IntStream.range(0, 100)
                        .allMatch(
                                pair -> graph.hasEdge(pair / 10, pair % 10) == petersen.hasEdge(pair / 10, pair % 10));
    }
}
