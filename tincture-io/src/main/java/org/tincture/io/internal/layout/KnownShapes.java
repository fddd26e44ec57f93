package org.tincture.io.internal.layout;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tincture.Graph;
import org.tincture.Graphs;

/** The components that have a better drawing than a search would find: cliques, cycles, paths and Petersen's graph. */
final class KnownShapes {
    private static final double EDGE = 1.5;
    private static final int SHORTEST_FOLD = 12;

    private KnownShapes() {}

    /** The component comes in breadth-first order. */
    static Optional<Part> of(Graph graph, int[] component) {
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
        double radius = perRing == 1 ? 0 : EDGE / 2 / StrictMath.sin(turn / 2);
        return Points.of(
                size,
                i -> (i < perRing ? radius : radius / 2) * StrictMath.sin(start + i * turn),
                i -> (i < perRing ? radius : radius / 2) * StrictMath.cos(start + i * turn));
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
