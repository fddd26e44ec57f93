package org.tincture.internal.elimination;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tincture.internal.elimination.orders.FrontOrders;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.random.Draws;

/** With two colors, one vertex settles its whole component, however wide that is. */
final class TwoColorings {
    private final IntUnaryOperator distance;
    private final int[] firstColors; // the colors of vertex 0 that extend to all

    TwoColorings(Instance component) {
        distance = FrontOrders.distancesFrom(component.graph(), 0);
        firstColors = IntStream.of(1, 2)
                .filter(first -> IntStream.range(0, component.size()).allMatch(v -> fits(component, first, v)))
                .toArray();
    }

    int count() {
        return firstColors.length;
    }

    void draw(Draws draws, int[] colors) {
        int first = firstColors[draws.below(firstColors.length)];
        for (int v = 0; v < colors.length; v++) {
            colors[v] = colorOf(v, first);
        }
    }

    private boolean fits(Instance component, int first, int v) {
        Adjacency graph = component.graph();
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            if (colorOf(graph.target[p], first) == colorOf(v, first)) {
                return false;
            }
        }
        return component.lists().of(v).allows(colorOf(v, first));
    }

    private int colorOf(int v, int first) {
        return distance.applyAsInt(v) % 2 == 0 ? first : 3 - first;
    }
}
