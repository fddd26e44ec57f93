package org.tincture.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BiPredicate;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;

/** Instances with hardly a color to spare. */
public final class TightProblems {
    private TightProblems() {}

    /** The cells of a Latin square, row by row. */
    public static Instance latin(int order) {
        return Instance.free(joining(order * order, (u, v) -> u / order == v / order || u % order == v % order), order);
    }

    /** The squares of a chessboard, joined by the moves of a queen. */
    public static Adjacency queens(int side) {
        return joining(side * side, (u, v) -> {
            int rows = Math.abs(u / side - v / side);
            int columns = Math.abs(u % side - v % side);
            return rows == 0 || columns == 0 || rows == columns;
        });
    }

    /** The triangles 0, 1, 2 and 3, 4, 5 with a matching between them, and a path that hangs from 5; three colors. */
    public static Instance prism(int tail) {
        return Instance.free(
                Adjacency.of(6 + tail, sink -> {
                    for (int v = 0; v < 3; v++) {
                        sink.edge(v, (v + 1) % 3);
                        sink.edge(3 + v, 3 + (v + 1) % 3);
                        sink.edge(v, 3 + v);
                    }
                    for (int v = 6; v < 6 + tail; v++) {
                        sink.edge(v - 1, v);
                    }
                }),
                3);
    }

    /** The graph of the pairs u &lt; v that pass the test. */
    public static Adjacency joining(int vertices, BiPredicate<Integer, Integer> adjacent) {
        return Adjacency.of(vertices, sink -> {
            for (int v = 0; v < vertices; v++) {
                for (int u = 0; u < v; u++) {
                    if (adjacent.test(u, v)) {
                        sink.edge(u, v);
                    }
                }
            }
        });
    }

    public static void assertProper(Instance instance, int[] colors) {
        assertThat(colors).hasSize(instance.size());
        for (int v = 0; v < colors.length; v++) {
            boolean inRange = colors[v] >= 1 && colors[v] <= instance.colors();
            if (!inRange || !instance.lists().of(v).allows(colors[v])) {
                throw new AssertionError("vertex " + v + " may not take color " + colors[v]);
            }
        }
        instance.graph().listTo((u, v) -> {
            if (colors[u] == colors[v]) {
                throw new AssertionError("vertices " + u + " and " + v + " are alike");
            }
        });
    }
}
